import { clamp, FAR, type Span } from '../../../machines/motion/range';
import { checkFields, isObject, KNOWN, reject } from '../../../machines/checks/rules';
import { isFiniteNumber, type Axis } from '../../../machines/motion/vector';
import { ALIGN, alignedIn, fitOf, SHARES, type Align } from '../../page/alignment';
import { findElement, isElement } from '../../page/findElement';
import type { Geometry } from '../../page/geometry';
import { measureBoxes } from '../../page/measureBoxes';
import type { Page } from '../../page/page';

export type SnapPoint = number | Element | string | { element: Element | string; align?: Align };

/** A list of points, or a selector for all the elements to snap to. */
export type SnapPoints = Iterable<SnapPoint> | string;

type Found = number | { element: Element; align?: Align };

export interface Places {
  points: number[];
  spans: Span[];
}

/** A slide of `100vh` can measure this much more than the viewport. */
const ROUNDING = 2;

function findPoint(point: SnapPoint, align: Align | undefined, page?: { element: Element }): Found {
  if (isFiniteNumber(point)) return clamp(point, -FAR, FAR);
  if (typeof point === 'string' || isElement(point)) point = { element: point };
  if (!isObject(point))
    return reject('a point', 'a number, an element, a selector or { element, align }', point);
  checkFields(point, { element: KNOWN, align: ALIGN });
  return { element: findElement('a point', point.element, page), align: point.align ?? align };
}

/** Checks the points, and returns what measures them. Elements that are not displayed are left out. */
export function createSnapLocator(
  points: SnapPoints,
  axis: Axis,
  align: Align | undefined,
  page?: Page,
  within?: Element,
): (geometry: Geometry) => Places {
  let list: () => Found[];
  if (typeof points === 'string') {
    // Looked up each time, so that slides may come and go.
    const first = findElement('points', points, within ? { element: within } : page);
    const scope = within ?? (page?.element.contains(first) ? page.element : document);
    list = () => [...scope.querySelectorAll(points)].map((element) => ({ element, align }));
  } else {
    if (!isObject(points) || !(Symbol.iterator in points)) reject('points', 'a list or a selector', points);
    const found = [...points].map((point) => findPoint(point, align, within ? { element: within } : page));
    list = () =>
      found.filter((point) => !within || typeof point === 'number' || within.contains(point.element));
  }

  return ({ page }) => {
    const found = list();
    const elements = found.flatMap((point) => (typeof point === 'number' ? [] : point.element));
    const spans: Span[] = [];
    const places = measureBoxes(page, elements, (boxOf) =>
      found.map((point) => {
        if (typeof point === 'number') return point;
        if (!page) return NaN;
        const box = boxOf(point.element, axis);
        const fit = fitOf(page, point.element, axis, box);
        if (fit[1] - fit[0] > ROUNDING) spans.push(fit);
        const place = alignedIn(page, axis, fit, point.align);
        return box[2]?.(place, SHARES[point.align ?? 'start']) ?? place;
      }),
    );
    return { points: places.filter(isFiniteNumber).sort((a, b) => a - b), spans };
  };
}
