import type { Cleanup } from '../common/cleanup';
import type { Axis } from '../common/vector';
import { overrideStyles } from './heldStyles';
import { holdsOf } from './holds';
import type { Box, Correction, Page } from './page';
import { ancestorsOf, createRulers, sidesOf, stickyPadding, zoomIn } from './ruler';

/** Which of the positions is meant, when an edge rests on a line for a while. */
export type Tie = 'earliest' | 'latest';

/** An inset that pushes a sticky element to the end of its range, wherever the page is. */
export const FAR_INSET = '4000000px';

export const INSETS = ['top', 'right', 'bottom', 'left'] as const;
const NO_INSETS = { top: 'auto', right: 'auto', bottom: 'auto', left: 'auto' };

/** A stretch of scrolling in which a sticky element stands still. */
export interface StuckRange {
  axis: Axis;
  /** The position at which the element is both stuck and where it belongs. */
  at: number;
  /** How far it leaves its place: forward after `at`, or, if negative, back before `at`. */
  range: number;
}

export type StuckRanges = Map<Element, StuckRange[]>;

export const isScrollBox = (element: Element): boolean =>
  /hidden|auto|scroll/.test(getComputedStyle(element).overflow);

/** The boxes inside the page to which `element` would stick, in place of the page. */
export const scrollBoxesAround = (page: Page, element: Element): Element[] =>
  ancestorsOf(element, page.element).filter((node) => isScrollBox(node) && node !== page.overflowOwner());

/** Whether `position` comes after a stuck range that begins `at`. */
export const isPast = (position: number, at: number, tie?: Tie): boolean =>
  position > at + (tie === 'latest' ? -0.5 : 0.5);

interface Inset {
  element: Element;
  axis: Axis;
  side: string;
  length: number;
}

function insetsOf(page: Page, element: Element): Inset[] {
  const style = getComputedStyle(element);
  return INSETS.flatMap((side, index) => {
    const length = parseFloat(style[side]) * zoomIn(page, element) + stickyPadding(page, side);
    return isNaN(length) ? [] : { element, axis: index % 2 ? 'x' : 'y', side, length };
  });
}

/** Only the browser knows how far an element can go, so each is pushed to the end. All insets must be `auto`. */
function probeStuckRanges(page: Page, insets: readonly Inset[]): StuckRange[] {
  function measure(): Box[] {
    const rulers = createRulers(page);
    return insets.map(({ element, axis }) => rulers[axis].laidOut(element));
  }
  const places = measure();
  const pushes = overrideStyles(insets.map(({ element, side }) => [element, { [side]: FAR_INSET }]));
  const pushed = measure();
  for (const release of pushes) release();
  return insets.map(({ axis, side, length }, index) => {
    const [start, size] = places[index]!;
    const isNear = side === sidesOf(page, axis)[0];
    const at = isNear ? start - length : start + size + length - page.viewport[axis];
    return { axis, at, range: pushed[index]![0] - start };
  });
}

/**
 * Puts sticky elements where they belong until `cleanup` runs, and finds where each would stand still.
 * With each comes the number of sticky elements around it.
 */
export function unstick(page: Page, sticky: Map<Element, number>, cleanup: Cleanup): StuckRanges {
  // An element cannot be pushed both ways at once, nor together with one that is around it.
  const rounds = new Map<string, Inset[]>();
  for (const [element, depth] of sticky) {
    if (holdsOf(element).length || scrollBoxesAround(page, element).length) continue;
    for (const inset of insetsOf(page, element)) {
      const round = `${depth} ${inset.side}`;
      if (!rounds.has(round)) rounds.set(round, []);
      rounds.get(round)!.push(inset);
    }
  }
  overrideStyles([...sticky.keys()].map((element) => [element, NO_INSETS])).forEach(cleanup.add);
  const stuckRanges: StuckRanges = new Map();
  for (const insets of rounds.values()) {
    probeStuckRanges(page, insets).forEach((stuck, index) => {
      const { element } = insets[index]!;
      if (stuck.range) stuckRanges.set(element, [...(stuckRanges.get(element) ?? []), stuck]);
    });
  }
  return stuckRanges;
}

/** An edge meets a line earlier or later by the stuck ranges on the way, as on a `ViewTimeline`. Innermost first. */
export function correctForSticking(stuckRanges: readonly StuckRange[]): Correction {
  return (position, _share, line, tie) => {
    // `goTo` and snap points go to where the element belongs.
    if (line === undefined) return position;
    let met = position;
    for (const { at, range } of stuckRanges) {
      const isShifted = range > 0 ? isPast(met, at, tie) : !isPast(met, at, tie ?? 'latest');
      if (isShifted) met += range;
    }
    return met;
  };
}
