import { attempt, callEach } from '../../common/attempt';
import { addTo, createSwitch, type Cleanup } from '../../common/cleanup';
import { shared } from '../../common/shared';
import { equals, magnitude, subtract, ZERO, type Axis, type Vector } from '../../common/vector';
import { containerOf, geometryOf } from '../container';
import { afterScroll, beforePaint, cancel } from '../frame';
import type { Exemptions } from '../geometry';
import { restingMotion, type Motion, type Sync, type SyncNeed } from '../source';
import { isReplaced } from '../viewSnapshot';
import { matchAgain } from '../watchMatches';
import { createMeasureSchedule } from './layout/whenToMeasure';
import { trackBrowserMotion } from './position/browserMotion';
import { findFreezingElement } from './position/frozenPage';
import { createRealPosition, endSlackOf, roundToEnd } from './position/realPosition';
import { createViewTracker } from './position/viewTracker';
import { readPage } from './readPage';
import type { Change, Measure, PageMove, PageReading, PageScroller, Watcher } from './types';

/** In CSS pixels, on a page that is zoomed far out. */
const MOST_ROUNDING = 6;

/** A scroller that moves the real page comes before one that rests, and that before a virtual one. */
function chooseScroller(scrollers: readonly PageScroller[]): PageScroller | undefined {
  if (scrollers.length < 2) return scrollers[0];
  const real = scrollers.filter((each) => !each.motion().isVirtual);
  return real.find((each) => each.motion().mover === 'scroller') ?? real[0] ?? scrollers[0];
}

