import { clamp } from '../common/range';
import type { Container } from '../page/container';
import {
  containsTransformed,
  findAnchors,
  hidesNewFocus,
  isAnchoringOn,
  isInTransformed,
} from '../page/scrollAnchoring';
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
 * The browser does not anchor to what effects transform. Where it would have, the result keeps that in place.
 * Call it before the watcher reads the page, or else in each frame.
 */
export function createAnchorKeeper(container: Container): () => void {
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
    const [now, limitNow] = [page.read().y, page.readLimit().y];
    const lastFocused = focused;
    const time = performance.now();
    focused = page.view.document.activeElement;
    if (limitNow === limit && now !== position) scrolledAt = time;
    if (limitNow === limit || !position || inView.axis !== 'y' || page.frozenBy) return;

    const anchors = findAnchors(page, inView, position).filter(({ element }) => isAnchoringOn(page, element));
    const [first] = anchors;
    if (!first || !(isInTransformed(first.element) || containsTransformed(first.element))) return;
    const browsers = anchors.find(({ element }) => !isInTransformed(element));
    const isAfter = (shift: number): boolean => Math.abs(clamp(position + shift, 0, limitNow) - now) < 1;
    const hasNobodyScrolled = isAfter(0) || (!!browsers && isAfter(browsers.shift));
    const by = position + first.shift - now;
    const isEcho = by === -lastScroll.by && time - lastScroll.time < ECHO_TIME;
    if (!hasNobodyScrolled || isEcho || !mayScroll(position) || hidesNewFocus(page, 'y', by, lastFocused))
      return;
    lastScroll = { by, time };
    scrollBy(page, { x: 0, y: by });
  }

  return () => {
    const { watcher } = container;
    if (watcher)
      return followAnchor({ inView: watcher.inView(), position: watcher.real.seen.y, limit: page.limit.y });
    const isStill = page.read().y === (lastPosition ?? page.read().y);
    if (ownView) followAnchor(ownView);
    const [position, limit] = [page.read().y, page.readLimit().y];
    lastPosition = position;
    if (limit !== ownView?.limit && (isStill || ownView))
      ownView = { inView: takeViewSnapshot(page, 'y', position, false), position, limit };
    else if (!isStill) ownView = undefined;
  };
}
