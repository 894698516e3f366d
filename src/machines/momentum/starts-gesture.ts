import { magnitude } from '../vector';
import { isNotched } from './is-notched';
import type { DetectionOptions } from './options';
import type { Reading, Sample } from './reading';
import { FAST_GAP, headingOf, mean, speed, WOBBLE } from './signals';

/** A stream is cut when it brings less than this share of the distance that its speed promised. */
const CUT = 0.42;

/** Grains per event. Fingers may hesitate in a drag slower than this; a faster one does not stop dead. */
const BRISK = 5;

/** A tail never regains speed, so this many times its lowest can only be a new push. */
const SURGE = 2;

/** Fingers that land on the pad stop its tail: there is a gap, and then a small delta. */
const isCut = (last: Reading, size: number, gap: number): boolean =>
  (last.inertial || (last.deltas.length > 3 && last.averageEnd > BRISK * last.grain && !isNotched(last))) &&
  // Late delivery inflates the recent speed and decay the overall one, so trust the lower.
  // Any event may be rounded down by a grain, and be late by a short gap.
  size + last.grain < CUT * Math.min(speed(last), speed(last, 4)) * (gap - FAST_GAP);

/** Finds the swipes whose gap was hidden. It takes three events, as one alone may just be early. */
const isSurge = (last: Reading, size: number, gap: number): boolean =>
  last.tailSpeed > 0 &&
  size > Math.abs(last.delta) + last.grain &&
  size + 2 * mean(last.deltas, 2) > SURGE * last.tailSpeed * (gap + 2 * mean(last.gaps, 2));

/** Whether this sample belongs to a new gesture. */
export function startsGesture(last: Reading, sample: Sample, options: DetectionOptions): boolean {
  const size = magnitude(sample.delta);
  const gap = sample.time - last.timestamp;
  if (!last.deltas.length) return true;
  if (sample.momentum) return false;
  if (gap > options.resetTime) return true;
  if (size >= WOBBLE && headingOf(sample.delta) === -last.heading) return true;
  if (sample.momentum === false) return last.inertial;
  return isCut(last, size, gap) || isSurge(last, size, gap);
}
