import { isNotched } from './isNotched';
import type { DetectionOptions } from './options';
import type { Reading } from './reading';
import { mean, smallest, speed } from './signals';
import {
  BRIEF,
  DENSE_SIZE,
  FLICK_ACCELERATION,
  FLICK_RISE,
  FLICK_SPEED,
  FLICK_TIME,
  GENTLE,
  LARGE,
  LEVEL_CLIMB,
  LIFT_GAP,
  LIFT_OFFSET,
  PEAK_FALL,
  RECENT,
  SLOW_GAP,
  STEADY,
  STEADY_AFTER_FLICK,
  STEADY_DENSE,
} from './thresholds';

/** The verdict on the latest sample. It can be revoked within the same gesture. */
export function isMomentum(reading: Reading, options: DetectionOptions): boolean {
  const { deltas, gaps, grain, offset, steady, tailSpeed, age = 0 } = reading;
  if (isNotched(reading)) return false;
  const size = mean(deltas, 1);
  const change = size - mean(deltas, 2);
  const recentSpeed = speed(reading, RECENT);

  if (reading.inertial) {
    // Fingers that only slowed down turn ragged or climb back.
    // Deltas and speed must both grow: either alone is uneven delivery.
    const bound = (tailSpeed || recentSpeed) * (offset ? 1 : LEVEL_CLIMB);
    const climbed = change > 0 && offset >= 0 && speed(reading, BRIEF) > bound;
    return !climbed && (steady > 0 || tailSpeed > 0);
  }

  // Fingers lift while they speed up, so a tail is expected as soon as a quick rise levels off.
  const pace = recentSpeed / grain;
  const flicked =
    size > FLICK_RISE * smallest(deltas) &&
    pace > (age < FLICK_TIME ? FLICK_SPEED : FLICK_ACCELERATION * age) &&
    smallest(gaps.slice(-2)) > LIFT_GAP;
  const peaked = size > LARGE * grain && change < 0 && change > -PEAK_FALL * size;
  // On a slow page one event spans two frames, which is too little to go by if it is gentle.
  const wait = peaked ? 0 : Math.max(STEADY_AFTER_FLICK, pace < GENTLE ? mean(gaps, 1) : 0);

  const isDense = mean(gaps) < LIFT_GAP && size > DENSE_SIZE * grain;

  return (
    mean(gaps, 3) < SLOW_GAP &&
    steady > (flicked ? wait : isDense ? STEADY_DENSE : STEADY) &&
    offset < (flicked ? LIFT_OFFSET : 0) - options.deltaThreshold
  );
}
