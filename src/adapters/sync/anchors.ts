import { mainAxis } from '../../machines/options';
import { glidesToAnchors } from '../../machines/selectors';
import type { Vector } from '../../machines/vector';
import { createCleanup, type Cleanup } from '../common/cleanup';
import type { Core } from '../scroller/core';
import { alignedPosition } from '../page/elementPosition';
import { whileUnstuck } from '../page/whileUnstuck';
import type { Page } from '../page/page';

/** The browser scrolls to a fragment within this many milliseconds of the frame after the click. */
const JUMP_TIME = 250;

/**
 * The browser follows a same-page link itself, so URL, history, focus and the landing spot are its own.
 * Before it paints, its jump is replayed as a glide. The result says whether a jump was such a one.
 */
export function followAnchors(core: Core, page: Page, cleanup: Cleanup): (landed: Vector) => boolean {
  const { view } = page;
  const frame = createCleanup();
  let click: { event: MouseEvent; href: string; until: number } | undefined;

  function onClick(event: MouseEvent): void {
    core.send({ type: 'click' });
    const href = (event.composedPath() as HTMLAnchorElement[]).find((node) => node.href)?.href;
    click = typeof href === 'string' && href.includes('#') ? { event, href, until: Infinity } : undefined;
    const started = click;
    frame.run();
    if (!started || !view.requestAnimationFrame) return;
    const request = view.requestAnimationFrame(() => (started.until = performance.now() + JUMP_TIME));
    frame.add(() => view.cancelAnimationFrame(request));
  }
  cleanup.listen(view, 'click', onClick, { capture: true, passive: true });
  cleanup.add(frame.run);

  return (landed) => {
    const snapshot = core.actor.getSnapshot();
    const { options } = snapshot.context;
    const isLink =
      click &&
      !click.event.defaultPrevented &&
      click.href === view.location.href &&
      performance.now() < click.until;
    click = undefined;
    if (!isLink || page.hasCssSmooth || !glidesToAnchors(snapshot)) return false;

    // Tied to the element where there is one, so that the destination follows the layout.
    const element = page.element.querySelector(':target');
    const axis = mainAxis(options);
    const aligned = element ? whileUnstuck([element], () => alignedPosition(page, element, axis)) : NaN;
    if (isNaN(aligned) || options.axis === 'both') void core.moves.goTo(landed);
    else void core.moves.goTo(element!, { offset: landed[axis] - aligned });
    return true;
  };
}
