import type { ScrollContext } from '../../../machines/context';
import type { ScrollSnapshot } from '../../../machines/scrollMachine';
import { isMoving } from '../../../machines/selectors';
import { createCleanup } from '../../common/cleanup';
import type { Page } from '../../page/page';
import type { EffectHost } from '../../scroller/effectHost';
import { whileConnected } from '../lifeCycle';
import { watchPrinting } from '../watchPrinting';
import { isAtLine, nextAction, type Situation, type RevealAction } from './nextAction';
import { createViewportTest, isHiddenByCss } from './visibility';
import {
  animate,
  announce,
  hide,
  playBack,
  release,
  show,
  type RevealSettings,
  type RevealItem,
} from './revealItem';

/** Runs all of a scroller's reveals, so that the page is read once and written once for any number of elements. */
export interface RevealQueue {
  /** One that is `isUnpainted` has only just come into the page, so it may be hidden even in view. */
  add(item: RevealItem, isUnpainted: boolean): void;
  remove(items: readonly RevealItem[]): void;
}

const inPageOrder = (a: RevealItem, b: RevealItem): number =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Shows them all, and returns those that are in view then. */
function showAndListVisible(items: readonly RevealItem[], page: Page, context: ScrollContext): RevealItem[] {
  // Looking between `show` and the animation costs two layouts. So that is only done if the look in which one
  // waits, or a transform around it, may make a difference.
  const tests = [createViewportTest(page, context), createViewportTest(page, context, 'laidOut')];
  const areAllInView = items.every(({ element }) => tests.every((isInView) => isInView(element)));
  show(items);
  if (areAllInView) return [...items];
  const isInView = createViewportTest(page, context);
  return items.filter(({ element }) => isInView(element));
}

/** Those that are in view start one after another. The others are simply there, and nothing waits for them. */
function playTogether(items: readonly RevealItem[], page: Page, context: ScrollContext): void {
  const turning = items.filter(({ phase }) => phase === 'leaving');
  const starting = items.filter(({ phase }) => phase !== 'leaving');
  for (const { animation } of turning) animation?.reverse();
  const counts = new Map<RevealSettings, number>();
  for (const item of showAndListVisible(starting, page, context).sort(inPageOrder)) {
    const count = counts.get(item.settings) ?? 0;
    counts.set(item.settings, count + 1);
    animate(item, count * item.settings.stagger);
  }
}

export function createRevealQueue(host: EffectHost): RevealQueue {
  const items = new Set<RevealItem>();
  const toDecide = new Set<RevealItem>();
  const unpainted = new Set<RevealItem>();
  const calledFor = new Set<RevealItem>();
  /** Taking zones out of the chart takes time, so theirs wait until the page is at rest. */
  const spent = new Set<RevealItem>();
  const watching = createCleanup();
  let last = host.chart.context();
  let isPrinting = false;
  let isQueued = false;

  function situationOf(
    item: RevealItem,
    context: ScrollContext,
    isInView: (element: Element) => boolean,
  ): Situation {
    const { element, phase, zone, settings } = item;
    const { edges } = zone;
    const couldBeSeen = phase === 'new' || (phase === 'revealed' && !settings.once);
    return {
      phase,
      zone: zone.state,
      isLineOutOfReach: !!edges && edges.to > context.range[edges.axis][1] - 1,
      isCalledFor: calledFor.has(item) || (!settings.once && element.matches(':focus-within')),
      isSeen: couldBeSeen && isInView(element) && (phase !== 'new' || !isHiddenByCss(element)),
      hasReachedLine: item.hasReachedLine,
      once: settings.once,
      reducedMotion: context.reducedMotion,
    };
  }

  function decideAll(page: Page, context: ScrollContext): void {
    const isInView = createViewportTest(page, context);
    const byAction: Record<RevealAction, RevealItem[]> = {
      hide: [],
      show: [],
      play: [],
      playBack: [],
      stay: [],
    };
    // One whose zone the chart has yet to get stays on the list: a router may be about to scroll.
    for (const item of [...toDecide].filter(({ zone }) => zone.spec)) {
      const situation = situationOf(item, context, isInView);
      byAction[nextAction(situation)].push(item);
      item.hasReachedLine ||= isAtLine(situation);
      toDecide.delete(item);
      calledFor.delete(item);
    }
    hide(byAction.hide);
    show(byAction.show);
    if (byAction.play.length) playTogether(byAction.play, page, context);
    byAction.playBack.forEach(playBack);
    for (const item of [...byAction.show, ...byAction.play]) {
      if (item.settings.once) spent.add(item);
      if (items.has(item)) announce(item);
    }
  }

  function update(snapshot: ScrollSnapshot): void {
    const { context } = snapshot;
    const page = host.page();
    if (!page || isPrinting) return;
    const hasNewLayout = context.range !== last.range || context.zones.list !== last.zones.list;
    if (context.reducedMotion !== last.reducedMotion) items.forEach((item) => toDecide.add(item));
    else if (hasNewLayout) {
      for (const item of items)
        if (item.phase === 'waiting' && item.zone.state === 'inside') toDecide.add(item);
    }
    last = context;

    if (unpainted.size) hide([...unpainted]);
    unpainted.clear();
    if (toDecide.size) decideAll(page, context);
    if (isMoving(snapshot)) return;
    for (const { zone } of spent) zone.remove();
    spent.clear();
  }

  function updateSoon(): void {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      update(host.chart.snapshot());
    });
  }

  function callFor(isWanted: (element: Element) => boolean): void {
    for (const item of items) {
      if (item.phase === 'revealed' || !isWanted(item.element)) continue;
      calledFor.add(item);
      toDecide.add(item);
    }
    update(host.chart.snapshot());
  }

  /** Zones hear nothing of a box that scrolls inside the page, nor of the page while the scroller is disabled. */
  function onScroll({ target }: Event, page: Page): void {
    const box = target as Node;
    const isPage = box.contains(page.element);
    if (isPage && host.chart.snapshot().value !== 'disabled') return;
    const isInView = createViewportTest(page, host.chart.context());
    callFor((element) => box.contains(element) && isInView(element));
  }

  function onPrint(isNow: boolean): void {
    isPrinting = isNow;
    if (!isPrinting) return updateSoon();
    show([...items]);
    for (const item of items) {
      if (item.phase === 'revealed') continue;
      item.phase = 'new';
      toDecide.add(item);
    }
  }

  function startWatching(): void {
    const options = { capture: true, passive: true };
    isPrinting = false;
    watching.add(host.onSnapshot(update));
    watchPrinting(watching, onPrint);
    whileConnected(host, watching, (page, connected) => {
      const root = page.element.getRootNode();
      connected.listen(root, 'scroll', (event) => onScroll(event, page), options);
      connected.listen(
        root,
        'focusin',
        (event) => {
          const path = event.composedPath();
          callFor((element) => path.includes(element));
        },
        options,
      );
    });
  }

  return {
    add(item, isUnpainted) {
      if (!items.size) startWatching();
      items.add(item);
      toDecide.add(item);
      item.zone.subscribe(({ state }) => {
        if (state !== item.zoneState) toDecide.add(item);
        item.zoneState = state;
      });
      if (isPrinting) show([item]);
      else if (isUnpainted && !host.chart.context().reducedMotion) unpainted.add(item);
      updateSoon();
    },
    remove(leaving) {
      const known = leaving.filter((item) => items.has(item));
      for (const item of known) {
        for (const set of [items, toDecide, unpainted, calledFor, spent]) set.delete(item);
        item.zone.remove();
      }
      if (known.length) release(known);
      if (!items.size) watching.run();
    },
  };
}
