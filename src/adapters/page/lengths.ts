import type { Axis } from '../../machines/motion/vector';
import type { Page } from './page';
import { zoomOf } from './ruler';

/** As part of a regular expression. */
export const VIEWPORT_UNITS = '[sld]?v[hw]';

/** Pixels from a number, or from a length in px, in % of `whole`, or in a viewport unit as CSS has it. */
export function toPixels(length: number | string, whole: number, page?: Page): number {
  if (typeof length === 'number') return length;
  const amount = parseFloat(length) || 0;
  if (length.endsWith('%')) return (amount * whole) / 100 || 0;
  const unit = RegExp(`${VIEWPORT_UNITS}$`).exec(length)?.[0];
  return unit && page ? (amount * page.windowLength(unit)) / 100 : amount;
}

/** A computed length keeps `calc`, `min` and the like only around percentages. A matrix does their sums. */
function computedPixels(value: string, whole: number, zoom: number): number {
  const absolute = value.replace(/[\d.]+%/g, (share) => `${toPixels(share, whole) / zoom}px`);
  return (
    zoom * (value.includes('(') ? new DOMMatrix(`translateX(${absolute})`).e : parseFloat(absolute) || 0)
  );
}

/** The start and end side of `scroll-margin` or `scroll-padding`. */
export function scrollInsets(page: Page, element: Element, kind: string, axis: Axis): [number, number] {
  const sides = axis === 'y' ? ['top', 'bottom'] : ['left', 'right'];
  if (page.isReversed[axis]) sides.reverse();
  const style = getComputedStyle(element);
  const zoom = zoomOf(element) / (page.isRoot ? 1 : zoomOf(page.element));
  const insets = sides.map((side) =>
    computedPixels(style.getPropertyValue(`scroll-${kind}-${side}`), page.viewport[axis], zoom),
  );
  return insets as [number, number];
}
