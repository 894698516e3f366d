import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { glidesPage, holdsPage } from '../../machines/selectors';
import type { Vector } from '../../machines/motion/vector';
import { createCleanup, type Cleanup } from '../common/cleanup';
import { unobserved } from '../page/mutations';
import { overrideStyle } from '../page/overrideStyle';
import type { Page } from '../page/page';
import type { RealPosition } from './realPosition';

/** The styles that the page wears while we glide it or hold it still. None is left at rest. */
export interface PageStyles {
  render(snapshot: ScrollSnapshot): void;
  cssSnapped(position: Vector): Vector | undefined;
}

type Look = 'plain' | 'gliding' | 'held';

export function createPageStyles(
  page: Page,
  excursion: RealPosition['excursion'],
  cleanup: Cleanup,
): PageStyles {
  const overrides = createCleanup();
  const set = (element: Element, name: string, value: string): void =>
    overrides.add(overrideStyle(element, name, value));
  let look: Look = 'plain';

  function wear(next: Look): void {
    if (next === look) return;
    look = next;
    overrides.run();
    page.isRestyled = next === 'gliding';
    const { element } = page;
    if (next === 'gliding') {
      // CSS snapping would pull each frame's position back.
      if (page.hasCssSnap) set(element, 'scroll-snap-type', 'none');
      // Smooth behaviour, which a rule can turn on at any time, would stall our writes and hide outside ones.
      set(element, 'scroll-behavior', 'auto');
      // An iframe that slides under the pointer would swallow the wheel.
      for (const iframe of element.querySelectorAll('iframe')) set(iframe, 'pointer-events', 'none');
    } else if (next === 'held') {
      const width = element.clientWidth;
      const owner = page.overflowOwner();
      set(owner, 'overflow-x', 'hidden');
      set(owner, 'overflow-y', 'hidden');
      if (element.clientWidth > width) set(element, 'scrollbar-gutter', 'stable');
    }
  }
  cleanup.add(overrides.run);

  return {
    render(snapshot) {
      const next = glidesPage(snapshot) ? 'gliding' : holdsPage(snapshot) ? 'held' : 'plain';
      // Only holding can change the layout.
      if (next === 'held' || look === 'held') wear(next);
      else if (next !== look) unobserved(() => wear(next));
    },
    // Only the browser knows its snap points, so we go there, look, and come back before it paints.
    cssSnapped(position) {
      if (!page.hasCssSnap || look === 'held') return;
      return excursion(() => {
        wear('plain');
        page.write(position);
        const there = page.read();
        wear('gliding');
        return there;
      });
    },
  };
}
