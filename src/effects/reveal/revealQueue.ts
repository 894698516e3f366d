import { attempt, report } from '../../common/attempt';
import { createSwitch, type Cleanup } from '../../common/cleanup';
import { shared, type Shared } from '../../common/shared';
import { equals, type Axis } from '../../common/vector';
import { afterScroll, beforePaint, cancel, inNextFrame, wantFrames } from '../../page/frame';
import { observeMutations } from '../../page/mutations';
import type { Page } from '../../page/page';
import { renewBrowsersAnchor } from '../../page/scrollAnchoring';
import { REST_TIME, whileConnected, type ScrollSource } from '../../page/source';
import { hasWebAnimations } from '../../page/webAnimations';
import { anchorKeeperOf } from '../keepAnchor';
import { staggerOffsets } from '../schedule';
import { watchPrinting } from '../watchPrinting';
import { isAtLine, nextAction, type RevealAction } from './nextAction';
import { nodesOf } from './revealedMark';
import {
  animate,
  announce,
  complete,
  hide,
  hold,
  noteMoving,
  playBack,
  playInDirection,
  playOnNewTargets,
  release,
  settle,
  show,
  unhide,
  type RevealItem,
} from './revealItem';
import { boxElementOf, createSituationReader } from './situation';
import { createViewportTest, isInWindow } from './visibility';
import { createLineWatchers, marginAtEnd, watchScreen, type Intersections } from './watchIntersections';

// Nothing is measured ahead. The browser says which elements are in view, and only those are looked at in each frame.
// All that wait are looked at after a jump and when a scroll has ended, for what the browser cannot report.

/** Runs all reveals on one source, so that the page is read once and written once for any number of elements. */
export interface RevealQueue {
  /** One that is `isUnpainted` has only just come into the page, so it may be hidden even in view. */
  add(item: RevealItem, isUnpainted: boolean): void;
  /** The item has other targets now. */
  refresh(item: RevealItem, news: Pick<RevealItem, 'targets' | 'entries' | 'length'>): void;
  remove(items: readonly RevealItem[]): void;
  /** Decides on new items now, and not in the next frame. */
  decideOnNew(): void;
}

const inPageOrder = (a: RevealItem, b: RevealItem): number =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Those that are in view start one after another. The others are left for `settle`, and nothing waits for them. */
function playTogether(due: readonly RevealItem[], listVisible: (among: RevealItem[]) => RevealItem[]): void {
  const starting = due.filter(({ phase }) => phase !== 'leaving');
  for (const item of due) if (item.phase === 'leaving') playInDirection(item, 1);
  const visible = new Set(listVisible(starting));
  // A second look costs a second layout. It is for those that their waiting styles may have moved out of view.
  const others = starting.filter((item) => !visible.has(item));
  unhide(others);
  if (others.length) for (const item of listVisible(others)) visible.add(item);

  const inOrder = [...visible].sort(inPageOrder);
  for (const settings of new Set(inOrder.map((item) => item.settings))) {
    const together = inOrder.filter((item) => item.settings === settings);
    const offsets = attempt(staggerOffsets, settings.stagger, together.length);
    for (const [index, item] of together.entries()) item.delay = settings.delay + (offsets?.[index] ?? 0);
  }
  animate(inOrder);
}

