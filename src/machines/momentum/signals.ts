import { dominantAxis, type Vector } from '../vector';
import type { Reading } from './reading';

/** Milliseconds. Events closer than this come at 120 Hz; further apart, at 60 Hz or less. */
export const FAST_GAP = 12;

/** Pixels. Fingers that land or lift wobble by less than this, in any direction. */
export const WOBBLE = 2;

/** The mean size of the newest `count` values, or of all. */
export function mean(values: readonly number[], count: number = values.length): number {
  const taken = Math.min(Math.ceil(count), values.length);
  let result = 0;
  for (let i = values.length - taken; i < values.length; i++) result += Math.abs(values[i]!) / taken;
  return result;
}

/** Pixels per millisecond over the newest `count` events, or all. Merging events leaves it unchanged. */
export const speed = (reading: Reading, count?: number): number =>
  mean(reading.deltas, count) / Math.max(mean(reading.gaps, count), 1);

export const headingOf = (delta: Vector): number =>
  dominantAxis(delta) === 'x' ? 2 * Math.sign(delta.x) : Math.sign(delta.y) + 0;
