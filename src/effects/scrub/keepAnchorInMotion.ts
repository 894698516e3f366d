import type { Cleanup } from '../../common/cleanup';
import { ROUNDING } from '../../page/ruler';
import { findAnchors, isAnchoringOn, isInTransformed } from '../../page/scrollAnchoring';
import type { Watcher } from '../../page/sync/types';
import { anchorKeeperOf } from '../keepAnchor';

/** How far the layout has moved what the reader sees, and what the browser anchors to in its place. */
function measureShifts({ page, real, inView }: Watcher): { wanted: number; browsers: number } | undefined {
  const anchors = findAnchors(page, inView(), real.seen.y);
  const [first] = anchors;
  if (!first || !isInTransformed(first.element) || !isAnchoringOn(page, first.element)) return;
  const others = anchors.filter(({ element }) => !isInTransformed(element));
  const parent = others.filter(({ element }) => element.contains(first.element)).at(-1);
  const sibling = others.find(
    (other) => other !== parent && parent?.element.contains(other.element) !== false,
  );
  return { wanted: first.shift, browsers: (sibling ?? parent)?.shift ?? 0 };
}

/**
 * Scrubs transform their targets all through a scroll, so the anchor has to be kept then too. A correction does no harm
 * to a glide or under a finger. Any other scroll may be the browser's smooth one, which it would end.
 */
export function keepAnchorInMotion(watcher: Watcher, cleanup: Cleanup): void {
  const { page, real } = watcher;
  const keeper = anchorKeeperOf(page, cleanup);
  let wasLastInputPan = false;

  function followAnchor(): void {
    const { isGliding } = watcher.motion();
    if (!(isGliding || wasLastInputPan) || !real.seen.y || page.frozenBy) return;
    const growth = page.readLimit().y - page.limit.y;
    const step = page.read().y - real.seen.y;
    const shifts = growth && step !== growth && watcher.axis() === 'y' && measureShifts(watcher);
    if (!shifts) return;
    const scrolled = Math.abs(step - shifts.browsers);
    // The app may have made up for the change itself, or have scrolled elsewhere.
    if (scrolled < Math.abs(step - shifts.wanted) && scrolled <= (isGliding ? ROUNDING : page.viewport.y))
      keeper.correct(shifts.wanted - shifts.browsers);
  }

  // The browser cancels a pointer when it starts to pan. A smooth scroll usually follows a click or a key.
  function onInput({ type }: Event): void {
    wasLastInputPan = type === 'pointercancel';
  }
  for (const type of ['pointercancel', 'click', 'keydown'])
    cleanup.listen(page.view, type, onInput, { capture: true, passive: true });
  cleanup.add(watcher.onBeforeSync(followAnchor));
  cleanup.add(watcher.onBeforeSync(keeper.check));
}
