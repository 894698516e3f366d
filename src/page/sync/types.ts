import type { Cleanup, Undo } from '../../common/cleanup';
import type { Axis, Vector } from '../../common/vector';
import type { Exemptions } from '../geometry';
import type { Page } from '../page';
import type { Motion, ScrollSource, Sync } from '../source';
import type { ViewSnapshot } from '../viewSnapshot';
import type { RealPosition } from './position/realPosition';
import type { ViewTracker } from './position/viewTracker';

/** What is known to have changed: where some elements are, or what all lengths go by. */
export type Change = 'nothing' | 'elements' | 'everything';

/** What the page is like now, beside what it was like when we last looked. */
export interface PageReading {
  /** Where the page was seen last, and where it is. */
  from: Vector;
  to: Vector;
  lastLimit: Vector;
  /** By how much the content has grown. A phone's URL bar changes the limit, but not this. */
  growth: Vector;
  change: Change;
  /** A scroll lock has just ended. */
  hasThawed: boolean;
  /** There has been a sign of change, or someone has asked for more than the position. */
  isSuspect: boolean;
}

export interface PageMove {
  /**
   * `stayed`: the reader is where they were, though the content may have shifted. `scrolled`: someone scrolled.
   * `leapt`: they scrolled far while the layout changed, as to a router's new page.
   */
  reader: 'stayed' | 'scrolled' | 'leapt';
  position: Vector;
  /** The part of the page's move that was the content's. */
  shift: Vector;
  /** What is to be measured again. */
  change: Change;
  /** How far elements may have moved. */
  drift: number;
}

/** Has the page measured for a change, once for all who ask. It gives nothing if there is nothing to measure. */
export type Measure = (change: Change) => Exemptions | undefined;

/** A scroller, as the watcher of its container knows it. */
export interface PageScroller {
  motion(): Motion;
  /** Whether our own loop runs its frames, each of which begins with `sync`. */
  ownsFrames(): boolean;
  /** Says why the page has moved. That decides whether a glide goes on, and so only a scroller needs to know. */
  classify(reading: PageReading): PageMove;
  write(position: Vector): void;
  /** Hears what has become of the page, unless it has written that itself. */
  follow(move: PageMove, measure: Measure): void;
  /** Hears that a scroll lock has collapsed the page, or that it is hidden. */
  freeze(): void;
  /** Moves the page to an element, or to wherever `destination` says whenever it is asked. */
  goTo(destination: Element | (() => Partial<Vector>), animated: boolean): void;
}

/** Gives the position at which a move to `element` is to end, in place of `at`. */
export type Detour = (element: Element, axis: Axis, at: number) => number;

/** The one watcher of a container. It knows the real position, and when to measure. */
export interface Watcher extends Pick<ScrollSource, 'motion' | 'sync' | 'onMove' | 'onLayout'> {
  readonly page: Page;
  readonly real: RealPosition;
  readonly detours: Set<Detour>;
  /** The one along which the page mainly scrolls. */
  axis(): Axis;
  /** Called before the page is read, for work that changes the layout and has been put off. */
  onBeforeSync(listener: Sync): Undo;
  /** What was in view when the page was last looked at. */
  inView(): ViewSnapshot;
  isRecycling: ViewTracker['isRecycling'];
  /** What was in view has just been replaced, and a router may be about to scroll. */
  isBetweenPages(): boolean;
  /** Whether a scroll lock has collapsed the page, also if that has only just happened. */
  isFrozen(): boolean;
  /** After a change to the layout, lets `write` put the reader in their place. That is no scroll: a glide goes on from there. */
  shift(write: () => void): void;

  /** The scroller that has the say, if there is any. */
  scroller(): PageScroller | undefined;
  attach(scroller: PageScroller, cleanup: Cleanup): void;
  /** To be called whenever a scroller's motion has changed, with the position to write if it moves the page. */
  update(scroller: PageScroller, position?: Vector): void;
}
