import type { Span } from '../../../common/range';
import { isElement } from '../../../page/isElement';
import { toPixels } from '../../../page/lengths';
import { measureBoxes, type BoxOf } from '../../../page/measureBoxes';
import type { Page } from '../../../page/page';
import { positionOf, selfAndAncestors } from '../../../page/ruler';
import { scrollBoxesAround } from '../../../page/sticky';
import { isShort } from '../fit/makeSticky';
import { mayTranslate } from '../hold/translate';
import { measureTrack, runsBackwards } from '../track/measureTrack';
import type { ActivePin } from '../types';
import { across, axisMetrics, SCROLL_SIZES } from './axisMetrics';
import { flowOf, followerOf, layoutParentOf, neighboursOf } from './layoutNeighbours';
import { heldBy, limitWithout, locatePinEdges } from './measureHold';

// What a fit depends on, as far as it can be read with the pin's styles on. A fit lasts while these stay the same.

/** Nodes, numbers and texts, to be compared one by one. */
export type Values = readonly unknown[];

export interface Lengths {
  /** The positions between which the pin holds. */
  span?: Span;
  sizes: Values;
  /** What decides whether sticky has room for the distance. A new fit for this alone changes no size. */
  room: number;
}

/** Which nodes and styles the pin rests on. It can be read after any change to the DOM. */
export function readStructure(page: Page, pin: ActivePin): Values {
  const { section, styles, hold } = pin;
  if (!section.isConnected) return [];
  const held = heldBy(pin);
  const followers = held.map(followerOf);
  const around = selfAndAncestors(section);
  // Our styles hide the app's own, which are to win if they change.
  const ownStyles = styles
    .names()
    .flatMap(([element, names]) => [
      element.getAttribute('class'),
      ...names.map((name) => (element as HTMLElement).style?.getPropertyValue(name)),
    ]);
  return [
    ...held,
    ...followers,
    // Ours may collapse with theirs, and then hides a change.
    ...[...held, ...followers].filter(isElement).map((node) => getComputedStyle(node).marginBlock),
    ...(hold?.elements ?? []).map((each) => each.isSticky && isShort(each) && mayTranslate(each.element)),
    ...(hold?.clipped ?? []).map((box) => box.scrollWidth > box.clientWidth + 1),
    ...around,
    ...around.map((node) => getComputedStyle(node).display),
    // Firefox lets nothing stick inside a fixed box.
    around.some((node) => positionOf(node) === 'fixed'),
    ...scrollBoxesAround(page, section),
    ...ownStyles,
    section.ownerDocument.styleSheets.length,
  ];
}

/** Any attribute may change a style that ours hides. Of the inline style, only the variables reach further down. */
function attributesOf(element: Element): string[] {
  return [...element.attributes].flatMap(({ name, value }) => {
    if (name === 'style') return value.match(/--(?!zone-)[^;]*/g) ?? [];
    return /^data-(zone|revealed)$/.test(name) ? [] : [name, value];
  });
}

/** Those that may share a row with the section. Where the pin has fixed its size, only their content shows a change. */
function elementsBeside({ section, axis }: ActivePin): Element[] {
  const hasRows = section.isConnected && /grid|abreast/.test(flowOf(layoutParentOf(section), axis()));
  const previous = hasRows && neighboursOf(section, 'previousSibling').next().value;
  return hasRows ? [previous, followerOf(section)].filter(isElement) : [];
}

function readSizes(page: Page, pin: ActivePin, boxOf: BoxOf): Values {
  const { section, track, line, distance, edges } = pin;
  const axis = pin.axis();
  const boxes = [section, ...section.children] as HTMLElement[];
  const lengths = [line ?? 0, distance === 'css' ? 0 : (distance ?? 0)];
  return [
    axis,
    page.viewport.x,
    page.viewport.y,
    page.isReversed[axis],
    ...lengths.map((length) => toPixels(length, page.viewport[axis], page, section)),
    ...(edges ? locatePinEdges(page, pin, boxOf, limitWithout(page, pin)).map(Math.round) : []),
    ...boxes.flatMap((box) => [box.offsetWidth, box.offsetHeight]),
    ...elementsBeside(pin).map((element) => element[SCROLL_SIZES[axis]]),
    ...(track
      ? [...Object.values(measureTrack(page, track, across(axis))), runsBackwards(track, across(axis))]
      : []),
    ...selfAndAncestors(section).flatMap(attributesOf),
  ];
}

function readRoom(page: Page, { section, hold }: ActivePin, boxOf: BoxOf): number {
  if (!section.isConnected || !hold) return 0;
  const parent = layoutParentOf(section);
  const { axis, space, distance } = hold;
  // Asking for its box has the parent followed from now on.
  if (parent !== page.element) boxOf(parent, axis);
  const room = axisMetrics(page, axis).contentEnd(parent) - boxOf(section, axis)[0];
  // In an endless list, more room is soon of no use.
  return Math.min(Math.round(room), boxOf(section, axis)[1] + space + distance + page.viewport[axis]) || 0;
}

function readSpan({ section, hold }: ActivePin, boxOf: BoxOf): Span | undefined {
  if (!hold?.distance) return;
  const [start, , correct] = boxOf(section, hold.axis);
  const positionAt = (line: number): number => correct?.(start - line, 0, line) ?? start - line;
  if (!isNaN(start)) return [positionAt(hold.line), positionAt(hold.line - hold.distance)];
}

export function readLengths(page: Page, pins: readonly ActivePin[]): Lengths[] {
  const elements = pins.flatMap(({ section, edges }) => [
    section,
    layoutParentOf(section) ?? section,
    ...(edges?.elements ?? []),
  ]);
  return measureBoxes(page, elements, (boxOf) =>
    pins.map((pin) => ({
      span: readSpan(pin, boxOf),
      sizes: readSizes(page, pin, boxOf),
      room: readRoom(page, pin, boxOf),
    })),
  );
}