function createRevealQueue(source: ScrollSource, lifetime: Cleanup): RevealQueue {
  const items = new Set<RevealItem>();
  /** Those that may yet change: all but the ones that have been revealed for good. */
  const open = new Set<RevealItem>();
  /** They wait for the next frame, because a router may be about to scroll. */
  const fresh = new Set<RevealItem>();
  const unpainted = new Set<RevealItem>();
  const focused = new Set<RevealItem>();
  const inView = new Set<RevealItem>();
  const toDecide = new Set<RevealItem>();
  const screen = watchScreen(lifetime);
  let lineWatcherOf: Shared<string, Intersections>;
  let keepAnchor: () => void;
  let playing: RevealItem[] = [];
  let last = source.motion();
  /** It runs while the page moves. */
  let restTimer: ReturnType<typeof setTimeout> | undefined;
  let isPrinting = false;

  function decideSoon(some: Iterable<RevealItem>): void {
    for (const item of some) if (open.has(item) && !fresh.has(item)) toDecide.add(item);
    if (toDecide.size) beforePaint('animate', update);
  }

  function decide(batch: readonly RevealItem[], page: Page): void {
    const motion = source.motion();
    const situationOf = createSituationReader(page, motion, !restTimer && !motion.mover, screen.has);
    const byAction: Record<RevealAction, RevealItem[]> = {
      hide: [],
      show: [],
      play: [],
      playBack: [],
      stay: [],
    };
    for (const item of batch) {
      const situation = situationOf(item, focused.delete(item));
      const { isInView, lineBeyondView } = situation;
      const action = nextAction(situation);
      byAction[action].push(item);
      item.isIntro = false;
      item.hasReachedLine ||= isAtLine(situation);
      item.isInView = isInView;
      if (isInView) inView.add(item);
      else inView.delete(item);
      if (item.settings.once && (action === 'show' || action === 'play')) retire(item);
      // The screen's report is enough until an element is in view, unless its line lies beyond that.
      else
        item.watchLine?.(
          (isInView || lineBeyondView > 0) &&
            marginAtEnd(page, item.settings.axis ?? motion.axis, lineBeyondView),
        );
    }
    hide(byAction.hide);
    for (const item of byAction.stay) if (item.phase === 'waiting') hold(item);
    unhide(byAction.show);
    playTogether(byAction.play, (among) => {
      const isInViewport = createViewportTest(page, motion);
      const isVisible = (node: Element): boolean =>
        isInViewport(node) || (screen.has(node) && isInWindow(node));
      return among.filter((item) => [item.box, ...nodesOf(item)].some(isVisible));
    });
    byAction.playBack.forEach(playBack);
    playing.push(...[...byAction.play, ...byAction.playBack].filter(({ animations }) => animations));
    wantFrames('read', anchorWhilePlaying, playing.length > 0);
    announceAll([...byAction.show, ...byAction.play]);
  }

  /** No watcher tells a reveal of changes, so this looks in each frame. */
  function anchorWhilePlaying(): void {
    const page = source.page();
    if (!page) return cancel(anchorWhilePlaying);
    keepAnchor();
    playing = playing.filter(({ animations }) => animations?.[0]!.playState === 'running');
    if (!playing.length) renewBrowsersAnchor(page);
    wantFrames('read', anchorWhilePlaying, playing.length > 0);
  }

  /** A callback may remove any of them, or add a class that shows its element. */
  function announceAll(revealed: readonly RevealItem[]): void {
    for (const item of revealed) if (items.has(item)) announce(item);
    const unplayed = revealed.filter((item) => items.has(item) && !item.animations);
    settle(unplayed);
    for (const item of unplayed) if (items.has(item)) complete(item);
  }

  function retire(item: RevealItem): void {
    for (const set of [open, inView, toDecide]) set.delete(item);
    item.watching.run();
  }

  function update(): void {
    const page = source.page();
    if (!page || isPrinting) return;
    try {
      hide([...unpainted]);
      unpainted.clear();
      // A router has brought the next page, and the browser has yet to restore the position in it.
      if (page.view.event?.type === 'popstate') {
        inNextFrame('animate', update);
        return;
      }
      const batch = [...toDecide];
      toDecide.clear();
      if (batch.length) decide(batch, page);
    } catch (error) {
      report(error);
      // Nothing is known about any of them now, so all are shown for good.
      const all = [...open];
      all.forEach(retire);
      attempt(unhide, all);
      announceAll(all);
    }
  }

  function decideOnNew(): void {
    if (!fresh.size) return;
    source.sync('wholeLayout');
    last = source.motion();
    for (const item of fresh) {
      watchNodes(item);
      toDecide.add(item);
    }
    fresh.clear();
    update();
  }

  function onRest(): void {
    restTimer = undefined;
    source.sync();
    decideSoon(open);
  }

  function onMove(): void {
    const page = source.page();
    const [before, now] = [last, source.motion()];
    last = now;
    if (!page || !open.size) return;
    const hasStepped = (axis: Axis, share: number): boolean =>
      Math.abs(now.position[axis] - before.position[axis]) > share * page.viewport[axis];
    if (!equals(now.position, before.position)) {
      clearTimeout(restTimer);
      restTimer = setTimeout(onRest, REST_TIME);
    }
    const isJump = hasStepped('x', 0.5) || hasStepped('y', 0.5);
    decideSoon(isJump || now.reducedMotion !== before.reducedMotion ? open : inView);
    // A scroller's own loop is to find the page as its position has it.
    if (toDecide.size) update();
  }

  function onResize(): void {
    source.sync('wholeLayout');
    // On a phone, the URL bar does this in the middle of a scroll.
    decideSoon(restTimer ? inView : open);
  }

  /** A lock or a change of the layout can strand what waits, and the browser reports neither. */
  const recheckInView = (): void => decideSoon(inView);
  function recheckInNextFrame(): void {
    if (inView.size) inNextFrame('animate', recheckInView);
  }

  function onFocus(event: Event): void {
    const path = new Set<unknown>(event.composedPath());
    for (const item of open) {
      if (item.phase === 'revealed' || !nodesOf(item).some((node) => path.has(node))) continue;
      focused.add(item);
      toDecide.add(item);
    }
    // A router may scroll to it next, and should find it where it belongs.
    decideSoon(focused);
  }

  function onPrint(isNow: boolean): void {
    isPrinting = isNow;
    if (!isPrinting) return decideSoon(open);
    show([...items]);
    for (const item of items) if (item.phase !== 'revealed') item.phase = 'new';
  }

  function watchNodes(item: RevealItem): void {
    const { element, watching } = item;
    item.box = boxElementOf(element);
    // Of the targets inside the element, one is enough for when that has no box of its own.
    const isWatched = (node: Element, at: number): boolean => at < 2 || !element.contains(node);
    const onChange = (): void => decideSoon([item]);
    watching.run();
    for (const node of new Set([item.box, ...nodesOf(item).filter(isWatched)]))
      screen.watch(node, onChange, watching);
    item.watchLine = createSwitch<string>(watching, (cleanup, margin) =>
      lineWatcherOf(margin, cleanup).watch(item.box, onChange, cleanup),
    );
  }

  watchPrinting(lifetime, onPrint);
  whileConnected(source, lifetime, (page, connected) => {
    const root = page.element.getRootNode();
    const options = { capture: true, passive: true };
    lineWatcherOf = createLineWatchers(page);
    keepAnchor = anchorKeeperOf(page, connected).check;
    connected.listen(root, 'focusin', onFocus, options);
    connected.listen(page.view, 'resize', onResize);
    if (page.motionQuery?.addEventListener) connected.listen(page.motionQuery, 'change', onResize);
    afterScroll(
      root,
      () => beforePaint('animate', onMove),
      connected,
      () => open.size > 0,
    );
    observeMutations(page.element, connected, recheckInNextFrame);
    decideSoon(open);
  });
  lifetime.add(source.onMove(onMove));
  lifetime.add(() => {
    clearTimeout(restTimer);
    [recheckInView, decideOnNew, anchorWhilePlaying].forEach(cancel);
  });

  return {
    decideOnNew,
    add(item, isUnpainted) {
      items.add(item);
      if (isPrinting || item.phase === 'revealed') show([item]);
      if (item.phase === 'revealed') return;
      open.add(item);
      fresh.add(item);
      if (!hasWebAnimations()) return beforePaint('animate', decideOnNew);
      inNextFrame('animate', decideOnNew);
      if (isPrinting || !(isUnpainted || item.isIntro) || last.reducedMotion) return;
      unpainted.add(item);
      // To hide an element gives it a layer, so doing that after the page has been read would cost a second layout.
      beforePaint('select', update);
    },
    refresh(item, news) {
      noteMoving(item, false);
      Object.assign(item, news);
      if (item.phase === 'revealed') playOnNewTargets(item);
      else if (item.phase !== 'new') hide([item]);
      if (open.has(item) && !fresh.has(item)) watchNodes(item);
    },
    remove(leaving) {
      const known = leaving.filter((item) => items.delete(item));
      for (const item of known) {
        retire(item);
        for (const set of [fresh, unpainted, focused]) set.delete(item);
      }
      if (known.length) release(known);
    },
  };
}

export const revealQueueOf = /* @__PURE__ */ shared(createRevealQueue);
