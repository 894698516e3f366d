import type { View } from '../trace/types';
import { changesState, isRoutine, type Transition } from '../trace/transitions';

export interface Highlights {
  /** The transition that led into the active state. */
  entry?: Transition;
  /** The one just taken without leaving it. */
  loop?: Transition;
}

/** Inputs and ticks alternate, so live, an input stays up for this long or its label would flicker. */
const HOLD = 150;

export function highlightsOf({ steps, isLive }: View): Highlights {
  const cursor = steps.length - 1;
  const now = steps[cursor]!.time;
  let loop: Transition | undefined;
  for (let index = cursor; index >= 0; index--) {
    const { taken, time } = steps[index]!;
    const isHeld = isLive ? now - time < HOLD : index === cursor;
    for (const transition of taken.toReversed()) {
      if (changesState(transition)) return { entry: transition, loop };
      // The earliest of a step's routine transitions is its cause; the rest only follow.
      if (!loop || (isRoutine(loop) && isHeld && (index === cursor || !isRoutine(transition))))
        loop = transition;
    }
  }
  return { loop };
}
