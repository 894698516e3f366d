import { subtract, ZERO, type Axis, type Vector } from '../../../common/vector';
import type { Change, PageMove } from '../types';
import { roundToEnd } from './realPosition';
import { shiftsOf, whyMoved, type Evidence } from './whyMoved';

// For a scroller, which has to tell a shift of the content from a scroll: from what was read, what happened? Plain data in, plain data out.

/** A reading of the page, with the evidence for why it has moved. */
export interface PageState {
  /** The scroller's main axis. */
  axis: Axis;
  scrollsAcross: boolean;
  /** Where the page was seen last, and where it is. */
  from: Vector;
  to: Vector;
  limit: Vector;
  /** A position that is nearer to the limit than this is on it. */
  endSlack: number;
  evidence: Evidence;
  change: Change;
  /** A scroll lock has just ended. */
  hasThawed: boolean;
  hasSnap: boolean;
}

function hasScrolledAcross({ axis, from, to, limit, scrollsAcross, evidence }: PageState): boolean {
  const across = axis === 'x' ? 'y' : 'x';
  const hasEndComeUp = from[across] > limit[across];
  // A scroll across our axis is no reason to stop gliding along it.
  return to[across] !== from[across] && !hasEndComeUp && (!evidence.isGliding || scrollsAcross);
}

/** Shifts wait for their jump for as long as a glide goes on. */
function stillPending({
  from,
  to,
  growth,
  anchorMoves,
  isGliding,
  pendingShifts,
}: Evidence): readonly number[] {
  if (to !== from) return [];
  if (growth) return shiftsOf(anchorMoves);
  return isGliding ? pendingShifts : [];
}

/** The result also has the next state's `evidence.pendingShifts`. */
export function classifyMove(state: PageState): PageMove & Pick<Evidence, 'pendingShifts'> {
  const { axis, from, to, limit, endSlack, evidence, hasThawed, hasSnap } = state;
  const cause = whyMoved(evidence);
  const position = roundToEnd(to, limit, endSlack);
  const pendingShifts = stillPending(evidence);
  const drift = Math.max(Math.abs(evidence.growth), Math.abs(cause.shift));
  let { change } = state;
  if (cause.shift && change === 'nothing') change = 'elements';
  if (hasThawed) change = 'everything';

  // A lock may have stopped a snap half way, and a scroll makes it settle again.
  const isScroll = cause.name === 'scroll' || hasScrolledAcross(state) || (hasThawed && hasSnap);
  if (!isScroll) {
    const jump = subtract(to, from);
    // A glide keeps its fraction, which the jump has lost.
    const shift = evidence.isGliding ? { ...jump, [axis]: cause.shift } : jump;
    return { reader: 'stayed', position, shift, change, drift, pendingShifts };
  }

  const unshifted = evidence.to - cause.shift;
  const wasOffPage = unshifted > evidence.lastLimit || unshifted < Math.min(0, evidence.to);
  const isFar = Math.abs(unshifted - evidence.from) > evidence.viewport || wasOffPage;
  if (isFar && (change !== 'nothing' || evidence.isReplaced)) {
    return { reader: 'leapt', position, shift: ZERO, change: 'everything', drift, pendingShifts };
  }
  return {
    reader: 'scrolled',
    position,
    shift: { ...ZERO, [axis]: cause.shift },
    change,
    drift,
    pendingShifts,
  };
}
