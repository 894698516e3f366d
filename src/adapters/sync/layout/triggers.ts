import type { ScrollSnapshot } from '../../../machines/scrollMachine';
import { glidesPage, isMoving } from '../../../machines/selectors';
import { createCleanup, type Cleanup } from '../../common/cleanup';
import type { Chart } from '../../scroller/chart';
import type { Sync } from '../../scroller/connection';
import { checkAtRest } from './checkAtRest';
import type { Sources } from '../readPage';
import type { Doubt } from './staleness';
import { watchLayout, type LayoutWatcher } from './watchLayout';

/** Says when to sync, apart from each frame: on a scroll, on a resize, and at rest after any sign of change. */
export interface Triggers extends LayoutWatcher {
  /** Asks for another look at the page, also if there are no frames. */
  lookSoon(): void;
  /** To be called with each snapshot. */
  follow(snapshot: ScrollSnapshot): void;
}

export interface TriggerParts extends Sources {
  chart: Chart;
  sync: Sync;
  /** Whether our own loop runs the frames, each of which begins with `sync`. */
  ownsFrames(): boolean;
}

export function createTriggers(parts: TriggerParts, cleanup: Cleanup): Triggers {
  const { chart, page, viewTracker, staleness, reflow, sync, ownsFrames } = parts;
  const scrollListener = createCleanup();
  let isListening = false;

  /** Each frame of a glide looks at the page before it writes, so no event has to. */
  const framesLook = (snapshot: ScrollSnapshot): boolean => glidesPage(snapshot) && ownsFrames();

  function doubt(): Doubt {
    // Nothing can be found out about a frozen page, and it takes a change to thaw it.
    if (chart.context().frozen) return 'none';
    return reflow.isUnfinished() ? 'suspect' : staleness.doubt();
  }
  const restCheck = checkAtRest(
    { sync, doubt, ownsFrames, isMoving: () => isMoving(chart.snapshot()) },
    cleanup,
  );

  function onChange(node?: Node): void {
    staleness.suspect(node);
    restCheck.request();
  }

  const watcher = watchLayout(page, cleanup, {
    onChange,
    onRebuild: viewTracker.noteRebuilt,
    onRearrange: reflow.interrupt,
    onRepaint: () => restCheck.request(true),
    isLongBox: viewTracker.isLongBox,
    onWindowResize() {
      onChange();
      sync('wholeLayout');
    },
    onResize() {
      onChange();
      staleness.hurry();
      // By a glide's next frame, a framework has finished with what it began.
      if (!framesLook(chart.snapshot())) sync('nearLayout');
    },
  });

  // On a phone, the URL bar moves the end of the page, and a pan on an enlarged page is a scroll.
  const visual = page.isRoot && page.view.visualViewport;
  if (visual) {
    cleanup.listen(visual, 'resize', () => sync('nearLayout'));
    cleanup.listen(visual, 'scroll', () => sync());
  }
  cleanup.add(scrollListener.run);

  return {
    ...watcher,
    lookSoon: () => restCheck.request(),
    follow(snapshot) {
      restCheck.resume();
      const wantsScrollEvents = !framesLook(snapshot);
      if (wantsScrollEvents === isListening) return;
      isListening = wantsScrollEvents;
      if (isListening) scrollListener.listen(page.events, 'scroll', () => sync());
      else scrollListener.run();
    },
  };
}
