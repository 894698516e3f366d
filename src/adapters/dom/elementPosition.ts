import { oneOf, reject, type Rule } from '../../machines/rules';
import type { Axis } from '../../machines/vector';
import { createCleanup } from '../cleanup';
import type { Align } from '../zones/types';
import { overrideStyle } from './overrideStyle';
import type { Page } from './page';

export const SHARES: Record<Align, number> = { start: 0, center: 0.5, end: 1 };
export const ALIGN: Rule = oneOf(...Object.keys(SHARES));

// Not instanceof, which fails for elements of another window.
export const isElement = (value: unknown): value is Element => (value as Node | null)?.nodeType === 1;

export function findElement(name: string, target: Element | string, page?: Page): Element {
  let found: unknown = target;
  if (typeof target === 'string') {
    const scope = page?.element.ownerDocument ?? globalThis.document;
    try {
      // Ids such as "1st" or "a.b" make no valid selector, but are valid in a link.
      found =
        (target[0] === '#' && scope.getElementById(decodeURIComponent(target.slice(1)))) ||
        (page?.element.querySelector(target) ?? scope.querySelector(target));
    } catch {
      // Reported below, with the argument's name.
    }
  }
  return isElement(found) ? found : reject(name, 'an element, or a selector that matches one', target);
}

const zoomOf = (element: Element): number => element.currentCSSZoom ?? 1;
const positionOf = (element: Element): string => getComputedStyle(element).position;

/** Sticky elements report where they are stuck; this measures them where they belong. */
export function whileUnstuck<Result>(elements: readonly Element[], measure: () => Result): Result {
  const seen = new Set<Element>();
  const sticky: Element[] = [];
  for (let node of elements as (Element | null)[]) {
    for (; node && !seen.has(node); node = node.parentElement) {
      seen.add(node);
      if (positionOf(node) === 'sticky') sticky.push(node);
    }
  }
  const cleanup = createCleanup();
  for (const node of sticky) {
    for (const side of ['top', 'right', 'bottom', 'left']) cleanup.add(overrideStyle(node, side, 'auto'));
  }
  const result = measure();
  cleanup.run();
  return result;
}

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
