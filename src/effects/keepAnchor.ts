import type { Container } from '../page/container';
import { findAnchors, hidesNewFocus, isAnchoringOn } from '../page/scrollAnchoring';
import { takeViewSnapshot, type ViewSnapshot } from '../page/viewSnapshot';
import { scrollBy } from '../page/writePosition';

/** The page as it was before it got longer or shorter. */
interface Seen {
  inView: ViewSnapshot;
  position: number;
  limit: number;
}

// A header that becomes fixed at some position takes its height out of the page. To make up for that would scroll
// back over that position, and so on for ever. These two keep clear of it.
/** In viewports. */
const HEADER_REACH = 2;
/** In milliseconds. */
const ECHO_TIME = 100;

/** In milliseconds. A smooth scroll of the browser's takes its steps more often than this. */
const STEP_TIME = 40;

/**
 * An animated transform turns the browser's scroll anchoring off: see page/scrollAnchoring.ts. The result makes up for
 * that where the anchor is in or around a target. Call it before the watcher reads the page, or else in each frame.
 */
export function createAnchorKeeper(container: Container, listTargets: () => Element[]): () => void {
  const { page } = container;
  let lastScroll = { by: 0, time: 0 };
  let lastPosition: number | undefined;
  let ownView: Seen | undefined;
  let scrolledAt = 0;
  let focused: Element | null = null;

  /** To scroll would end a smooth scroll of the browser's. A jump has no speed. */
  function mayScroll(position: number): boolean {
    const motion = container.watcher?.motion();
    if (!motion?.mover || !motion.velocity.y) return true;
    if (motion.mover === 'browser') return performance.now() - scrolledAt > STEP_TIME;
    return position > HEADER_REACH * page.viewport.y;
  }

  function followAnchor({ inView, position, limit }: Seen): void {
    const limitNow = page.readLimit().y;
    const hasStayed = page.read().y === Math.min(position, limitNow);
    const lastFocused = focused;
    focused = page.view.document.activeElement;
    if (!hasStayed) scrolledAt = performance.now();
    if (limitNow === limit || !position || !hasStayed || inView.axis !== 'y' || page.frozenBy) return;
    const targets = listTargets();
    const anchor = findAnchors(page, inView, position, targets).find(({ element }) =>
      isAnchoringOn(page, element),
    );
    if (!anchor?.shift || !mayScroll(position) || hidesNewFocus(page, 'y', anchor.shift, lastFocused)) return;
    const { element, shift } = anchor;
    const time = performance.now();
    const isEcho = shift === -lastScroll.by && time - lastScroll.time < ECHO_TIME;
    if (isEcho || !targets.some((target) => target.contains(element) || element.contains(target))) return;
    lastScroll = { by: shift, time };
    scrollBy(page, { x: 0, y: position + shift - page.read().y });
  }

  return () => {
    const { watcher } = container;
    if (watcher)
      return followAnchor({ inView: watcher.inView(), position: watcher.real.seen.y, limit: page.limit.y });
    const isStill = page.read().y === (lastPosition ?? page.read().y);
    if (ownView) followAnchor(ownView);
    const [position, limit] = [page.read().y, page.readLimit().y];
    lastPosition = position;
    if (!isStill) ownView = undefined;
    else if (limit !== ownView?.limit)
      ownView = { inView: takeViewSnapshot(page, 'y', position, false), position, limit };
  };
}
