import { clamp } from '../../../machines/motion/range';
import type { Axis } from '../../../machines/motion/vector';
import type { Cleanup } from '../../common/cleanup';
import { positionFor } from '../../page/alignment';
import type { Page } from '../../page/page';
import type { Scroller } from '../../scroller/types';

/** Firefox may jump to a link's target only after the next frame, and within this many milliseconds. */
const LATE_JUMP = 80;

/** The browser scrolls to a link's target or the focus as if the track stood still. This finishes the move. */
export function revealInTrack(
  scroller: Scroller,
  page: Page,
  track: Element,
  axis: Axis,
  cleanup: Cleanup,
): void {
  const { view } = page;
  let request = 0;
  let timer = 0;
  let parked: Element | null = null;

  function afterBrowser(work: () => void): void {
    view.cancelAnimationFrame(request);
    request = view.requestAnimationFrame(work);
  }

  function showTarget(animated = scroller.options.mode === 'smooth' || page.hasCssSmooth): void {
    const target = track.querySelector(':target');
    if (target) scroller.goTo(target, { animated });
  }

  // Unless the reader is somewhere else by now, or a reload has put them there.
  function onArrival(): void {
    const at = positionFor(page, track, axis, 'laidOut');
    if (Math.abs(page.read()[axis] - at) < page.viewport[axis]) showTarget(false);
  }

  function showFocus(element: Element): void {
    const [one, other] = (['start', 'end'] as const).map((align) =>
      positionFor(page, element, axis, 'laidOut', align),
    );
    const at = page.read()[axis];
    const nearest = clamp(at, Math.min(one!, other!), Math.max(one!, other!));
    if (Math.abs(nearest - at) >= 1) scroller.goTo({ [axis]: nearest }, { animated: false });
  }

  cleanup.listen(view, 'hashchange', () => afterBrowser(() => showTarget()));
  // A link to the address that the page already has changes no hash.
  cleanup.listen(view, 'click', (event) => {
    const link = (event.composedPath() as HTMLAnchorElement[]).find((node) => node.href);
    if (!link) return;
    const follow = (): unknown => event.defaultPrevented || link.href !== view.location.href || showTarget();
    afterBrowser(follow);
    view.clearTimeout(timer);
    timer = view.setTimeout(follow, LATE_JUMP);
  });
  cleanup.listen(view, 'load', () => afterBrowser(onArrival));
  // The focus also comes back with the window, to an element that the reader may have scrolled away from.
  cleanup.listen(view, 'blur', () => {
    parked = view.document.activeElement;
  });
  cleanup.listen(track, 'focusin', ({ target }) => {
    const element = target as Element;
    if (element !== parked && element.matches(':focus-visible')) afterBrowser(() => showFocus(element));
    parked = null;
  });
  cleanup.add(() => {
    view.cancelAnimationFrame(request);
    view.clearTimeout(timer);
  });
  if (track.querySelector(':target')) afterBrowser(onArrival);
}
