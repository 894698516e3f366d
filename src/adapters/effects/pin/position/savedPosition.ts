import type { Page } from '../../../page/page';
import { ROUNDING } from '../../../page/ruler';

/** Where the reader was in one entry of the history, and the rooms that pins had made then, in page order. */
export interface Place {
  position: number;
  rooms: number[];
}

/**
 * The browser restores a position as soon as it can, which may be before the pins have given the page its length.
 * It then stops short, or goes by an element. Nothing tells what it was aiming for, so we keep a note of our own.
 */
export interface SavedPosition {
  save(place: Place): void;
  /** Whether the reader has been in this entry of the history before. */
  isReturn(): boolean;
  /**
   * The saved position, if this document came from a reload or the history. WebKit shows the address's target
   * first, and may never get round to that position.
   */
  restored(): number | undefined;
  /** The saved position, if the browser's attempt at it explains where the reader is `now`, on a page that ends at `limit`. */
  claim(now: Place, limit: number): number | undefined;
}

export const sum = (lengths: readonly number[]): number =>
  lengths.reduce((total, length) => total + length, 0);

function without(all: readonly number[], some: readonly number[]): number[] {
  const rest = [...all];
  for (const length of some) {
    const index = rest.findIndex((other) => Math.abs(other - length) <= ROUNDING);
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}

export function createSavedPosition({ view, isRoot }: Page): SavedPosition {
  let key: string | undefined;
  /** As it was when the reader came to this entry. */
  let found: Place | undefined;

  function storage(): Storage | undefined {
    return isRoot ? view.sessionStorage : undefined;
  }

  function isRestoredDocument(): boolean {
    const [load] = (view.performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
    return !!load && load.type !== 'navigate' && load.name.split('#')[0] === view.location.href.split('#')[0];
  }

  function followHistory(): string {
    const entry = (view as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry;
    const now = `scroll-statechart ${entry?.key ?? ''} ${view.location.href}`;
    if (now === key) return now;
    // Where entries have no key, a note may be from another visit to the same address.
    const isFresh = !key && view.document.readyState !== 'complete' && !isRestoredDocument();
    key = now;
    try {
      const stored = JSON.parse(storage()?.getItem(now) ?? 'null') as Place | null;
      found =
        stored && !isFresh ? { position: +stored.position, rooms: stored.rooms.map(Number) } : undefined;
    } catch {
      // Storage may be forbidden, or hold something else.
      found = undefined;
    }
    return now;
  }

  return {
    save(place) {
      const name = followHistory();
      try {
        storage()?.setItem(name, JSON.stringify(place));
      } catch {
        // Storage may be forbidden or full. The browser's own attempt then has to do.
      }
    },
    restored() {
      followHistory();
      return isRestoredDocument() && view.history.scrollRestoration !== 'manual'
        ? found?.position
        : undefined;
    },
    isReturn() {
      followHistory();
      return !!found;
    },
    claim({ position, rooms }, limit) {
      followHistory();
      if (!found || view.history.scrollRestoration === 'manual') return;
      const missing = without(found.rooms, rooms);
      // Going by an element, it falls short by the rooms that are missing before that element.
      const aims = [0, ...missing].map((_, count) => found!.position - sum(missing.slice(0, count)));
      const isAttempt = aims.some((aim) => Math.abs(Math.min(aim, limit) - position) <= ROUNDING);
      return missing.length && isAttempt ? found.position : undefined;
    },
  };
}
