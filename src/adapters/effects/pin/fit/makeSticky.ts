import { FAR_INSET } from '../../../page/sticky';
import { flowOf, layoutParentOf } from '../measure/layoutNeighbours';
import type { AxisMetrics } from '../measure/axisMetrics';
import { planSpacing } from './planSpacing';
import type { Spacing } from './spacing';
import type { LayoutTask } from './batchLayout';
import type { PinStyles } from './pinStyles';

export interface Holding {
  metrics: AxisMetrics;
  styles: PinStyles;
  element: Element;
  distance: number;
  /** How much of the distance has to be added to the page. */
  space: number;
  /** Nothing around the element, or in its own style, is known to defeat sticky. */
  mayStick: boolean;
}

/** In pixels: errors too small to correct, and those that rounding may leave after a correction. */
const EXACT = 0.05;
const CLOSE = 1.5;

function measureInParent({ metrics, element }: Holding): [offset: number, size: number] {
  const [start, end] = metrics.edges(element);
  return [start - metrics.contentStart(layoutParentOf(element)), end - start];
}

/** A flex or grid parent would stretch the element into its space, or centre it there. */
function* keepAlignment(holding: Holding, property: string): LayoutTask {
  const { metrics, styles, element } = holding;
  const startMargin = `margin-${metrics.near}`;
  const [offset, size] = measureInParent(holding);
  const ownSize = metrics.read(element, metrics.size);
  const ownMargin = metrics.read(element, startMargin);
  yield;
  styles.set(element, property, 'start');
  styles.set(element, startMargin, metrics.toCss(element, ownMargin));
  yield;
  const [newOffset, newSize] = measureInParent(holding);
  yield;
  if (Math.abs(newSize - size) > EXACT) styles.set(element, metrics.size, metrics.toCss(element, ownSize));
  styles.set(element, startMargin, metrics.toCss(element, ownMargin + offset - newOffset));
}

function* keepSize(holding: Holding): LayoutTask {
  const { metrics, styles, element } = holding;
  const flow = flowOf(layoutParentOf(element), metrics.axis);
  if (flow === 'grid' || flow === 'abreast') {
    return yield* keepAlignment(
      holding,
      flow === 'grid' && metrics.axis === 'x' ? 'justify-self' : 'align-self',
    );
  }
  // One that takes the free space in a line would give it up to its space.
  const grows = flow === 'line' && getComputedStyle(element).flexGrow !== '0';
  const ownSize = grows ? metrics.read(element, metrics.size) : 0;
  yield;
  if (grows) styles.set(element, 'flex', `0 0 ${metrics.toCss(element, ownSize)}`);
  // It keeps in step with those that are aligned.
  yield;
  yield;
}

function* make(space: Spacing, margin?: number): LayoutTask {
  space.make(margin);
  yield;
  const error = space.readError();
  yield;
  if (Math.abs(error) > EXACT) space.correct(error);
  yield;
}

/** The browser has the last word on how far a sticky element can go, so it is pushed to the end. */
function* probeRange(holding: Holding): LayoutTask<number> {
  const { metrics, styles, element } = holding;
  const [offset] = measureInParent(holding);
  yield;
  styles.set(element, 'position', 'sticky');
  styles.set(element, metrics.near, FAR_INSET);
  yield;
  const range = measureInParent(holding)[0] - offset;
  yield;
  styles.set(element, metrics.near, 'auto');
  return range;
}

/**
 * Makes the space for an element, and gives it a sticky range of just its distance. The result says whether that
 * worked. It is left with no inset, so it does not stick yet.
 */
export function* makeSticky(holding: Holding): LayoutTask<boolean> {
  const { metrics, styles, element, distance } = holding;
  const space = planSpacing(metrics, styles, element, holding.space);
  yield* keepSize(holding);
  const readTrial = space.tryOut?.();
  yield;
  readTrial?.();
  yield;
  yield* make(space);
  if (!holding.mayStick || !space.canStick) return false;

  const margin = metrics.contentEnd(layoutParentOf(element)) - metrics.edges(element)[1] - distance;
  yield;
  yield* make(space, margin);
  const error = space.readError();
  const range = yield* probeRange(holding);
  if (Math.abs(error) < CLOSE && Math.abs(range - distance) < CLOSE) return true;
  yield* make(space);
  return false;
}
