import type { Page } from '../../page/page';

/** Where the reader was in one entry of the history, and the rooms that pins had made then, in page order. */
export interface Place {
  position: number;
  rooms: number[];
}

/**
 * The browser restores a position as soon as it can, which may be before the pins have given the page its length.
 * It then stops short, or goes by an element. Nothing tells what it was aiming for, so we keep a note of our own.
 */
export interface SavedPlace {
  save(place: Place): void;
  /** Whether the reader has been in this entry of the history before. */
  isReturn(): boolean;
  /** The saved position, if the browser's attempt at it explains `position`, on a page that ends at `limit`. */
  claim(position: number, limit: number, roomSoFar: number): number | undefined;
}

const ROUNDING = 2;

export const sum = (lengths: readonly number[]): number =>
  lengths.reduce((total, length) => total + length, 0);

export function createSavedPlace({ view, isRoot }: Page): SavedPlace {
  let key: string | undefined;
  /** As it was when the reader came to this entry. */
  let found: Place | undefined;
  let isClaimable = false;

  function storage(): Storage | undefined {
    return isRoot ? view.sessionStorage : undefined;
  }

  function followHistory(): string {
    const entry = (view as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry;
    const now = `scroll-statechart ${entry?.key ?? ''} ${view.location.href}`;
    if (now === key) return now;
    key = now;
    try {
      const stored = JSON.parse(storage()?.getItem(now) ?? 'null') as Place | null;
      found = stored ? { position: +stored.position, rooms: stored.rooms.map(Number) } : undefined;
    } catch {
      // Storage may be forbidden, or hold something else.
      found = undefined;
    }
    isClaimable = true;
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
    isReturn() {
      followHistory();
      return !!found;
    },
    claim(position, limit, roomSoFar) {
      followHistory();
      if (!found || !isClaimable || view.history.scrollRestoration === 'manual') return;
      const { position: saved, rooms } = found;
      const attempts = [0, ...rooms].map((_, count) => Math.min(limit, saved - sum(rooms.slice(0, count))));
      const isAttempt = attempts.some((attempt) => Math.abs(attempt - position) <= ROUNDING);
      isClaimable = isAttempt && roomSoFar < sum(rooms) - ROUNDING;
      return isClaimable ? saved : undefined;
    },
  };
}
