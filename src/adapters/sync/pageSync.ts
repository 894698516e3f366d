import { mainAxis, scrollsAlong } from '../../machines/options';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { drivesPage, glidesPage, isMoving } from '../../machines/selectors';
import { equals, magnitude, subtract, vector, ZERO, type Vector } from '../../machines/motion/vector';
import { createCleanup, type Cleanup } from '../common/cleanup';
import type { Page } from '../page/page';
import { isReplaced } from '../page/survey';
import type { Chart } from '../scroller/chart';
import type { Depth } from '../scroller/connection';
import type { Layout } from '../scroller/measurers';
import { checkAtRest } from './checkAtRest';
import { findFreezer } from './freezing';
import type { RealPosition } from './realPosition';
import { createStaleness } from './staleness';
import { createSurveyor } from './surveyor';
import { watchLayout } from './watchLayout';
import { whyMoved } from './whyMoved';

/** Keeps the real page and the chart in step: its position and its layout one way, our writes the other. */
export interface PageSync {
  /** Tells the chart of the page for the first time. */
  start(takesPagePosition: boolean): void;
  sync(depth?: Depth): void;
  write(snapshot: ScrollSnapshot): void;
  isBetweenPages(): boolean;
}

export interface PageSyncParts {
  chart: Chart;
  page: Page;
  real: RealPosition;
  /** Measures all that depends on the layout. */
  measure(): Layout;
  /** Whether our own loop runs the frames, each of which begins with `sync`. */
  ownsFrames(): boolean;
  /** For a jump that a link made, returns what replays it as a glide. */
  takeLinkJump(landed: Vector): (() => void) | undefined;
}

/** In CSS pixels, on a page that is zoomed far out. */
const MOST_ROUNDING = 6;

/** A page may stop this far short of its limit, by a phone's toolbar. */
const NEAR_END = 200;

