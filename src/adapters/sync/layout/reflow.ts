import type { Range, Span } from '../../../machines/motion/range';
import { ZERO, type Axis, type Vector } from '../../../machines/motion/vector';
import type { Page } from '../../page/page';

// While an accordion opens, all that is below it moves in every frame. The first frame measures all zones,
// the next ones only those near the view, and the far ones catch up once it is over.

export interface Reflow {
  /** Elements have moved by up to `distance`. Returns the positions whose zones cannot wait, if the others can. */
  narrow(distance: number, position: Vector, target: Vector): Range | undefined;
  /** All zones are being measured. */
  finish(): void;
  /** The next measurement is to be of all zones. */
  interrupt(): void;
  /** Far zones are waiting. */
  isUnfinished(): boolean;
  /** They are, and nothing has moved for a while. */
  hasPaused(): boolean;
  /** They can wait no longer, though the animation goes on. */
  isOverdue(position: Vector): boolean;
}

/** In milliseconds. A change this soon after the last is part of the same animation. */
const MOST_GAP = 200;
/** An animation that has been still for this long is over. */
const QUIET = 80;
/** One that never ends keeps far zones waiting for this long. */
const MOST_WAIT = 1000;
/** In viewports. The reader can go a third of it before the next measurement is due. */
const MARGIN = 1.5;
/** No frame but a jump goes further than this many viewports. */
export const MOST_REACH = 4;

export function createReflow(page: Page): Reflow {
  let changedAt = -Infinity;
  let finishedAt = -Infinity;
  let isUnfinished = false;
  let measuredFrom = ZERO;
  /** How far a waiting zone may be from its last measurement. */
  let drift = 0;

  function spanAround(axis: Axis, position: Vector, target: Vector): Span {
    const size = page.viewport[axis];
    const reach = Math.min(Math.abs(target[axis] - position[axis]), MOST_REACH * size);
    const margin = MARGIN * size + reach + drift;
    return [position[axis] - margin, position[axis] + margin];
  }

  const hasLeft = (axis: Axis, position: Vector): boolean =>
    Math.abs(position[axis] - measuredFrom[axis]) > (MARGIN * page.viewport[axis]) / 3;

  return {
    narrow(distance, position, target) {
      const now = performance.now();
      const isAnimated = now - changedAt < MOST_GAP;
      changedAt = now;
      if (!isAnimated) return;
      isUnfinished = true;
      measuredFrom = position;
      drift += distance;
      return { x: spanAround('x', position, target), y: spanAround('y', position, target) };
    },
    finish() {
      finishedAt = performance.now();
      isUnfinished = false;
      drift = 0;
    },
    interrupt() {
      changedAt = -Infinity;
    },
    isUnfinished: () => isUnfinished,
    hasPaused: () => isUnfinished && performance.now() - changedAt > QUIET,
    isOverdue(position) {
      if (!isUnfinished) return false;
      return performance.now() - finishedAt > MOST_WAIT || hasLeft('x', position) || hasLeft('y', position);
    },
  };
}
