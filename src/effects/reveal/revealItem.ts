import { attempt, callEach } from '../../common/attempt';
import type { Cleanup } from '../../common/cleanup';
import type { Axis } from '../../common/vector';
import { beforePaint, cancel, wantFrames } from '../../page/frame';
import { holdStyles, type Styles } from '../../page/heldStyles';
import { declareMove } from '../../page/holds';
import type { Length } from '../../page/lengths';
import { declareTransform } from '../../page/scrollAnchoring';
import { hasWebAnimations } from '../../page/webAnimations';
import { movesTarget, needsLayer, toKeyframes } from '../keyframes';
import type { Stagger } from '../schedule';
import { clipSideways, findBoxesToClip } from './keepPageWidth';
import type { Phase } from './nextAction';
import { framesToPlay, waitingStyles, type RevealEntry } from './revealAnimations';
import { setMark, setMarksAtOnce, uncover } from './revealedMark';
import { findUnhidingStyles } from './visibility';

/** What the elements of one `reveal` call share. */
export interface RevealSettings {
  line: Length;
  axis?: Axis;
  delay: number;
  /** Between elements. That between targets is in the entries. */
  stagger: Stagger;
  /** As CSS has it. */
  easing: string;
  once: boolean;
  mirror: boolean;
  /** The last keyframes stay. */
  fill: boolean;
  onReveal(element: Element, index: number): void;
  onProgress?(progress: number, element: Element): void;
  onComplete?(element: Element, index: number): void;
}

/** One element that is to be revealed. */
export interface RevealItem {
  readonly element: Element;
  /** The element, or what stands in for it if it has no box. It is found when the page is first read. */
  box: Element;
  readonly index: number;
  readonly settings: RevealSettings;
  /** Ends the browser's reports on whether it is in view. */
  readonly watching: Cleanup;
  /** Has the browser report on whether it has reached its line, which is given as a `rootMargin`. */
  watchLine?(margin: string | false): void;
  /** Those of each part of the sequence. */
  targets: readonly Element[][];
  entries: readonly RevealEntry[];
  /** Of all entries, and the wait before them, in milliseconds. */
  length: number;
  delay: number;
  phase: Phase;
  /** It is to be played if it is in view when it is first looked at. */
  isIntro?: boolean;
  hasReachedLine?: boolean;
  /** As it was last found. */
  isInView?: boolean;
  /** As last told to `onProgress`. */
  progress?: number;
  /** Takes off all that it has put on its targets. */
  readonly styling: Cleanup;
  /** Set while it waits. */
  held?: Styles[];
  /** Set while it plays, and afterwards if its last look stays. The first is the last to end. */
  animations?: Animation[];
}

export function noteMoving({ entries }: RevealItem, isMoving: boolean): void {
  for (const { target } of entries) declareMove(target, isMoving);
}

function clearStyles(item: RevealItem): void {
  noteMoving(item, false);
  item.animations = undefined;
  item.held = undefined;
  item.styling.run();
}

function tellProgress(item: RevealItem, progress: number): void {
  if (progress === item.progress) return;
  item.progress = progress;
  attempt(item.settings.onProgress, progress, item.element);
}

/** Gives a waiting item the styles that suit where it is. */
export function hold(item: RevealItem): void {
  const styles = item.entries.map((entry) => waitingStyles(entry, !!item.isInView));
  if (item.held && JSON.stringify(styles) === JSON.stringify(item.held)) return;
  clearStyles(item);
  const moved = item.entries.filter((_, at) => Object.keys(styles[at]!).some(needsLayer));
  const boxes = findBoxesToClip(moved);
  for (const [at, { target, frames }] of item.entries.entries()) {
    const isAdditive = frames[0]?.composite === 'add' && styles[at]!.opacity !== '0';
    item.styling.add(holdStyles(target, styles[at]!, isAdditive ? 'add' : undefined));
  }
  item.held = styles;
  for (const box of boxes) clipSideways(box, item.styling);
  noteMoving(item, moved.length > 0);
}

/** The browser drops an animation that has ended and fills, once a later one fills the same properties. Ours only do so for a while. */
function keepAppAnimations(items: readonly RevealItem[]): void {
  for (const { target } of items.flatMap(({ entries }) => entries))
    for (const animation of target.getAnimations?.() ?? []) animation.persist?.();
}

export function hide(items: readonly RevealItem[]): void {
  setMarksAtOnce(items, false);
  keepAppAnimations(items);
  for (const item of items) {
    clearStyles(item);
    hold(item);
    item.phase = 'waiting';
    item.hasReachedLine = false;
    if (item.progress) tellProgress(item, 0);
  }
}

/** Leaves them as the page's CSS has them once they are revealed. The page may start its own transitions on that. */
export function unhide(items: readonly RevealItem[]): void {
  items.forEach(clearStyles);
  for (const { element } of items) setMark(element, true);
}

export function complete(item: RevealItem): void {
  tellProgress(item, 1);
  attempt(item.settings.onComplete, item.element, item.index);
}

function onFinish(item: RevealItem): void {
  if (item.phase === 'leaving') return hide([item]);
  settle([item]);
  complete(item);
}

const endOf = ({ effect }: Animation): number => effect!.getComputedTiming().endTime as number;

/** For each of an item's targets that the page's CSS hides, what shows it. The item's own styles must be off. */
function findHiddenTargets({ entries }: RevealItem): [Element, Styles][] {
  if (!hasWebAnimations()) return [];
  return [...new Set(entries.map(({ target }) => target))].flatMap((target) => {
    const styles = findUnhidingStyles(target);
    return styles ? [[target, styles] as [Element, Styles]] : [];
  });
}

