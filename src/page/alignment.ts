import type { Undo } from '../common/cleanup';
import { clamp } from '../common/range';
import { oneOf, type Rule } from '../common/rules';
import type { Axis } from '../common/vector';
import { scrollInsets } from './lengths';
import { measureBoxes } from './measureBoxes';
import { OVERFLOW, type Box, type Page } from './page';
import { reversalOf } from './reversedAxes';
import { ancestorsOf, positionOf, ROUNDING, selfAndAncestors, type Ruler } from './ruler';

export type Align = 'start' | 'center' | 'end';

export const SHARES: Record<Align, number> = { start: 0, center: 0.5, end: 1 };
export const ALIGN: Rule = /* @__PURE__ */ oneOf('start', 'center', 'end');

/** The positions at which the element meets the start of the viewport, and its end. */
export type AlignedPositions = [atStart: number, atEnd: number];

export function alignedPositionsOf(
  page: Page,
  element: Element,
  axis: Axis,
  [start, size]: Box,
): AlignedPositions {
  const [marginStart, marginEnd] = scrollInsets(page, element, 'margin', axis);
  const [paddingStart, paddingEnd] = scrollInsets(page, page.element, 'padding', axis);
  return [start - marginStart - paddingStart, start + size + marginEnd + paddingEnd - page.viewport[axis]];
}

/** As for `scrollIntoView`, `'start'` is where the writing starts, also in a box that scrolls the other way. */
export function alignedIn(
  page: Page,
  axis: Axis,
  [atStart, atEnd]: AlignedPositions,
  align: Align = 'start',
): number {
  const isTurned = page.isReversed[axis] !== reversalOf(getComputedStyle(page.writingOwner()), false)[axis];
  return atStart + (atEnd - atStart) * (isTurned ? 1 - SHARES[align] : SHARES[align]);
}

/** Whether the page is where the browser, which knows of no effect, scrolls it for an element with this box. */
export function isAtLanding(page: Page, element: Element, axis: Axis, box: Box): boolean {
  const landing = alignedIn(page, axis, alignedPositionsOf(page, element, axis, box));
  return Math.abs(page.read()[axis] - clamp(landing, 0, page.readLimit()[axis])) <= ROUNDING;
}

/** The position to which `scrollIntoView` would take the page; NaN if it would leave it alone. */
export function positionFor(
  page: Page,
  element: Element,
  axis: Axis,
  how: keyof Ruler,
  align?: Align,
): number {
  const isFixed = (node: Element): boolean =>
    positionOf(node) === 'fixed' && !(node as HTMLElement).offsetParent;
  if (how === 'drawn' && element !== page.element && selfAndAncestors(element, page.element).some(isFixed))
    return NaN;
  const box = measureBoxes(page, [element], (boxOf) => boxOf(element, axis, how));
  const share = SHARES[align ?? 'start'];
  // The browser aligns with what is visible now, which is less while a phone shows its bar.
  const covered = page.limit[axis] - page.steadyLimit[axis];
  const position =
    alignedIn(page, axis, alignedPositionsOf(page, element, axis, box), align) + share * covered;
  return box[2]?.(position, share) ?? position;
}

/** Returns what scrolls these boxes back to where they are now. */
export function notePositions(boxes: readonly Element[]): Undo {
  const noted = boxes.map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }));
  return () => {
    for (const { box, left, top } of noted)
      if (box.scrollLeft !== left || box.scrollTop !== top) box.scrollTo({ left, top, behavior: 'instant' });
  };
}

/** Scrolls the boxes between the page and the element as `scrollIntoView` would, and leaves all others. */
export function revealInBoxes(page: Page, element: Element, axis: Axis, align: Align = 'start'): void {
  const isBox = (node: Element): boolean =>
    node !== page.overflowOwner() && /auto|scroll|hidden/.test(getComputedStyle(node)[OVERFLOW[axis]]);
  if (element === page.element || !ancestorsOf(element, page.element).some(isBox)) return;
  const restoreOuter = notePositions(selfAndAncestors(page.element));
  element.scrollIntoView?.({
    block: 'nearest',
    [axis === 'y' ? 'block' : 'inline']: align,
    behavior: 'instant',
  });
  restoreOuter();
}
