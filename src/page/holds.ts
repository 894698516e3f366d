import type { Undo } from '../common/cleanup';
import type { Axis } from '../common/vector';
import type { Box } from './page';
import { selfAndAncestors } from './ruler';

// What effects tell the page layer of the elements that do not move with the page.

/** An element as the reader has it before them: where it starts in a view, its size, and the view's. */
export interface PlaceInView {
  start: number;
  size: number;
  viewSize: number;
  /** Scrolling on does not move it just now. */
  isStill?: boolean;
}

/** An effect keeps an element, and all that is in it, from moving with the page for a stretch of scrolling. */
export interface PageHold {
  /** It is sticky, or for now `position: relative` in place of that. Without its insets, it is where it belongs. */
  isSticky?: boolean;
  /** A translate may hold it, so where it is drawn says nothing of where it belongs. */
  isTranslated?: boolean;
  /**
   * Adds the hold to the box of the element, or of one in it, unless it holds along another axis.
   * With `isNested`, an inner hold has done so before.
   */
  correct?(box: Box, element: Element, axis: Axis, isNested: boolean): Box | undefined;
  /** What the hold makes of the place that the layout gives an element in it, at `position`. This measures next to nothing. */
  place?(place: PlaceInView, element: Element, axis: Axis, position: number): PlaceInView;
}

const holds = /* @__PURE__ */ new WeakMap<Element, readonly PageHold[]>();
const moved = /* @__PURE__ */ new WeakSet<Element>();

export const holdsOf = (element: Element): readonly PageHold[] => holds.get(element) ?? [];

export function declareHold(element: Element, hold: PageHold): Undo {
  holds.set(element, [...holdsOf(element), hold]);
  return () => {
    holds.set(
      element,
      holdsOf(element).filter((other) => other !== hold),
    );
  };
}

export const isHeldSticky = (element: Element): boolean => holdsOf(element).some((hold) => hold.isSticky);

/** Whether an effect holds the element, or one around it. */
export const isInHold = (element: Element): boolean =>
  selfAndAncestors(element).some((node) => holdsOf(node).length);

/** An effect has moved the element for a moment, and will put it back. A goTo heads for where it will end up. */
export function declareMove(element: Element, isMoved: boolean): void {
  if (isMoved) moved.add(element);
  else moved.delete(element);
}

export const isMovedByEffect = (element: Element): boolean => moved.has(element);