/** An animation of nothing, which the browser eases for `onProgress`. */
function startClock(item: RevealItem): Animation {
  const { element, settings, delay, length } = item;
  const clock = element.animate(null, { delay, duration: length, easing: settings.easing, fill: 'forwards' });
  function onFrame(): void {
    const { progress } = clock.effect!.getComputedTiming();
    if (progress != null) tellProgress(item, progress);
  }
  wantFrames('animate', onFrame, true);
  item.styling.add(() => cancel(onFrame));
  return clock;
}

/** Plays each item's sequence after its delay. One that `isAtEnd` only keeps its last look. */
export function animate(items: readonly RevealItem[], isAtEnd = false): void {
  // A target that lost its layer for a moment would have the page laid out again.
  const layers = items.flatMap(({ entries, held }) =>
    held ? entries.map(({ target }) => holdStyles(target, { isolation: 'isolate' })) : [],
  );
  unhide(items);
  if (!hasWebAnimations()) return;
  keepAppAnimations(items);
  // All are read before any is written, so that the browser works out the styles once.
  const plans = items.map((item) => ({
    item,
    hidden: findHiddenTargets(item),
    frames: item.entries.map(framesToPlay),
    boxes: isAtEnd ? [] : findBoxesToClip(item.entries),
  }));
  for (const { item, hidden, frames, boxes } of plans) {
    for (const box of boxes) clipSideways(box, item.styling);
    // The animations end on these, in place of the page's own values.
    for (const [target, styles] of hidden) item.styling.add(holdStyles(target, styles));
    const animations = item.entries.map(({ target, start, duration, easing, isFirst }, at) =>
      target.animate(toKeyframes(frames[at]!), {
        duration,
        easing,
        delay: item.delay + start,
        fill: isFirst ? 'both' : 'forwards',
      }),
    );
    for (const { target, frames: own } of isAtEnd ? [] : item.entries)
      if (movesTarget(own)) declareTransform(target, item.styling);
    if (item.settings.onProgress && !isAtEnd) animations.push(startClock(item));
    for (const animation of animations) {
      // The browser would drop one that a later part has replaced, and playing back needs it.
      animation.persist?.();
      item.styling.add(() => animation.cancel());
    }
    const [last] = animations.sort((a, b) => endOf(b) - endOf(a));
    if (!last) continue;
    item.animations = animations;
    // An app may cancel all of a document's animations.
    last.oncancel = () => item.animations === animations && finish(item);
    if (isAtEnd) finish(item);
    else
      last.onfinish = () => item.animations === animations && last.playState === 'finished' && onFinish(item);
    noteMoving(item, !isAtEnd);
  }
  callEach(layers);
}

function finish({ animations }: RevealItem): void {
  animations?.forEach((animation) => animation.finish());
}

/** Leaves the page's own look behind, and nothing else. With `fill`, or if that look is hidden, the last one stays. */
export function settle(items: readonly RevealItem[]): void {
  items.forEach(clearStyles);
  animate(
    items.filter((item) => item.settings.fill || findHiddenTargets(item).length),
    true,
  );
}

/** Leaves them as they are at the end, with no animation to be seen. */
export function show(items: readonly RevealItem[]): void {
  unhide(items);
  settle(items);
}

/** For a revealed item whose text has been split again, say. One that is playing goes on from where it is. */
export function playOnNewTargets(item: RevealItem): void {
  const [last] = item.animations ?? [];
  if (!last?.onfinish) return settle([item]);
  const { currentTime } = last;
  animate([item]);
  for (const animation of item.animations ?? []) animation.currentTime = currentTime;
  if (!item.animations) complete(item);
}

/** Plays on from where it is, forwards or backwards. `reverse()` would not keep parts that have ended waiting. */
export function playInDirection({ animations, element }: RevealItem, direction: number): void {
  const time = animations?.[0]!.currentTime as number;
  for (const animation of animations ?? []) {
    animation.playbackRate = direction;
    animation.startTime = (element.ownerDocument.timeline.currentTime as number) - direction * time;
  }
}

export function playBack(item: RevealItem): void {
  if (!item.animations?.[0]!.onfinish) {
    item.delay = 0;
    animate([item]);
    finish(item);
  }
  item.phase = 'leaving';
  if (item.animations) playInDirection(item, -1);
  else hide([item]);
}

export function announce(item: RevealItem): void {
  if (item.phase === 'revealed') return;
  item.phase = 'revealed';
  attempt(item.settings.onReveal, item.element, item.index);
}

/** React's StrictMode ends an effect and makes it again in one task. What had yet to play in still does. */
const cutShort = /* @__PURE__ */ new WeakSet<Element>();

export function adopt(item: RevealItem): void {
  if (cutShort.delete(item.element)) setMarksAtOnce([item], false);
}

/** Gives the elements back to the page, visible. */
export function release(items: readonly RevealItem[]): void {
  const unfinished = items.filter(
    ({ phase, animations }) => phase !== 'revealed' || animations?.[0]!.playState === 'running',
  );
  items.forEach(clearStyles);
  setMarksAtOnce(items, false);
  uncover(items);
  // A counter must not stay half way.
  for (const item of items) if (item.progress !== undefined) tellProgress(item, 1);
  for (const { element } of unfinished) cutShort.add(element);
  beforePaint('animate', () => unfinished.forEach(({ element }) => cutShort.delete(element)));
}
