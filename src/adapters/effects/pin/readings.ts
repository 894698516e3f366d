import type { Span } from '../../../machines/motion/range';
import { isElement } from '../../page/findElement';
import { toPixels } from '../../page/lengths';
import { measureBoxes, type BoxOf } from '../../page/measureBoxes';
import type { Page } from '../../page/page';
import { ancestorsOf } from '../../page/ruler';
import { END_OF_HOLD } from './correctBox';
import { heldBy } from './fit';
import { flowOf, followerOf, layoutParentOf, neighboursOf } from './flow';
import { across, SCROLL_SIZES } from './gauge';
import { measureTrack, runsBackwards } from './track';
import type { Pinned } from './types';

// What a fit depends on, as far as it can be read with the pin's styles on. A fit lasts while these stay the same.

/** It needs no layout, so it can be read after any change to the DOM. */
export interface Structure {
  /** What is held, what follows it, and what is around it. */
  nodes: (Node | undefined)[];
  overflows: string;
}

export interface Reading {
  span?: Span;
  /** Lengths and names, as text to compare. */
  layout: string;
}

export function readStructure(pin: Pinned): Structure {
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

function readLayout(page: Page, pin: Pinned, boxOf: BoxOf, neighbours: Element[]): string {
  const { section, track, line, distance } = pin;
  const axis = pin.axis();
  const [start] = boxOf(section, axis);
  const endOf = (element: Element): number => {
    const [ownStart, size] = boxOf(element, axis);
    return element === page.element ? element[SCROLL_SIZES[axis]] : ownStart + size;
  };
  return JSON.stringify({
    axis,
    viewport: page.viewport,
    isReversed: page.isReversed,
    lengths: [line, distance ?? 0].map((length) => toPixels(length, page.viewport[axis], page)),
    sizes: ([section, ...section.children] as HTMLElement[]).map((box) => [
      box.offsetWidth,
      box.offsetHeight,
    ]),
    ends: neighbours.map((element) => Math.round(endOf(element) - start)),
    track: track && [measureTrack(page, track, across(axis)), runsBackwards(track, across(axis))],
    contents: neighbours.slice(1).map((element) => element[SCROLL_SIZES[axis]]),
    names: [section, ...neighbours, ...ancestorsOf(section)].map(namesOf),
    styleSheets: section.ownerDocument.styleSheets.length,
  });
}

function readSpan(page: Page, { section, line, hold }: Pinned, boxOf: BoxOf): Span | undefined {
  if (!hold?.distance) return;
  const [start, , correct] = boxOf(section, hold.axis);
  const from = start - toPixels(line, page.viewport[hold.axis], page);
  return correct && [correct(from, 0, line), correct(from, 0, END_OF_HOLD)];
}

/** The parent and the follower. In a grid also the one before, which may share a row whose size is ours. */
function neighboursThatCount(section: Element): Element[] {
  const parent = layoutParentOf(section);
  const previous = flowOf(parent, 'y') === 'grid' && neighboursOf(section, 'previousSibling').next().value;
  return [parent, followerOf(section), previous].filter(isElement);
}

export function takeReadings(page: Page, pins: readonly Pinned[]): Reading[] {
  const neighbours = pins.map(({ section }) => (section.isConnected ? neighboursThatCount(section) : []));
  const elements = [...pins.map(({ section }) => section), ...neighbours.flat()];
  return measureBoxes(page, elements, (boxOf) =>
    pins.map((pin, index) => ({
      span: readSpan(page, pin, boxOf),
      layout: readLayout(page, pin, boxOf, neighbours[index]!),
    })),
  );
}
