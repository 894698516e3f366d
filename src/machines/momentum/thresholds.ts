// Times are in milliseconds. A grain is the unit that a device rounds its deltas to: see `Reading`.

/** Events closer than this come at 120 Hz. */
export const FAST_GAP = 12;
/** A longer gap is a missed frame, so its event may be several merged into one. */
export const MISSED_FRAME = 29;
/** Momentum comes every frame, even on a slow page. Longer gaps are those of a wheel turned by hand. */
export const SLOW_GAP = 60;
/** The first event has no gap of its own. Fingers usually report at this one. */
export const FIRST_GAP = 8;
/** Pixels. Deltas that are not rounded at all are still no more exact than this. */
export const MIN_GRAIN = 0.5;
/** Pixels. No trackpad rounds by more, though the grain of a young gesture may say so. */
export const MAX_ROUNDING = 4;
/** Speed is taken over these spans: the shortest that evens out late events, and one to compare it with. */
export const BRIEF = 45;
export const RECENT = 95;

/** From one event to the next, deltas that look like a tail grow by less than this factor. */
export const MAX_RISE = 1.02;
/** Once it is noticed, a tail is allowed the bump that many have near their start. */
export const MAX_BUMP = 1.11;
/** No tail falls at a rate that would stop it within this time. Fingers do. */
export const STOP_TIME = 125;
/** Merging one event more or fewer changes a delta by at least this share. */
export const MERGE_STEP = 0.28;

/** A flick has sped up: its deltas are this many times the smallest that is kept. */
export const FLICK_RISE = 1.2;
/** A flick is this young, or else has gained this many grains per millisecond in each millisecond. */
export const FLICK_TIME = 140;
export const FLICK_ACCELERATION = 0.006;
/** Grains per millisecond. Slower fingers leave no tail, and those under `GENTLE` hardly do. */
export const FLICK_SPEED = 0.175;
export const GENTLE = 0.3;
/** Many trackpads report fingers every 8 ms, and only momentum further apart than this. */
export const LIFT_GAP = 10;
/** The offset forgiven after a flick, when the averages still hold smaller deltas from the fingers. */
export const LIFT_OFFSET = 0.3;

/** Grains. Fingers this fast do not repeat a delta, so one smooth fall is enough. */
export const LARGE = 85;
/** That fall leaves a delta less than this share below the mean of the pair. */
export const PEAK_FALL = 0.07;
/** How long deltas must be smooth to be a tail: two frames after a flick, and far longer without one. */
export const STEADY_AFTER_FLICK = 32;
export const STEADY = 112;
/** At 120 Hz evidence comes sooner, if deltas exceed `DENSE_SIZE` grains so that rounding hides nothing. */
export const STEADY_DENSE = 36;
export const DENSE_SIZE = 10;
/** Decay for this long confirms a tail, which uneven delivery then no longer revokes. */
export const CONFIRM_TIME = 45;
/** Rounding can keep small deltas level as they climb. Then speed must have grown by this factor. */
export const LEVEL_CLIMB = 1.2;

/** A tail that jumps to this many times its lowest speed was pushed anew. Fingers that waver rise gently. */
export const SURGE = 2.6;
/** After a climb, the speed that a surge is measured from doubles this quickly, until it has caught up. */
export const CATCH_UP = 50;
/** A stream is cut when it brings less than this share of the distance that its speed promised. */
export const CUT = 0.7;
/** Any event may be this late, so that much of a gap promises nothing. */
export const LATE = 20;
/** Any gap promises this share of itself, which finds a cut that leaves no gap. */
export const MIN_PROMISE = 0.25;
/** A tail slows down during a gap, so it promises the distance of this long at most. */
export const MAX_PROMISE = 110;
/** Within a shorter gap, a delta above `SHRUNK` times the latest ones is merely late. */
export const PAUSE = 64;
export const SHRUNK = 0.7;
/** Grains. Fingers may hesitate in a drag with smaller deltas; a brisker one does not stop dead. */
export const BRISK = 4;
/** Pixels. Fingers that land or lift wobble by less than this, in any direction. */
export const WOBBLE = 2;

/** After a gap this long, the speeds of the next few events still hold its faster average. */
export const STALL = 130;
export const STALL_ECHO = 6;
/** The event that ends a stall holds at least this many deltas. */
export const BACKLOG = 2.5;
/** One event says little about a gesture, so what follows must be this many times its size. */
export const LONE_BACKLOG = 15;
/** Rounding and late events hide a tail's speed by up to this factor. */
export const MAX_GAIN = 1.5;
/** Grains. A new swipe may open with less, and without a tail there is nothing else to tell them by. */
export const MIN_BACKLOG = 10;
/** Tails hardly last longer, so a longer gap is silence whatever follows it. */
export const MAX_STALL = 1000;

/** Pixels. A trackpad soon shows a far finer grain; a plain wheel moves 40 or more a notch. */
export const MIN_NOTCH = 30;
/** Pixels. The smallest notch of a wheel that macOS accelerates. */
export const MIN_ACCELERATED_NOTCH = 4;
