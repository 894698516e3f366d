import { clamp } from '../../machines/motion/range';
import type { Page } from '../page/page';
import { createRuler, type Ruler } from '../page/ruler';
import { isReplaced, type Survey, type Witness } from '../page/survey';

// Why did the page move? Our own writes are read back, so they never show as a move. That leaves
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
/** In viewports. A larger box holds content rather than is content, and a larger jump is someone's own. */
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
 * Nothing in view is where it was, and it did not move as one. The browser then changes its anchor on the way,
 * and no witness can vouch for the sum of its moves. It is `broken` if parts are gone or were sent far away.
 */
function damageTo(witnesses: readonly Witness[], ruler: Ruler, far: number): 'none' | 'reflowed' | 'broken' {
  const boxes = witnesses.map(({ element }) => ruler.laidOut(element));
  const shifts = boxes.map(([start], index) => start - witnesses[index]!.laidOut[0]);
  if (shifts.includes(0)) return 'none';
  if (shifts.some((shift) => isNaN(shift) || Math.abs(shift) > far)) return 'broken';
  const isUneven = (shift: number, index: number): boolean =>
    Math.abs(shift - shifts[0]!) > ROUNDING || boxes[index]![1] !== witnesses[index]!.laidOut[1];
  return shifts.some(isUneven) ? 'reflowed' : 'none';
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

  const distance = Math.abs(to - from);
  const isContent = ({ size }: Witness): boolean => size < SMALL_CHANGE * viewport;
  const isSamePage = survey.witnesses.some((witness) => isContent(witness) && witness.element.isConnected);
  if (isGliding && distance <= 1) return { shift: to - from, isScroll: false };
  // A glide is not given up for a move that cannot be checked, if it is of the size that the change would explain.
  if (isGliding && to > 0 && (isSamePage || !isReplaced(survey))) {
    const damage = damageTo(inView.filter(isContent), ruler, Math.abs(growth) + viewport);
    const isLikely =
      (damage !== 'none' && leastError < viewport) ||
      (damage === 'broken' && distance < SMALL_CHANGE * viewport) ||
      // Some virtual lists scroll first, and move their rows a frame later.
      (jump.isRecycling && !growth && distance < viewport / 2);
    if (isLikely) return { shift: to - from, isScroll: false };
  }
  // Someone who scrolls while the content shifts makes both moves at once.
  return { shift: leastError < distance ? best : 0, isScroll: true };
}
