import type { Axis } from '../../common/vector';
import { holdsOf, type PlaceInView } from '../../page/holds';
import { toPixels } from '../../page/lengths';
import type { Page } from '../../page/page';
import { hasJustLoaded, isRestoredDocument } from '../../page/pageLoad';
import {
  createRulers,
  isHidden,
  NOWHERE,
  parentOf,
  ROUNDING,
  selfAndAncestors,
  sidesOf,
  stickyPadding,
  zoomIn,
  type Ruler,
} from '../../page/ruler';
import type { Motion } from '../../page/source';
import { hasWebAnimations } from '../../page/webAnimations';
import type { Situation } from './nextAction';
import type { RevealEntry } from './revealAnimations';
import { nodesOf } from './revealedMark';
import type { RevealItem } from './revealItem';
import { createColumnsTest, createViewportTest, isHiddenByCss, isInWindow } from './visibility';

/** In milliseconds after the `load` event, on a busy page too. The browser's last try is in the frame that follows it. */
const RESTORING_TIME = 1000;

/** An element with `display: contents` has no box, so its first child stands in for it. */
export function boxElementOf(element: Element): Element {
  const child = element.firstElementChild;
  return child && getComputedStyle(element).display === 'contents' ? boxElementOf(child) : element;
}

/** Whether the reader can move the page on by a little, and have it rest there. */
function canScrollOn(page: Page, { isVirtual, isDisabled, isOnSlide }: Motion, axis: Axis): boolean {
  page.forgetLocks();
  return !isDisabled && !isOnSlide && (!!isVirtual || !(page.isLocked(axis) || page.hasCssSnap));
}

/** Whether the page's own `position: sticky` keeps the element where it is, or it does not scroll with the page at all. */
function standsStill(page: Page, element: Element, axis: Axis, ruler: Ruler): boolean {
  const [near, far] = sidesOf(page, axis);
  return selfAndAncestors(element, page.element).some((node) => {
    const style = getComputedStyle(node);
    if (style.position === 'fixed' || node.scrollTop || node.scrollLeft) return true;
    if (style.position !== 'sticky' || holdsOf(node).length) return false;
    const [start, size] = ruler.laidOut(node);
    const offset = start - page.read()[axis];
    const isAt = (side: string, gap: number): boolean =>
      Math.abs(
        parseFloat(style.getPropertyValue(side)) * zoomIn(page, node) + stickyPadding(page, side) - gap,
      ) <= ROUNDING;
    return isAt(near, offset) || isAt(far, page.viewport[axis] - offset - size);
  });
}

/** Returns what reads all that decides an item's next action. It lasts only while nothing changes. */
export function createSituationReader(
  page: Page,
  motion: Motion,
  isAtRest: boolean,
  isReported: (element: Element) => boolean,
): (item: RevealItem, hasTakenFocus: boolean) => Situation {
  // Under a scroll lock the content has been moved in place of the position.
  const positions = page.frozenBy ? page.read() : motion.position;
  const rulers = createRulers(page);
  const isInViewport = createViewportTest(page, motion);
  const columnsTest = createColumnsTest();

  function placeOf(element: Element, axis: Axis): PlaceInView {
    const [start, size] = isHidden(element) ? NOWHERE : rulers[axis].laidOut(element);
    let place: PlaceInView = { start: start - positions[axis], size, viewSize: page.viewport[axis] };
    for (let node: Element | undefined = element; node; node = parentOf(node)) {
      for (const hold of holdsOf(node)) place = hold.place?.(place, element, axis, positions[axis]) ?? place;
    }
    return place;
  }

  /** For an element that waits in view: whether scrolling on would bring it nearer to its line just now. */
  function canComeNearer(element: Element, axis: Axis, { isStill }: PlaceInView, line: number): boolean {
    if (isStill || !canScrollOn(page, motion, axis)) return false;
    // In virtual mode all content may be in a fixed box, which the app moves.
    if (!motion.isVirtual && standsStill(page, element, axis, rulers[axis])) return false;
    // A transform or a column break can draw it past the line, far from where it is laid out.
    const position = motion.isVirtual ? page.read() : positions;
    return isStill === false || rulers[axis].drawn(element)[0] - position[axis] > line;
  }

  // The browser restores a position by an element in view, and would miss by as much as a reveal has moved that.
  const isBeingRestored = (axis: Axis): boolean =>
    positions[axis] > 0 && isRestoredDocument(page.view) && hasJustLoaded(page.view, RESTORING_TIME);

  /** Whether the reader has already seen any of a new item. */
  function isPainted({ box, entries }: RevealItem, isAheadOfTop: boolean): boolean {
    const shows = ({ target }: RevealEntry): boolean =>
      isInViewport(boxElementOf(target)) && !isHiddenByCss(target);
    // At the top of the page, a target in view still waits for an element further down, as it was told to.
    if (isAheadOfTop && !isInViewport(box)) return false;
    return (entries.length ? entries.some(shows) : isInViewport(box)) && !isHiddenByCss(box);
  }

  return (item, hasTakenFocus) => {
    const { element, box, phase, settings } = item;
    const { once, mirror, axis = motion.axis } = settings;
    const place = placeOf(box, axis);
    const { start, size, viewSize } = place;
    const line = toPixels(settings.line, viewSize, page, element);
    const [roomBehind, roomAhead] = motion.range[axis].map((end) => Math.abs(end - positions[axis])) as [
      number,
      number,
    ];
    // A mirror image beyond the line would leave no place at which a small element shows.
    const wayBack = mirror ? Math.min(viewSize - line, line) - start - size : 0;
    const hasLeft = wayBack > 0;

    let stage: Situation['stage'] = start <= viewSize && start + size > 0 ? 'inView' : 'outOfView';
    if (start <= line && !hasLeft) stage = 'atLine';
    const isSeen = columnsTest(element)
      ? isInWindow
      : (node: Element) => isReported(node) && isInWindow(node);
    // A target has no line of its own, so it counts only if the element will never come into view.
    const isInView =
      stage === 'inView' || (start - viewSize <= roomAhead ? isSeen(box) : nodesOf(item).some(isSeen));
    // While the page moves, the line decides for all whose place the layout tells.
    const mayBeStranded = isInView && stage !== 'atLine' && (isAtRest || stage === 'outOfView');
    return {
      phase,
      stage,
      isInView,
      once,
      hasPlace: !isNaN(start),
      lineBeyondView: Math.round(line - viewSize),
      isLineOutOfReach: hasLeft ? wayBack > roomBehind : start - line > roomAhead - 1,
      isCalledFor:
        hasTakenFocus ||
        (phase !== 'revealed' && !!item.isIntro && isInViewport(box)) ||
        (!once && nodesOf(item).some((node) => node.matches(':focus-within'))) ||
        (mayBeStranded && !canComeNearer(box, axis, place, hasLeft ? -Infinity : line)),
      isSeen:
        phase === 'new'
          ? !item.isIntro &&
            (isPainted(item, start > viewSize && positions[axis] < 1) ||
              (stage === 'atLine' && isBeingRestored(axis)))
          : phase === 'revealed' && !once && isInViewport(box),
      hasReachedLine: !!item.hasReachedLine,
      isInstant: motion.reducedMotion || !hasWebAnimations(),
    };
  };
}
