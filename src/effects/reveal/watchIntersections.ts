import { callEach } from '../../common/attempt';
import { createSwitch, type Cleanup } from '../../common/cleanup';
import { shared, type Shared } from '../../common/shared';
import type { Axis } from '../../common/vector';
import type { Page } from '../../page/page';
import { sidesOf } from '../../page/ruler';
import { hasWebAnimations } from '../../page/webAnimations';

/** The browser's word on where elements are: it knows of dialogs, clipping, transforms and shadow roots. */
export interface Intersections {
  /** Calls `listener` when `element` comes into the area, is wholly in it, or leaves, until `cleanup` runs. */
  watch(element: Element, listener: () => void, cleanup: Cleanup): void;
  /** Whether any of a watched element was in the area when the browser last looked. */
  has(element: Element): boolean;
}

// At 0, an element that only touches the edge of the area would count, and then not be reported as it enters.
const THRESHOLDS = [1e-5, 1];

function watchIntersections(area: IntersectionObserverInit, lifetime: Cleanup): Intersections {
  const intersecting = new Set<Element>();
  const listeners = new Map<Element, Set<() => void>>();
  const observer =
    typeof IntersectionObserver === 'function' && hasWebAnimations()
      ? new IntersectionObserver(onEntries, { ...area, threshold: THRESHOLDS })
      : undefined;

  function onEntries(entries: IntersectionObserverEntry[]): void {
    for (const { target, intersectionRatio } of entries) {
      const wasIn = intersecting.delete(target);
      if (intersectionRatio && listeners.has(target)) intersecting.add(target);
      if (intersectionRatio || wasIn) callEach(listeners.get(target) ?? []);
    }
  }

  lifetime.add(() => observer?.disconnect());
  return {
    has: (element) => intersecting.has(element),
    watch(element, listener, cleanup) {
      const own = listeners.get(element) ?? new Set();
      listeners.set(element, own.add(listener));
      observer?.observe(element);
      cleanup.add(() => {
        own.delete(listener);
        if (own.size) return;
        listeners.delete(element);
        intersecting.delete(element);
        observer?.unobserve(element);
      });
    },
  };
}

/** Chromium then looks at these elements ten times a second, and not in each frame. Other engines ignore `delay`. */
const NEAR_SCREEN = { rootMargin: '100%', scrollMargin: '100%', delay: 100 };

/** Watches the screen. Of many elements, only those near it are looked at in each frame. */
export function watchScreen(lifetime: Cleanup): Intersections {
  const near = watchIntersections(NEAR_SCREEN, lifetime);
  const screen = watchIntersections({}, lifetime);
  return {
    has: screen.has,
    watch(element, listener, cleanup) {
      const setNear = createSwitch(cleanup, (watching) => screen.watch(element, listener, watching));
      function onApproach(): void {
        setNear(near.has(element));
        if (!near.has(element)) listener();
      }
      near.watch(element, onApproach, cleanup);
      setNear(near.has(element));
    },
  };
}

/** Returns what watches the part of a page's viewport that ends at a line, given as a `rootMargin`. */
export const createLineWatchers = (page: Page): Shared<string, Intersections> =>
  shared((rootMargin: string, lifetime) =>
    watchIntersections(
      { root: page.isRoot ? page.element.ownerDocument : page.element, rootMargin },
      lifetime,
    ),
  );

/** The `rootMargin` that moves the end of the viewport on by `length`. */
export const marginAtEnd = (page: Page, axis: Axis, length: number): string =>
  ['top', 'right', 'bottom', 'left']
    .map((side) => `${side === sidesOf(page, axis)[1] ? length : 0}px`)
    .join(' ');
