import { createCleanup, type Cleanup } from '../../common/cleanup';
import { isElement } from '../../page/findElement';
import { toPixels } from '../../page/lengths';
import { overrideStyle } from '../../page/overrideStyle';
import type { Page } from '../../page/page';
import { ancestorsOf, positionOf } from '../../page/ruler';
import { INSETS, pinnedElements, scrollBoxesAround, stickyPadding } from '../../page/sticky';
import { clipTrack, onlyClips, stopScrolling } from './clipping';
import { childrenInFlow, followerOf } from './flow';
import { across, createGauge, type Gauge } from './gauge';
import { holdElement } from './holdElement';
import { findObstacle } from './obstacles';
import { finish, together, type Steps } from './lockstep';
import { commit } from './styles';
import { measureTrack } from './track';
import type { Hold, Pinned } from './types';

/** A sticky element that is ready, and how far from the start of the viewport it is to be held. */
interface Stuck {
  pin: Pinned;
  element: Element;
  line: number;
  gauge: Gauge;
}

/** If the room is inside the section, the section cannot move: what is in it does. */
export const heldBy = ({ section, distance }: Pinned): Element[] =>
  distance === 'css' ? childrenInFlow(section) : [section];

function roomLeftIn(gauge: Gauge, section: Element): number {
  const ends = childrenInFlow(section).map(
    (child) => gauge.edges(child)[1] + gauge.read(child, `margin-${gauge.far}`),
  );
  if (!ends.length) return 0;
  const room = gauge.contentEnd(section) - Math.max(...ends);
  if (room >= 1) return room;
  // Padding is part of the look, except for what the end has more of than the start.
  return Math.max(
    0,
    gauge.read(section, `padding-${gauge.far}`) - gauge.read(section, `padding-${gauge.near}`),
  );
}

function measureHold(gauge: Gauge, { section, track, distance: given }: Pinned): Hold {
  const { page, axis } = gauge;
  const slide = track ? measureTrack(page, track, across(axis)) : { overflow: 0, frame: 0 };
  const room = given === 'css' ? 0 : toPixels(given ?? slide.overflow, page.viewport[axis], page);
  return { axis, ...slide, room, distance: given === 'css' ? roomLeftIn(gauge, section) : room, carried: [] };
}

function mark({ styles }: Pinned, element: Element, role: 'placed' | 'carried'): void {
  pinnedElements.set(element, role);
  styles.add(() => pinnedElements.delete(element));
}

/**
 * Gives the page about its final length at once, with no more than a margin. `fit` has to follow.
 * A distance that depends on the layout counts only if `mayMeasure`.
 */
export function reserve(page: Page, pin: Pinned, mayMeasure: boolean): void {
  const { section, track, distance, styles } = pin;
  const gauge = createGauge(page, pin.axis());
  const isGiven = distance != null && distance !== 'css';
  if (!section.isConnected || !(isGiven || mayMeasure)) return;
  if (track && mayMeasure) clipTrack(styles, section, track, gauge.axis);
  pin.hold = measureHold(gauge, mayMeasure ? pin : { ...pin, track: undefined });
  if (!pin.hold.room) return;
  const name = `margin-${gauge.far}`;
  // Chromium lays the page out to give a margin in any other way.
  const own = `${section.computedStyleMap?.().get(name) ?? getComputedStyle(section).getPropertyValue(name)}`;
  styles.set(
    section,
    name,
    `calc(${parseFloat(own) ? own : '0px'} + ${gauge.spell(section, pin.hold.room)})`,
  );
}

/** Sticky has no other use for an inset, so it would drop a relative offset. */
function isOffset(element: Element): boolean {
  const style = getComputedStyle(element);
  return style.position === 'relative' && INSETS.some((side) => parseFloat(style[side]));
}

