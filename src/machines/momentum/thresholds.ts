// Times are in milliseconds. A grain is the unit that a device rounds its deltas to: see `Reading`.

/** Events closer than this come at 120 Hz. Any event may also be this late. */
export const FAST_GAP = 12;
/** A longer gap is a missed frame, so its event may be several merged into one. */
export const MISSED_FRAME = 28;
/** Momentum comes every frame, even on a slow page. Longer gaps are those of a wheel turned by hand. */
export const SLOW_GAP = 60;
/** The first event has no gap of its own. Fingers usually report at this one. */
export const FIRST_GAP = 8;

/** From one event to the next, a tail grows or shrinks by no more than these factors. Fingers often do. */
export const MAX_RISE = 1.08;
export const MAX_FALL = 0.85;

/** Grains. In smaller deltas, rounding hides how ragged fingers are. */
export const LARGE = 8;
/** How long deltas must be smooth to be a tail: just after a lift, if they are large, and if they are small. */
export const STEADY_AFTER_LIFT = 28;
export const STEADY_LARGE = 40;
export const STEADY_SMALL = 120;
/** Decay for this long confirms a tail. Fingers that only slow down give themselves away sooner. */
export const CONFIRM_TIME = 80;

/** Many trackpads halve their rate as the fingers lift. Recent gaps then exceed the mean by this factor. */
export const LIFT_SLOWDOWN = 1.25;
/** The offset forgiven just after a lift, when the averages still hold smaller deltas from the fingers. */
export const LIFT_OFFSET = 0.2;

/** A delta that doubles or halves is a third away from the mean of the pair. This allows for decay. */
export const MERGE_STEP = 0.25;
/** Deltas and speed that both grow by these margins are being pushed. Either alone is uneven delivery. */
export const PUSH_OFFSET = 0.1;
export const PUSH_SPEEDUP = 1.2;

/** A stream is cut when it brings less than this share of the distance that its speed promised. */
export const CUT = 0.35;
/** Grains. Fingers may hesitate in a drag with smaller deltas; a brisker one does not stop dead. */
export const BRISK = 5;
/** A tail never regains speed, so this many times its lowest can only be a new push. */
export const SURGE = 2;
/** Pixels. Fingers that land or lift wobble by less than this, in any direction. */
export const WOBBLE = 2;

/** Pixels. A trackpad soon shows a far finer grain; a plain wheel moves 40 or more a notch. */
export const MIN_NOTCH = 30;
/** Pixels. The smallest notch of a wheel that macOS accelerates. */
export const MIN_ACCELERATED_NOTCH = 4;
