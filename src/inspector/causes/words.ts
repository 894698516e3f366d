import type { Axis, ScrollContext } from '../../index';
import { formatLength } from '../format';
import { labelOf, type Transition } from '../trace/transitions';

/** Something that did not go as its sender may have expected, and the reason. */
export interface Cause {
  what: string;
  why: string;
  /** It happens in most gestures, so it does not take the place of a cause that was just shown. */
  isRoutine?: boolean;
  isInterruption?: boolean;
}

export const inputName = (source: unknown): string =>
  typeof source === 'string' && source ? `${source[0]!.toUpperCase()}${source.slice(1)} input` : 'Input';

export function atEndOfRange({ range }: ScrollContext, axis: Axis, sign: number): string {
  const [min, max] = range[axis];
  if (min === max) return 'There is nothing to scroll: the range is empty.';
  return `It has reached the ${sign > 0 ? 'end' : 'start'} of the range, at ${formatLength(sign > 0 ? max : min)}.`;
}

export const acrossAxis = ({ options }: ScrollContext): string =>
  `It runs across the scroller's axis, which is '${options.axis}'.`;

/** For a transition that nothing here knows, such as one with a guard of the user's own. */
export const byTransition = (transition: Transition): string =>
  transition.guard
    ? `The chart's guard ${transition.guard} decided so, on the ${transition.event} event.`
    : `The chart took its ${labelOf(transition)} transition.`;
