import { addTo } from '../common/cleanup';
import type { Span } from '../common/range';
import { shared } from '../common/shared';
import type { Axis } from '../common/vector';
import { holdStyles } from './heldStyles';
import { isInHold } from './holds';
import type { Page } from './page';
import { ancestorsOf, createRuler, selfAndAncestors } from './ruler';
import type { ViewSnapshot } from './viewSnapshot';

// The browser's scroll anchoring keeps an element in view still while the layout changes. It never picks a sticky one.
// If the one that it has picked is transformed by an animation, Chromium does nothing, and Firefox follows that too.

const NO_ANCHOR = { overflowAnchor: 'none' };

/** The elements whose transforms an effect is animating. */
export const transformedElements = /* @__PURE__ */ new Set<Element>();

/** Has the browser pick its anchor outside an element. To us it goes on counting, where it is laid out. */
export const declareTransform = /* @__PURE__ */ shared((element: Element, lifetime) => {
  lifetime.add(addTo(transformedElements, element));
  lifetime.add(holdStyles(element, NO_ANCHOR));
});

export const isInTransformed = (element: Element): boolean =>
  selfAndAncestors(element).some((node) => transformedElements.has(node));

/** An element that was in view, and how far the layout has moved it since. */
export interface Anchor {
  element: Element;
  shift: number;
}

/** Those that were in view at `position` and are still rendered, in the order in which the browser prefers them. */
export function findAnchors(page: Page, { axis, candidates }: ViewSnapshot, position: number): Anchor[] {
  const ruler = createRuler(page, axis);
  const anchors = candidates
    .map(({ element, laidOut, drawn }) => ({
      element,
      laidOut,
      start: isInTransformed(element) ? laidOut[0] : drawn,
    }))
    .filter(
      ({ start, laidOut: [, size] }) =>
        size > 0 && start < position + page.viewport[axis] && start + size > position,
    )
    .sort((a, b) => a.start - b.start)
    .flatMap(({ element, laidOut, start }) => {
      const [now, size] = ruler.laidOut(element);
      // A box that has lost the part that was in view is as good as gone.
      return isNaN(now) || start + size <= position ? [] : { element, shift: now - laidOut[0] };
    });
  const isWrapper = ({ element }: Anchor): boolean =>
    anchors.some((other) => other.element !== element && element.contains(other.element));
  return [...anchors.filter((anchor) => !isWrapper(anchor)), ...anchors.filter(isWrapper)];
}

/** Whether the browser has scroll anchoring, and the page's CSS lets it follow this element. */
export const isAnchoringOn = (page: Page, element: Element): boolean =>
  [element, ...ancestorsOf(element, page.element), page.element].every(
    (node) => transformedElements.has(node) || getComputedStyle(node).overflowAnchor === 'auto',
  );

/** A layout that `work` causes does not move the reader, and the browser picks a new anchor afterwards. */
export function withoutAnchoring<Result>(page: Page, work: () => Result): Result {
  const resume = holdStyles(page.element, NO_ANCHOR);
  try {
    return work();
  } finally {
    resume();
  }
}

/** Firefox and WebKit keep their anchor until the next scroll, also one that they took for want of a better. */
export function renewBrowsersAnchor(page: Page): void {
  // Each read lays the page out. The first lets the browser make a correction that it still owes.
  page.read();
  withoutAnchoring(page, page.read);
}

/**
 * Ours is a late correction, so the browser may have left the page alone for an element that has just taken the focus.
 * Says whether to scroll between these positions would take such a one out of view. `earlier` had the focus before.
 */
export function hidesNewFocus(page: Page, axis: Axis, [from, to]: Span, earlier: Element | null): boolean {
  const { activeElement } = page.view.document;
  if (!activeElement || activeElement === earlier || isInHold(activeElement)) return false;
  const [start, size] = createRuler(page, axis).drawn(activeElement);
  const shows = (position: number): boolean =>
    start + size > position && start < position + page.viewport[axis];
  return shows(from) && !shows(to);
}
