import { equals, magnitude, subtract, type Vector } from '../../machines/motion/vector';
import type { Page } from '../page/page';
import type { Chart } from '../scroller/chart';
import type { Layout } from '../scroller/measurers';
import type { Change, Verdict } from './judge';

// The third step of a sync: tell the chart, in an order in which zones see no place that the reader never was.

export interface Teller {
  tell(verdict: Verdict): void;
  tellFrozen(): void;
  /** Sends one `layout` event with what is new, if anything is. */
  tellLayout(news: Layout): void;
}

export interface TellerParts {
  chart: Chart;
  page: Page;
  /** Measures the zones, points and destination that a change has made stale. */
  measure(change: Change, drift?: number): Layout;
  prefersReducedMotion(): boolean;
  /** For a jump that a link made, returns what replays it as a glide. */
  takeLinkJump(landed: Vector): (() => void) | undefined;
}

export function createTeller({
  chart,
  page,
  measure,
  prefersReducedMotion,
  takeLinkJump,
}: TellerParts): Teller {
  let told: { limit: Vector; viewport: Vector; reducedMotion: boolean } | undefined;

  function newSizes(): Layout {
    const { limit, viewport } = page;
    const reducedMotion = prefersReducedMotion();
    const isKnown =
      told &&
      equals(told.limit, limit) &&
      equals(told.viewport, viewport) &&
      told.reducedMotion === reducedMotion;
    if (isKnown) return {};
    told = { limit, viewport, reducedMotion };
    return told;
  }

  function tellLayout(news: Layout): void {
    const { target, frozen } = chart.context();
    const layout: Layout = { ...newSizes(), ...news };
    if (frozen) layout.frozen = false;
    // A goTo's destination always comes along, since a shift would otherwise carry it off. Alone it may be no news.
    const hasNewDestination = !equals({ ...target, ...(layout.destination as Vector) }, target);
    const hasOtherNews = Object.keys(layout).some((name) => name !== 'destination');
    if (hasNewDestination || hasOtherNews) chart.sendNow({ type: 'layout', ...layout });
  }

  const tellScroll = (position: Vector): void =>
    chart.sendNow({ type: 'scroll', time: chart.stamp(), position });

  function tell({ reader, position, shift, change, drift }: Verdict): void {
    const replayLink = reader === 'stayed' ? undefined : takeLinkJump(position);
    if (replayLink) {
      tellLayout(measure('everything'));
      replayLink();
    } else if (reader === 'leapt') {
      tellLayout({ scrolled: position, ...measure(change, drift) });
      tellScroll(position);
    } else {
      if (reader === 'scrolled') tellScroll(subtract(position, shift));
      const news = measure(change, drift);
      tellLayout(magnitude(shift) ? { shift, ...news } : news);
    }
  }

  function tellFrozen(): void {
    if (chart.context().frozen) return;
    chart.sendNow({ type: 'layout', frozen: true });
    chart.sendNow({ type: 'stop' });
  }

  return { tell, tellFrozen, tellLayout };
}
