import { attempt } from '../common/attempt';
import type { Axis } from '../common/vector';
import { computeLength } from './cssLength';
import type { Page } from './page';
import { sidesOf, zoomIn } from './ruler';

/** Pixels, any CSS length, or a function that returns one of those. */
export type Length = number | string | (() => number | string);

/** A function that throws is reported. It counts as 0, as does one that has nothing to measure yet. */
export const currentLength = (length: Length): number | string =>
  typeof length === 'function' ? attempt(length) || 0 : length;

/** These need no question to the browser, or one whose answer the page keeps. */
const SIMPLE_LENGTH = /^[-+\d.e]+(px|%|([sld]?v[hw]))?$/;

/** A thousand zones may share one length. Each answer lasts until the running script has ended. */
const answers = /* @__PURE__ */ new Map<string, string>();

function computeOnce(length: string, element: Element): string {
  const style = getComputedStyle(element);
  const variables = length.match(/--[^\s,)]+/g)?.map((name) => style.getPropertyValue(name));
  const rootFont = getComputedStyle(element.ownerDocument.documentElement).fontSize;
  const question = [length, variables, rootFont, style.fontSize, style.fontFamily, style.lineHeight].join();
  if (!answers.size) queueMicrotask(() => answers.clear());
  // Container units differ from one element to the next.
  if (!answers.has(question) || /\dcq/.test(question)) answers.set(question, computeLength(element, length));
  return answers.get(question)!;
}

/** A percentage is a share of `whole`. Variables and font sizes are those of `element`, or else the page's. */
export function toPixels(given: Length, whole: number, page?: Page, element?: Element): number {
  const length = currentLength(given);
  if (typeof length === 'number') return length;
  const [isSimple, unit, viewportUnit] = SIMPLE_LENGTH.exec(length) ?? [];
  const amount = parseFloat(length) || 0;
  if (unit === '%') return (amount * whole) / 100 || 0;
  if (viewportUnit && page) return (amount * page.windowLength(viewportUnit)) / 100;
  if (isSimple || !page) return amount;
  return computedPixels(computeOnce(length, element ?? page.element), whole, 1);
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
  const style = getComputedStyle(element);
  const zoom = zoomIn(page, element);
  const insets = sidesOf(page, axis).map((side) =>
    computedPixels(style.getPropertyValue(`scroll-${kind}-${side}`), page.viewport[axis], zoom),
  );
  return insets as [number, number];
}
