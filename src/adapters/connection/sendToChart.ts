import { equals, magnitude, subtract, type Vector } from '../../common/vector';
import type { Page } from '../../page/page';
import type { Change, Measure, PageMove } from '../../page/sync/types';
import type { Chart } from '../scroller/chartHandle';
import type { Layout, Measurers } from '../scroller/measurers';

// Tells the chart what the watcher has found, in an order in which zones see no place that the reader never was.

export interface ChartSender {
  sendMove(move: PageMove, measure: Measure): void;
  sendFrozen(): void;
  /** Sends one `layout` event with what is new, if anything is. */
  sendLayout(news: Layout): void;
}

export interface ChartSenderParts {
  chart: Chart;
  page: Page;
  measurers: Measurers;
  /** For a jump that a link made, returns what replays it as a glide. */
  takeLinkJump(landed: Vector): (() => void) | undefined;
}

export function createChartSender({ chart, page, measurers, takeLinkJump }: ChartSenderParts): ChartSender {
  let sent: { limit: Vector; viewport: Vector; reducedMotion: boolean } | undefined;

  function newSizes(): Layout {
    const { limit, viewport, reducedMotion } = page;
    const isKnown =
      sent &&
      equals(sent.limit, limit) &&
      equals(sent.viewport, viewport) &&
      sent.reducedMotion === reducedMotion;
    if (isKnown) return {};
    sent = { limit, viewport, reducedMotion };
    return sent;
  }

  function sendLayout(news: Layout): void {
    const { target, frozen } = chart.context();
    const layout: Layout = { ...newSizes(), ...news };
    if (frozen) layout.frozen = false;
    // A goTo's destination always comes along, since a shift would otherwise carry it off. Alone it may be no news.
    const hasNewDestination = !equals({ ...target, ...(layout.destination as Vector) }, target);
    const hasOtherNews = Object.keys(layout).some((name) => name !== 'destination');
    if (hasNewDestination || hasOtherNews) chart.sendNow({ type: 'layout', ...layout });
  }

  const sendScroll = (position: Vector): void =>
    chart.sendNow({ type: 'scroll', time: chart.stamp(), position });

  function sendMove({ reader, position, shift, change }: PageMove, measurePage: Measure): void {
    /** Measures the zones, points and destination that a change has made stale. */
    function measure(what: Change): Layout {
      const exemptions = measurePage(what);
      return exemptions ? measurers.measure(exemptions) : {};
    }

    if (chart.context().options.mode === 'virtual') return sendLayout(measure(change));
    const replayLink = reader === 'stayed' ? undefined : takeLinkJump(position);
    if (replayLink) {
      sendLayout(measure('everything'));
      replayLink();
    } else if (reader === 'leapt') {
      sendLayout({ scrolled: position, ...measure(change) });
      sendScroll(position);
    } else {
      if (reader === 'scrolled') sendScroll(subtract(position, shift));
      const news = measure(change);
      sendLayout(magnitude(shift) ? { shift, ...news } : news);
    }
  }

  function sendFrozen(): void {
    if (chart.context().frozen || chart.context().options.mode === 'virtual') return;
    chart.sendNow({ type: 'layout', frozen: true });
    chart.sendNow({ type: 'stop' });
  }

  return { sendMove, sendFrozen, sendLayout };
}
