import type { Reading } from './reading';

/** Pixels. A trackpad soon shows a far finer grain; a plain wheel moves 40 or more a notch. */
const MIN_NOTCH = 30;

/** Pixels. The smallest notch of a wheel that macOS accelerates. */
const MIN_ACCELERATED_NOTCH = 4;

/** Milliseconds. No trackpad in motion keeps to gaps this long. */
const SLOW_GAP = 60;

/** Whether a notched wheel is being turned: in whole notches, or slowly and without decay. */
export function isNotched({ delta, grain, gaps, offset, inertial }: Reading): boolean {
  const size = Math.abs(delta);
  return (
    gaps.length > 1 &&
    ((grain >= MIN_NOTCH && size % grain < 1) ||
      // The first gap of a gesture is not a measured one.
      (!inertial &&
        size >= MIN_ACCELERATED_NOTCH &&
        offset >= 0 &&
        gaps.every((gap, i) => !i || gap > SLOW_GAP)))
  );
}
