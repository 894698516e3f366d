import { magnitude } from '../vector';
import { isNotched } from './isNotched';
import type { DetectionOptions } from './options';
import type { Reading, Sample } from './reading';
import { headingOf, mean, speed } from './signals';
import { BRISK, CUT, FAST_GAP, SURGE, WOBBLE } from './thresholds';

/** Whether this sample belongs to a new gesture. */
export function startsGesture(last: Reading, sample: Sample, options: DetectionOptions): boolean {
  const size = magnitude(sample.delta);
  const gap = sample.time - last.timestamp;
  const reversed = (size >= WOBBLE || last.inertial) && headingOf(sample.delta) === -last.heading;

  // Fingers that land on the pad stop its tail, noticed or not: there is a gap, and then a small delta.
  // Late delivery inflates the recent speed and decay the overall one, so the lower one is trusted.
  const cut =
    (last.inertial || (last.averageEnd > BRISK * last.grain && !isNotched(last))) &&
    size + last.grain < CUT * Math.min(speed(last), speed(last, 4)) * (gap - FAST_GAP);

  // Finds the swipes whose gap was hidden. An event that is merely early is given the usual gap.
  const surged =
    last.tailSpeed > 0 && size - last.grain > SURGE * last.tailSpeed * Math.max(gap, mean(last.gaps));

  return (
    !last.deltas.length ||
    (!sample.momentum &&
      (gap > options.resetTime || reversed || (sample.momentum === false ? last.inertial : cut || surged)))
  );
}
