import { createCleanup, type Cleanup } from '../../../common/cleanup';
import { isElement } from '../../../page/findElement';
import { toPixels } from '../../../page/lengths';
import { overrideStyle } from '../../../page/overrideStyle';
import type { Page } from '../../../page/page';
import { ancestorsOf, positionOf } from '../../../page/ruler';
import { INSETS, placedByEffect, scrollBoxesAround, stickyPadding } from '../../../page/sticky';
import { clipTrack, onlyClips, stopScrolling } from './overflowClip';
import { childrenInFlow, followerOf, layoutParentOf } from '../measure/layoutNeighbours';
import { across, axisMetrics, type AxisMetrics } from '../measure/axisMetrics';
import { makeSticky } from './makeSticky';
import { findObstacle } from './obstacles';
import { finish, together, type LayoutTask } from './batchLayout';
import { commit } from './pinStyles';
import { measureTrack } from '../track/measureTrack';
import type { Hold, ActivePin } from '../types';

/** A sticky element that is ready, and how far from the start of the viewport it is to be held. */
interface Stuck {
  pin: ActivePin;
  element: Element;
  line: number;
  metrics: AxisMetrics;
}

/** If the space is inside the section, the section cannot move: what is in it does. */
export const heldBy = ({ section, distance }: ActivePin): Element[] =>
  distance === 'css' ? childrenInFlow(section) : [section];

function spaceLeftIn(metrics: AxisMetrics, section: Element): number {
  const ends = childrenInFlow(section).map(
    (child) => metrics.edges(child)[1] + metrics.read(child, `margin-${metrics.far}`),
  );
  if (!ends.length) return 0;
  const space = metrics.contentEnd(section) - Math.max(...ends);
  if (space >= 1) return space;
  // Padding is part of the look, except for what the end has more of than the start.
  return Math.max(
    0,
    metrics.read(section, `padding-${metrics.far}`) - metrics.read(section, `padding-${metrics.near}`),
  );
}

function measureHold(metrics: AxisMetrics, { section, track, distance: given }: ActivePin): Hold {
  const { page, axis } = metrics;
  const slide = track ? measureTrack(page, track, across(axis)) : { overflow: 0, frame: 0 };
  const space = given === 'css' ? 0 : toPixels(given ?? slide.overflow, page.viewport[axis], page);
  return {
    axis,
    ...slide,
    space,
    distance: given === 'css' ? spaceLeftIn(metrics, section) : space,
    translated: [],
  };
}

function mark({ styles }: ActivePin, element: Element, role: 'placed' | 'translated'): void {
  placedByEffect.set(element, role);
  styles.add(() => placedByEffect.delete(element));
}

/**
 * Gives the page about its final length at once, with no more than a margin. `fit` has to follow.
 * A distance that depends on the layout counts only if `mayMeasure`.
 */
export function reserve(page: Page, pin: ActivePin, mayMeasure: boolean): void {
  const { section, track, distance, styles } = pin;
  const metrics = axisMetrics(page, pin.axis());
  const isGiven = distance != null && distance !== 'css';
  if (!section.isConnected || !(isGiven || mayMeasure)) return;
  if (track && mayMeasure) clipTrack(styles, section, track, metrics.axis);
  pin.hold = measureHold(metrics, mayMeasure ? pin : { ...pin, track: undefined });
  if (!pin.hold.space) return;
  const name = `margin-${metrics.far}`;
  // Chromium lays the page out to give a margin in any other way.
  const own = `${section.computedStyleMap?.().get(name) ?? getComputedStyle(section).getPropertyValue(name)}`;
  styles.set(
    section,
    name,
    `calc(${parseFloat(own) ? own : '0px'} + ${metrics.toCss(section, pin.hold.space)})`,
  );
}

/** Sticky has no other use for an inset, so it would drop a relative offset. */
function isOffset(element: Element): boolean {
  const style = getComputedStyle(element);
  return style.position === 'relative' && INSETS.some((side) => parseFloat(style[side]));
}

