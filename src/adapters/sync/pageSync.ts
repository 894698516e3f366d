import { equals, subtract, type Vector } from '../../machines/motion/vector';
import { mainAxis } from '../../machines/options';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { glidesPage, isMoving } from '../../machines/selectors';
import { createCleanup, type Cleanup } from '../common/cleanup';
import type { Geometry } from '../page/geometry';
import type { Page } from '../page/page';
import { isReplaced } from '../page/survey';
import type { Chart } from '../scroller/chart';
import type { Depth } from '../scroller/connection';
import type { Layout } from '../scroller/measurers';
import { checkAtRest } from './checkAtRest';
import { judge, roundToEnd, type Change } from './judge';
import { endSlackOf, hasNews, isBrowserScrolling, readPage } from './readPage';
import type { RealPosition } from './realPosition';
import { createReflow } from './reflow';
import { createStaleness } from './staleness';
import { createSurveyor } from './surveyor';
import { createTeller } from './teller';
import { watchLayout } from './watchLayout';
import { writePage } from './writePage';

/** Keeps the real page and the chart in step: its position and its layout one way, our writes the other. */
export interface PageSync {
  /** Tells the chart of the page for the first time. */
  start(takesPagePosition: boolean): void;
  sync(depth?: Depth): void;
  shiftTo(position: Vector): void;
  write(snapshot: ScrollSnapshot): void;
  isBetweenPages(): boolean;
}

export interface PageSyncParts {
  chart: Chart;
  page: Page;
  real: RealPosition;
  /** Measures all that depends on the layout. */
  measure(near?: Geometry['near']): Layout;
  /** Whether our own loop runs the frames, each of which begins with `sync`. */
  ownsFrames(): boolean;
  /** For a jump that a link made, returns what replays it as a glide. */
  takeLinkJump(landed: Vector): (() => void) | undefined;
}

export function createPageSync(parts: PageSyncParts, cleanup: Cleanup): PageSync {
  const { chart, page, real, ownsFrames, takeLinkJump } = parts;
  const motionQuery = page.view.matchMedia?.('(prefers-reduced-motion: reduce)');
  const prefersReducedMotion = (): boolean => !!motionQuery?.matches;
  const staleness = createStaleness(page);
  const reflow = createReflow(page);
  // Both take survey after survey, so each has to be cheap.
  const mayBeCoarse = (): boolean => isBrowserScrolling(chart.snapshot()) || reflow.isUnfinished();
  const surveyor = createSurveyor(page, () => mainAxis(chart.context().options), mayBeCoarse);
  const sources = { page, real, surveyor, staleness, reflow };
  const teller = createTeller({ chart, page, measure, prefersReducedMotion, takeLinkJump });
  let unanswered: readonly number[] = [];

  /** Read, judge, tell. */
  function sync(depth: Depth = 'position'): void {
    const snapshot = chart.snapshot();
    if (!hasNews(sources, snapshot) && depth === 'position') return;
    if (depth !== 'position') watcher.catchUp();

    const reading = readPage(sources, snapshot, depth, unanswered);
    if (reading === 'frozen') return teller.tellFrozen();
    const verdict = judge(reading);

    // What the next reading is compared with. It comes first, since telling the chart can lead to a write.
    unanswered = verdict.unanswered;
    if (!equals(reading.from, reading.to)) real.accept(reading.to);
    surveyor.cover(reading.to, verdict.change !== 'nothing');

    teller.tell(verdict);
  }

  function measure(change: Change, drift: number): Layout {
    if (change === 'nothing') return {};
    const { position, target, options } = chart.context();
    // In a loop, the far end of the page is near too.
    const near = change === 'elements' && !options.loop ? reflow.narrow(drift, position, target) : undefined;
    if (near) {
      staleness.postpone();
      restCheck.request();
    } else {
      staleness.clear();
      reflow.finish();
      surveyor.refine();
    }
    watcher.observeSizes();
    return parts.measure(near);
  }

  /** Each frame of a glide looks at the page before it writes, so no event has to. */
  const framesLook = (snapshot: ScrollSnapshot): boolean => glidesPage(snapshot) && ownsFrames();

  const restCheck = checkAtRest(
    {
      sync,
      ownsFrames,
      isMoving: () => isMoving(chart.snapshot()),
      doubt() {
        // Nothing can be found out about a frozen page, and it takes a change to thaw it.
        if (chart.context().frozen) return 'none';
        return reflow.isUnfinished() ? 'suspect' : staleness.doubt();
      },
    },
    cleanup,
  );

  function onChange(node?: Node): void {
    staleness.suspect(node);
    restCheck.request();
  }

  const watcher = watchLayout(page, cleanup, {
    onChange,
    onRebuild: surveyor.noteRebuilt,
    onRearrange: reflow.interrupt,
    onRepaint: () => restCheck.request(true),
    isLongBox: surveyor.isLongBox,
    onWindowResize() {
      onChange();
      staleness.hurry();
      sync('sizes');
    },
    onResize() {
      onChange();
      staleness.hurry();
      // By a glide's next frame, a framework has finished with what it began.
      if (!framesLook(chart.snapshot())) sync('nearby');
    },
  });
  if (motionQuery && 'addEventListener' in motionQuery)
    cleanup.listen(motionQuery, 'change', () => sync('sizes'));

  const scrollListeners = createCleanup();
  let isListening = false;
  cleanup.add(scrollListeners.run);

  function listenForScrolls(isWanted: boolean): void {
    if (isWanted === isListening) return;
    isListening = isWanted;
    scrollListeners.run();
    if (isWanted) scrollListeners.listen(page.events, 'scroll', () => sync());
  }

  // On a phone, the URL bar moves the end of the page, and a pan on an enlarged page is a scroll.
  const visual = page.isRoot && page.view.visualViewport;
  if (visual) {
    cleanup.listen(visual, 'resize', () => sync('nearby'));
    cleanup.listen(visual, 'scroll', () => sync());
  }

  return {
    sync,
    shiftTo(position) {
      const { seen } = real;
      page.measure();
      page.write(position);
      real.accept(page.read());
      surveyor.cover(real.seen, true);
      teller.tellLayout({ shift: subtract(real.seen, seen), ...measure('everything', 0) });
    },
    isBetweenPages: () => isReplaced(surveyor.survey()),
    start(takesPagePosition) {
      const position = roundToEnd(real.seen, page.limit, endSlackOf(page));
      teller.tellLayout({ ...(takesPagePosition && { position }), ...measure('everything', 0) });
    },
    write(snapshot) {
      restCheck.resume();
      listenForScrolls(!framesLook(snapshot));
      if (!isMoving(snapshot) && !snapshot.context.frozen) surveyor.refine();
      const hasLanded = writePage(snapshot, real, surveyor);
      if (!hasLanded) restCheck.request();
    },
  };
}
