import type { Cleanup } from '../../../common/cleanup';
import { sum } from '../../../common/lists';
import { clamp, type Span } from '../../../common/range';
import { equals, ZERO, type Vector } from '../../../common/vector';
import { isAtLanding, positionFor } from '../../../page/alignment';
import { isInHold } from '../../../page/holds';
import { findLinkTarget } from '../../../page/linkTargets';
import { measureBoxes } from '../../../page/measureBoxes';
import { hasJustLoaded } from '../../../page/pageLoad';
import { createRuler, parentOf, ROUNDING } from '../../../page/ruler';
import {
  findAnchors,
  hidesNewFocus,
  isAnchoringOn,
  withoutAnchoring,
  type Anchor,
} from '../../../page/scrollAnchoring';
import { ROUTER_JUMP_TIME } from '../../../page/sync/showTargets';
import type { Watcher } from '../../../page/sync/types';
import { takeViewSnapshot, type ViewSnapshot } from '../../../page/viewSnapshot';
import { scrollPageBy } from '../../../page/writePosition';
import { anchorKeeperOf } from '../../keepAnchor';
import type { ActivePin } from '../types';
import type { Place, SavedPosition } from './savedPosition';

/** Keeps the reader where they are while pins come, go and change. The browser's scroll anchoring cannot. */
export interface PositionKeeper {
  /** The layout has changed, and `spans` are about to replace the pins' own. Says whether the reader is to move. */
  noteLayout(spans: Map<ActivePin, Span | undefined>): boolean;
  /** Notes where the reader is before a series of changes, or that the app has scrolled since. */
  beforeChanges(): void;
  /** The same, when the app has changed the page first. */
  noteOutsideChange(): void;
  /** Lets `work` change the page's length. What the reader saw before the first such change is kept. */
  duringChange(work: () => void): void;
  /** A router may swap the page within one entry of the history, before it has come to rest and been noted. */
  beforeRemoval(): void;
  /** Ends a series of changes, puts the reader in their place, and has the page measured. */
  afterChanges(mayHaveResized: boolean): void;
}

/** One hold, as far as the page's length goes. */
interface Stretch {
  pin: ActivePin;
  span: Span;
  space: number;
}

/** A reader in a hold, or just before or past it. */
interface Progress {
  pin: ActivePin;
  /** Into the hold, when the page was at `position`. */
  offset: number;
  position: number;
  length: number;
  frame: number;
  /** What they saw of the page, and from which position. */
  seen?: ViewSnapshot;
}

/** The page before a series of changes. */
interface Before {
  position: number;
  limit: number;
  stretches: Stretch[];
  /** The target of the address, if the reader was still where the browser took them for it. */
  target?: Element;
  /** Where our last change left the page. If it is elsewhere, the app has scrolled, and that stands. */
  expected: number;
  isScrolled: boolean;
  /** What was in view before the app changed what is around a pin. */
  inView?: ViewSnapshot;
  /** Where the focus was drawn after that change. The fit may move it. */
  focusStart?: number;
  /** Pins have come or gone. */
  hasOwnChange?: boolean;
}

/** In pixels. What is more than this in one frame is a jump, and no scrolling. */
const MOST_SCROLL = 150;

/** By section: how far its hold had got when that ended, and where the reader was left. It outlasts the last pin. */
const interrupted = /* @__PURE__ */ new WeakMap<
  Element,
  { share: number; position: number; limit: number }
>();

/** As a note in the history has it. */
const placeOf = (position: number, made: readonly Stretch[], all = made): Place => ({
  position,
  spaces: made.map(({ space }) => space).filter(Boolean),
  starts: all.map(({ span }) => span[0]),
});

/** The position that shows the same on a page with other holds. */
function convert(position: number, before: readonly Stretch[], after: readonly Stretch[]): number {
  let converted = position - sum(before.map(({ span, space }) => clamp(position - span[0], 0, space)));
  for (const { pin, span, space } of after) {
    // A hold that now begins earlier has the reader in it, and not past it.
    const wasAhead = before.some((old) => old.pin === pin && position < old.span[0]);
    if (converted > span[0] + ROUNDING && !wasAhead) converted += space;
  }
  return converted;
}

