import { magnitude, type Vector } from '../../machines/vector';
import type { Core } from '../scroller/core';
import type { Page } from './page';
import { reachesPage } from './routing';
import type { Steer } from './steering';

/** What browsers scroll for a line, and for an arrow key. */
export const LINE = 40;

function pixelsOf(event: WheelEvent, viewport: Vector): Vector {
  // Deltas first: Firefox answers in pixels unless `deltaMode` is read before them.
  const { deltaX, deltaY, deltaMode } = event;
  const [x, y] = !deltaX && event.shiftKey ? [deltaY, 0] : [deltaX, deltaY];
  const unit = deltaMode === 1 ? LINE : 1;
  return deltaMode === 2 ? { x: x * viewport.x, y: y * viewport.y } : { x: x * unit, y: y * unit };
}

export function createWheelInput(core: Core, page: Page, steer: Steer): (event: WheelEvent) => void {
  let last: WheelEvent | undefined;
  let lastTarget: EventTarget | undefined;
  let reaches = false;
  let isKept = false;

  return (event) => {
    // Browsers report a pinch as ctrl+wheel.
    if (event.ctrlKey || event.defaultPrevented) return;
    const { options } = core.context();
    const isVirtual = options.mode === 'virtual';
    const pixels = pixelsOf(event, page.viewport);
    const size = magnitude(pixels);
    if (!size || size === Infinity) return;

    // Like the browser, stay with the scroller that a run of events began on while the pointer is still.
    const path = event.composedPath();
    const continues = !!last && event.timeStamp - last.timeStamp < options.resetTime;
    const isLatched =
      continues &&
      (path[0] === lastTarget ||
        (event.isTrusted && event.clientX === last!.clientX && event.clientY === last!.clientY));
    if (!isLatched || !(isKept || (event.isTrusted && !event.cancelable))) {
      reaches = reachesPage(page, path, pixels, isVirtual);
    }
    last = event;
    lastTarget = path[0];

    let delta = page.flip(pixels);
    // A mouse has only a vertical wheel. It drives a sideways scene unless the page has a use for it.
    if (isVirtual && options.axis === 'x' && Math.abs(pixels.y) > Math.abs(pixels.x)) {
      const root = page.element.ownerDocument.documentElement;
      if (page.isRoot || root.scrollHeight <= root.clientHeight) delta = { x: pixels.y, y: 0 };
    }
    const { momentum } = event as WheelEvent & { momentum?: boolean };
    isKept = reaches && steer(event, { source: 'wheel', delta, momentum }, continues && isKept);
  };
}
