import type { Span } from '../../../../machines/motion/range';
import { isElement } from '../../../page/findElement';
import { toPixels } from '../../../page/lengths';
import { measureBoxes, type BoxOf } from '../../../page/measureBoxes';
import type { Page } from '../../../page/page';
import { ancestorsOf } from '../../../page/ruler';
import { END_OF_HOLD } from './correctBox';
import { heldBy } from '../fit/fitPins';
import { flowOf, followerOf, layoutParentOf, neighboursOf } from './layoutNeighbours';
import { across, SCROLL_SIZES } from './axisMetrics';
import { measureTrack, runsBackwards } from '../track/measureTrack';
import type { ActivePin } from '../types';

// What a fit depends on, as far as it can be read with the pin's styles on. A fit lasts while these stay the same.

/** It needs no layout, so it can be read after any change to the DOM. */
export interface Structure {
  /** What is held, what follows it, and what is around it. */
  nodes: (Node | undefined)[];
  overflows: string;
}

export interface FitInputs {
  span?: Span;
  /** Lengths and names, as text to compare. */
  layout: string;
  /** From the section's start to its parent's end. A new fit for this alone changes no size. */
  reach: number;
}

export function readStructure(pin: ActivePin): Structure {
  const around = [pin.section, ...ancestorsOf(pin.section)];
  if (!pin.section.isConnected) return { nodes: [], overflows: '' };
  const held = heldBy(pin);
  return {
    nodes: [...held, ...held.map(followerOf), ...around],
    overflows: around.map((node) => getComputedStyle(node).overflow).join(),
  };
}

export const isSameStructure = (a: Structure, b?: Structure): boolean =>
  a.overflows === b?.overflows &&
  a.nodes.length === b.nodes.length &&
  a.nodes.every((node, index) => node === b.nodes[index]);

/** Our margins and sizes hide the page's own, so what could change those stands in for them. */
function namesOf(element: Element): string {
  return `${element.getAttribute('class')} ${element.getAttribute('style')?.match(/--(?!zone-)[^;]*/g)}`;
}

/** A section's parent, its follower, and those that may share a row with it, whose size is then ours. */
interface Neighbours {
  parent?: Element;
  follower?: Element;
  beside: Element[];
}

function findNeighbours({ section, axis }: ActivePin): Neighbours {
  if (!section.isConnected) return { beside: [] };
  const parent = layoutParentOf(section);
  const follower = [followerOf(section)].find(isElement);
  const hasRows = /grid|abreast/.test(flowOf(parent, axis()));
  const beside = hasRows ? [neighboursOf(section, 'previousSibling').next().value, follower] : [];
  return { parent, follower, beside: beside.filter(isElement) };
}

function readLayout(page: Page, pin: ActivePin, boxOf: BoxOf, { follower, beside }: Neighbours): string {
  const { section, track, line, distance } = pin;
  const axis = pin.axis();
  const boxes = [section, ...section.children] as HTMLElement[];
  return JSON.stringify({
    axis,
    viewport: page.viewport,
    isReversed: page.isReversed,
    lengths: [line, distance ?? 0].map((length) => toPixels(length, page.viewport[axis], page)),
    sizes: boxes.map((box) => [box.offsetWidth, box.offsetHeight]),
    follower: follower && Math.round(boxOf(follower, axis)[0] - boxOf(section, axis)[0]),
    beside: beside.map((element) => element[SCROLL_SIZES[axis]]),
    track: track && [measureTrack(page, track, across(axis)), runsBackwards(track, across(axis))],
    names: [section, follower ?? section, ...ancestorsOf(section)].map(namesOf),
    styleSheets: section.ownerDocument.styleSheets.length,
  });
}

function readReach(page: Page, pin: ActivePin, boxOf: BoxOf, { parent }: Neighbours): number {
  if (!parent) return 0;
  const axis = pin.axis();
  const [start, size] = parent === page.element ? [0, parent[SCROLL_SIZES[axis]]] : boxOf(parent, axis);
  return Math.round(start + size - boxOf(pin.section, axis)[0]) || 0;
}

function readSpan(page: Page, { section, line, hold }: ActivePin, boxOf: BoxOf): Span | undefined {
  if (!hold?.distance) return;
  const [start, , correct] = boxOf(section, hold.axis);
  const from = start - toPixels(line, page.viewport[hold.axis], page);
  return correct && [correct(from, 0, line), correct(from, 0, END_OF_HOLD)];
}

export function readFitInputs(page: Page, pins: readonly ActivePin[]): FitInputs[] {
  const neighbours = pins.map(findNeighbours);
  const around = neighbours.flatMap(({ parent, follower }) => [parent, follower]).filter(isElement);
  return measureBoxes(page, [...pins.map(({ section }) => section), ...around], (boxOf) =>
    pins.map((pin, index) => ({
      span: readSpan(page, pin, boxOf),
      layout: readLayout(page, pin, boxOf, neighbours[index]!),
      reach: readReach(page, pin, boxOf, neighbours[index]!),
    })),
  );
}
