import { clamp } from '../../../machines/motion/range';
import { covers, mayRestAt } from '../../../machines/motion/snapPoints';
import type { Axis } from '../../../machines/motion/vector';
import { isOutsideScroll, movesPage } from '../../../machines/selectors';
import type { Cleanup } from '../../common/cleanup';
import { positionFor } from '../../page/alignment';
import type { Page } from '../../page/page';
import type { EffectHost } from '../../scroller/effectHost';
import type { SnapLocator } from './snapLocator';
import { watchTyping } from './watchTyping';
import { ROUNDING } from '../../page/ruler';

/** The element that the address names. A router's `pushState` does not set `:target`. */
function linkTarget({ document, location }: Window): Element | null {
  if (!location.hash) return null;
  try {
    return (
      document.getElementById(decodeURIComponent(location.hash.slice(1))) ?? document.querySelector(':target')
    );
  } catch {
    return null;
  }
}

/**
 * The browser scrolls to a link's target, or to what takes the focus, with no regard for slides. The nearest
 * point may well hide that element, and only the DOM can say which slide it is in.
 */
export function showSlides(
  host: EffectHost,
  page: Page,
  axis: Axis,
  locate: SnapLocator,
  cleanup: Cleanup,
): void {
  const { chart, moves, sync } = host;
  const { view } = page;

  /** Where to rest so that `element` shows, which it does at `at`. */
  function placeFor(element: Element, at: number): number {
    const slide = locate(host.geometry(), element);
    const span = slide.spans.at(-1);
    if (span) return clamp(at, ...span);
    if (slide.points.length) return slide.points.at(-1)!;
    // Points that are not elements divide the page into slides.
    const { points, spans } = locate(host.geometry());
    const next = points.findIndex((point) => point > at + ROUNDING);
    return next > 0 && !spans.some((each) => covers(each, at)) ? points[next - 1]! : at;
  }

  function show(element: Element, animated: boolean): void {
    const at = chart.context().target[axis];
    if (!movesPage(chart.snapshot()) || Math.abs(placeFor(element, at) - at) < 1) return;
    moves.follow(() => ({ [axis]: placeFor(element, at) }), { animated });
  }

  let followedLink: string | undefined;
  let lastPlace: number | undefined;

  // A link that we glide to is a goTo.
  function detour(element: Element, along: Axis, at: number): number {
    if (along !== axis || element !== linkTarget(view)) return at;
    followedLink = view.location.href;
    return placeFor(element, at);
  }
  cleanup.add(moves.addDetour(detour));

  // One that the browser jumps to is known by where the page lands.
  function checkForLink(): void {
    const at = chart.context().target[axis];
    if (at === lastPlace || followedLink === view.location.href) return;
    lastPlace = at;
    const element = linkTarget(view);
    if (!element || !page.element.contains(element)) return;
    const landing = clamp(positionFor(page, element, axis, 'drawn'), 0, page.limit[axis]);
    if (!(Math.abs(landing - at) <= ROUNDING)) return;
    followedLink = view.location.href;
    show(element, page.hasCssSmooth);
  }
  function onClick(): void {
    followedLink = undefined;
    lastPlace = undefined;
  }
  cleanup.listen(view, 'click', onClick, { capture: true, passive: true });
  cleanup.add(host.onSnapshot((snapshot) => isOutsideScroll(snapshot) && checkForLink()));
  checkForLink();

  // Some browsers scroll before they tell of the focus, and some after.
  let request = 0;
  function showIfScrolledTo(element: Element): void {
    sync();
    if (chart.context().typing || !isOutsideScroll(chart.snapshot())) return;
    const { top, bottom } = element.getBoundingClientRect();
    // At once, as the browser's own jump was. Firefox would undo the first frames of a glide.
    if (bottom > 0 && top < view.innerHeight) show(element, false);
  }
  function onFocus({ target }: FocusEvent): void {
    view.cancelAnimationFrame?.(request);
    request = view.requestAnimationFrame?.(() => showIfScrolledTo(target as Element));
  }
  cleanup.listen(page.events, 'focusin', onFocus);
  cleanup.add(() => view.cancelAnimationFrame?.(request));

  watchTyping(chart, page, cleanup, (field) => {
    const context = chart.context();
    const isLeftBetween = context.snap && !context.glide && !mayRestAt(context, context.target[axis]);
    if (isLeftBetween) show(field, true);
  });
}
