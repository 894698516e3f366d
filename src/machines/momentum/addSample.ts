import { dominantAxis } from '../vector';
import type { DetectionOptions } from './options';
import { NO_READING, type Reading, type Sample } from './reading';
import { headingOf, mean, speed } from './signals';
import { CONFIRM_TIME, FAST_GAP, FIRST_GAP, MAX_FALL, MAX_RISE, MISSED_FRAME, WOBBLE } from './thresholds';

function append(values: readonly number[], value: number, most: number): number[] {
  const kept = values.slice(1 - most);
  kept.push(value);
  return kept;
}

/** Updates the signals. `inertial` keeps the previous verdict, for `isMomentum` to confirm or revoke. */
export function addSample(
  previous: Reading,
  sample: Sample,
  options: DetectionOptions,
  starts: boolean,
): Reading {
  const last = starts ? NO_READING : previous;
  // Adding 0 turns -0 into 0, as JSON would.
  const delta = sample.delta[dominantAxis(sample.delta)] + 0;
  const size = Math.abs(delta);
  const gap = starts ? FIRST_GAP : sample.time - last.timestamp;
  const lastSize = mean(last.deltas, 1);
  const lastGap = mean(last.gaps, 1);
  const deltas = append(last.deltas, delta, options.samples);
  const averageEnd = mean(deltas, deltas.length / 4);
  const averageMiddle = mean(deltas, deltas.length / 2);
  const grain = Math.min(last.grain || size, size, Math.abs(size - lastSize) || size);

  // A merged event grows with its gap, and one that is only late does not, so allow anything between.
  // Until there is a verdict it takes a missed frame, or the uneven timing of fingers would excuse any delta.
  const stretch = Math.max(gap, lastGap) > (last.inertial ? FAST_GAP : MISSED_FRAME) ? gap / lastGap : 1;
  // A slow drag at 120 Hz wavers by one grain, so only slower streams may round upwards.
  const smooth =
    size < lastSize * Math.max(stretch, 1) * MAX_RISE + (gap > FAST_GAP ? grain : 0) &&
    size > lastSize * Math.min(stretch, 1) * MAX_FALL - grain;

  return {
    timestamp: sample.time,
    delta,
    deltas,
    direction: Math.sign(delta),
    averageEnd,
    averageMiddle,
    offset: averageMiddle && averageEnd / averageMiddle - 1,
    inertial: last.inertial,
    gaps: append(last.gaps, gap, options.samples),
    grain,
    heading: size < WOBBLE ? last.heading : headingOf(sample.delta),
    // One long gap is no better evidence than one frame.
    steady: smooth ? last.steady + Math.min(gap, MISSED_FRAME) : 0,
    decayed: last.inertial ? last.decayed + (last.offset < 0 ? gap : 0) : 0,
    tailSpeed: last.decayed > CONFIRM_TIME ? Math.min(last.tailSpeed || Infinity, speed(last, 4)) : 0,
  };
}
