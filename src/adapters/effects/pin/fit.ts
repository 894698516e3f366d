import type { Axis } from '../../../machines/motion/vector';
import type { Cleanup } from '../../common/cleanup';
import { toPixels } from '../../page/lengths';
import { overrideStyle } from '../../page/overrideStyle';
import type { Page } from '../../page/page';
import { createRuler, parentOf } from '../../page/ruler';
import { across, insetOf, overflowOf, pixelsOf, SIDES } from './track';
import type { Hold, Pinned } from './types';

const SIZES = { x: 'width', y: 'height' } as const;

const scrolls = (element: Element): boolean => /hidden|auto|scroll/.test(getComputedStyle(element).overflow);

/** The nearest box inside the page to which the child would stick, in place of the page. */
export function findStickyBreaker(page: Page, node?: Element): Element | undefined {
  if (!node || node === page.element || node === page.overflowOwner()) return;
  return scrolls(node) ? node : findStickyBreaker(page, parentOf(node));
}

/**
 * Takes off the last `styles`, measures the section as the page's own CSS has it, and puts on new ones:
 * a longer section, in which the child sticks for just that much.
 */
export function fit(
  page: Page,
  { section, track, distance: given, line }: Pinned,
  axis: Axis,
  lastDistance: number,
  styles: Cleanup,
): Hold {
  const child = section.firstElementChild!;
  const size = SIZES[axis];
  const cross = across(axis);
  const [near, far] = page.isReversed[axis] ? [...SIDES[axis]].reverse() : SIDES[axis];
  const set = (element: Element, name: string, value: string | number): void =>
    styles.add(overrideStyle(element, name, typeof value === 'number' ? `${value}px` : value));
  function setSize(element: Element, length: number): void {
    for (const limit of ['', 'min-', 'max-']) set(element, limit + size, length);
  }
  function measureChild(): [offset: number, length: number, room: number] {
    const { laidOut } = createRuler(page, axis);
    const [start, length] = laidOut(child);
    const [sectionStart, sectionLength] = laidOut(section);
    const offset = start - sectionStart;
    return [offset, length, sectionLength - offset - length - insetOf(section, far!)];
  }

  const stilled = [section, child].map((element) => overrideStyle(element, 'transition-duration', '0s'));
  // A page that was shorter even for one layout would lose its scroll position.
  const margin = pixelsOf(section, `margin-${far}`) + lastDistance;
  styles.run();
  const keepLength = overrideStyle(section, `margin-${far}`, `${margin}px`);
  if (track) {
    // Unlike `hidden`, `clip` makes no box that the browser would scroll to a link or the focus.
    for (let node: Element = track; node !== section;) {
      node = node.parentElement!;
      if (scrolls(node)) set(node, 'overflow', 'clip');
      set(node, `min-${SIZES[cross]}`, 0);
    }
    set(section, `overflow-${cross}`, 'clip');
  }
  set(child, 'position', 'sticky');
  set(child, near!, 'auto');
  set(child, far!, 'auto');
  const [offset, length, room] = measureChild();
  const childSize = pixelsOf(child, size);
  const sectionSize = pixelsOf(section, size);
  const overflow = track ? overflowOf(page, track, cross) : 0;
  const distance = toPixels(given ?? overflow, page.viewport[axis], page);

  keepLength();
  setSize(section, sectionSize + distance);
  // The page's CSS may stretch the child with its section, or centre it there.
  const isSized = Math.abs(measureChild()[1] - length) > 1;
  if (isSized) setSize(child, childSize);
  const hasMoved = Math.abs(measureChild()[0] - offset) > 1;
  if (hasMoved) set(child, `margin-${near}`, offset - insetOf(section, near!));
  set(child, `margin-${far}`, hasMoved ? 'auto' : room > 1 ? room : 0);
  // A scroller's padding counts towards where things stick.
  const padding = page.isRoot ? 0 : pixelsOf(page.element, `padding-${near}`);
  set(child, near!, toPixels(line, page.viewport[axis], page) + offset - padding);
  // Our last values must be in effect before transitions are again.
  pixelsOf(child, near!);
  for (const resume of stilled) resume();
  return { axis, distance, overflow, hidesChanges: isSized || room > 1 };
}
