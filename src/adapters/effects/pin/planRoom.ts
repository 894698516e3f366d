import { isElement } from '../../page/findElement';
import { flowOf, followerOf, layoutParentOf, neighboursOf } from './flow';
import { across, createGauge, type Gauge } from './gauge';
import {
  gapToEnd,
  roomAtEnd,
  roomBefore,
  roomInMargin,
  roomInParent,
  roomInRow,
  type Room,
  type Site,
} from './room';
import { isSpacerFree } from './spacer';
import type { Styles } from './styles';

// A sticky element lets go when its margin box meets the end of its parent. So its end margin sets how long it
// holds, and cannot also make the room. Something after it has to, and to cancel that margin.

/** Whether the two are side by side, or in one cell. */
function sharesRow(gauge: Gauge, one: Element, other: Node | undefined): boolean {
  if (!isElement(other)) return false;
  const overlap = (along: Gauge): boolean => {
    const [a, b] = [along.edges(one), along.edges(other)];
    return a[0] < b[1] - 1 && b[0] < a[1] - 1;
  };
  if (Math.abs(gauge.edges(one)[0] - gauge.edges(other)[0]) < 1) return true;
  return overlap(gauge) && !overlap(createGauge(gauge.page, across(gauge.axis)));
}

function isInOnlyRow({ gauge, element, parent, flow }: Site): boolean {
  if (flow === 'abreast' && getComputedStyle(parent).flexWrap === 'nowrap') return true;
  for (const step of ['previousSibling', 'nextSibling'] as const) {
    for (const other of neighboursOf(element, step)) if (!sharesRow(gauge, element, other)) return false;
  }
  return true;
}

function isBesideOthers({ gauge, element, flow }: Site): boolean {
  if (flow !== 'grid') return flow === 'abreast';
  const previous = neighboursOf(element, 'previousSibling').next().value;
  return sharesRow(gauge, element, previous) || sharesRow(gauge, element, followerOf(element));
}

/** The first thing after the element that has a size. Margins collapse through those before it. */
function findWitness({ gauge, element, flow }: Site): Node | undefined {
  for (const node of neighboursOf(element, 'nextSibling')) {
    if (flow !== 'blocks' || !isElement(node)) return node;
    const [start, end] = gauge.edges(node);
    if (end > start) return node;
  }
}

/** A margin would move only this one, and not the rest of its line. */
function isInLine(node: Node): boolean {
  if (!isElement(node)) return true;
  const { display, float } = getComputedStyle(node);
  return display.startsWith('inline') || float !== 'none';
}

function planBefore(site: Site, witness: Node): Room {
  const { element, flow, length } = site;
  const follower = followerOf(element) as Element;
  if (!isElement(witness)) return roomInMargin(site, !length);
  if (flow === 'blocks' && [element, follower, witness].some(isInLine)) {
    return length ? roomInMargin(site, false, witness) : roomInMargin(site, true);
  }
  return roomBefore(site, follower, witness);
}

function planAtEnd(site: Site): Room {
  const { parent, length, ownMargin } = site;
  const hasRangeAlready = !length && gapToEnd(site) - ownMargin >= 1;
  if (hasRangeAlready) return roomInMargin(site, true);
  if (isSpacerFree(parent)) return roomAtEnd(site);
  const endsWithElement = /absolute|fixed/.test(getComputedStyle(parent, '::after').position);
  return endsWithElement ? roomInParent(site, length) : roomInMargin(site, false);
}

/** Measures the element's surroundings, and changes nothing yet. */
export function planRoom(gauge: Gauge, styles: Styles, element: Element, length: number): Room {
  const parent = layoutParentOf(element);
  const flow = flowOf(parent, gauge.axis);
  const ownMargin = gauge.read(element, `margin-${gauge.far}`);
  const site: Site = { gauge, styles, element, parent, flow, length, ownMargin };

  if (getComputedStyle(element).position === 'absolute') return roomInMargin(site, false);
  const isBeside = isBesideOthers(site);
  if (isBeside && isInOnlyRow(site)) {
    return length
      ? roomInParent(site, Math.max(0, length + ownMargin - gapToEnd(site)))
      : roomInMargin(site, true);
  }
  if (flow === 'grid') return roomInRow(site, isBeside);
  if (isBeside) return roomInMargin(site, false);
  const witness = findWitness(site);
  return witness ? planBefore(site, witness) : planAtEnd(site);
}
