import { clamp } from '../../machines/range';
import type { Page } from '../page/page';
import { createRuler, type Ruler } from '../page/ruler';
import { isReplaced, type Survey, type Witness } from '../page/survey';

// Why did the page move? Our own writes are read back at once, so they never show as a move. That leaves
// two causes: the content moved under a reader who stayed put, or someone scrolled.

/** Along the survey's axis. */
export interface Jump {
  from: number;
  to: number;
  /** Where the page was before our last write. A script that goes by `scroll` events starts from there. */
  earlier: number;
  /** By how much the page's limit has grown. */
  growth: number;
  isGliding: boolean;
  isRecycling: boolean;
  /** `Cause.unanswered` from the change before. */
  unanswered: readonly number[];
}

export interface Cause {
  /** How far the content moved under the reader. */
  shift: number;
  /** The shift does not explain the jump. */
  isScroll: boolean;
  /** Shifts that no jump has made up for. Some virtual lists correct for them a frame later. */
  unanswered?: number[];
}

/** Offsets and positions are each rounded, and a zoomed WebKit rounds twice. */
const ROUNDING = 2;
/** In viewports. A router's jump, or the difference between two of its pages, is nearly always larger. */
const SMALL_CHANGE = 4;

const hasBareText = ({ childNodes }: Element): boolean =>
  [...childNodes].some((node) => node.nodeType === 3 && node.nodeValue!.trim());

/** How far each witness has moved within the content. */
function shiftsOf(witnesses: readonly Witness[], ruler: Ruler, hasGrown: boolean): number[] {
  const shifts: number[] = [];
  for (const { element, laidOut, drawn, size } of witnesses) {
    shifts.push(ruler.laidOut(element)[0] - laidOut[0]);
    if (!hasGrown) continue;
    // Virtual lists place their rows with transforms. So does a parallax, but that makes no page grow.
    const [start, newSize] = ruler.drawn(element);
    shifts.push(start - drawn);
    // Bare text has no box of its own, and moves with the end of its parent.
    if (hasBareText(element)) shifts.push(start + newSize - drawn - size);
  }
  return shifts.filter((shift) => Math.abs(shift) >= 1);
}

/**
 * Nothing in view is where it was, and it did not move as one: parts are gone, resized or sent far away.
 * The browser then changes its anchor on the way, and no witness can vouch for the sum of its moves.
 */
function isRearranged(witnesses: readonly Witness[], ruler: Ruler, far: number): boolean {
  const changes = witnesses.map(({ element, laidOut }) => {
    const [start, size] = ruler.laidOut(element);
    return { shift: start - laidOut[0], isResized: size !== laidOut[1] };
  });
  return (
    changes.every(({ shift }) => shift !== 0) &&
    changes.some(
      ({ shift, isResized }) =>
        isResized || Math.abs(shift) > far || Math.abs(shift - changes[0]!.shift) > ROUNDING,
    )
  );
}

export function whyMoved(page: Page, survey: Survey, jump: Jump): Cause {
  const { from, to, earlier, growth, isGliding } = jump;
  if (to === from && !growth) return { shift: 0, isScroll: false };
  const limit = page.limit[survey.axis];
  const viewport = page.viewport[survey.axis];
  const ruler = createRuler(page, survey.axis);
  const inView = survey.witnesses.filter(
    ({ drawn, size }) => drawn <= from + viewport && drawn + size >= from,
  );
  const shifts = shiftsOf(inView, ruler, !!growth);
  if (to === from) return { shift: 0, isScroll: false, unanswered: shifts };
  const hasMovedWitness = shifts.length > 0;
  // With nothing left to go by, totals have to do.
  if (growth && to > 0 && (!inView.length || isReplaced(survey))) shifts.push(growth);

  let best = 0;
  // The end of the page coming up is a shift of nothing, cut short.
  let leastError = from > limit && growth < 0 ? Math.abs(to - limit) : Infinity;
  for (const shift of isGliding ? shifts.concat(jump.unanswered) : shifts) {
    for (const start of isGliding ? [from, earlier] : [from]) {
      const error = Math.abs(to - clamp(start + shift, 0, limit));
      if (error >= leastError) continue;
      best = shift;
      leastError = error;
    }
  }
  if (leastError <= ROUNDING) return { shift: best, isScroll: false };

  // A glide is not given up for a pixel, nor for a small move in a view that was rearranged.
  const distance = Math.abs(to - from);
  const isSmall =
    to > 0 &&
    (leastError < viewport || distance + (hasMovedWitness ? 0 : Math.abs(growth)) < SMALL_CHANGE * viewport);
  // Some virtual lists scroll first, and move their rows a frame later.
  const isCorrection = jump.isRecycling && to > 0 && !growth && distance < viewport / 2;
  const contents = inView.filter(({ size }) => size < SMALL_CHANGE * viewport);
  if (
    isGliding &&
    (distance <= 1 || isCorrection || (isSmall && isRearranged(contents, ruler, Math.abs(growth) + viewport)))
  ) {
    return { shift: to - from, isScroll: false };
  }
  // Someone who scrolls while the content shifts makes both moves at once.
  return { shift: leastError < distance ? best : 0, isScroll: true };
}
