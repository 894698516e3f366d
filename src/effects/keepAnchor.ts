import type { Cleanup } from '../common/cleanup';
import { shared } from '../common/shared';
import { cancel, inNextFrame } from '../page/frame';
import type { Page } from '../page/page';
import { ancestorsOf, createRuler, positionOf, selfAndAncestors } from '../page/ruler';
import { hidesNewFocus, isAnchoringOn, transformedElements } from '../page/scrollAnchoring';
import { movesWithPage } from '../page/viewSnapshot';
import { scrollPageBy } from '../page/writePosition';

/** In milliseconds. A header that leaves the flow at some position would have us scroll back and forth over that. */
const ECHO_TIME = 100;

/**
 * The transformed elements in view, topmost first, each as the part of it that the browser would anchor to.
 * There are none if anything else is in view above them, since the browser then has its anchor anyway.
 */
function listAnchors(page: Page, position: number): { element: Element; start: number }[] {
  const { laidOut } = createRuler(page, 'y');
  function isInView(element: Element): boolean {
    const [start, size] = laidOut(element);
    return start + size > position && start < position + page.viewport.y && movesWithPage(element);
  }
  function anchorIn(element: Element): { element: Element; start: number } {
    const [start] = laidOut(element);
    const child = start < position && [...element.children].find(isInView);
    return child ? anchorIn(child) : { element, start };
  }
  function followsContent({ previousElementSibling: previous }: Element): boolean {
    if (!previous) return false;
    const takesRoom = laidOut(previous)[1] > 0 && /static|relative/.test(positionOf(previous));
    return isInView(previous) || (!takesRoom && followsContent(previous));
  }

  const inView = [...transformedElements].filter(
    (each) =>
      page.element.contains(each) && isInView(each) && ancestorsOf(each, page.element).every(movesWithPage),
  );
  const [first] = inView.sort((a, b) => laidOut(a)[0] - laidOut(b)[0]);
  if (!first || selfAndAncestors(first, page.element).some(followsContent)) return [];
  return inView.filter((each) => isAnchoringOn(page, each)).map(anchorIn);
}

/**
 * The browser does not anchor to what effects transform. Where it would have, this keeps that in place, for as long as
 * the page stands still: to scroll would end a smooth scroll.
 */
export interface AnchorKeeper {
  /** To be called whenever the page may have changed. */
  check(): void;
  /** Scrolls by what the browser has missed, unless that undoes the last such scroll. */
  correct(by: number): void;
  /** Whoever calls this puts the reader in place themselves. */
  forget(): void;
}

function createAnchorKeeper(page: Page, cleanup: Cleanup): AnchorKeeper {
  let position = 0;
  let limit = 0;
  let anchors: ReturnType<typeof listAnchors> = [];
  let focused: Element | null = null;
  let isWaiting = false;
  let lastScroll = { by: 0, time: 0 };

  function look(): void {
    position = page.read().y;
    limit = page.readLimit().y;
    anchors = position ? listAnchors(page, position) : [];
    focused = page.view.document.activeElement;
  }

  function correct(by: number): void {
    const time = performance.now();
    if (!by || (by === -lastScroll.by && time - lastScroll.time < ECHO_TIME)) return;
    lastScroll = { by, time };
    scrollPageBy(page, { x: 0, y: by });
  }

  function followAnchor(): void {
    if (!anchors.length || page.readLimit().y === limit) return;
    const [now, limitNow] = [page.read().y, page.readLimit().y];
    const { laidOut } = createRuler(page, 'y');
    const shifts = anchors.map(({ element, start }) => laidOut(element)[0] - start);
    const by = position + shifts.find(isFinite)! - now;
    // The browser may have followed something further down. Any other move is somebody's scroll.
    const isBrowsers = [Math.min(position, limitNow), position + limitNow - limit].some(
      (place) => Math.abs(place - now) < 1,
    );
    if (by && isBrowsers && limitNow && !hidesNewFocus(page, 'y', by, focused)) correct(by);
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
