import { mainAxis } from '../../machines/options';
import type { Vector } from '../../machines/vector';
import type { Cleanup } from '../cleanup';
import type { Core } from '../scroller/core';
import { alignedPosition, whileUnstuck } from './elementPosition';
import type { Page } from './page';

/** The browser scrolls to a fragment within this many milliseconds of the frame after the click. */
const JUMP_TIME = 250;

/**
 * The browser follows a same-page link itself, so URL, history, focus and the landing spot are its own.
 * Before it paints, its jump is replayed as a glide. The result says whether a jump was such a one.
 */
export function followAnchors(core: Core, page: Page, cleanup: Cleanup): (landed: Vector) => boolean {
  const { view } = page;
  let click: { event: MouseEvent; href: string; until: number } | undefined;

  function onClick(event: MouseEvent): void {
    const { value, context } = core.actor.getSnapshot();
    // A click stops a glide, as it stops a fling. Otherwise we would cancel a smooth scroll that it starts.
    const isOwnClick = /scrollbar|custom/.test(`${context.gesture.source}`);
    if (page.isRestyled && value !== 'animating-goTo' && !context.snap && !isOwnClick)
      core.send({ type: 'stop' });
    const href = (event.composedPath() as HTMLAnchorElement[]).find((node) => node.href)?.href;
    click = typeof href === 'string' && href.includes('#') ? { event, href, until: Infinity } : undefined;
    const started = click;
    if (started) view.requestAnimationFrame?.(() => (started.until = performance.now() + JUMP_TIME));
  }
  cleanup.listen(view, 'click', onClick, { capture: true, passive: true });

  return (landed) => {
    const { value, context } = core.actor.getSnapshot();
    const isLink =
      click &&
      !click.event.defaultPrevented &&
      click.href === view.location.href &&
      performance.now() < click.until;
    click = undefined;
    if (!isLink || context.options.mode !== 'smooth' || page.hasCssSmooth || value === 'disabled')
      return false;

    // Tied to the element where there is one, so that the destination follows the layout.
    const element = page.element.querySelector(':target');
    const axis = mainAxis(context.options);
    const aligned = element ? whileUnstuck([element], () => alignedPosition(page, element, axis)) : NaN;
    if (isNaN(aligned) || context.options.axis === 'both') void core.moves.goTo(landed);
    else void core.moves.goTo(element!, { offset: landed[axis] - aligned });
    return true;
  };
}
