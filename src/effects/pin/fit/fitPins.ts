import type { Span } from '../../../common/range';
import { holdStyles } from '../../../page/heldStyles';
import { declareHold } from '../../../page/holds';
import { isElement } from '../../../page/isElement';
import type { Page } from '../../../page/page';
import { ancestorsOf, positionOf, stickyPadding } from '../../../page/ruler';
import { INSETS, scrollBoxesAround } from '../../../page/sticky';
import { across, axisMetrics, type AxisMetrics } from '../measure/axisMetrics';
import { elementsAfter, flowOf, followerOf, layoutParentOf } from '../measure/layoutNeighbours';
import {
  boxesAfter,
  heldBy,
  limitWithout,
  locatePinEdges,
  measureHold,
  type ComingSpace,
} from '../measure/measureHold';
import type { ActivePin, HeldElement, Hold } from '../types';
import { makeSticky } from './makeSticky';
import { findObstacle } from './obstacles';
import { clipTrack, onlyClips, stopScrolling } from './overflowClip';
import { applyPinStyles, createPinStyles, type PinStyles } from './pinStyles';
import { setLength } from './spaceStyles';

// To fit the pins is to take their styles off, measure the page as its own CSS has it, and put on new ones.

/** Takes effect with the next `applyPinStyles`. */
export function release(pin: ActivePin): void {
  pin.styles.clear();
  pin.translates.run();
  pin.exclusions.run();
  pin.hold = undefined;
}

/** Its children's offsets are rounded anew once the track has a translate, so it is always measured with one. */
function prepareTrack({ section, track, styles, axis }: ActivePin, measuring: PinStyles): void {
  if (!track) return;
  clipTrack(styles, section, track, axis());
  measuring.set(track, 'translate', '0px');
}

/** How much of the next element's margin would collapse into one that is added to the section's. */
function collapsingMargin({ axis, read, near, far }: AxisMetrics, section: Element): number {
  const parent = layoutParentOf(section);
  const next = followerOf(section) ?? (layoutParentOf(parent) && followerOf(parent));
  if (!isElement(next) || flowOf(layoutParentOf(next), axis) !== 'blocks') return 0;
  return Math.max(0, read(next, `margin-${near}`) - read(section, `margin-${far}`));
}

/**
 * Gives the page about its final length at once, with no more than a margin. `fitPins` has to follow.
 * What depends on the layout counts only if `mayMeasure`.
 */
export function reserveSpace(page: Page, pin: ActivePin, mayMeasure: boolean): void {
  const { section, distance, edges, styles } = pin;
  const metrics = axisMetrics(page, pin.axis());
  const isGiven = distance != null && distance !== 'css' && !edges;
  if (!section.isConnected || !(isGiven || mayMeasure)) return;
  if (mayMeasure) prepareTrack(pin, styles);
  applyPinStyles();
  const span = edges && locatePinEdges(page, pin, boxesAfter(page, []), limitWithout(page, pin));
  pin.hold = measureHold(page, mayMeasure ? pin : { ...pin, track: undefined }, span);
  if (!pin.hold.space) return;
  const length = pin.hold.space + (mayMeasure ? collapsingMargin(metrics, section) : 0);
  styles.onClear(holdStyles(section, { [`margin-${metrics.far}`]: metrics.toCss(section, length) }, 'add'));
}

/** While the pins are off, the page must keep its position and its scrollbar, and not follow its content. */
function keepPageStill(page: Page, styles: PinStyles): void {
  const { element } = page;
  const height = axisMetrics(page, 'y').toCss(element, element.scrollHeight);
  if (page.isRoot && page.readLimit().y) styles.set(element, 'margin-bottom', height);
  for (const owner of [element, page.overflowOwner()]) styles.set(owner, 'overflow-anchor', 'none');
}

/** A pin's edges are those of a page with all other pins on. They are all off now, so their spaces are added up. */
function locateAllEdges(
  page: Page,
  pins: readonly ActivePin[],
  limits: Map<ActivePin, number>,
): Map<ActivePin, Span> {
  const spans = new Map<ActivePin, Span>();
  const spaces = new Map<ActivePin, ComingSpace>();
  if (!pins.some(({ edges }) => edges)) return spans;
  // Twice, since an edge may lie beyond another pin whose own edges come later in the list.
  for (const pin of [...pins, ...pins]) {
    spaces.delete(pin);
    if (pin.edges)
      spans.set(pin, locatePinEdges(page, pin, boxesAfter(page, [...spaces.values()]), limits.get(pin)!));
    spaces.set(pin, { section: pin.section, length: measureHold(page, pin, spans.get(pin)).space });
  }
  return spans;
}

/** Sticky has no other use for an inset, so it would drop a relative offset. */
function isOffset(element: Element): boolean {
  const style = getComputedStyle(element);
  return style.position === 'relative' && INSETS.some((side) => parseFloat(style[side]));
}

/** A sticky element is painted above what is not positioned. What slides over it, or overlaps it, is to stay on top. */
function raiseFollowers(page: Page, { section, styles, addsSpace }: ActivePin, hold: Hold): void {
  const { edges } = axisMetrics(page, hold.axis);
  const isStatic = positionOf(section) === 'static';
  for (const element of elementsAfter(page, section, hold.axis, hold.distance)) {
    const isOver = !addsSpace || (isStatic && edges(element)[0] < edges(section)[1] - 1);
    if (isOver && positionOf(element) === 'static') styles.set(element, 'isolation', 'isolate');
  }
}