export function keepPosition(
  watcher: Watcher,
  pins: ReadonlySet<ActivePin>,
  saved: SavedPosition,
  cleanup: Cleanup,
): PositionKeeper {
  const { page, axis } = watcher;
  const anchorKeeper = anchorKeeperOf(page, cleanup);
  const read = (): number => page.read()[axis()];
  const readFocus = (): number =>
    createRuler(page, axis()).drawn(page.view.document.activeElement ?? page.element)[0];
  /** The page's sizes when the spans were measured, and the last position that it had with those sizes. */
  let known: { limit: Vector; viewport: Vector; position: number } = {
    limit: page.steadyLimit,
    viewport: page.viewport,
    position: 0,
  };
  /** The reader was at rest there, so any scroll since is the app's. */
  let wasAtRest = false;
  /** What had the focus when the page was last read. */
  let lastFocused: Element | null = null;
  /** What was in view before the page was last read. */
  let lastView = watcher.inView();
  let isResized = false;
  let progress: Progress | undefined;
  let before: Before | undefined;
  /** The address at which pins last came or went. On Back, the address changes before a router swaps the page. */
  let madeAt: string | undefined;

  function stretches(): Stretch[] {
    const all = [...pins].flatMap((pin) => {
      const { span, hold } = pin;
      return span && hold?.axis === axis() ? { pin, span, space: hold.space } : [];
    });
    return all.sort((a, b) => a.span[0] - b.span[0]);
  }

  /** Just before and after its hold, a section may be the first thing in view. It would be the anchor, were it not sticky. */
  function isFirstInView({ pin: { section, hold }, span }: Stretch, position: number): boolean {
    const size = section[axis() === 'y' ? 'offsetHeight' : 'offsetWidth'];
    const top = position - hold!.line;
    const isEarlier = ({ element }: Anchor): boolean =>
      element.compareDocumentPosition(section) === Node.DOCUMENT_POSITION_FOLLOWING;
    return (
      section.isConnected &&
      top > span[0] - page.viewport[axis()] &&
      top < span[1] + size &&
      isAnchoringOn(page, parentOf(section)!) &&
      !findAnchors(page, lastView, position).some(isEarlier)
    );
  }

  function progressAt(position: number): Progress | undefined {
    const all = position > 0 ? stretches().reverse() : [];
    const inside =
      all.find(({ span }) => position >= span[0] && position <= span[1]) ??
      all.reverse().find((each) => isFirstInView(each, position));
    if (!inside) return;
    const { pin, span } = inside;
    return { pin, position, offset: position - span[0], length: span[1] - span[0], frame: pin.hold!.frame };
  }

  const snapshotAt = (position: number): ViewSnapshot => takeViewSnapshot(page, axis(), position, false);

  /** How far scroll anchoring may have moved the page. */
  const browsersShifts = (view: ViewSnapshot, position: number): number[] =>
    page.style.overflowAnchor === 'auto' ? findAnchors(page, view, position).map(({ shift }) => shift) : [];

  function targetInView(): Element | undefined {
    const target = findLinkTarget(page.view.document, page.view.location.href);
    if (!target || !page.element.contains(target)) return;
    // With `scroll-behavior: smooth` the browser is still on its way, to a place that is about to move.
    if (page.hasCssSmooth && hasJustLoaded(page.view, ROUTER_JUMP_TIME) && !saved.isReturn()) return target;
    const box = measureBoxes(page, [target], (boxOf) => boxOf(target, axis(), 'drawn'));
    return isAtLanding(page, target, axis(), box) ? target : undefined;
  }

  function beforeChanges(): void {
    // It may owe a correction for the change that has led to this fit.
    if (!before && !progress) anchorKeeper.check();
    const position = read();
    if (position === before?.expected) return;
    const isScrolled = !!before;
    const limit = page.readLimit()[axis()];
    const old = before?.stretches ?? stretches();
    progress ??= progressAt(position);
    if (progress?.pin.span && !isResized)
      progress.seen ??= snapshotAt(progress.pin.span[0] + progress.offset);
    before = { position, expected: position, limit, stretches: old, target: targetInView(), isScrolled };
  }

  /** The browser may have followed the change, before the pins have. Any other move is the app's scroll. */
  function noteOutsideChange(): void {
    const [seen, inView] = [watcher.real.seen, watcher.inView()];
    // Reading would otherwise make it follow now.
    const [isFrozen, now, limit] = withoutAnchoring(
      page,
      () => [watcher.isFrozen(), read(), page.readLimit()[axis()]] as const,
    );
    const position = before?.position ?? seen[axis()];
    const followed = browsersShifts(inView, position).map((shift) => position + shift);
    const isThere = (place: number): boolean => Math.abs(clamp(place, 0, limit) - now) <= ROUNDING;
    // Whichever position the app restores when a lock ends is to stand too.
    const isApps = isFrozen || ![before?.expected ?? position, ...followed].some(isThere);
    before ??= { position, expected: NaN, limit, stretches: stretches(), isScrolled: isApps };
    // The app may have scrolled to an element, which the fit must not move away again.
    if (isApps && !isFrozen && now !== before.expected && !before.hasOwnChange)
      Object.assign(before, { position: now, expected: now, isScrolled: true, inView: snapshotAt(now) });
    if (isApps) return;
    progress ??= progressAt(position);
    Object.assign(before, { expected: now, inView, focusStart: readFocus() });
  }

  /** Where scroll anchoring would have left the reader, on a page whose length the pins had always been part of. */
  function placeByAnchor({ position, inView }: Before): number | undefined {
    const [anchor] = inView ? findAnchors(page, inView, position) : [];
    if (!anchor || !position || !isAnchoringOn(page, anchor.element)) return;
    return position + anchor.shift;
  }

  /** Where the reader sees what is not held at the place where they saw it, if they saw any such thing. */
  function placeByUnheld({ seen, pin }: Progress): number | undefined {
    const anchor =
      seen &&
      findAnchors(page, seen, seen.at).find(
        ({ element }) => !element.contains(pin.section) && !isInHold(element),
      );
    return anchor && seen.at + anchor.shift;
  }

  /**
   * When a hold gets another length, a track that only has more cards stays where it is. Without a track, what is
   * not held stays. Anything else keeps the share.
   */
  function placeInHold(position: number): number | undefined {
    // The same section may have a new pin, as when React passes other options.
    const { span, hold } = [...pins].reverse().find(({ section }) => section === progress?.pin.section) ?? {};
    if (!progress || !span || !hold || !progress.pin.section.isConnected) return;
    const scrolled = position - progress.position;
    if (Math.abs(scrolled) > MOST_SCROLL) return;
    const length = span[1] - span[0];
    if (progress.offset > progress.length) return span[1] + progress.offset - progress.length + scrolled;
    if (progress.offset < 0) return span[0] + progress.offset + scrolled;
    const isAsLong = Math.abs(length - progress.length) < 1;
    const byUnheld = hold.overflow || (isAsLong && !isResized) ? undefined : placeByUnheld(progress);
    if (byUnheld !== undefined) return byUnheld + scrolled;
    const keepsOffset = !isResized && hold.frame === progress.frame && hold.distance === hold.overflow;
    const offset = keepsOffset
      ? Math.min(progress.offset, length)
      : (progress.offset * length) / progress.length;
    return span[0] + offset + scrolled;
  }

  /** The reader goes back into a hold that was taken from under them, unless they have scrolled since. */
  function resume({ position, limit }: Before, now: readonly Stretch[]): number | undefined {
    for (const { pin, span } of now) {
      const left = interrupted.get(pin.section);
      interrupted.delete(pin.section);
      if (!left) continue;
      // The browser may have followed the section's return.
      const isThere = [0, limit - left.limit].some(
        (shift) => Math.abs(left.position + shift - position) <= ROUNDING,
      );
      if (isThere) return span[0] + left.share * (span[1] - span[0]);
    }
  }

  function noteInterruption(place: number): void {
    if (!progress || stretches().some(({ pin }) => pin.section === progress!.pin.section)) return;
    const limit = page.readLimit()[axis()];
    const share = progress.offset / progress.length;
    if (share > 0 && share < 1)
      interrupted.set(progress.pin.section, { share, position: Math.min(place, limit), limit });
  }

  function choosePlace(noted: Before): number {
    const { position, limit, stretches: old, target, isScrolled, inView, hasOwnChange } = noted;
    const now = stretches();
    const isNew = now.some(({ pin }) => !old.some((stretch) => stretch.pin === pin));
    const resumed = isNew ? resume(noted, now) : undefined;
    if (resumed !== undefined) return resumed;
    const claimed = isNew ? saved.claim(placeOf(position, old, now), limit) : undefined;
    if (claimed !== undefined) return claimed;
    if (isNew && target) return saved.restored() ?? positionFor(page, target, axis(), 'drawn');
    if (isScrolled) {
      const anchors = !isNew && !hasOwnChange && inView ? findAnchors(page, inView, position) : [];
      const focused = anchors.find(({ element }) => element !== lastFocused && element.matches(':focus'));
      return position + ((focused ?? anchors[0])?.shift ?? 0);
    }
    const kept = placeInHold(position) ?? placeByAnchor(noted);
    if (kept !== undefined || (inView && !hasOwnChange)) return kept ?? position;
    // A router has taken the page away.
    if (old.some(({ pin }) => !pin.section.isConnected)) return read();
    const isAnchored = isNew || isResized || now.length < old.length || page.style.overflowAnchor === 'auto';
    if (now.length < old.length) saved.markOutdated();
    return isAnchored ? convert(position, old, now) : position;
  }

  function save(): void {
    if (before || page.frozenBy) return;
    saved.save(placeOf(read(), stretches()));
  }

  let restedAt = watcher.motion().position[axis()];
  function onMove(): void {
    const { position, mover } = watcher.motion();
    const isKnown = equals(page.steadyLimit, known.limit) && equals(page.viewport, known.viewport);
    if (isKnown) known.position = position[axis()];
    if (isKnown) [wasAtRest, lastFocused] = [!mover, page.view.document.activeElement];
    lastView = watcher.inView();
    if (mover || position[axis()] === restedAt) return;
    restedAt = position[axis()];
    save();
  }

  cleanup.add(watcher.onMove(onMove));
  cleanup.listen(page.view, 'pagehide', save);
  // A router leaves with no event, and perhaps before the page has come to rest.
  cleanup.listen(page.view, 'click', save, { capture: true, passive: true });

  return {
    noteLayout(spans) {
      const position = read();
      const found = progress || page.frozenBy ? undefined : progressAt(known.position);
      const span = found && spans.get(found.pin);
      isResized ||= !equals(page.viewport, known.viewport);
      known = { limit: page.steadyLimit, viewport: page.viewport, position };
      if (!found || !span) return false;
      const shift = span[0] - found.pin.span![0];
      if (!isResized && !shift) return false;
      // The browser may have followed the section, or a box around it. After a resize, it may have done anything.
      const followed = [0, shift, ...browsersShifts(lastView, found.position)];
      const scrolls = followed.map((length) => position - found.position - length);
      const scrolled = isResized ? 0 : scrolls.sort((a, b) => Math.abs(a) - Math.abs(b))[0]!;
      if (Math.abs(scrolled) > (wasAtRest ? ROUNDING : MOST_SCROLL)) return false;
      // The watcher has yet to hear of a resize, so it still knows the text that a section was held beside.
      const seen =
        isResized && found.pin.endsAtEdge ? { ...watcher.inView(), at: found.position } : undefined;
      progress = { ...found, position, seen, offset: found.offset + scrolled };
      return true;
    },

    beforeChanges,
    noteOutsideChange,

    beforeRemoval() {
      const isWhole = [...pins].every(({ section }) => section.isConnected);
      if (isWhole && madeAt === page.view.location.href) save();
      madeAt = undefined;
    },

    duringChange(work) {
      // At the start of the page nothing can move the reader, and not reading saves a layout for each pin.
      if (!before || before.position) beforeChanges();
      before!.hasOwnChange = true;
      anchorKeeper.forget();
      work();
      if (before!.position) before!.expected = read();
    },

    afterChanges(mayHaveResized) {
      const chosen = before ? choosePlace(before) : NaN;
      const withFocus = read() + (before?.focusStart === undefined ? 0 : readFocus() - before.focusStart);
      const yieldsToFocus =
        !before?.hasOwnChange && !isResized && hidesNewFocus(page, axis(), [withFocus, chosen], lastFocused);
      const place = yieldsToFocus ? withFocus : chosen;
      const start = before?.position;
      anchorKeeper.forget();
      noteInterruption(place);
      if (before?.hasOwnChange) madeAt = page.view.location.href;
      before = undefined;
      progress = undefined;
      isResized = false;
      // Also where the browser has already followed, a scroller is to hear of a shift and not of a scroll.
      const isShift = [read(), start ?? NaN].some((position) => Math.abs(place - position) >= 1);
      if (isShift) watcher.shift(() => scrollPageBy(page, { ...ZERO, [axis()]: place - read() }));
      else if (mayHaveResized) watcher.sync('remeasure');
    },
  };
}
