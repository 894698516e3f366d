import { clamp } from '../../../machines/motion/range';
import { toPixels } from '../../page/lengths';
import type { Box, Correction, Page } from '../../page/page';
import { createRuler } from '../../page/ruler';
import { across, placeInFrame } from './track';
import type { Hold, Pinned } from './types';

/** The line that a pin's own zone gives for its end, which no real line can describe. */
export const END_OF_HOLD = -1e15;

/** Adds to the box of an element in the section what the hold and the slide do to it. */
export function correctBox(
  page: Page,
  { section, track, line: pinLine }: Pinned,
  { axis, distance, overflow }: Hold,
  element: Element,
  [start, size]: Box,
): Box {
  const viewport = page.viewport[axis];
  const from = createRuler(page, axis).laidOut(section)[0] - toPixels(pinLine, viewport, page);
  const slides = overflow && element !== track && track!.contains(element);
  const place = slides && placeInFrame(page, track!, element, across(axis));

  const correct: Correction = (position, share, line) => {
    if (line === END_OF_HOLD) return from + distance;
    if (element === section) return position;
    const isAlignment = line === undefined;
    if (!place) {
      // What is in view during the hold is shown without going through it.
      const comesLater = position > from && !(isAlignment && start + size <= from + viewport);
      return comesLater ? position + distance : position;
    }
    const [offset, length, frame] = place;
    const slide = offset + length * share - (isAlignment ? frame * share : toPixels(line, frame, page));
    // A line that the slide never brings it to is met on the way in or out, with the page.
    if (!isAlignment && slide < 0) return Math.min(position, from);
    if (!isAlignment && slide > overflow) return Math.max(position, from) + distance;
    return from + distance * clamp(slide / overflow, 0, 1);
  };
  return [start, size, correct];
}
