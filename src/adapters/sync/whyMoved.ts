import { clamp } from '../../machines/range';
import type { Page } from '../page/page';
import { createRuler } from '../page/ruler';
import { isReplaced, type Survey } from '../page/survey';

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
}

export interface Cause {
  /** How far the content moved under the reader. */
  shift: number;
  /** The shift does not explain the jump. */
  isScroll: boolean;
}

/** Offsets and positions are each rounded, and a zoomed WebKit rounds twice. */
const ROUNDING = 2;

const hasBareText = ({ childNodes }: Element): boolean =>
  [...childNodes].some((node) => node.nodeType === 3 && node.nodeValue!.trim());

/** How far each thing that was in view has moved within the content. */
function shiftsInView(page: Page, survey: Survey, { from, growth }: Jump): number[] {
  const ruler = createRuler(page, survey.axis);
  const shifts: number[] = [];
  for (const { element, laidOut, drawn, size } of survey.witnesses) {
    if (drawn > from + page.viewport[survey.axis] || drawn + size < from) continue;
    shifts.push(ruler.laidOut(element)[0] - laidOut);
    if (!growth) continue;
    // Virtual lists place their rows with transforms. So does a parallax, but that makes no page grow.
    const [start, newSize] = ruler.drawn(element);
    shifts.push(start - drawn);
    // Bare text has no box of its own, and moves with the end of its parent.
    if (hasBareText(element)) shifts.push(start + newSize - drawn - size);
  }
  return shifts.filter((shift) => Math.abs(shift) >= 1);
}

export function whyMoved(page: Page, survey: Survey, jump: Jump): Cause {
  const { from, to, earlier, growth } = jump;
  const limit = page.limit[survey.axis];
  const shifts = shiftsInView(page, survey, jump);
  // With nothing left to go by, totals have to do.
  if (growth && to > 0 && (!survey.witnesses.length || isReplaced(survey))) shifts.push(growth);

  let best = 0;
  // The end of the page coming up is a shift of nothing, cut short.
  let leastError = from > limit && growth < 0 ? Math.abs(to - limit) : Infinity;
  for (const shift of shifts) {
    for (const start of [from, earlier]) {
      const error = Math.abs(to - clamp(start + shift, 0, limit));
      if (error >= leastError) continue;
      best = shift;
      leastError = error;
    }
  }
  const isScroll = leastError > ROUNDING;
  // Someone who scrolls while the content shifts makes both moves at once.
  return { shift: isScroll && leastError >= Math.abs(to - from) ? 0 : best, isScroll };
}

/** The element by which a scroll lock holds the content that was in view, such as a fixed body. */
export function findFreezer(page: Page, { axis, witnesses }: Survey): Element | undefined {
  const suspects = witnesses.map(({ element }) => element);
  if (page.isRoot) suspects.push(page.element);
  return suspects.find(
    (element) =>
      holdsFrozen(element) &&
      (axis === 'y' ? element.scrollHeight : element.scrollWidth) > page.viewport[axis],
  );
}

export const holdsFrozen = (element: Element): boolean => getComputedStyle(element).position === 'fixed';
