import { createSwitch, type Cleanup, type Undo } from '../common/cleanup';
import type { Range } from '../common/range';
import { ZERO, type Axis, type Vector } from '../common/vector';
import type { Geometry } from './geometry';
import type { Page } from './page';

/** Where a position is, and how it is moving. The fields after `reducedMotion` come only from a scroller. */
export interface Motion {
  /** The main axis. */
  axis: Axis;
  position: Vector;
  range: Range;
  /** In pixels per second. */
  velocity: Vector;
  /** Of the last movement along the main axis: 1, -1, or 0 before any. */
  direction: number;
  /** Who moves it. At rest, nobody does. */
  mover?: 'browser' | 'scroller';
  reducedMotion: boolean;

  /** Where it is heading. */
  target?: Vector;
  /** In a loop, the length of all laps so far. */
  laps?: Vector;
  /** How many input events there have been. */
  inputs?: number;
  /** Why the browser's timeline would not give this position's values. */
  whyNoTimeline?: 'virtual' | 'range' | 'lerp' | 'disabled' | 'glide';
  /** No real page follows it. */
  isVirtual?: boolean;
  /** Links glide. */
  isSmooth?: boolean;
  isDisabled?: boolean;
  /** The real page is being written to in each frame. */
  isGliding?: boolean;
  isGoingTo?: boolean;
  /** The browser moves it for the reader's wheel, keys or finger, or for the keyboard on a phone. */
  isReaders?: boolean;
  scrollsAcross?: boolean;
  hasSnap?: boolean;
  /** It cannot rest a little further on. */
  isOnSlide?: boolean;
}

/**
 * What the caller needs to be up to date. `position` looks at the layout only after a sign of change. `nearLayout`
 * also finds what no observer has reported yet, but may leave far zones for later; `wholeLayout` leaves none.
 * `remeasure` measures all zones and points again, changed or not.
 */
export type SyncNeed = 'position' | 'nearLayout' | 'wholeLayout' | 'remeasure';

/** Finds out what has changed on the page, and tells all who follow it. */
export type Sync = (need?: SyncNeed) => void;

/** What an effect or a zone follows: the real position of a container, or a scroller's. No listener is called at once. */
export interface ScrollSource {
  /** There is none while the scroller is not connected, or the container's selector matches nothing. */
  page(): Page | undefined;
  motion(): Motion;
  geometry(): Geometry;
  sync: Sync;
  /** Called when the motion or the page may have become another. */
  onMove(listener: () => void): Undo;
  /** Called whenever the layout is measured, before `onMove` tells of the position in it. */
  onLayout(listener: (geometry: Geometry) => void): Undo;
  /** There are frames for as long as there is such a listener. */
  onFrame(listener: (time: number) => void): Undo;
  /** Called when a scroller is destroyed, or at once if it has been. */
  onEnd(listener: () => void): Undo;
}

/** The key under which a scroller has the function that gives its source. A function gets through Vue's proxies as it is. */
export const SOURCE = /* @__PURE__ */ Symbol.for('scroll-statechart.source');

/** In milliseconds. A page that has not scrolled for this long is at rest. */
export const REST_TIME = 120;

export const rangeUpTo = ({ x, y }: Vector): Range => ({ x: [0, x], y: [0, y] });

export const restingMotion = (position: Vector, limit: Vector, reducedMotion: boolean): Motion => ({
  axis: 'y',
  position,
  range: rangeUpTo(limit),
  velocity: ZERO,
  direction: 0,
  reducedMotion,
});

/** Runs `setUp` for each page that the source comes to have, and undoes it when that page goes. */
export function whileConnected(
  source: Pick<ScrollSource, 'page' | 'onMove'>,
  cleanup: Cleanup,
  setUp: (page: Page, cleanup: Cleanup) => void,
): void {
  const switchTo = createSwitch<Page>(cleanup, (connected, page) => setUp(page, connected));
  cleanup.add(source.onMove(() => switchTo(source.page())));
  switchTo(source.page());
}
