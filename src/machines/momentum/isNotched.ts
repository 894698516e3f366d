import type { Reading } from './reading';
import { smallest } from './signals';
import { MIN_ACCELERATED_NOTCH, MIN_NOTCH, SLOW_GAP } from './thresholds';

/** Whether a notched wheel is being turned: in whole notches, or slowly and without decay. */
export const isNotched = (reading: Reading): boolean =>
  reading.deltas.length > 1 &&
  ((reading.grain >= MIN_NOTCH && reading.deltas.every((delta) => Math.abs(delta) % reading.grain < 1)) ||
    (!reading.inertial &&
      reading.offset >= 0 &&
      reading.averageEnd >= MIN_ACCELERATED_NOTCH &&
      // The first gap of a gesture is not a measured one.
      smallest(reading.gaps.slice(1)) > SLOW_GAP));
