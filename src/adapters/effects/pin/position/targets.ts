import { clamp } from '../../../../machines/motion/range';
import type { Axis } from '../../../../machines/motion/vector';
import { alignedIn, alignedPositionsOf } from '../../../page/alignment';
import type { Box, Page } from '../../../page/page';

/** In milliseconds: how long a router, or a scroll that CSS makes smooth, may take to reach a target. */
export const JUMP_TIME = 1500;

/** The element in the page that a hash names. A router changes the address without making it the `:target`. */
export function findTarget(page: Page, hash: string): Element | undefined {
  let id = hash.slice(1);
  try {
    id = decodeURIComponent(id);
  } catch {
    // A stray percent sign stands for itself.
  }
  const { ownerDocument } = page.element;
  const target = ownerDocument.getElementById(id) ?? ownerDocument.getElementsByName(id)[0];
  return id && target && page.element.contains(target) ? target : undefined;
}

/** Whether the page is where the browser, which knows of no pin, scrolls it for an element with this box. */
export function isAtLanding(page: Page, element: Element, axis: Axis, box: Box): boolean {
  const landing = clamp(
    alignedIn(page, axis, alignedPositionsOf(page, element, axis, box)),
    0,
    page.readLimit()[axis],
  );
  return Math.abs(page.read()[axis] - landing) <= 2;
}

export function hasJustLoaded({ view }: Page): boolean {
  const [load] = view.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !!load && (!load.loadEventEnd || view.performance.now() - load.loadEventEnd < JUMP_TIME);
}
