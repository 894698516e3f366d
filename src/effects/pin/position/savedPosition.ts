import { sum } from '../../../common/lists';
import { isTraversing } from '../../../page/frame';
import type { Page } from '../../../page/page';
import { isRestoredDocument } from '../../../page/pageLoad';
import { ROUNDING } from '../../../page/ruler';

/** Where the reader was in one entry of the history, and the spaces that pins had made then, in page order. */
export interface Place {
  position: number;
  spaces: number[];
  /** Where each of those holds began. */
  starts: number[];
  /** The app has since removed a pin from a page that stayed, so the reader's position no longer counts its space. */
  isOutdated?: boolean;
}

/**
 * The browser or a router restores a position as soon as it can, which may be before the pins have given the page its
 * length. It then stops short, or goes by an element. Nothing tells what it was aiming for, so we keep a note.
 */
export interface SavedPosition {
  save(place: Place): void;
  markOutdated(): void;
  /** Whether the reader has been in this entry of the history before. */
  isReturn(): boolean;
  /**
   * The saved position, if this document came from a reload or the history. WebKit shows the address's target
   * first, and may never get round to that position.
   */
  restored(): number | undefined;
  /**
   * Where the reader belongs, if an attempt to restore the saved position explains where they are `now`.
   * Its `spaces` are those that were there for the attempt, and its `starts` those of all holds.
   */
  claim(now: Place, limit: number): number | undefined;
}

interface Note extends Place {
  /** The history entry's key, or its address where entries have none. */
  entry: string;
  href: string;
  /** Since the reader's return, all of its pins have been made. Whatever happens next is no part of that return. */
  isFulfilled?: boolean;
}

const STORAGE_KEY = 'scroll-statechart';
/** Browsers keep no more entries than this. */
const MOST_NOTES = 100;
/** In pixels. An attempt that the page's end has cut short is this near to that end, which a reveal may have moved. */
const END_SLACK = 100;
/** In viewports: how far the content may have moved the reader since a router restored their position. */
const MOST_DRIFT = 2;

function without(all: readonly number[], some: readonly number[]): number[] {
  const rest = [...all];
  for (const length of some) {
    const index = rest.findIndex((other) => Math.abs(other - length) <= ROUNDING);
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}

function readNotes(view: Window): Note[] {
  try {
    const notes = JSON.parse(view.sessionStorage.getItem(STORAGE_KEY) ?? '[]') as Note[];
    return notes.map((note) => ({
      ...note,
      position: +note.position,
      spaces: note.spaces.map(Number),
      starts: [...note.starts],
    }));
  } catch {
    // Storage may be forbidden, or hold something else.
    return [];
  }
}

function writeNotes(view: Window, notes: Note[]): void {
  try {
    view.sessionStorage.setItem(STORAGE_KEY, JSON.stringify(notes.slice(-MOST_NOTES)));
  } catch {
    // Storage may be forbidden or full. The browser's own attempt then has to do.
  }
}

export function createSavedPosition(page: Page): SavedPosition {
  const { view, isRoot } = page;
  const { history, location } = view;
  let visit: { entry: string; href: string; historyLength: number; found?: Note } | undefined;
  /** The entry that the last note was for, if `replaceState` may since have given that another address. */
  let lastSaved: typeof visit;

  /** The entry of the history that the reader is in, and its note as it was when they came. */
  function currentVisit(): NonNullable<typeof visit> {
    const { href } = location;
    const entry =
      (view as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry?.key ?? href;
    if (visit?.entry === entry && visit.href === href) return visit;
    // Where entries have no key, a note may be from another visit to the same address.
    const isFresh = !visit && view.document.readyState !== 'complete' && !isRestoredDocument(view);
    const notes = isFresh || !isRoot ? [] : readNotes(view);
    const found = notes.find((note) => note.entry === entry && note.href === href);
    visit = { entry, href, historyLength: history.length, found };
    return visit;
  }

  return {
    save(place) {
      if (!isRoot) return;
      const now = currentVisit();
      // With no keys to go by, a new address that has not made the history longer has replaced the last.
      const isReplaced = now.entry === now.href && !now.found && lastSaved?.historyLength === history.length;
      const outdated = [now.entry, isReplaced && lastSaved!.entry];
      const others = readNotes(view).filter((note) => !outdated.includes(note.entry));
      writeNotes(view, [...others, { ...place, entry: now.entry, href: now.href }]);
      // After a return, a new entry takes the place of those ahead, so the length tells nothing.
      lastSaved = now.found ? undefined : { ...now, historyLength: history.length };
    },
    markOutdated() {
      const { entry, found } = currentVisit();
      if (found) found.isOutdated = true;
      const mark = (note: Note): Note => (note.entry === entry ? { ...note, isOutdated: true } : note);
      if (isRoot) writeNotes(view, readNotes(view).map(mark));
    },
    restored: () =>
      isRestoredDocument(view) && history.scrollRestoration !== 'manual'
        ? currentVisit().found?.position
        : undefined,
    isReturn: () => !!currentVisit().found,
    claim({ position, spaces, starts }, limit) {
      const { found } = currentVisit();
      if (found && isTraversing() && history.scrollRestoration === 'auto') return found.position;
      if (!found || found.isFulfilled) return;
      found.isFulfilled = starts.length >= found.starts.length;
      const missing = without(found.spaces, spaces);
      if (!missing.length) return;
      // The browser may go by an element, and then falls short by the spaces that are missing before that.
      const shortfalls = [0, ...missing].map((_, count) => sum(missing.slice(0, count)));
      // The content above may have another length by now. That shows in the last hold that the reader had reached.
      const reached = found.starts.filter((start) => start <= found.position).length - 1;
      const drift = (starts.length === found.starts.length && starts[reached]! - found.starts[reached]!) || 0;
      const isManual = history.scrollRestoration === 'manual';
      const isAtEnd = position > 0 && limit - position <= END_SLACK;
      const isAttempt = (shortfall: number): boolean => {
        const beyond = found.position - shortfall - position;
        return Math.abs(beyond) <= ROUNDING || (beyond > 0 && (isAtEnd || !limit));
      };
      if (shortfalls.some(isAttempt)) return found.position + (isManual ? 0 : drift);
      if (shortfalls.some((shortfall) => isAttempt(shortfall - drift))) return found.position + drift;
      // A router's position counts the spaces already, also if scroll anchoring has moved the reader on from it.
      const isNear = Math.abs(position - found.position) <= MOST_DRIFT * page.viewport.y;
      return isManual && isNear && !found.isOutdated ? position : undefined;
    },
  };
}
