import { mainAxis } from '../../machines/options';
import { clamp } from '../../machines/motion/range';
import { glidesToAnchors } from '../../machines/selectors';
import type { Vector } from '../../machines/motion/vector';
import { createCleanup, type Cleanup } from '../common/cleanup';
import { positionFor } from '../page/alignment';
import type { Page } from '../page/page';
import { isInPin } from '../page/sticky';
import type { Chart } from '../scroller/chart';
import type { Moves } from '../scroller/goTo';

/** The browser scrolls to a fragment within this many milliseconds of the frame after the click. */
const JUMP_TIME = 250;

/**
 * The browser follows a same-page link itself, so URL, history, focus and the landing spot are its own.
 * Before it paints, its jump is replayed as a glide. If a jump was such a one, the result gives that replay.
 */
export function followAnchors(
  chart: Chart,
  goTo: Moves['goTo'],
  page: Page,
  cleanup: Cleanup,
): (landed: Vector) => (() => void) | undefined {
  const { view } = page;
  const frame = createCleanup();
  let click: { event: MouseEvent; href: string; until: number } | undefined;

  function onClick(event: MouseEvent): void {
    const path = event.composedPath() as HTMLAnchorElement[];
    // The inspector cannot keep its clicks from a capturing listener, and must not stop a glide.
    if (path.some((node) => node.localName === 'scroll-statechart-inspector')) return;
    chart.send({ type: 'click' });
    const href = path.find((node) => node.href)?.href;
    click = typeof href === 'string' && href.includes('#') ? { event, href, until: Infinity } : undefined;
    const started = click;
    frame.run();
    if (!started || !view.requestAnimationFrame) return;
    const request = view.requestAnimationFrame(() => {
      started.until = performance.now() + JUMP_TIME;
    });
    frame.add(() => view.cancelAnimationFrame(request));
  }
  cleanup.listen(view, 'click', onClick, { capture: true, passive: true });
  cleanup.add(frame.run);

  // Tied to the element where there is one, so that the destination follows the layout.
  function glideTo(landed: Vector): void {
    const { options } = chart.context();
    const element = page.element.querySelector(':target');
    const axis = mainAxis(options);
    const aligned = element && options.axis !== 'both' ? positionFor(page, element, axis, 'drawn') : NaN;
    if (isNaN(aligned)) {
      goTo(landed);
      return;
    }
    // A page that is still too short stops the jump early, and layout rounds it. Neither is an offset to keep.
    const offset = landed[axis] - clamp(aligned, 0, page.limit[axis]);
    // Nor does the browser know where a pin takes an element.
    const isPinned = isInPin(element!);
    goTo(element!, {
      offset: isPinned || Math.abs(offset) < 1 || aligned > page.limit[axis] ? 0 : offset,
    });
  }

  return (landed) => {
    const isLink =
      click &&
      !click.event.defaultPrevented &&
      click.href === view.location.href &&
      performance.now() < click.until;
    click = undefined;
    if (isLink && !page.hasCssSmooth && glidesToAnchors(chart.snapshot())) return () => glideTo(landed);
  };
}
