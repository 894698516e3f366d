import type { Axis } from '../common/vector';
import { toWindowPixels } from './cssZoom';
import type { Box, Page } from './page';

/** Measures elements along one axis of a page. It remembers ancestors, so it lasts only while nothing changes. */
export interface Ruler {
  /** Where the layout put it. Transforms do not count, so a parallax does not move its own zone. */
  laidOut(element: Element): Box;
  /** Where it is drawn. */
  drawn(element: Element): Box;
}

const NAMES = {
  x: ['offsetLeft', 'clientLeft', 'offsetWidth', 'left', 'width', 'scrollLeft', 'scrollX'],
  y: ['offsetTop', 'clientTop', 'offsetHeight', 'top', 'height', 'scrollTop', 'scrollY'],
} as const;

/** In pixels. Offsets and positions are each rounded, and twice so under a zoom. */
export const ROUNDING = 2;

export const NOWHERE: Box = [NaN, 0];

/** The border box in whole pixels, as text to compare. */
export const wholeSizeOf = (box: Element): string =>
  `${(box as HTMLElement).offsetWidth} ${(box as HTMLElement).offsetHeight}`;

export const positionOf = (element: Element): string => getComputedStyle(element).position;

/** Closed details and `content-visibility: hidden` still report a box, so no ruler can tell. */
export const isHidden = (element: Element): boolean => element.checkVisibility?.() === false;

/** The parent in the tree that is laid out, which runs through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** What the CSS zooms add up to. Older browsers do not say. */
export const zoomOf = (element?: Element): number =>
  element
    ? (element.currentCSSZoom ?? (+getComputedStyle(element).zoom || 1) * zoomOf(parentOf(element)))
    : 1;

/** The page's pixels in one of the element's own. */
export const zoomIn = (page: Page, element: Element): number =>
  zoomOf(element) / (page.isRoot ? 1 : zoomOf(page.element));

/** Nearest first, up to `limit` and without it. */
export function ancestorsOf(element: Element, limit?: Element): Element[] {
  const ancestors: Element[] = [];
  for (let node = parentOf(element); node && node !== limit; node = parentOf(node)) ancestors.push(node);
  return ancestors;
}

/** The element itself comes first. */
export const selfAndAncestors = (element: Element, limit?: Element): Element[] => [
  element,
  ...ancestorsOf(element, limit),
];

/** The side at which the page starts along an axis, and the one at which it ends. */
export function sidesOf(page: Page, axis: Axis): [near: string, far: string] {
  const [first, second] = axis === 'y' ? ['top', 'bottom'] : ['left', 'right'];
  return page.isReversed[axis] ? [second, first] : [first, second];
}

/** A scroller's padding counts towards where things stick. */
export const stickyPadding = (page: Page, side: string): number =>
  page.isRoot ? 0 : parseFloat(page.style.getPropertyValue(`padding-${side}`)) || 0;

function remembering(compute: (element: HTMLElement) => number): (element: Element) => number {
  const results = new Map<Element, number>();
  return (element) => {
    if (!results.has(element)) results.set(element, compute(element as HTMLElement));
    return results.get(element)!;
  };
}

export function createRuler(page: Page, axis: Axis): Ruler {
  const [offset, border, extent, side, length, scrolled, viewScrolled] = NAMES[axis];
  const { view, element: scroller, isRoot } = page;
  const { body, documentElement } = scroller.ownerDocument;
  const windowScroll = view[viewScrolled];
  const zoom = remembering(zoomOf);
  const pageZoom = isRoot ? 1 : zoom(scroller);

  // Where a rectangle is in the element's own zoomed pixels, the window's scroll in it is not.
  function drawnInDocument(element: Element): Box {
    const rect = element.getBoundingClientRect();
    const factor = toWindowPixels('rectangles', zoom(element));
    if (!(rect.width || rect.height || rect.top || element.getClientRects().length)) return NOWHERE;
    return [(rect[side] + windowScroll) * factor, rect[length] * factor];
  }

  function layoutStart(node: HTMLElement, parent = node.offsetParent): number {
    if (!parent) return drawnInDocument(node)[0] || 0;
    const own = node[offset] * zoom(node);
    if (parent !== body) return own + parent[border] * zoom(parent) + ancestorStart(parent);
    const origin = bodyOrigin(body);
    // An absolute box counts from the page's corner. Asking is slow, and seldom makes a difference.
    return origin && positionOf(node) === 'absolute' && positionOf(body) === 'static' ? own : own + origin;
  }
  // Offsets that name the body count from the root, unless it is positioned. Firefox leaves the body's border
  // out, and reports that as a negative offset of the body.
  const bodyOrigin = remembering(
    () => ancestorStart(positionOf(body) === 'static' ? documentElement : body) - body[offset],
  );
  const ancestorStart = remembering(layoutStart);

  const forward = (start: number, size: number): Box => [
    page.isReversed[axis] ? page.viewport[axis] - start - size : start,
    size,
  ];

  function drawn(element: Element): Box {
    const [start, size] = drawnInDocument(element);
    if (isRoot) return forward(start, size);
    const [origin, span] = drawnInDocument(scroller);
    // A transform around the scroller scales rectangles too. Offsets are rounded, so small differences are none.
    const scale = Math.abs(span / pageZoom - scroller[extent]) > 1 ? span / scroller[extent] : pageZoom;
    return forward((start - (origin || 0)) / scale + scroller[scrolled] - scroller[border], size / scale);
  }

  function laidOut(element: Element): Box {
    const node = element as HTMLElement;
    const parent = node.offsetParent;
    if (!parent) return drawn(node);
    const start = (layoutStart(node, parent) - (isRoot ? 0 : ancestorStart(scroller))) / pageZoom;
    return forward(start - (isRoot ? 0 : scroller[border]), (node[extent] * zoom(node)) / pageZoom);
  }

  return { drawn, laidOut };
}

export const createRulers = (page: Page): Record<Axis, Ruler> => ({
  x: createRuler(page, 'x'),
  y: createRuler(page, 'y'),
});

/** Whether the element, or one around it, has `position: fixed`. */
export const isInFixedBox = (element: Element | null): boolean =>
  !!element && (positionOf(element) === 'fixed' || isInFixedBox(element.parentElement));