function* fitOne(page: Page, pin: Pinned, measuring: Cleanup): Steps<Stuck[]> {
  const { section, track, styles } = pin;
  const gauge = createGauge(page, pin.axis());
  const held = heldBy(pin);
  const sticky = [...held, ...held.map(followerOf)]
    .filter(isElement)
    .filter((node) => positionOf(node) === 'sticky');
  yield;
  if (track) clipTrack(styles, section, track, gauge.axis);
  for (const element of sticky) {
    for (const side of INSETS) measuring.add(overrideStyle(element, side, 'auto'));
  }
  yield;
  const hold = measureHold(gauge, pin);
  pin.hold = hold;
  mark(pin, section, 'placed');
  if (!hold.distance) return [];
  const boxes = scrollBoxesAround(page, held[0]!);
  const isInReach = boxes.every((box) => onlyClips(page, box));
  const sectionLine = toPixels(pin.line, page.viewport[gauge.axis], page);
  const offsetOf = (element: Element): number =>
    element === section ? 0 : gauge.edges(element)[0] - gauge.edges(section)[0];
  const lines = held.map((element) => sectionLine + offsetOf(element) - stickyPadding(page, gauge.near));
  const holdings = held.map((element) => ({
    gauge,
    styles,
    element,
    distance: hold.distance,
    room: hold.room,
    mayStick: isInReach && !isOffset(element),
  }));
  yield;
  if (isInReach) for (const box of boxes) stopScrolling(styles, box);
  for (const { element, mayStick } of holdings) {
    if (mayStick || sticky.includes(element)) for (const side of INSETS) styles.set(element, side, 'auto');
  }
  yield;
  const areSticky = yield* together(holdings.map(holdElement));
  hold.carried = held.filter((_, index) => !areSticky[index]);
  held.forEach((element, index) => mark(pin, element, areSticky[index] ? 'placed' : 'carried'));
  return held.flatMap((element, index) =>
    areSticky[index] ? { pin, element, gauge, line: lines[index]! } : [],
  );
}

/** While the pins are off, the page must keep its position and its scrollbar, and not follow its content. */
function steady(page: Page, cleanup: Cleanup): void {
  const { element } = page;
  const height = createGauge(page, 'y').spell(element, element.scrollHeight);
  if (page.isRoot && page.readLimit().y) cleanup.add(overrideStyle(element, 'margin-bottom', height));
  for (const owner of new Set([element, page.overflowOwner()])) {
    cleanup.add(overrideStyle(owner, 'overflow-anchor', 'none'));
  }
}

/** A frozen page cannot be fitted. But its lock may have added an `overflow`, which would let the section go. */
export function holdThroughLock(page: Page, { section, hold, styles }: Pinned): void {
  if (!hold) return;
  for (const box of scrollBoxesAround(page, section)) if (onlyClips(page, box)) stopScrolling(styles, box);
  commit([styles]);
}

export function release(pin: Pinned): void {
  pin.styles.clear();
  pin.hold = undefined;
}

/** Takes off the pins' styles, measures the page as its own CSS has it, and puts on new ones. */
export function fit(page: Page, pins: readonly Pinned[]): void {
  const measuring = createCleanup();
  steady(page, measuring);
  for (const pin of pins) release(pin);
  const bySection = new Map<Element, Pinned>(pins.map((pin) => [pin.section, pin]));
  const pinsAround = (pin: Pinned): Pinned[] =>
    ancestorsOf(pin.section).flatMap((node) => bySection.get(node) ?? []);
  const levels: Pinned[][] = [];
  for (const pin of bySection.values()) {
    if (!pin.section.getClientRects().length || findObstacle(page, pin.section)) continue;
    const depth = pinsAround(pin).length;
    levels[depth] ??= [];
    levels[depth].push(pin);
  }

  // The room of an inner pin is part of the outer section.
  const stuck = levels
    .reverse()
    .flatMap((level) => finish(together(level.map((pin) => fitOne(page, pin, measuring)))));
  for (const { pin, element, gauge, line } of stuck.flat()) {
    // Sticky knows nothing of the translate that an outer pin has added by then.
    const carried = pinsAround(pin).map(({ hold }) => (hold?.carried.length ? hold.distance : 0));
    pin.styles.set(
      element,
      gauge.near,
      gauge.spell(
        element,
        carried.reduce((rest, distance) => rest - distance, line),
      ),
    );
  }
  // The last layout is also made without scroll anchoring.
  page.read();
  measuring.run();
  commit(pins.map(({ styles }) => styles));
}
