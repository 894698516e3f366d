import type { Cleanup } from '../common/cleanup';
import { clamp } from '../common/range';
import { shared } from '../common/shared';
import { cancel, inNextFrame } from '../page/frame';
import type { Page } from '../page/page';
import { ancestorsOf, createRuler, positionOf, selfAndAncestors } from '../page/ruler';
import { hidesNewFocus, isAnchoringOn, transformedElements } from '../page/scrollAnchoring';
import { movesWithPage } from '../page/viewSnapshot';
import { scrollPageBy } from '../page/writePosition';

/** In milliseconds. A header that leaves the flow at some position would have us scroll back and forth over that. */
const ECHO_TIME = 100;

interface NotedAnchor {
  element: Element;
  start: number;
  /** It is not transformed, so the browser keeps it in place itself. */
  isBrowsers?: boolean;
}

/** What to keep in place, best first. A transformed element stands as the part of it that the browser would anchor to. */
function listAnchors(page: Page, position: number): NotedAnchor[] {
  const { laidOut } = createRuler(page, 'y');
  function isInView(element: Element): boolean {
    const [start, size] = laidOut(element);
    return start + size > position && start < position + page.viewport.y && movesWithPage(element);
  }
  function anchorIn(element: Element): NotedAnchor {
    const [start] = laidOut(element);
    const child = start < position && [...element.children].find(isInView);
    return child ? anchorIn(child) : { element, start };
  }
  function inViewBefore({ previousElementSibling: previous }: Element): Element[] {
    if (!previous) return [];
    if (isInView(previous)) return [previous, ...inViewBefore(previous)];
    const takesRoom = laidOut(previous)[1] > 0 && /static|relative/.test(positionOf(previous));
    return takesRoom ? [] : inViewBefore(previous);
  }

  const inView = [...transformedElements].filter(
    (each) =>
      page.element.contains(each) && isInView(each) && ancestorsOf(each, page.element).every(movesWithPage),
  );
  const [first] = inView.sort((a, b) => laidOut(a)[0] - laidOut(b)[0]);
  // What is in view above them goes first, for as long as it is there.
  const above = first ? selfAndAncestors(first, page.element).flatMap(inViewBefore) : [];
  return [
    ...above.map((element) => ({ element, start: 0, isBrowsers: true })),
    ...inView.filter((each) => isAnchoringOn(page, each)).map(anchorIn),
  ];
}

/**
 * The browser does not anchor to what effects transform. Where it would have, this keeps that in place, for as long as
 * the page stands still: to scroll would end a smooth scroll.
 */
export interface AnchorKeeper {
  /** To be called whenever the page may have changed. */
  check(): void;
  /** Scrolls by what the browser has missed, unless that keeps going back and forth. */
  correct(by: number): void;
  /** Whoever calls this puts the reader in place themselves. */
  forget(): void;
}

function createAnchorKeeper(page: Page, cleanup: Cleanup): AnchorKeeper {
  let position = 0;
  let limit = 0;
  let anchors: NotedAnchor[] = [];
  let focused: Element | null = null;
  let isWaiting = false;
  let lastScroll = { by: 0, time: 0, wasReversal: false };

  function look(): void {
    position = page.read().y;
    limit = page.readLimit().y;
    anchors = position ? listAnchors(page, position) : [];
    focused = page.view.document.activeElement;
  }

  function correct(by: number): void {
    const time = performance.now();
    const isReversal = by === -lastScroll.by && time - lastScroll.time < ECHO_TIME;
    if (!by || (isReversal && lastScroll.wasReversal)) return;
    lastScroll = { by, time, wasReversal: isReversal };
    scrollPageBy(page, { x: 0, y: by });
  }

  function followAnchor(): void {
    if (!anchors.length || page.readLimit().y === limit) return;
    const [now, limitNow] = [page.read().y, page.readLimit().y];
    const { laidOut } = createRuler(page, 'y');
    const anchor = anchors.find(({ element }) => isFinite(laidOut(element)[0]));
    const by = anchor && !anchor.isBrowsers ? position + laidOut(anchor.element)[0] - anchor.start - now : 0;
    // The browser may have followed something further down. Any other move is somebody's scroll.
    const isUnscrolled = [position, position + limitNow - limit].some(
      (place) => Math.abs(clamp(place, 0, limitNow) - now) < 1,
    );
    if (by && isUnscrolled && limitNow && !hidesNewFocus(page, 'y', [now, now + by], focused)) correct(by);
    look();
  }

  function waitForFrame(now: number): void {
    if (now !== position) anchors = [];
    position = now;
    isWaiting = true;
    inNextFrame('read', onFrame);
  }

  function onFrame(): void {
    isWaiting = false;
    followAnchor();
    const now = page.read().y;
    if (now === position) look();
    else waitForFrame(now);
  }

  cleanup.add(() => cancel(onFrame));
  return {
    correct,
    check() {
      followAnchor();
      if (!isWaiting) waitForFrame(page.read().y);
    },
    forget() {
      anchors = [];
    },
  };
}

export const anchorKeeperOf = /* @__PURE__ */ shared(createAnchorKeeper);
