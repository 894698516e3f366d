import { lengthOf } from '../../machines/motion/range';
import {
  AXIS,
  BOOLEAN,
  checkFields,
  FUNCTION,
  isObject,
  KNOWN,
  reject,
  TEXT,
  type Rule,
  type Rules,
} from '../../machines/checks/rules';
import { isFiniteNumber, type Axis } from '../../machines/motion/vector';
import { ALIGN, SHARES, type Align } from '../page/alignment';
import { findElement, isElement } from '../page/findElement';
import type { Geometry } from '../page/geometry';
import { toPixels } from '../page/lengths';
import type { BoxOf } from '../page/measureBoxes';
import type { Page } from '../page/page';
import type { Edge, Line, ZoneOptions } from './types';

/** An edge with its selector looked up. A string is a share of the range. */
export type FoundEdge = number | string | { element: Element; edge: Align; line: Line };

export interface FoundEdges {
  from: FoundEdge;
  to: FoundEdge;
  element?: Element;
  /** The elements that the edges depend on. */
  elements: Element[];
}

const isLength = (value: unknown, units: string): boolean =>
  typeof value === 'string' && RegExp(`^-?\\d*\\.?\\d+(${units})$`).test(value);
const isLine = (value: unknown): boolean => isFiniteNumber(value) || isLength(value, 'px|%|vh|vw');
const LINE_WORDS = "pixels, or a length such as '50%' or '10vh'";
export const LINE: Rule = [isLine, LINE_WORDS];

const zoneRules = (): Rules => ({
  from: KNOWN,
  to: KNOWN,
  element: KNOWN,
  resume: KNOWN,
  band: [
    (value) => Array.isArray(value) && value.length === 2 && value.every(isLine),
    `two lines: ${LINE_WORDS}`,
  ],
  axis: AXIS,
  name: TEXT,
  once: BOOLEAN,
  reflect: BOOLEAN,
  onEnter: FUNCTION,
  onLeave: FUNCTION,
  onProgress: FUNCTION,
});
const ZONE_RULES = /* @__PURE__ */ zoneRules();

function findEdge(
  name: string,
  edge: Edge | undefined,
  own: Element | undefined,
  owner: object,
  page?: Page,
): FoundEdge {
  if ((typeof edge === 'number' && !isNaN(edge)) || isLength(edge, '%')) return edge as number | string;
  if (typeof edge === 'string' || isElement(edge)) edge = { element: edge };
  if (!isObject(edge))
    return reject(name, "a number, a share such as '25%', an element or { element, edge, line }", edge);
  checkFields(edge, { element: KNOWN, edge: ALIGN, line: LINE }, owner);
  const { element = own, edge: side, line } = edge as Exclude<Edge, number | string | Element>;
  return { element: findElement(name, element!, page), edge: side ?? 'start', line: line ?? 0 };
}

const isReversed = (from: FoundEdge, to: FoundEdge): boolean =>
  typeof from === typeof to &&
  (typeof from === 'string' ? parseFloat(to as string) < parseFloat(from) : to < from);

/** Checks a zone's options and looks up its elements. */
export function findEdges(options: ZoneOptions, owner: object, page?: Page): FoundEdges {
  checkFields(options, ZONE_RULES, owner);
  const needsElement = options.element !== undefined || options.reflect || options.band;
  const element = needsElement ? findElement('element', options.element!, page) : undefined;
  let [near, far] = options.band ?? [0, '100%'];
  if (options.band && page) {
    const size = page.viewport[options.axis ?? 'y'];
    if (toPixels(near, size, page) > toPixels(far, size, page)) [near, far] = [far, near];
  }
  const from = findEdge('from', options.from ?? (element && { line: far }), element, owner, page);
  const to = findEdge('to', options.to ?? (element && { edge: 'end', line: near }), element, owner, page);
  if (isReversed(from, to)) {
    reject('to', `at least from (${from})`, to);
  }
  const elements: Element[] = [];
  for (const edge of [from, to]) if (typeof edge === 'object') elements.push(edge.element);
  return { from, to, element, elements };
}

/** NaN if the edge's element cannot be measured now. */
export function locateEdge(
  edge: FoundEdge,
  axis: Axis,
  { page, range, viewport }: Geometry,
  boxOf: BoxOf,
): number {
  if (typeof edge === 'number') return edge;
  if (typeof edge === 'string') return range[axis][0] + toPixels(edge, lengthOf(range[axis]));
  const [start, size, correct] = boxOf(edge.element, axis);
  const position = start + size * SHARES[edge.edge] - toPixels(edge.line, viewport[axis], page);
  return correct?.(position, SHARES[edge.edge], edge.line) ?? position;
}
