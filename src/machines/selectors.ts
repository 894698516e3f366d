import { add, magnitude, subtract, type Axis, type Vector } from '../common/vector';
import type { ScrollContext } from './context';
import type { InputSource } from './events';
import { FLING_PAUSE } from './guards';
import { coastDistance, isGrip } from './momentum/gesture';
import { lapOf } from './motion/loop';
import { isInDeck, pageAhead } from './motion/snapPoints';
import type { ScrollSnapshot } from './scrollMachine';

// What the chart asks of its adapters.

export const isMoving = ({ value }: ScrollSnapshot): boolean => value !== 'idle' && value !== 'disabled';

export function needsFrames({ value, context }: ScrollSnapshot): boolean {
  if (value !== 'idle') return value !== 'disabled';
  return (context.heardAt !== null && !context.press) || !!context.braking;
}

/** Whether a goTo would move a real page. */
export const movesPage = ({ value, context }: ScrollSnapshot): boolean =>
  context.options.mode !== 'virtual' && value !== 'disabled';

/** Whether a goTo would move a real page at once. */
export const jumpsPage = (snapshot: ScrollSnapshot, animated: boolean): boolean =>
  movesPage(snapshot) && (!animated || snapshot.context.reducedMotion);

/** Whether the position is to be written to the real page. */
export const drivesPage = (snapshot: ScrollSnapshot): boolean =>
  snapshot.context.driver === 'chart' && movesPage(snapshot) && !snapshot.context.frozen;

/** Whether a movement of the real page is under way that is the chart's, and not the browser's. */
export const isMovingPage = (snapshot: ScrollSnapshot): boolean => isMoving(snapshot) && drivesPage(snapshot);

/** Whether the real page is being moved frame by frame. */
export function glidesPage(snapshot: ScrollSnapshot): boolean {
  const { glide, press, gesture } = snapshot.context;
  const isDragged = press === 'dragging' && gesture.source === 'drag' && isMoving(snapshot);
  return (!!glide || isDragged) && drivesPage(snapshot);
}

/** Whether our frames move the position, so that the browser's timeline would be a frame behind it. */
export function steersPage(snapshot: ScrollSnapshot): boolean {
  const { glide, press, gesture } = snapshot.context;
  // With a lerp of 1 each glide ends in its first frame, but the gesture goes on.
  return !!glide || (isMovingPage(snapshot) && !gesture.native && press !== 'down');
}

/** Whether the real page is to be held still. */
export const holdsPage = ({ value, context }: ScrollSnapshot): boolean =>
  value === 'disabled' && context.locked && context.options.mode !== 'virtual';

/** Whether the real page is to be unscrollable for a moment, which ends the browser's own fling. */
export const brakesPage = (snapshot: ScrollSnapshot): boolean =>
  !!snapshot.context.braking && movesPage(snapshot);

/** Whether the page is being moved by a script, a link, the focus or the browser's own scrollbar. */
export const isOutsideScroll = ({ value, context }: ScrollSnapshot): boolean =>
  value === 'user-scrolling' && context.driver === 'browser' && !context.gesture.active && !context.press;

/** Whether a jump to a link's target is to be replayed as a glide. */
export const glidesToAnchors = ({ value, context }: ScrollSnapshot): boolean =>
  value !== 'disabled' && context.options.mode === 'smooth';

/** Whether a finger that goes along `move`, or either way, is among slides, of which a fling would pass several. */
function isTouchOnSlides(context: ScrollContext, move?: Vector): boolean {
  const { snap, press, gesture, position, target, range } = context;
  // A touch stays with whoever got its first move.
  if (press === 'dragging' && gesture.source === 'touch') return !gesture.native;
  if (!snap) return false;
  const { axis } = snap;
  const directions = move ? [Math.sign(move[axis])] : [-1, 1];
  if (!snap.within) {
    // That one is the browser's, to refresh the page with.
    const isPullAtStart = !!move && move[axis] < 0 && position[axis] === range[axis][0] && !context.glide;
    return snap.type === 'page' && !isPullAtStart;
  }
  return directions.some(
    (way) => isInDeck(context, position[axis], way) || isInDeck(context, target[axis], way),
  );
}

/** Whether the chart, not the browser, scrolls for input from `source`. Without a `move`, whether it might. */
export function takesInput(snapshot: ScrollSnapshot, source: InputSource, move?: Vector): boolean {
  const { value, context, status } = snapshot;
  const { mode, listenOnly, smoothTouch, loop } = context.options;
  if (status !== 'active' || value === 'disabled' || listenOnly || mode === 'native') return false;
  if (mode === 'virtual' || source !== 'touch') return true;
  // Touch is the browser's, unless the app asked for it, or the browser would stop at a seam or pass slides.
  return smoothTouch || !!loop || isTouchOnSlides(context, move);
}

/** A throw that has fewer pixels to go looks as if it had ended. */
const LAST_OF_THROW = 16;

/**
 * Whether a throw is still carrying the content along, so that a press is meant to catch it and not to click.
 * `throwId` is that of a goTo which stands for a throw.
 */
export function isCoasting({ value, context }: ScrollSnapshot, throwId: number | null = null): boolean {
  const { driver, moveId, gesture, position, target } = context;
  const isThrown =
    value === 'inertial' || (value === 'animating-goTo' && (moveId === null || moveId === throwId));
  return (
    isThrown &&
    driver === 'chart' &&
    isGrip(gesture.source) &&
    magnitude(subtract(target, position)) > LAST_OF_THROW
  );
}

/** Where the content would come to rest if it were let go at `time`. */
export function landingOfThrow({ context: { gesture, target } }: ScrollSnapshot, time: number): Vector {
  return time - gesture.timestamp < FLING_PAUSE ? add(target, coastDistance(gesture)) : target;
}

/** Whether the chart may want input from `source` kept from the browser, so that a passive listener will not do. */
export function mayPreventInput(snapshot: ScrollSnapshot, source: InputSource): boolean {
  if (takesInput(snapshot, source)) return true;
  if (source === 'touch' && snapshot.context.options.mode === 'smooth' && isCoasting(snapshot)) return true;
  const { locked, gesture, options } = snapshot.context;
  const hasSpentGesture = snapshot.value !== 'disabled' && gesture.active && gesture.spentAt !== null;
  // Only a lock is worth slowing the browser's own touch scrolling for.
  return !options.listenOnly && (locked || (hasSpentGesture && source !== 'touch'));
}

/** Whether the input that led to this snapshot is to move nothing, even if it is the browser's. */
export const shutsOutInput = ({ value, context }: ScrollSnapshot): boolean =>
  context.locked || (value !== 'disabled' && context.gesture.ignored);

/** Whether input in this direction can still move the position. */
export function hasRoom({ context }: ScrollSnapshot, axis: Axis, delta: number): boolean {
  const { position, range, snap, glide, options } = context;
  if (lapOf(context, axis)) return true;
  // Slides end at their last point, even if the range goes on.
  if (options.mode === 'virtual' && snap?.type === 'page' && snap.axis === axis && !snap.within) {
    return !!glide || pageAhead(context, Math.sign(delta)) !== undefined;
  }
  return delta > 0 ? position[axis] < range[axis][1] : position[axis] > range[axis][0];
}
