import { isNotched } from './isNotched';
import type { DetectionOptions } from './options';
import type { Reading } from './reading';
import { mean, speed } from './signals';
import {
  FAST_GAP,
  LARGE,
  LIFT_OFFSET,
  LIFT_SLOWDOWN,
  MERGE_STEP,
  PUSH_OFFSET,
  PUSH_SPEEDUP,
  SLOW_GAP,
  STEADY_AFTER_LIFT,
  STEADY_LARGE,
  STEADY_SMALL,
} from './thresholds';

/** The verdict on the latest sample. It can be revoked until the tail is confirmed. */
export function isMomentum(reading: Reading, options: DetectionOptions): boolean {
  const cadence = mean(reading.gaps, 3);
  if (isNotched(reading)) return false;

  if (reading.inertial) {
    // Fingers that only slowed down turn ragged or push again.
    // At 60 Hz, a delta that doubles or halves is more likely two events in one frame.
    const step = Math.abs(mean(reading.deltas, 1) / mean(reading.deltas, 2) - 1);
    const ragged = !reading.steady && (cadence < FAST_GAP || step < MERGE_STEP);
    const pushed = reading.offset > PUSH_OFFSET && speed(reading, 2) > PUSH_SPEEDUP * speed(reading);
    return reading.tailSpeed > 0 || !(ragged || pushed);
  }

  const lifted = cadence > LIFT_SLOWDOWN * mean(reading.gaps) && reading.averageMiddle > mean(reading.deltas);
  return (
    cadence < SLOW_GAP &&
    reading.steady >
      (lifted
        ? STEADY_AFTER_LIFT
        : reading.averageEnd > LARGE * reading.grain
          ? STEADY_LARGE
          : STEADY_SMALL) &&
    reading.offset < (lifted ? LIFT_OFFSET : 0) - options.deltaThreshold
  );
}