function createWatcher(element: Element, cleanup: Cleanup): Watcher {
  const container = containerOf(element, cleanup);
  const { page, moveListeners, layoutListeners } = container;
  // A reveal may have had the page for a while, with nobody to keep its sizes up to date.
  page.measure();
  const real = createRealPosition(page);
  const browser = trackBrowserMotion(tellListeners, cleanup);
  let endSlack = endSlackOf(page);
  const beforeSync = new Set<Sync>();
  let scrollers: readonly PageScroller[] = [];
  /** How many moves are being told to the scrollers. Effects hear only of the outcome. */
  let openMoves = 0;

  const scroller = (): PageScroller | undefined => chooseScroller(scrollers);
  const hasFrames = (): boolean => !!scroller()?.motion().mover && scroller()!.ownsFrames();

  /** How the real page moves. A scroller on it knows better than its position tells. */
  function motion(): Motion {
    const position = roundToEnd(real.seen, page.limit, endSlack);
    const own = restingMotion(position, page.limit, page.reducedMotion);
    const known = scroller()?.motion();
    if (!known || known.isVirtual) return { ...own, ...browser.read() };
    // A scroller's own position may trail the page, or stand still while it scrolls.
    const whyNoTimeline = known.whyNoTimeline === 'glide' ? 'glide' : undefined;
    const moving = known.isDisabled && browser.read();
    return { ...known, ...moving, axis: 'y', position, range: own.range, whyNoTimeline, isDisabled: false };
  }

  const axis = (): Axis => scroller()?.motion().axis ?? (page.limit.x && !page.limit.y ? 'x' : 'y');
  /** What reading and measuring go by. */
  const leadingMotion = (): Motion => scroller()?.motion() ?? { ...motion(), axis: axis() };

  // Either takes one view snapshot after another, so each has to be cheap.
  const mayBeCoarse = (): boolean => leadingMotion().mover === 'browser' || schedule.isAnimating();
  const viewTracker = createViewTracker(page, axis, mayBeCoarse);
  const schedule = createMeasureSchedule(
    { page, viewTracker, sync, motion: leadingMotion, hasFrames },
    cleanup,
  );
  const onScroll = (): void => sync();
  const syncAtRest = (): void => sync('nearLayout');
  const setScrollListener = createSwitch(cleanup, (listening) =>
    afterScroll(page.events, onScroll, listening),
  );
  // A pan on a page that is wider than the phone scrolls only the visual viewport.
  if (page.isRoot && page.view.visualViewport) afterScroll(page.view.visualViewport, onScroll, cleanup);

  /** Read, classify, tell. */
  function sync(need: SyncNeed = 'position'): void {
    callEach(beforeSync, need);
    if (need !== 'position') schedule.catchUp();
    else if (!real.hasMoved() && !schedule.isLookDue()) return;

    const reading = readPage({ page, real, viewTracker, schedule }, leadingMotion(), need);
    if (reading === 'frozen') return tellFrozen();
    if (reading.change === 'everything') endSlack = endSlackOf(page);
    const { from, to } = reading;
    const move = scroller()?.classify(reading) ?? classifyRoughly(reading);

    // What the next reading is compared with. It comes first, since telling a scroller can lead to a write.
    if (!equals(from, to)) real.accept(to);
    const step = subtract(subtract(to, from), move.shift);
    const isUnfollowed = !scroller() || leadingMotion().isVirtual || leadingMotion().isDisabled;
    if (move.reader !== 'stayed' && magnitude(step) && isUnfollowed) browser.noteScroll(step);
    viewTracker.updateFor(to, move.change !== 'nothing');
    tell(move);
  }

  /** Effects only need to know what to measure. A move in a page that has grown is taken for the content's. */
  function classifyRoughly({ from, to, growth, change, hasThawed }: PageReading): PageMove {
    const step = subtract(to, from);
    const drift = magnitude(growth);
    const isFar = Math.abs(step[axis()]) > page.viewport[axis()] + drift;
    const isNewPage = isFar && (change !== 'nothing' || isReplaced(viewTracker.inView()));
    return moveTo(to, {
      drift,
      change: hasThawed || isNewPage ? 'everything' : change,
      ...(drift && !isFar ? { shift: step } : { reader: 'scrolled' }),
    });
  }

  /** Measures what a change has made stale. */
  function measure(change: Change, drift: number): Exemptions {
    const exemptions = schedule.beginMeasuring(change, drift);
    if (!exemptions.near) viewTracker.updateFor(real.seen);
    // What hides one match and shows another may be no mutation at all.
    if (!exemptions.near && !exemptions.unmoved) matchAgain();
    callEach(layoutListeners, { ...geometryOf(page), ...exemptions });
    return exemptions;
  }

  function tell(move: PageMove, writer?: PageScroller): void {
    let exemptions: Exemptions | undefined;
    const measureOnce: Measure = (change) => {
      if (change !== 'nothing') exemptions ??= measure(change, move.drift);
      return exemptions;
    };
    openMoves++;
    try {
      for (const each of scrollers) if (each !== writer) each.follow(move, measureOnce);
      measureOnce(move.change);
    } finally {
      openMoves--;
    }
    tellListeners();
  }

  function tellListeners(): void {
    if (openMoves) return;
    const { mover, isGliding } = leadingMotion();
    schedule.resume();
    // Each frame of a glide looks at the page before it writes.
    setScrollListener(!(isGliding && hasFrames()));
    // The old snapshot is the evidence of any lock or change since the last sync, so another has to read it first.
    if (!mover && !page.frozenBy && viewTracker.isTooCoarse()) beforePaint('read', syncAtRest);
    callEach(moveListeners);
  }

  function tellFrozen(): void {
    for (const each of scrollers) each.freeze();
    tellListeners();
  }

  const moveTo = (position: Vector, news: Partial<PageMove>): PageMove => ({
    reader: 'stayed',
    position,
    shift: ZERO,
    change: 'nothing',
    drift: 0,
    ...news,
  });

  function shift(write: () => void): void {
    const { seen } = real;
    page.measure();
    write();
    real.accept(page.read());
    viewTracker.updateFor(real.seen, true);
    tell(moveTo(real.seen, { shift: subtract(real.seen, seen), change: 'everything' }));
  }

  function update(writer: PageScroller, position?: Vector): void {
    if (!position || equals(position, real.meant)) return tellListeners();
    attempt(viewTracker.updateFor, position);
    writer.write(position);
    real.noteWrite(position);
    if (!writer.motion().isGliding && magnitude(subtract(real.seen, position)) > MOST_ROUNDING) {
      // A move has ended, and the page is elsewhere: at a CSS snap point, say. The next sync is to find that as a jump.
      real.accept(position);
      schedule.lookSoon();
    }
    tell(moveTo(real.seen, { reader: 'scrolled' }), writer);
  }

  // Once it is known to be frozen, it takes a sync to find that it has thawed.
  function isFrozen(): boolean {
    const inView = viewTracker.inView();
    const freezing = findFreezingElement(page, inView, page.readLimit()[inView.axis]);
    page.frozenBy ??= freezing;
    if (freezing) tellFrozen();
    return !!page.frozenBy;
  }

  const watcher: Watcher = {
    page,
    real,
    detours: new Set(),
    axis,
    motion,
    sync,
    shift,
    isFrozen,
    scroller,
    update,
    inView: viewTracker.inView,
    isRecycling: viewTracker.isRecycling,
    isBetweenPages: () => isReplaced(viewTracker.inView()),
    onBeforeSync: (listener) => addTo(beforeSync, listener),
    onMove: (listener) => addTo(moveListeners, listener),
    onLayout: (listener) => addTo(layoutListeners, listener),
    attach(added, connected) {
      scrollers = [...scrollers, added];
      connected.add(() => {
        scrollers = scrollers.filter((other) => other !== added);
        tellListeners();
      });
    },
  };

  container.watcher = watcher;
  if (page.motionQuery?.addEventListener)
    cleanup.listen(page.motionQuery, 'change', () => sync('wholeLayout'));
  cleanup.add(() => {
    cancel(syncAtRest);
    container.watcher = undefined;
    page.frozenBy = undefined;
    page.measured.clear();
  });
  setScrollListener(true);
  // Whoever has asked for the watcher measures what they need, so the sizes of now will be no news.
  schedule.beginMeasuring('everything', 0);
  return watcher;
}

/** Takes a page's `element`. The page is watched for as long as any effect or scroller uses this. */
export const watcherOf = /* @__PURE__ */ shared(createWatcher);
