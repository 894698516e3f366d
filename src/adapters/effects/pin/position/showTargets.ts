import { clamp } from '../../../../machines/motion/range';
import { mainAxis } from '../../../../machines/options';
import type { Cleanup } from '../../../common/cleanup';
import { positionFor } from '../../../page/alignment';
import type { Page } from '../../../page/page';
import { createRuler } from '../../../page/ruler';
import { isInPin } from '../../../page/sticky';
import type { Scroller } from '../../../scroller/types';
import type { SavedPosition } from './savedPosition';
import { findTarget, isAtLanding, JUMP_TIME } from './targets';

/** Firefox may jump to a link's target only after the next frame, and within this many milliseconds. */
const LATE_JUMP = 80;

function isInView(page: Page, element: Element): boolean {
  return (['x', 'y'] as const).every((axis) => {
    const [start, size] = createRuler(page, axis).drawn(element);
    const offset = start - page.read()[axis];
    return offset >= 0 && offset + size <= page.viewport[axis];
  });
}

/** The browser scrolls to a link's target or the focus as if pins and tracks stood still. This finishes the move. */
export function showTargets(scroller: Scroller, page: Page, saved: SavedPosition, cleanup: Cleanup): void {
  const { view } = page;
  let request = 0;
  let timer = 0;
  let hasHadInput = false;
  let parked: Element | null = null;

  const isOurs = (element?: Element): element is Element =>
    !!element && page.element.contains(element) && isInPin(element);

  function afterBrowser(work: () => void): void {
    view.cancelAnimationFrame(request);
    request = view.requestAnimationFrame(work);
  }

  function showTarget(animated = scroller.options.mode === 'smooth' || page.hasCssSmooth): void {
    const target = findTarget(page, view.location.hash);
    if (isOurs(target)) scroller.goTo(target, { animated });
  }

  function isNear(target: Element): boolean {
    const axis = mainAxis(scroller.options);
    const [start] = createRuler(page, axis).drawn(target);
    return Math.abs(start - page.read()[axis]) <= 2 * page.viewport[axis];
  }

  function jumpTo(position: number): void {
    scroller.goTo({ [mainAxis(scroller.options)]: position }, { animated: false });
  }

  // Until the page has loaded, the browser may jump to the target at any time.
  function onLoad(): void {
    const target = findTarget(page, view.location.hash);
    if (!target || hasHadInput) return;
    const restored = saved.restored();
    const mayHaveJumped = page.hasCssSmooth || isNear(target);
    if (restored === undefined) {
      if (mayHaveJumped && !saved.isReturn()) showTarget(false);
      return;
    }
    if (mayHaveJumped) jumpTo(restored);
    // WebKit can restore the position, and then jump to the target in a task after this frame.
    const undoLateJump = (): void => {
      if (!hasHadInput && isNear(target)) jumpTo(restored);
    };
    timer = view.setTimeout(() => afterBrowser(undoLateJump));
  }

  function showFocus(element: Element): void {
    if (isInView(page, element)) return;
    const axis = mainAxis(scroller.options);
    const ends = (['start', 'end'] as const).map((align) =>
      positionFor(page, element, axis, 'laidOut', align),
    );
    const at = page.read()[axis];
    const nearest = clamp(at, Math.min(...ends), Math.max(...ends));
    if (Math.abs(nearest - at) >= 1) jumpTo(nearest);
  }

  // A router takes its time, and then has the browser scroll to the target. Anyone else's scroll is left alone.
  function awaitRouter(link: HTMLAnchorElement, target: Element): void {
    const axis = mainAxis(scroller.options);
    const box = createRuler(page, axis).drawn(target);
    const deadline = performance.now() + JUMP_TIME;
    afterBrowser(function look() {
      const hasLanded = link.href === view.location.href && isAtLanding(page, target, axis, box);
      if (hasLanded && scroller.state !== 'animating-goTo') showTarget(page.hasCssSmooth);
      else if (performance.now() < deadline) afterBrowser(look);
    });
  }

  // A link to the address that the page already has changes no hash.
  function onClick(event: Event): void {
    const link = (event.composedPath() as HTMLAnchorElement[]).find((node) => node.hash);
    const target = link && findTarget(page, link.hash);
    view.clearTimeout(timer);
    if (!link || !isOurs(target)) return;
    if (event.defaultPrevented) return awaitRouter(link, target);
    function follow(): void {
      if (!event.defaultPrevented && link!.href === view.location.href) showTarget();
    }
    afterBrowser(follow);
    timer = view.setTimeout(follow, LATE_JUMP);
  }

  cleanup.add(
    scroller.on('input', () => {
      hasHadInput = true;
    }),
  );
  cleanup.listen(view, 'click', onClick);
  cleanup.listen(view, 'hashchange', () => {
    if (!saved.isReturn()) afterBrowser(() => showTarget());
  });
  cleanup.listen(view, 'load', () => afterBrowser(onLoad));
  // The focus also comes back with the window, to an element that the reader may have scrolled away from.
  cleanup.listen(view, 'blur', () => {
    parked = view.document.activeElement;
  });
  cleanup.listen(page.element, 'focusin', ({ target }) => {
    const element = target as Element;
    if (element !== parked && isOurs(element) && element.matches(':focus-visible'))
      afterBrowser(() => showFocus(element));
    parked = null;
  });
  cleanup.add(() => {
    view.cancelAnimationFrame(request);
    view.clearTimeout(timer);
  });
}
