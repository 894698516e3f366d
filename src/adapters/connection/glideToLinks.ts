import { createCleanup, type Cleanup } from '../../common/cleanup';
import { clamp } from '../../common/range';
import type { Vector } from '../../common/vector';
import { mainAxis } from '../../machines/options';
import { glidesToAnchors } from '../../machines/selectors';
import { positionFor } from '../../page/alignment';
import { inNextFrame } from '../../page/frame';
import { isInHold } from '../../page/holds';
import { isElement } from '../../page/isElement';
import type { Page } from '../../page/page';
import type { Sync } from '../../page/source';
import { clickedLink } from '../../page/sync/position/links';
import { OPT_OUT } from '../input/scrollChaining';
import type { Chart } from '../scroller/chartHandle';
import type { Moves } from '../scroller/goTo';

/** The browser scrolls to a fragment within this many milliseconds of the frame after the click. */
const BROWSER_JUMP_TIME = 250;

interface LinkParts {
  chart: Chart;
  page: Page;
  sync: Sync;
  goTo: Moves['goTo'];
}

/**
 * Tells the chart of clicks. The browser follows a same-page link itself, so URL, history, focus and the landing
 * spot are its own. In smooth mode its jump is replayed as a glide before it paints: for a jump that was such a one,
 * the result gives that replay.
 */
export function glideToLinks(
  { chart, page, sync, goTo }: LinkParts,
  cleanup: Cleanup,
): (landed: Vector) => (() => void) | undefined {
  const { view } = page;
  const following = createCleanup();
  let click: { event: MouseEvent; href: string; until: number } | undefined;

  function onClick(event: MouseEvent): void {
    const path = event.composedPath().filter(isElement);
    const link = clickedLink(event);
    // A link ends a glide wherever it is, since the page may be about to change.
    if (link || !path.some((node) => node.hasAttribute(OPT_OUT))) chart.send({ type: 'click' });
    const href = `${link?.href}`;
    const started = href.includes('#') ? { event, href, until: Infinity } : undefined;
    click = started;
    following.run();
    if (!started) return;
    const startWaiting = (): void => {
      started.until = performance.now() + BROWSER_JUMP_TIME;
    };
    following.add(inNextFrame('read', startWaiting));
    // The page's own animation frames may come before ours, and should not find it at the end of the jump.
    following.listen(view, 'scrollend', () => sync(), { capture: true, passive: true });
  }

  cleanup.listen(view, 'click', onClick, { capture: true, passive: true });
  cleanup.add(following.run);

  // Tied to the element where there is one, so that the destination follows the layout.
  function glideTo(landed: Vector): void {
    const { options } = chart.context();
    const element = page.element.querySelector(':target');
    const axis = mainAxis(options);
    const aligned = element && options.axis !== 'both' ? positionFor(page, element, axis, 'drawn') : NaN;
    if (!element || isNaN(aligned)) {
      goTo(landed);
      return;
    }
    const offset = landed[axis] - clamp(aligned, 0, page.limit[axis]);
    // Layout rounds the jump, a page that is still too short stops it early, and the browser knows of no effect.
    const isByAccident = Math.abs(offset) < 1 || aligned > page.limit[axis] || isInHold(element);
    goTo(element, { offset: isByAccident ? 0 : offset });
  }

  return (landed) => {
    const isLink =
      click &&
      !click.event.defaultPrevented &&
      click.href === view.location.href &&
      performance.now() < click.until;
    click = undefined;
    following.run();
    if (isLink && !page.hasCssSmooth && glidesToAnchors(chart.snapshot())) return () => glideTo(landed);
  };
}
