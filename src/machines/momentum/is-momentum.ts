import { isNotched } from './is-notched';
import type { DetectionOptions } from './options';
import type { Reading } from './reading';
import { FAST_GAP, mean, speed } from './signals';

/** Milliseconds of smoothness that make a tail: just after a lift, in large deltas, and in small ones. */
const STEADY_AFTER_LIFT = 28;
const STEADY_LARGE = 45;
const STEADY_SMALL = 120;

/** Grains. In smaller deltas, rounding hides how ragged fingers are. */
const LARGE = 10;

/** Many trackpads halve their rate as the fingers lift. Recent gaps then exceed the mean by this factor. */
const LIFT_SLOWDOWN = 1.25;

/** The offset forgiven just after a lift, when the averages still hold smaller deltas from the fingers. */
const LIFT_OFFSET = 0.2;

/** Milliseconds. Momentum comes every frame, even on a slow page; a wheel that winds down does not. */
const MAX_CADENCE = 70;

/** Deltas and speed that both grow by these margins are being pushed. Either alone is uneven delivery. */
const PUSH_OFFSET = 0.1;
const PUSH_SPEEDUP = 1.2;

function beginsTail(reading: Reading, cadence: number, options: DetectionOptions): boolean {
  const lifted = cadence > LIFT_SLOWDOWN * mean(reading.gaps) && reading.averageMiddle > mean(reading.deltas);
  const large = reading.averageEnd > LARGE * reading.grain;
  return (
    cadence < MAX_CADENCE &&
    reading.steady > (lifted ? STEADY_AFTER_LIFT : large ? STEADY_LARGE : STEADY_SMALL) &&
    reading.offset < (lifted ? LIFT_OFFSET : 0) - options.deltaThreshold
  );
}

/** Fingers that only slowed down turn ragged, or push again. At 60 Hz, merged events are ragged too. */
const showsFingers = (reading: Reading, cadence: number): boolean =>
  (!reading.steady && cadence < FAST_GAP) ||
  (reading.offset > PUSH_OFFSET && speed(reading, 2) > PUSH_SPEEDUP * speed(reading));

/** The verdict on the latest sample. It can be revoked until the tail is confirmed. */
export function isMomentum(reading: Reading, options: DetectionOptions): boolean {
  const cadence = mean(reading.gaps, 3);
  if (isNotched(reading)) return false;
  if (reading.inertial) return reading.tailSpeed > 0 || !showsFingers(reading, cadence);
  return beginsTail(reading, cadence, options);
}
