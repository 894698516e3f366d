import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { drivesPage, glidesPage } from '../../machines/selectors';
import { mainAxis, scrollsAlong } from '../../machines/options';
import { equals, magnitude, subtract, vector, ZERO, type Vector } from '../../machines/vector';
import { createCleanup, type Cleanup } from '../common/cleanup';
import type { Core, Layout } from '../scroller/core';
import type { Page } from '../page/page';

/** Keeps the real scroll position and the chart's in step, and tells our own writes from outside scrolls. */
export interface PageSync {
  start(): void;
  write(snapshot: ScrollSnapshot): void;
  sync(checkSize?: boolean): void;
  measure(): void;
}

export function createPageSync(
  core: Core,
  page: Page,
  cleanup: Cleanup,
  takeAnchorJump: (landed: Vector) => boolean,
): PageSync {
  const motionQuery = page.view.matchMedia?.('(prefers-reduced-motion: reduce)');
  /** Where we last put or found the page. */
  let known = page.read();
  /** What the page read back for `known`, once we have looked. Browsers round it to device pixels. */
  let readBack: Vector | null = known;
  /** Someone else has moved the page, and the chart has yet to hear of it. A write would undo that. */
  let hasStrayed = false;
  let rounding = 1;
  let toldSizes = '';
  const listener = createCleanup();
  let isListening = false;

  function hasJumped(real: Vector): boolean {
    if (readBack) return !equals(real, readBack);
    if (magnitude(subtract(real, known)) > rounding) return true;
    readBack = real;
    return false;
  }

  function layout(extra?: Layout): void {
    const { limit, viewport } = page;
    const sizes = { limit, viewport, reducedMotion: !!motionQuery?.matches };
    const isNews = toldSizes !== (toldSizes = JSON.stringify(sizes));
    core.relayout({ ...(isNews && sizes), ...extra });
  }

  // The limit is rounded and the position is not, so the very end can read as just short of it.
  const toEnd = (real: Vector): Vector =>
    vector((axis) => (real[axis] > 0 && page.limit[axis] - real[axis] < 1 ? page.limit[axis] : real[axis]));

  function measure(): void {
    const before = page.limit;
    page.measure();
    rounding = Math.max(1, 1 / page.view.devicePixelRatio);
    const real = page.read();
    const jump = subtract(real, known);
    const growth = subtract(page.limit, before);
    // The browser moves the page by itself when content before it changes, or its end comes up.
    const byLayout = vector((axis) => {
      const slip = Math.abs(jump[axis] - growth[axis]);
      const isPushedUp = jump[axis] < 0 && real[axis] > page.limit[axis] - 1;
      // The jump includes the browser's rounding of where we were; the growth does not.
      if (!growth[axis] || !((slip <= 2 && real[axis] > 0) || isPushedUp)) return 0;
      return slip < rounding && !Number.isInteger(known[axis]) ? growth[axis] : jump[axis];
    });
    const isReal = core.context().options.mode !== 'virtual';
    const isShift = isReal && magnitude(byLayout) > 0;
    hasStrayed = isReal && !isShift && hasJumped(real);
    if (!isShift) return layout();
    known = readBack = real;
    layout({ shift: byLayout });
  }

  function sync(checkSize?: boolean): void {
    const { options, driver, glide, heardAt } = core.context();
    if (options.mode === 'virtual' || !(checkSize || hasStrayed || hasJumped(page.read()))) return;
    const isFollowing = driver === 'browser' && heardAt !== null;
    if ((checkSize || !isFollowing) && !equals(page.readLimit(), page.limit)) measure();
    else if (checkSize) page.readStyles();
    const real = page.read();
    hasStrayed = false;
    if (!hasJumped(real)) return;

    const jump = subtract(real, known);
    const main = mainAxis(options);
    const cross = main === 'x' ? 'y' : 'x';
    known = readBack = real;
    if (glide && driver === 'chart' && !scrollsAlong(options, cross) && Math.abs(jump[main]) <= rounding) {
      // A scroll across our axis is no reason to stop gliding along it.
      core.send({ type: 'layout', shift: { ...ZERO, [cross]: jump[cross] } });
    } else if (!takeAnchorJump(real)) {
      core.send({ type: 'scroll', time: core.clock.stamp(), position: toEnd(real) });
    }
  }

  // While we glide, each frame looks for itself before it writes.
  function listen(wanted: boolean): void {
    if (wanted === isListening) return;
    isListening = wanted;
    if (wanted) listener.listen(page.events, 'scroll', () => sync());
    else listener.run();
  }
  cleanup.add(listener.run);
  if (motionQuery && 'addEventListener' in motionQuery) cleanup.listen(motionQuery, 'change', measure);

  return {
    sync,
    measure,
    start() {
      const { options, driver, limit } = core.context();
      const keepsOwnPosition = options.mode === 'virtual' || (driver === 'chart' && !limit);
      layout(keepsOwnPosition ? {} : { position: toEnd(known) });
    },
    write(snapshot) {
      const { position, limit, glide } = snapshot.context;
      listen(!(glidesPage(snapshot) && core.autoUpdate));
      if (!limit || hasStrayed || !drivesPage(snapshot) || equals(position, known)) return;
      page.write((known = position));
      readBack = null;
      // No frame follows the last write to read it back, and a later scroll of one pixel would pass for rounding.
      if (!glide) hasJumped(page.read());
    },
  };
}
