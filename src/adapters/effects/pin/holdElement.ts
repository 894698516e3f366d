import { FAR_INSET } from '../../page/sticky';
import { flowOf, layoutParentOf } from './flow';
import type { Gauge } from './gauge';
import { planRoom } from './planRoom';
import type { Room } from './room';
import type { Steps } from './lockstep';
import type { Styles } from './styles';

export interface Holding {
  gauge: Gauge;
  styles: Styles;
  element: Element;
  distance: number;
  /** How much of the distance has to be added to the page. */
  room: number;
  /** Nothing around the element, or in its own style, is known to defeat sticky. */
  mayStick: boolean;
}

/** In pixels: errors too small to correct, and those that rounding may leave after a correction. */
const EXACT = 0.05;
const CLOSE = 1.5;

function measureInParent({ gauge, element }: Holding): [offset: number, size: number] {
  const [start, end] = gauge.edges(element);
  return [start - gauge.contentStart(layoutParentOf(element)), end - start];
}

/** A flex or grid parent would stretch the element into its room, or centre it there. */
function* keepAlignment(holding: Holding, property: string): Steps {
  const { gauge, styles, element } = holding;
  const startMargin = `margin-${gauge.near}`;
  const [offset, size] = measureInParent(holding);
  const ownSize = gauge.read(element, gauge.size);
  const ownMargin = gauge.read(element, startMargin);
  yield;
  styles.set(element, property, 'start');
  styles.set(element, startMargin, gauge.spell(element, ownMargin));
  yield;
  const [newOffset, newSize] = measureInParent(holding);
  yield;
  if (Math.abs(newSize - size) > EXACT) styles.set(element, gauge.size, gauge.spell(element, ownSize));
  styles.set(element, startMargin, gauge.spell(element, ownMargin + offset - newOffset));
}

function* keepLook(holding: Holding): Steps {
  const { gauge, styles, element } = holding;
  const flow = flowOf(layoutParentOf(element), gauge.axis);
  if (flow === 'grid' || flow === 'abreast') {
    return yield* keepAlignment(
      holding,
      flow === 'grid' && gauge.axis === 'x' ? 'justify-self' : 'align-self',
    );
  }
  // One that takes the free space in a line would give it up to its room.
  const grows = flow === 'line' && getComputedStyle(element).flexGrow !== '0';
  const ownSize = grows ? gauge.read(element, gauge.size) : 0;
  yield;
  if (grows) styles.set(element, 'flex', `0 0 ${gauge.spell(element, ownSize)}`);
  // It keeps in step with those that are aligned.
  yield;
  yield;
}

function* make(room: Room, margin?: number): Steps {
  room.make(margin);
  yield;
  const error = room.readError();
  yield;
  if (Math.abs(error) > EXACT) room.correct(error);
  yield;
}

/** The browser has the last word on how far a sticky element can go, so it is pushed to the end. */
function* probeRange(holding: Holding): Steps<number> {
  const { gauge, styles, element } = holding;
  const [offset] = measureInParent(holding);
  yield;
  styles.set(element, 'position', 'sticky');
  styles.set(element, gauge.near, FAR_INSET);
  yield;
  const range = measureInParent(holding)[0] - offset;
  yield;
  styles.set(element, gauge.near, 'auto');
  return range;
}

/**
 * Makes the room for an element, and gives it a sticky range of just its distance. The result says whether that
 * worked. It is left with no inset, so it does not stick yet.
 */
export function* holdElement(holding: Holding): Steps<boolean> {
  const { gauge, styles, element, distance } = holding;
  const room = planRoom(gauge, styles, element, holding.room);
  yield* keepLook(holding);
  const readTrial = room.tryOut?.();
  yield;
  readTrial?.();
  yield;
  yield* make(room);
  if (!holding.mayStick || !room.canStick) return false;

  const margin = gauge.contentEnd(layoutParentOf(element)) - gauge.edges(element)[1] - distance;
  yield;
  yield* make(room, margin);
  const error = room.readError();
  const range = yield* probeRange(holding);
  if (Math.abs(error) < CLOSE && Math.abs(range - distance) < CLOSE) return true;
  yield* make(room);
  return false;
}
