import { dominantAxis } from '../vector';
import type { DetectionOptions } from './options';
import { NO_READING, type Reading, type Sample } from './reading';
import { FAST_GAP, headingOf, mean, speed, WOBBLE } from './signals';

/** From one event to the next, a tail grows or shrinks by no more than these factors. Fingers often do. */
const MAX_RISE = 1.06;
const MAX_FALL = 0.85;

/** Milliseconds. A longer gap is a missed frame, so its event may be several merged into one. */
const MISSED_FRAME = 28;

/** Milliseconds of decay that confirm a tail. Fingers that slow down give themselves away sooner. */
const CONFIRM_TIME = 80;

/** The first event has no gap of its own. Fingers usually report at this one. */
const FIRST_GAP = 8;

/** Whether a tail could have gone from the last delta to one of this size. */
function isSmooth(last: Reading, size: number, gap: number, grain: number): boolean {
  const lastSize = Math.abs(last.delta);
  const lastGap = mean(last.gaps, 1) || 1;
  // A merged event grows with its gap, and one that is only late does not, so allow anything between.
  // The doubt goes to the standing verdict: the uneven timing of fingers would excuse any delta.
  const stretch = Math.max(gap, lastGap) > (last.inertial ? FAST_GAP : MISSED_FRAME) ? gap / lastGap : 1;
  return (
    // A slow drag at 120 Hz wavers by one grain, so only slower streams may round upwards.
    size <= lastSize * Math.max(stretch, 1) * MAX_RISE + (gap > FAST_GAP ? grain : 0) &&
    size >= lastSize * Math.min(stretch, 1) * MAX_FALL - grain
  );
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
  const deltas = [...last.deltas.slice(1 - options.samples), delta];
  const averageEnd = mean(deltas, deltas.length / 4);
  const averageMiddle = mean(deltas, deltas.length / 2);
  const grain = Math.min(last.grain || size, size, Math.abs(size - Math.abs(last.delta)) || size);
  return {
    timestamp: sample.time,
    delta,
    deltas,
    direction: Math.sign(delta),
    averageEnd,
    averageMiddle,
    offset: averageMiddle && averageEnd / averageMiddle - 1,
    inertial: last.inertial,
    gaps: [...last.gaps.slice(1 - options.samples), gap],
    grain,
    heading: size < WOBBLE ? last.heading : headingOf(sample.delta),
    // One long gap is no better evidence than one frame.
    steady: !starts && isSmooth(last, size, gap, grain) ? last.steady + Math.min(gap, MISSED_FRAME) : 0,
    coasted: last.inertial ? last.coasted + (last.offset < 0 ? gap : 0) : 0,
    tailSpeed: last.coasted > CONFIRM_TIME ? Math.min(last.tailSpeed || Infinity, speed(last, 4)) : 0,
  };
}
