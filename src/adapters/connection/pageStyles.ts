import { createSwitch, type Cleanup } from '../../common/cleanup';
import type { Vector } from '../../common/vector';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { brakesPage, glidesPage, holdsPage } from '../../machines/selectors';
import { holdStyles, overrideStylesOf } from '../../page/heldStyles';
import { unobserved } from '../../page/mutations';
import type { Page } from '../../page/page';
import { isInFixedBox } from '../../page/ruler';
import { setInlineStyle } from '../../page/setInlineStyle';
import type { Watcher } from '../../page/sync/types';
import { writePosition } from '../../page/writePosition';
import { scrollAndRestore } from './scrollAndRestore';

/** The styles that the page has while we glide it or hold it still. None is left at rest. */
export interface PageStyles {
  render(snapshot: ScrollSnapshot): void;
  cssSnapped(position: Vector): Vector | undefined;
}

/** Keeps the reader from scrolling the page, and leaves its width as it is. */
function hideOverflow(page: Page, cleanup: Cleanup): void {
  const { element } = page;
  const width = element.clientWidth;
  cleanup.add(overrideStylesOf(page.overflowOwner(), { 'overflow-x': 'hidden', 'overflow-y': 'hidden' }));
  if (element.clientWidth > width) cleanup.add(overrideStylesOf(element, { 'scrollbar-gutter': 'stable' }));
  page.forgetLocks();
  cleanup.add(page.forgetLocks);
}

function prepareForGlide(page: Page, cleanup: Cleanup): void {
  const { element } = page;
  page.isRestyled = true;
  cleanup.add(() => {
    page.isRestyled = false;
  });
  // CSS snapping would pull each frame's position back.
  if (page.hasCssSnap) cleanup.add(overrideStylesOf(element, { 'scroll-snap-type': 'none' }));
  // Smooth behaviour, which a rule can turn on at any time, would stall our writes and hide outside ones.
  // No animation can hold this property. A copy of it does no harm.
  const restore = unobserved(() => setInlineStyle(element, 'scroll-behavior', 'auto'));
  cleanup.add(() => unobserved(restore));
  // An iframe that slides under the pointer would swallow the wheel.
  for (const iframe of [...element.querySelectorAll('iframe')].filter((each) => !isInFixedBox(each)))
    cleanup.add(holdStyles(iframe, { 'pointer-events': 'none' }));
}

export function createPageStyles(watcher: Watcher, cleanup: Cleanup): PageStyles {
  const { page } = watcher;
  const setGliding = createSwitch(cleanup, (gliding) => prepareForGlide(page, gliding));
  const setHeld = createSwitch(cleanup, (held) => hideOverflow(page, held));
  let isLocked = false;

  return {
    render(snapshot) {
      isLocked = holdsPage(snapshot);
      setHeld(isLocked || brakesPage(snapshot));
      setGliding(glidesPage(snapshot));
    },

    // Only the browser knows its snap points, so we go there, look, and come back before it paints.
    cssSnapped(position) {
      if (!page.hasCssSnap || isLocked) return;
      return scrollAndRestore(watcher, () => {
        setGliding(false);
        writePosition(page, position);
        const there = page.read();
        setGliding(true);
        return there;
      });
    },
  };
}
