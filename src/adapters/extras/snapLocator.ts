import { clamp, FAR } from '../../machines/range';
import { checkFields, isObject, reject } from '../../machines/rules';
import { isFiniteNumber, type Axis } from '../../machines/vector';
import { ALIGN, alignedPosition, type Align } from '../page/elementPosition';
import { findElement, isElement } from '../page/findElement';
import { whileUnstuck } from '../page/whileUnstuck';
import type { Page } from '../page/page';
import type { Geometry } from '../scroller/core';

export type SnapPoint = number | Element | string | { element: Element | string; align?: Align };

/** A list of points, or a selector for all the elements to snap to. */
export type SnapPoints = Iterable<SnapPoint> | string;

type Found = number | { element: Element; align?: Align };

function findPoint(point: SnapPoint, align: Align | undefined, page?: Page): Found {
  if (isFiniteNumber(point)) return clamp(point, -FAR, FAR);
  if (typeof point === 'string' || isElement(point)) point = { element: point };
  if (!isObject(point))
    return reject('a point', 'a number, an element, a selector or { element, align }', point);
  checkFields(point, { align: ALIGN });
  return { element: findElement('a point', point.element, page), align: point.align ?? align };
}

/** Checks the points, and returns what measures them. Elements that are not displayed are left out. */
export function createSnapLocator(
  points: SnapPoints,
  axis: Axis,
  align: Align | undefined,
  page?: Page,
): (geometry: Geometry) => number[] {
  let list: () => Found[];
  if (typeof points === 'string') {
    // Looked up each time, so that slides may come and go.
    const scope = page?.element.contains(findElement('points', points, page)) ? page.element : document;
    list = () => [...scope.querySelectorAll(points)].map((element) => ({ element, align }));
  } else {
    if (!isObject(points) || !(Symbol.iterator in points)) reject('points', 'a list or a selector', points);
    const found = [...points].map((point) => findPoint(point, align, page));
    list = () => found;
  }

  return ({ page }) => {
    const found = list();
    const elements = found.flatMap((point) => (typeof point === 'number' ? [] : point.element));
    const place = (point: Found): number =>
      typeof point === 'number'
        ? point
        : page
          ? alignedPosition(page, point.element, axis, point.align)
          : NaN;
    return whileUnstuck(elements, () => found.map(place))
      .filter(isFiniteNumber)
      .sort((a, b) => a - b);
  };
}
