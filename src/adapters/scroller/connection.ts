import type { ScrollSnapshot } from '../../machines/scrollMachine';
import type { Vector } from '../../machines/motion/vector';
import type { Undo } from '../common/cleanup';
import type { Page } from '../page/page';

/**
 * How hard to look at the page. `position` goes further only on a sign of change. `nearby` also finds what no
 * observer has reported yet, but may leave far zones for later; `sizes` leaves none. `everything` measures all
 * zones and points again.
 */
export type Depth = 'position' | 'nearby' | 'sizes' | 'everything';

/** Tells the chart what has changed on the page. */
export type Sync = (depth?: Depth) => void;

/** What `connect` adds to a scroller. */
export interface Connection {
  page: Page;
  sync: Sync;
  /** After a change to the layout, puts the reader at `position`. That is no scroll: a glide goes on from there. */
  shiftTo(position: Vector): void;
  /** Brings the page in line with a snapshot. */
  render(snapshot: ScrollSnapshot): void;
  /** What was in view has just been replaced, and a router may be about to scroll. */
  isBetweenPages(): boolean;
  /** Where the page's own CSS snap points would take a scroll to `position`, if it has any. */
  cssSnapped(position: Vector): Vector | undefined;
  /** Lets `work` scroll the page, and brings it back before the browser paints. */
  excursion(work: () => void): void;
  disconnect: Undo;
}

/** Holds a scroller's connection. Only `connect` sets it. */
export interface Socket {
  connection?: Connection;
}