export function createPageSync(parts: PageSyncParts, cleanup: Cleanup): PageSync {
  const { chart, page, real } = parts;
  const motionQuery = page.view.matchMedia?.('(prefers-reduced-motion: reduce)');
  const staleness = createStaleness(page);
  const scrollListener = createCleanup();
  const surveyor = createSurveyor(page, () => mainAxis(chart.context().options));
  let isListening = false;
  let toldSizes = '';
  let unanswered: number[] = [];

  // The limit is rounded and the position is not, so the very end can read as just short of it.
  function toEnd(position: Vector): Vector {
    const slack = page.roundsFinely ? 1 : 3;
    return vector((axis) =>
      position[axis] > 0 && page.limit[axis] - position[axis] < slack ? page.limit[axis] : position[axis],
    );
  }

  function tellLayout(isStale: boolean, extra?: Layout): void {
    const sizes = { limit: page.limit, viewport: page.viewport, reducedMotion: !!motionQuery?.matches };
    const text = JSON.stringify(sizes);
    const layout = { ...(text !== toldSizes && sizes), ...extra };
    toldSizes = text;
    if (isStale) {
      staleness.clear();
      watcher.observeSizes();
      Object.assign(layout, parts.measure());
    }
    // A goTo's destination always comes along, since a shift would otherwise carry it off. Alone it may be no news.
    const { destination, ...rest } = layout;
    const { target } = chart.context();
    const isNews = Object.keys(rest).length || !equals({ ...target, ...(destination as Vector) }, target);
    if (isNews) chart.sendNow({ type: 'layout', ...layout });
  }

  /** Tells of a scroll and of the layout in an order in which zones see no place that the reader never was. */
  function tellOfScroll(position: Vector, shift: Vector, isNewPage: boolean, isStale: boolean): void {
    const replayLink = parts.takeLinkJump(position);
    const tellScroll = (to: Vector): void =>
      chart.sendNow({ type: 'scroll', time: chart.stamp(), position: to });
    if (replayLink) {
      tellLayout(true);
      replayLink();
    } else if (isNewPage) {
      tellLayout(true, { scrolled: position });
      tellScroll(position);
    } else {
      tellScroll(subtract(position, shift));
      tellLayout(isStale, magnitude(shift) ? { shift } : {});
    }
  }

  function sync(depth: Depth = 'position'): void {
    const snapshot = chart.snapshot();
    const { options, position, target } = snapshot.context;
    const isReal = options.mode !== 'virtual';
    const hasMoved = isReal && real.hasMoved();
    if (depth !== 'position') watcher.catchUp();
    // A goTo must not arrive where its element no longer is.
    else if (!hasMoved && !staleness.needsProbe(snapshot.context.moveId !== null)) return;

    page.forgetLocks();
    const survey = surveyor.survey();
    const { axis } = survey;
    const { limit, viewport, frozenBy: wasFrozen } = page;
    const newLimit = isReal ? page.readLimit() : limit;
    page.frozenBy = isReal ? findFreezer(page, survey, newLimit[axis]) : undefined;
    if (page.frozenBy) return wasFrozen ? undefined : chart.sendNow({ type: 'stop' });
    if (depth !== 'position' || !equals(newLimit, limit)) page.measure();

    const { seen, earlier } = real;
    const now = isReal ? page.read() : seen;
    const jump = subtract(now, seen);
    const growth = vector((along) =>
      isReal && scrollsAlong(options, along) ? page.limit[along] - limit[along] : 0,
    );
    const isGliding = glidesPage(snapshot);
    const cause = whyMoved(page, survey, {
      from: seen[axis],
      to: now[axis],
      earlier: earlier[axis],
      growth: growth[axis],
      isGliding,
      isRecycling: surveyor.isRecycling(),
      unanswered,
    });
    if (cause.unanswered || magnitude(jump) || !isGliding) unanswered = cause.unanswered ?? [];
    const isStale =
      depth === 'everything' ||
      !!(wasFrozen || magnitude(growth) || cause.shift) ||
      !equals(viewport, page.viewport) ||
      staleness.probe(isReal ? now : position, target);
    if (magnitude(jump)) real.accept(now);
    surveyor.cover(now, isStale);

    // A scroll across our axis is no reason to stop gliding along it.
    const cross = axis === 'x' ? 'y' : 'x';
    const isCrossScroll =
      jump[cross] && seen[cross] <= page.limit[cross] && (!isGliding || scrollsAlong(options, cross));
    // A lock may have stopped a snap half way, and a scroll makes it settle again.
    if (cause.isScroll || isCrossScroll || (wasFrozen && snapshot.context.snap)) {
      const unshifted = now[axis] - cause.shift;
      const isLeap = Math.abs(unshifted - seen[axis]) > viewport[axis] || unshifted > limit[axis];
      tellOfScroll(
        toEnd(now),
        { ...ZERO, [axis]: cause.shift },
        isLeap && (isStale || isReplaced(survey)),
        isStale,
      );
    } else {
      // A glide keeps its fraction, which the jump has lost.
      const shift = isGliding ? { ...jump, [axis]: cause.shift } : jump;
      tellLayout(isStale, magnitude(shift) ? { shift } : {});
    }
  }

  const restCheck = checkAtRest(
    {
      sync,
      // Nothing can be found out about a frozen page, and it takes a change to thaw it.
      doubt: () => (page.frozenBy ? 'none' : staleness.doubt()),
      isMoving: () => isMoving(chart.snapshot()),
      ownsFrames: parts.ownsFrames,
    },
    cleanup,
  );

  function onChange(node?: Node, isRebuilt?: boolean): void {
    staleness.suspect(node);
    if (isRebuilt) surveyor.noteRebuilt(node);
    restCheck.request();
  }

  const watcher = watchLayout(page, cleanup, {
    onChange,
    onRepaint: () => restCheck.request(true),
    onResize(isWindow) {
      onChange();
      staleness.hurry();
      // A glide's next frame looks for itself, by when a framework has finished with what it began.
      if (isWindow) sync('everything');
      else if (!(glidesPage(chart.snapshot()) && parts.ownsFrames())) sync('sizes');
    },
  });
  if (motionQuery && 'addEventListener' in motionQuery)
    cleanup.listen(motionQuery, 'change', () => sync('sizes'));
  cleanup.add(scrollListener.run);
  if (page.isRoot && page.view.visualViewport) {
    cleanup.listen(page.view.visualViewport, 'scroll', () => sync());
    cleanup.listen(page.view.visualViewport, 'resize', () => sync('sizes'));
  }

  return {
    sync,
    isBetweenPages: () => isReplaced(surveyor.survey()),
    start: (takesPagePosition) => tellLayout(true, takesPagePosition ? { position: toEnd(real.seen) } : {}),
    write(snapshot) {
      const { position, limit, glide } = snapshot.context;
      restCheck.resume();
      // While we glide, each frame looks for itself before it writes.
      const wantsScrollEvents = !(glidesPage(snapshot) && parts.ownsFrames());
      if (wantsScrollEvents !== isListening) {
        isListening = wantsScrollEvents;
        if (isListening) scrollListener.listen(page.events, 'scroll', () => sync());
        else scrollListener.run();
      }
      if (!limit || page.frozenBy || !drivesPage(snapshot) || equals(position, real.meant)) return;
      surveyor.cover(position);
      real.put(position, !!glide && position.y < limit.y - NEAR_END && !limit.x);
      // A move has ended, and the page is elsewhere by more than any rounding: at a CSS snap point, say.
      if (!glide && magnitude(subtract(real.seen, position)) > MOST_ROUNDING) {
        real.accept(position);
        restCheck.request();
      }
    },
  };
}
