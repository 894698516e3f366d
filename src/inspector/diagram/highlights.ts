import type { View } from '../trace/types';
import { changesState, isRoutine, type Transition } from '../trace/transitions';

/** Inputs and ticks alternate, so at full speed an input stays up for this long or its label would flicker. */
const HOLD = 150;

/** The transition that led into the active state, and the one just taken without leaving it. */
export function highlightsOf({ steps, isLive, isPlaying }: View): { entry?: Transition; loop?: Transition } {
  const now = steps.at(-1)!.time;
  let loop: Transition | undefined;
  for (let index = steps.length - 1; index >= 0; index--) {
    const { taken, time } = steps[index]!;
    const entry = taken.filter(changesState).at(-1);
    if (entry) return { entry, loop };
    // The first transition is the event's own. Any others only follow from it.
    const [own] = taken;
    const isHeld = (isLive || isPlaying) && now - time < HOLD;
    if (!loop || (isHeld && own && isRoutine(loop) && !isRoutine(own))) loop = own;
  }
  return { loop };
}