function* fitOne(page: Page, pin: ActivePin, measuring: Cleanup): LayoutTask<Stuck[]> {
  const { section, track, styles } = pin;
  const metrics = axisMetrics(page, pin.axis());
  const held = heldBy(pin);
  const sticky = [...held, ...held.map(followerOf)]
    .filter(isElement)
    .filter((node) => positionOf(node) === 'sticky');
  yield;
  if (track) clipTrack(styles, section, track, metrics.axis);
  for (const element of sticky) {
    for (const side of INSETS) measuring.add(overrideStyle(element, side, 'auto'));
  }
  yield;
  const hold = measureHold(metrics, pin);
  pin.hold = hold;
  mark(pin, section, 'placed');
  if (!hold.distance) return [];
  const boxes = scrollBoxesAround(page, held[0]!);
  const scrollBox = boxes.find((box) => !onlyClips(page, box));
  const isInReach = !scrollBox;
  const sectionLine = toPixels(pin.line, page.viewport[metrics.axis], page);
  const offsetOf = (element: Element): number =>
    element === section ? 0 : metrics.edges(element)[0] - metrics.edges(section)[0];
  const lines = held.map((element) => sectionLine + offsetOf(element) - stickyPadding(page, metrics.near));
  const holdings = held.map((element) => ({
    metrics,
    styles,
    element,
    distance: hold.distance,
    space: hold.space,
    mayStick: isInReach && !isOffset(element),
  }));
  yield;
  if (isInReach) for (const box of boxes) stopScrolling(styles, box);
  for (const { element, mayStick } of holdings) {
    if (mayStick || sticky.includes(element)) for (const side of INSETS) styles.set(element, side, 'auto');
  }
  yield;
  const areSticky = yield* together(holdings.map(makeSticky));
  hold.translated = held.filter((_, index) => !areSticky[index]);
  const [loose] = hold.translated;
  if (loose && scrollBox) hold.fallback = { cause: 'scrollBox', element: scrollBox };
  else if (loose && !holdings[held.indexOf(loose)]!.mayStick)
    hold.fallback = { cause: 'offset', element: loose };
  else if (loose) hold.fallback = { cause: 'layout', element: layoutParentOf(loose) };
  held.forEach((element, index) => mark(pin, element, areSticky[index] ? 'placed' : 'translated'));
  return held.flatMap((element, index) =>
    areSticky[index] ? { pin, element, metrics, line: lines[index]! } : [],
  );
}

/** While the pins are off, the page must keep its position and its scrollbar, and not follow its content. */
function steady(page: Page, cleanup: Cleanup): void {
  const { element } = page;
  const height = axisMetrics(page, 'y').toCss(element, element.scrollHeight);
  if (page.isRoot && page.readLimit().y) cleanup.add(overrideStyle(element, 'margin-bottom', height));
  for (const owner of new Set([element, page.overflowOwner()])) {
    cleanup.add(overrideStyle(owner, 'overflow-anchor', 'none'));
  }
}

/** A frozen page cannot be fitted. But its lock may have added an `overflow`, which would let the section go. */
export function holdThroughLock(page: Page, { section, hold, styles }: ActivePin): void {
  if (!hold) return;
  for (const box of scrollBoxesAround(page, section)) if (onlyClips(page, box)) stopScrolling(styles, box);
  commit([styles]);
}

export function release(pin: ActivePin): void {
  pin.styles.clear();
  pin.hold = undefined;
}

/** Takes off the pins' styles, measures the page as its own CSS has it, and puts on new ones. */
export function fit(page: Page, pins: readonly ActivePin[]): void {
  const measuring = createCleanup();
  steady(page, measuring);
  for (const pin of pins) release(pin);
  const bySection = new Map<Element, ActivePin>(pins.map((pin) => [pin.section, pin]));
  const pinsAround = (pin: ActivePin): ActivePin[] =>
    ancestorsOf(pin.section).flatMap((node) => bySection.get(node) ?? []);
  const levels: ActivePin[][] = [];
  for (const pin of bySection.values()) {
    if (!pin.section.getClientRects().length || findObstacle(page, pin.section)) continue;
    const depth = pinsAround(pin).length;
    levels[depth] ??= [];
    levels[depth].push(pin);
  }

  // The space of an inner pin is part of the outer section.
  const stuck = levels
    .reverse()
    .flatMap((level) => finish(together(level.map((pin) => fitOne(page, pin, measuring)))));
  for (const { pin, element, metrics, line } of stuck.flat()) {
    // Sticky knows nothing of the translate that an outer pin has added by then.
    const translated = pinsAround(pin).map(({ hold }) => (hold?.translated.length ? hold.distance : 0));
    pin.styles.set(
      element,
      metrics.near,
      metrics.toCss(
        element,
        translated.reduce((rest, distance) => rest - distance, line),
      ),
    );
  }
  // The last layout is also made without scroll anchoring.
  page.read();
  measuring.run();
  commit(pins.map(({ styles }) => styles));
}
