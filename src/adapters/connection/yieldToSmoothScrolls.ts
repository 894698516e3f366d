import { callEach } from '../../common/attempt';
import { addTo, createSwitch, type Cleanup } from '../../common/cleanup';
import { shared } from '../../common/shared';
import { equals } from '../../common/vector';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { isMovingPage } from '../../machines/selectors';
import { notePositions } from '../../page/alignment';
import { isElement } from '../../page/isElement';
import type { Page } from '../../page/page';
import { selfAndAncestors } from '../../page/ruler';
import type { Watcher } from '../../page/sync/types';
import type { Chart } from '../scroller/chartHandle';
import { scrollAndRestore } from './scrollAndRestore';

// The browser gives no sign of a smooth scroll before its first step, and our next write would cancel it before that.
// So while the chart moves the page, and only then, the methods that can start one are wrapped.

const METHODS = ['scroll', 'scrollTo', 'scrollBy', 'scrollIntoView'];

/** Gets what the method was called on, and what makes the same scroll at once. */
type Listener = (receiver: unknown, scrollAtOnce: () => void) => void;

const listenersOf = /* @__PURE__ */ shared((view: Page['view'], lifetime) => {
  const listeners = new Set<Listener>();

  function wrap(owner: Record<string, unknown>, name: string): void {
    const original = owner[name];
    if (typeof original !== 'function') return;
    function wrapper(this: unknown, ...args: (ScrollToOptions | undefined)[]): unknown {
      const scrollAtOnce = (): void =>
        (original as typeof wrapper).call(this, { ...args[0], behavior: 'instant' }) as void;
      if (args[0]?.behavior === 'smooth') callEach(listeners, this, scrollAtOnce);
      return (original as typeof wrapper).apply(this, args);
    }
    owner[name] = wrapper;
    lifetime.add(() => {
      if (owner[name] === wrapper) owner[name] = original;
    });
  }

  for (const owner of [view, view.Element.prototype]) for (const name of METHODS) wrap(owner as never, name);
  return listeners;
});

/** Stops the chart just before a script starts a smooth scroll of this page. Call the result with each snapshot. */
export function yieldToSmoothScrolls(
  watcher: Watcher,
  chart: Chart,
  cleanup: Cleanup,
): (snapshot: ScrollSnapshot) => void {
  const { page } = watcher;

  // A table of contents may keep its current link in view, and leave the page alone. Only a trial tells.
  const listener: Listener = (receiver, scrollAtOnce) => {
    const element = isElement(receiver) ? receiver : page.view.document.documentElement;
    const boxes = selfAndAncestors(element).filter((box) => box !== page.element);
    const restoreBoxes = notePositions(boxes);
    const here = page.read();
    const there = scrollAndRestore(watcher, () => {
      scrollAtOnce();
      return page.read();
    });
    restoreBoxes();
    if (!equals(here, there)) chart.send({ type: 'stop' });
  };

  const setListening = createSwitch(cleanup, (listening) =>
    listening.add(addTo(listenersOf(page.view, listening), listener)),
  );
  return (snapshot) => setListening(isMovingPage(snapshot));
}
