import type { ZoneState } from '../../../machines/zoneMachine';
import { attempt } from '../../common/attempt';
import type { Undo } from '../../common/cleanup';
import type { ZoneEntry } from '../../zones/zoneEntry';
import { restyle, applyStyles, withoutTransitions } from '../inlineStyles';
import type { Keyframes, Styles } from '../keyframes';
import type { Phase } from './nextAction';
import { isHiddenByCss } from './visibility';

const MARK = 'data-revealed';

/** What the elements of one `reveal` call share. */
export interface RevealSettings {
  duration: number;
  easing: string;
  stagger: number;
  once: boolean;
  onReveal(element: Element, index: number): void;
}

/** One element that is to be revealed. */
export interface RevealItem {
  readonly element: Element;
  readonly index: number;
  readonly settings: RevealSettings;
  readonly zone: ZoneEntry;
  readonly keyframes: Keyframes;
  /** Its styles while it waits: its first keyframe. */
  readonly hiddenStyles: Styles;
  phase: Phase;
  /** As its zone last told. */
  zoneState?: ZoneState;
  hasReachedLine: boolean;
  removeStyles?: Undo;
  animation?: Animation;
}

const elementsOf = (items: readonly RevealItem[]): Element[] => items.map(({ element }) => element);

function clearStyles(item: RevealItem): void {
  item.animation?.cancel();
  item.animation = undefined;
  item.removeStyles?.();
  item.removeStyles = undefined;
}

export function hide(items: readonly RevealItem[]): void {
  restyle(elementsOf(items), () => {
    for (const item of items) {
      clearStyles(item);
      item.removeStyles = applyStyles(item.element, item.hiddenStyles);
      item.element.removeAttribute(MARK);
      item.phase = 'waiting';
      item.hasReachedLine = false;
    }
  });
}

/** Leaves them as the page's CSS has them once they are revealed. */
export function show(items: readonly RevealItem[]): void {
  const styled = items.filter(({ removeStyles, animation }) => removeStyles ?? animation);
  restyle(elementsOf(styled), () => styled.forEach(clearStyles));
  // Outside `restyle`, because the page may well start transitions of its own on this.
  for (const { element } of items) element.toggleAttribute(MARK, true);
}

export function announce(item: RevealItem): void {
  if (item.phase === 'revealed') return;
  item.phase = 'revealed';
  attempt(item.settings.onReveal, item.element, item.index);
}

/** With no fill at its end, the animation leaves the page's own look behind, and nothing else. */
export function animate(item: RevealItem, delay: number): void {
  const { duration, easing } = item.settings;
  const animation = item.element.animate?.(item.keyframes, {
    duration,
    easing,
    delay,
    fill: 'backwards',
  });
  item.animation = animation;
  animation?.addEventListener('finish', () => {
    if (item.animation !== animation) return;
    if (item.phase === 'leaving') hide([item]);
    else item.animation = undefined;
  });
}

export function playBack(item: RevealItem): void {
  if (!item.animation) animate(item, 0);
  item.phase = 'leaving';
  // One that is at its start, as a new one is, goes back from its end.
  if (item.animation) item.animation.reverse();
  else hide([item]);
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
export function release(items: readonly RevealItem[]): void {
  const unfinished = elementsOf(items.filter(({ phase, animation }) => phase !== 'revealed' || animation));
  const elements = elementsOf(items);
  withoutTransitions(elements, () => {
    items.forEach(clearStyles);
    for (const element of elements) element.removeAttribute(MARK);
  });
  uncover(elements);
  for (const element of unfinished) cutShort.add(element);
  queueMicrotask(() => unfinished.forEach((element) => cutShort.delete(element)));
}