/** Says what a pin holds, and clears the way for it to stick. */
function prepareElements(page: Page, pin: ActivePin, hold: Hold): HeldElement[] {
  const { section, styles } = pin;
  const { distance, space } = hold;
  const metrics = axisMetrics(page, hold.axis);
  const held = heldBy(pin);
  const boxes = scrollBoxesAround(page, held[0]!);
  const scrollBox = boxes.find((box) => !onlyClips(page, box));
  if (!scrollBox) {
    hold.clipped = boxes.filter((box) => getComputedStyle(box).overflowX !== 'hidden');
    for (const box of boxes) stopScrolling(styles, box);
  }
  raiseFollowers(page, pin, hold);

  return held.map((element) => {
    const parent = layoutParentOf(element);
    const position = positionOf(element);
    const offset = metrics.edges(element)[0] - metrics.edges(section)[0];
    const inset = hold.line + offset - stickyPadding(page, metrics.near);
    let fallback: Hold['fallback'];
    if (scrollBox) fallback = { cause: 'scrollBox', element: scrollBox };
    else if (isOffset(element)) fallback = { cause: 'offset', element };
    else if (position === 'absolute') fallback = { cause: 'layout', element: parent };
    const isSticky = !fallback;
    if (isSticky || position === 'sticky') for (const side of INSETS) styles.set(element, side, 'auto');
    // A block's `z-index` does nothing until it is positioned.
    const isBlock = position === 'static' && flowOf(parent, 'y') === 'blocks';
    if (isBlock && getComputedStyle(element).zIndex !== 'auto') styles.set(element, 'z-index', 'auto');
    // Also while it is `relative`, the reader is kept in place by way of its hold.
    styles.set(element, 'overflow-anchor', 'none');
    styles.onClear(declareHold(element, { isTranslated: true, isSticky }));
    return { metrics, styles, element, parent, distance, space, inset, isSticky, fallback, range: 0 };
  });
}

/** Fits pins of which none is inside another. */
function fitLevel(page: Page, pins: readonly ActivePin[], edges: Map<ActivePin, Span>): void {
  const holds = pins.map((pin) => {
    const hold = measureHold(page, pin, edges.get(pin));
    pin.hold = hold;
    if (hold.distance) hold.elements = prepareElements(page, pin, hold);
    if (hold.isTooTall) pin.styles.set(layoutParentOf(pin.track!), `overflow-${across(hold.axis)}`, 'auto');
    return hold;
  });
  applyPinStyles();
  makeSticky(holds.flatMap(({ elements }) => elements));
  for (const hold of holds) hold.fallback = hold.elements.find(({ fallback }) => fallback)?.fallback;
}

/** Clips the track, and puts what the page itself makes sticky where it belongs for as long as we measure. */
function prepareMeasuring(pin: ActivePin, measuring: PinStyles): void {
  const held = heldBy(pin);
  prepareTrack(pin, measuring);
  for (const element of [...held, ...held.map(followerOf), ...(pin.edges?.elements ?? [])].filter(
    isElement,
  )) {
    if (positionOf(element) === 'sticky') for (const side of INSETS) measuring.set(element, side, 'auto');
  }
}

function putOnStyles(
  page: Page,
  pins: readonly ActivePin[],
  limits: Map<ActivePin, number>,
  measuring: PinStyles,
): void {
  // Pins with different `media` may be on one section at once. The last one counts.
  const bySection = new Map<Element, ActivePin>(pins.map((pin) => [pin.section, pin]));
  const pinsAround = (pin: ActivePin): ActivePin[] =>
    ancestorsOf(pin.section).flatMap((node) => bySection.get(node) ?? []);
  const rendered = [...bySection.values()].filter(
    ({ section }) => section.getClientRects().length && !findObstacle(page, section),
  );
  for (const pin of rendered) prepareMeasuring(pin, measuring);
  applyPinStyles();
  const edges = locateAllEdges(page, rendered, limits);

  // The space of an inner pin is part of the outer section, so the innermost go first.
  const levels: ActivePin[][] = [];
  for (const pin of rendered) {
    const depth = pinsAround(pin).length;
    levels[depth] ??= [];
    levels[depth].push(pin);
  }
  levels.reverse().forEach((level) => fitLevel(page, level, edges));
  for (const pin of rendered) {
    // Sticky knows nothing of the translate that an outer pin has added by then.
    const outer = pinsAround(pin).map(({ hold }) => hold?.elements.find(({ isSticky }) => !isSticky));
    for (const held of pin.hold!.elements) {
      for (const translated of outer) held.inset -= translated?.distance ?? 0;
      if (held.isSticky) setLength(held, held.element, held.metrics.near, held.inset);
    }
  }
  applyPinStyles();
}

export function fitPins(page: Page, pins: readonly ActivePin[]): void {
  const limits = new Map(pins.filter(({ edges }) => edges).map((pin) => [pin, limitWithout(page, pin)]));
  const measuring = createPinStyles();
  try {
    keepPageStill(page, measuring);
    pins.forEach(release);
    applyPinStyles();
    putOnStyles(page, pins, limits, measuring);
    // Reading lays the page out, so that the last layout is also made without scroll anchoring.
    page.read();
  } catch (error) {
    // A page with no pins can be read, and one with half a pin cannot.
    pins.forEach(release);
    throw error;
  } finally {
    measuring.clear();
    applyPinStyles();
  }
}
