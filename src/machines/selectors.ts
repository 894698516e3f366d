import type { InputSource } from './events';
import { lapOf } from './motion/loop';
import { wheelLerp } from './options';
import type { ScrollSnapshot } from './scrollMachine';
import { pageAhead } from './motion/snapPoints';
import type { Axis } from './motion/vector';

// What the chart asks of its adapters.

export const isMoving = ({ value }: ScrollSnapshot): boolean => value !== 'idle' && value !== 'disabled';

export const needsFrames = (snapshot: ScrollSnapshot): boolean =>
  snapshot.value === 'idle'
    ? snapshot.context.heardAt !== null && !snapshot.context.press
    : snapshot.value !== 'disabled';

/** Whether the position is to be written to the real page. */
export const drivesPage = ({ value, context }: ScrollSnapshot): boolean =>
  context.driver === 'chart' && context.options.mode !== 'virtual' && value !== 'disabled' && !context.frozen;

/** Whether the real page is being moved frame by frame. */
export const glidesPage = (snapshot: ScrollSnapshot): boolean =>
  (!!snapshot.context.glide ||
    (snapshot.context.press === 'dragging' &&
      snapshot.context.gesture.source === 'drag' &&
      isMoving(snapshot))) &&
  drivesPage(snapshot);

/** Whether the browser may run scrubbed animations: zones are where the real page is, and our frames do not move it. */
export function handsOffAnimations(snapshot: ScrollSnapshot): boolean {
  const { options, frozen, glide, press, gesture } = snapshot.context;
  if (options.mode === 'virtual' || snapshot.value === 'disabled' || frozen || options.range) return false;
  const trails = options.mode === 'native' && wheelLerp(options) < 1;
  const isDragged = press === 'dragging' && !gesture.native && isMoving(snapshot);
  return !trails && !glide && !isDragged;
}

/** Whether the real page is to be held still. */
export const holdsPage = ({ value, context }: ScrollSnapshot): boolean =>
  value === 'disabled' && context.locked && context.options.mode !== 'virtual';

/** Whether a jump to a link's target is to be replayed as a glide. */
export const glidesToAnchors = ({ value, context }: ScrollSnapshot): boolean =>
  value !== 'disabled' && context.options.mode === 'smooth';

/** Whether the chart, not the browser, scrolls for input from `source`. */
export function takesInput({ value, context, status }: ScrollSnapshot, source: InputSource): boolean {
  const { mode, listenOnly, smoothTouch, loop } = context.options;
  if (status !== 'active' || value === 'disabled' || listenOnly || mode === 'native') return false;
  // The browser's own fling would run over several pages or into a deck, and stop at a loop's seam.
  return (
    mode === 'virtual' ||
    source !== 'touch' ||
    smoothTouch ||
    context.snap?.type === 'page' ||
    !!context.snap?.within ||
    !!loop
  );
}

/** Whether the chart may want input from `source` kept from the browser, so that a passive listener will not do. */
export function mayPreventInput(snapshot: ScrollSnapshot, source: InputSource): boolean {
  if (takesInput(snapshot, source)) return true;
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
