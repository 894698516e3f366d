import { ZERO } from '../../../machines/vector';
import type { Cleanup } from '../../common/cleanup';
import { keyInput } from '../../input/keyInput';
import type { Page } from '../../page/page';
import type { Core } from '../../scroller/core';
import { canSteer } from './canSteer';
import type { Bar } from './createBar';

/** Gives the focused bar the keys that scroll a page, along the axis that it shows. */
export function bindKeys(core: Core, page: Page, bar: Bar, cleanup: Cleanup): void {
  function onKey(event: KeyboardEvent): void {
    const axis = bar.axisFor(core.context().options);
    if (event.defaultPrevented || !canSteer(core, page, axis)) return;
    core.connection?.sync(true);
    const input = keyInput(event, core.context(), page, axis);
    // A bar that lies across its axis answers to both pairs of arrows.
    const distance = input.delta[axis] || input.delta[bar.along];
    if (!distance) return;
    // This keeps the key from the browser, and from every scroller's own listener.
    event.preventDefault();
    const delta = { ...ZERO, [axis]: distance };
    // CSS snap points would pull a short step back. Only the browser knows where the next one is.
    const native = page.hasCssSnap && core.context().options.mode !== 'virtual';
    core.sendInput({ ...input, delta, native }, event.timeStamp);
    if (native && !core.context().gesture.ignored) {
      const { x: left, y: top } = page.flip(delta);
      page.element.scrollBy({ left, top });
    }
  }
  cleanup.listen(bar.track, 'keydown', onKey, {});
}
