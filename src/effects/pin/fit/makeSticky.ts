import { whyNoScrollTimeline } from '../../../page/scrollTimeline';
import { FAR_INSET } from '../../../page/sticky';
import { mayTranslate } from '../hold/translate';
import type { HeldElement } from '../types';
import { planSpace } from './makeSpace';
import { runTogether, type Steps } from './runTogether';

/** In pixels. */
const CLOSE = 0.5;

/** Sticky lets go before the distance is covered. */
export const isShort = ({ range, distance }: HeldElement): boolean => range < distance - CLOSE;

/** The browser has the last word on how far a sticky element can go, so it is pushed to the end. */
function* measureRange(held: HeldElement): Steps {
  const { metrics, styles, element, parent } = held;
  const readOffset = (): number => metrics.edges(element)[0] - metrics.contentStart(parent);
  const offset = readOffset();
  styles.set(element, 'position', 'sticky');
  styles.set(element, metrics.near, FAR_INSET);
  yield;
  held.range = readOffset() - offset;
  styles.set(element, metrics.near, 'auto');
}

/** Makes the space for each element, and finds how far sticky holds it. It is left with no inset, so it does not stick yet. */
export function makeSticky(elements: readonly HeldElement[]): void {
  const spaces = new Map(elements.map((held) => [held, planSpace(held)]));
  runTogether(elements.map((held) => spaces.get(held)!.make()));
  const sticky = elements.filter(({ isSticky }) => isSticky);
  runTogether(sticky.map(measureRange));
  // A translate on the browser's timeline is as steady as sticky, and needs nothing of the neighbours.
  const tooShort = sticky.filter((held) => {
    const { page, axis } = held.metrics;
    // The page was last measured without the pins, and perhaps without its content.
    const hasTimeline = (whyNoScrollTimeline(page, axis) ?? 'unscrollable') === 'unscrollable';
    return isShort(held) && !(hasTimeline && mayTranslate(held.element));
  });
  runTogether(tooShort.map((held) => spaces.get(held)!.lengthenRange()));
  runTogether(tooShort.map(measureRange));
  for (const held of tooShort.filter(isShort)) held.fallback = { cause: 'layout', element: held.parent };
}
