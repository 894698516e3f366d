import type { Axis } from '../../../machines/motion/vector';
import type { Page } from '../../page/page';
import { reversalOf } from '../../page/reversal';
import { createRuler } from '../../page/ruler';

export const SIDES = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

export const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

export const pixelsOf = (element: Element, name: string): number =>
  parseFloat(getComputedStyle(element).getPropertyValue(name)) || 0;

/** The padding and border on one side. */
export const insetOf = (element: Element, side: string): number =>
  pixelsOf(element, `padding-${side}`) + pixelsOf(element, `border-${side}-width`);

export const runsBackwards = (track: Element, axis: Axis): boolean =>
  reversalOf(getComputedStyle(track), false)[axis];

/**
 * A track's frame is its parent's content box. This gives where an element starts in the frame before any slide,
 * counted the way that the track runs, then its size and the frame's.
 */
export function placeInFrame(
  page: Page,
  track: Element,
  element: Element,
  axis: Axis,
): [start: number, size: number, frame: number] {
  const { laidOut } = createRuler(page, axis);
  const frame = track.parentElement!;
  const isBackwards = runsBackwards(track, axis);
  const [frameStart, frameSize] = laidOut(frame);
  const [start, size] = laidOut(element);
  const insets = SIDES[axis].map((side) => insetOf(frame, side));
  const offset =
    isBackwards === page.isReversed[axis] ? start - frameStart : frameStart + frameSize - start - size;
  return [offset - insets[+isBackwards]!, size, frameSize - insets[0]! - insets[1]!];
}

export function overflowOf(page: Page, track: Element, axis: Axis): number {
  const [start, size, frame] = placeInFrame(page, track, track, axis);
  const content = axis === 'x' ? track.scrollWidth : track.scrollHeight;
  return Math.max(0, start + Math.max(size, content) - frame) || 0;
}
