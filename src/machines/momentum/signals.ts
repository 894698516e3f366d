import { dominantAxis, type Vector } from '../vector';
import type { Reading } from './reading';

/** The mean size of the newest `count` values, or of all. As a running mean, it is exact for equal values. */
export function mean(values: readonly number[], count: number = values.length): number {
  let result = 0;
  for (let n = 1; n < count + 1 && n <= values.length; n++)
    result += (Math.abs(values[values.length - n]!) - result) / n;
  return result;
}

/** Pixels per millisecond over the newest `count` events, or all. Merging events leaves it unchanged. */
export const speed = (reading: Reading, count?: number): number =>
  mean(reading.deltas, count) / Math.max(mean(reading.gaps, count), 1);

export const headingOf = (delta: Vector): number =>
  dominantAxis(delta) === 'x' ? 2 * Math.sign(delta.x) : Math.sign(delta.y);
