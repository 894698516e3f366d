import type { ZoneState } from '../../../machines/zoneMachine';
import { attempt } from '../../common/attempt';
import type { Undo } from '../../common/cleanup';
import type { ZoneEntry } from '../../zones/zoneEntry';
import { restyle, wear, withoutTransitions } from '../inlineLook';
import type { Keyframes, Look } from '../keyframes';
import type { Phase } from './judge';
import { isHiddenByCss } from './sight';

const MARK = 'data-revealed';

/** What the elements of one `reveal` call share. */
export interface Style {
  duration: number;
  easing: string;
  stagger: number;
  once: boolean;
  onReveal(element: Element, index: number): void;
}

/** One element that is to be revealed. */
export interface Subject {
  readonly element: Element;
  readonly index: number;
  readonly style: Style;
  readonly zone: ZoneEntry;
  readonly keyframes: Keyframes;
  /** What it wears while it waits: its first keyframe. */
  readonly hiddenLook: Look;
  phase: Phase;
  /** As its zone last told. */
  zoneState?: ZoneState;
  hasReachedLine: boolean;
  takeOff?: Undo;
  animation?: Animation;
}

const elementsOf = (subjects: readonly Subject[]): Element[] => subjects.map(({ element }) => element);

function undress(subject: Subject): void {
  subject.animation?.cancel();
  subject.animation = undefined;
  subject.takeOff?.();
  subject.takeOff = undefined;
}

export function hide(subjects: readonly Subject[]): void {
  restyle(elementsOf(subjects), () => {
    for (const subject of subjects) {
      undress(subject);
      subject.takeOff = wear(subject.element, subject.hiddenLook);
      subject.element.removeAttribute(MARK);
      subject.phase = 'waiting';
      subject.hasReachedLine = false;
    }
  });
}

/** Leaves them as the page's CSS has them once they are revealed. */
export function show(subjects: readonly Subject[]): void {
  const dressed = subjects.filter(({ takeOff, animation }) => takeOff ?? animation);
  restyle(elementsOf(dressed), () => dressed.forEach(undress));
  // Outside `restyle`, because the page may well start transitions of its own on this.
  for (const { element } of subjects) element.toggleAttribute(MARK, true);
}

export function announce(subject: Subject): void {
  if (subject.phase === 'revealed') return;
  subject.phase = 'revealed';
  attempt(subject.style.onReveal, subject.element, subject.index);
}

/** With no fill at its end, the animation leaves the page's own look behind, and nothing else. */
export function animate(subject: Subject, delay: number): void {
  const { duration, easing } = subject.style;
  const animation = subject.element.animate?.(subject.keyframes, {
    duration,
    easing,
    delay,
    fill: 'backwards',
  });
  subject.animation = animation;
  animation?.addEventListener('finish', () => {
    if (subject.animation !== animation) return;
    if (subject.phase === 'leaving') hide([subject]);
    else subject.animation = undefined;
  });
}

export function playBack(subject: Subject): void {
  if (!subject.animation) animate(subject, 0);
  subject.phase = 'leaving';
  // One that is at its start, as a new one is, goes back from its end.
  if (subject.animation) subject.animation.reverse();
  else hide([subject]);
}

/** Marks those of the elements that the page's own CSS would otherwise hide for good. */
export function uncover(elements: readonly Element[]): void {
  const hidden = elements.filter((element) => !element.hasAttribute(MARK) && isHiddenByCss(element));
  withoutTransitions(hidden, () => hidden.forEach((element) => element.setAttribute(MARK, '')));
  for (const element of hidden.filter(isHiddenByCss)) element.removeAttribute(MARK);
}

/** React's StrictMode ends an effect and makes it again in one task. What had yet to play in still does. */
const cutShort = /* @__PURE__ */ new WeakSet<Element>();

export function adopt(element: Element): void {
  if (cutShort.delete(element)) withoutTransitions([element], () => element.removeAttribute(MARK));
}

/** Gives the elements back to the page, visible. */
export function release(subjects: readonly Subject[]): void {
  const unfinished = elementsOf(subjects.filter(({ phase, animation }) => phase !== 'revealed' || animation));
  const elements = elementsOf(subjects);
  withoutTransitions(elements, () => {
    subjects.forEach(undress);
    for (const element of elements) element.removeAttribute(MARK);
  });
  uncover(elements);
  for (const element of unfinished) cutShort.add(element);
  queueMicrotask(() => unfinished.forEach((element) => cutShort.delete(element)));
}
