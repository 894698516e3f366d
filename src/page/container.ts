import { callEach } from '../common/attempt';
import { addTo, createCleanup } from '../common/cleanup';
import { shared } from '../common/shared';
import { ZERO } from '../common/vector';
import { createLookup, elementOf, type ElementSource } from './findElements';
import { wantFrames } from './frame';
import type { Geometry } from './geometry';
import { createPage, scrollingElementOf, type Page } from './page';
import { rangeUpTo, restingMotion, type Motion, type ScrollSource } from './source';
import type { Watcher } from './sync/types';
import { matchAgain } from './watchMatches';

/** An element that scrolls, or the window, as all effects and scrollers on it share it. */
export interface Container {
  readonly page: Page;
  readonly moveListeners: Set<() => void>;
  readonly layoutListeners: Set<(geometry: Geometry) => void>;
  /** Set while anything needs the page measured. A reveal does not, so it loads no watcher. */
  watcher?: Pick<Watcher, 'motion' | 'sync' | 'isBetweenPages'>;
}

/** Takes what `scrollingElementOf` gives. */
export const containerOf = /* @__PURE__ */ shared((element: Element): Container => ({
  page: createPage(element),
  moveListeners: new Set(),
  layoutListeners: new Set(),
}));

export const geometryOf = (page: Page): Geometry => ({
  page,
  range: rangeUpTo(page.steadyLimit),
  viewport: page.viewport,
});

/** Measures all containers again, for a length that comes from a function and has changed. */
export function remeasureContainers(): void {
  for (const { watcher } of containerOf.all()) watcher?.sync('remeasure');
}

/** What was in view has just been replaced, and a router may be about to scroll. */
export const isBetweenPages = (page?: Page): boolean =>
  containerOf.all().some((container) => container.page === page && container.watcher?.isBetweenPages());

/** The real position of a container, or without one of the window. A selector or a ref may come to mean another element. */
export const sourceOfContainer = /* @__PURE__ */ shared<ElementSource | undefined, ScrollSource>(
  (given, lifetime) => {
    const lookup = createLookup();
    const wanted = given ? lookup.one('container', given) : globalThis.document?.documentElement;
    const moveListeners = new Set<() => void>();
    const layoutListeners = new Set<(geometry: Geometry) => void>();
    const linked = createCleanup();
    let container: Container | undefined;

    function link(): void {
      const found = elementOf(wanted);
      const element = found && scrollingElementOf(found);
      if (element === container?.page.element) return;
      linked.run();
      container = element && containerOf(element, linked);
      if (container) {
        linked.add(addTo(container.moveListeners, () => callEach(moveListeners)));
        linked.add(addTo(container.layoutListeners, (geometry) => callEach(layoutListeners, geometry)));
      }
      callEach(moveListeners);
      // Selectors are looked up inside it.
      if (given) matchAgain();
    }

    function motion(): Motion {
      if (!container) return restingMotion(ZERO, ZERO, false);
      const { page, watcher } = container;
      return watcher?.motion() ?? restingMotion(page.read(), page.readLimit(), page.reducedMotion);
    }

    lifetime.add(linked.run);
    lookup.watch(link, lifetime);
    link();
    return {
      motion,
      page: () => container?.page,
      geometry: () => (container ? geometryOf(container.page) : { range: rangeUpTo(ZERO), viewport: ZERO }),
      sync: (need) => (container?.watcher ? container.watcher.sync(need) : container?.page.measure()),
      onMove: (listener) => addTo(moveListeners, listener),
      onLayout: (listener) => addTo(layoutListeners, listener),
      onFrame(listener) {
        wantFrames('animate', listener, true);
        return () => wantFrames('animate', listener, false);
      },
      onEnd: () => () => {},
    };
  },
);
