import { oneOf, type Rule } from '../../machines/rules';
import type { Axis } from '../../machines/vector';
import type { Page } from './page';

export type Align = 'start' | 'center' | 'end';

export const SHARES: Record<Align, number> = { start: 0, center: 0.5, end: 1 };
export const ALIGN: Rule = oneOf(...Object.keys(SHARES));

const zoomOf = (element: Element): number => element.currentCSSZoom ?? 1;
const positionOf = (element: Element): string => getComputedStyle(element).position;

const NAMES = {
  x: ['offsetLeft', 'clientLeft', 'offsetWidth', 'left', 'width', 'scrollLeft', 'scrollX'],
  y: ['offsetTop', 'clientTop', 'offsetHeight', 'top', 'height', 'scrollTop', 'scrollY'],
} as const;

/**
 * The element's start and size in scroll coordinates; NaN if it is not displayed.
 * Offsets ignore transforms, so a parallax or a virtual scroll does not move its own zone.
 */
export function boxOf(page: Page, element: Element, axis: Axis): [start: number, size: number] {
  const [offset, border, extent, side, length, scrolled, viewScrolled] = NAMES[axis];
  const { view, element: scroller, isRoot } = page;

  function layoutStart(node: HTMLElement): number {
    const parent = node.offsetParent as HTMLElement | null;
    if (!parent) return node.getBoundingClientRect()[side] + view[viewScrolled];
    const { body, documentElement } = node.ownerDocument;
    const own = node[offset] * zoomOf(node);
    if (parent !== body) return own + parent[border] * zoomOf(parent) + layoutStart(parent);
    // Offsets that name the body count from the root, or from the page's corner, unless it is positioned.
    const origin = positionOf(body) !== 'static' ? body : positionOf(node) !== 'absolute' && documentElement;
    // Firefox leaves the body's border out, and reports that as a negative offset of the body.
    return origin ? own - body[offset] + layoutStart(origin) : own;
  }

  let size = (element as HTMLElement)[extent] * zoomOf(element);
  let start: number;
  if ((element as HTMLElement).offsetParent) {
    start = layoutStart(element as HTMLElement) - (isRoot ? 0 : layoutStart(scroller) + scroller[border]);
  } else {
    const rect = element.getBoundingClientRect();
    const origin = isRoot
      ? view[viewScrolled]
      : scroller[scrolled] - scroller.getBoundingClientRect()[side] - scroller[border];
    size = rect[length];
    start = rect.width || rect.height || rect.top ? rect[side] + origin : NaN;
  }
  return [axis === 'x' && page.isRtl ? page.viewport.x - start - size : start, size];
}

/** Pixels from a number, or from a length in px, % of `whole`, vh or vw. */
export function toPixels(length: number | string, whole: number, page?: Page): number {
  if (typeof length === 'number') return length;
  const units: Record<string, number | undefined> = {
    '%': whole,
    h: page?.view.innerHeight,
    w: page?.view.innerWidth,
  };
  return (parseFloat(length) * (units[length.at(-1)!] ?? 100)) / 100 || 0;
}

/** The start and end side of `scroll-margin` or `scroll-padding`. */
export function scrollInsets(page: Page, element: Element, kind: string, axis: Axis): [number, number] {
  const sides = axis === 'y' ? ['top', 'bottom'] : page.isRtl ? ['right', 'left'] : ['left', 'right'];
  const style = getComputedStyle(element);
  const insets = sides.map((side) =>
    toPixels(style.getPropertyValue(`scroll-${kind}-${side}`), page.viewport[axis]),
  );
  return insets as [number, number];
}

/** The position at which the element is aligned in the viewport, as `scrollIntoView` would have it. */
export function alignedPosition(page: Page, element: Element, axis: Axis, align?: Align): number {
  const [start, size] = boxOf(page, element, axis);
  const [marginStart, marginEnd] = scrollInsets(page, element, 'margin', axis);
  const [paddingStart, paddingEnd] = scrollInsets(page, page.element, 'padding', axis);
  const atStart = start - marginStart - paddingStart;
  const atEnd = start + size + marginEnd + paddingEnd - page.viewport[axis];
  return atStart + (atEnd - atStart) * SHARES[align ?? 'start'];
}
