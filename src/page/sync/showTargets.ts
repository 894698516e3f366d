import { addTo, createCleanup, type Cleanup, type Undo } from '../../common/cleanup';
import { clamp } from '../../common/range';
import { shared } from '../../common/shared';
import { magnitude, subtract, vector, type Axis, type Vector } from '../../common/vector';
import { isAtLanding, positionFor } from '../alignment';
import { inNextFrame } from '../frame';
import { isInHold } from '../holds';
import { findLinkTarget } from '../linkTargets';
import type { Page } from '../page';
import { createRuler } from '../ruler';
import type { Motion } from '../source';
import { movePageTo } from './movePageTo';
import { watchLinks, type FollowedLink } from './position/links';
import { readerInputsOf } from './position/readerInputs';
import type { Watcher } from './types';
import { watchFocus } from './watchFocus';

// The browser scrolls to a link's target, or to what takes the focus, with no regard for pins and slides.
// This finishes such a move, for all effects that subscribe.

export interface TargetSubscriber {
  /** Where the page should rest to show `element`, in place of `at`. */
  restingPlace?(element: Element, axis: Axis, at: number): number;
  /** Whether the reader has come back through the history, to a position that is to stand. */
  isReturn?(): boolean;
}

export interface TargetShower {
  subscribe(subscriber: TargetSubscriber): Undo;
  /** Brings the address's target into view, if an effect knows better than the browser where that is. */
  showLinkTarget(animated: boolean): void;
  /** Moves on to where `element`, which is in view, can rest. */
  settleOn(element: Element, animated: boolean): void;
}

/** In milliseconds: how long a router, or a scroll that CSS makes smooth, may take to reach a target. */
export const ROUTER_JUMP_TIME = 1500;
/** Firefox may jump to a link's target only after the next frame, and within this many milliseconds. */
const LATE_JUMP = 80;

function isInView(page: Page, element: Element): boolean {
  return (['x', 'y'] as const).every((axis) => {
    const [start, size] = createRuler(page, axis).drawn(element);
    const offset = start - page.read()[axis];
    return offset >= 0 && offset + size <= page.viewport[axis];
  });
}

function createTargetShower(watcher: Watcher, lifetime: Cleanup): TargetShower {
  const { page } = watcher;
  const { view } = page;
  const subscribers = new Set<TargetSubscriber>();
  const readerInputs = readerInputsOf(watcher, lifetime);
  const nextFrame = createCleanup();
  const motion = (): Motion => watcher.scroller()?.motion() ?? watcher.motion();
  const heading = (): Vector => motion().target ?? motion().position;
  /** The address whose target has been shown, or that the reader has scrolled on from. */
  let doneWith: string | undefined;
  let inputs = readerInputs();
  let timer = 0;
  let checkedAt: number | undefined;
  let foundText: Element | null = null;

  /** A script, a link, the focus or the browser's own scrollbar moves the page. With no scroller, anyone may. */
  const isOutsideScroll = (): boolean => motion().mover === 'browser' && !motion().isReaders;

  function restingPlace(element: Element, axis: Axis, at: number): number {
    let place = at;
    for (const subscriber of subscribers) place = subscriber.restingPlace?.(element, axis, place) ?? place;
    return place;
  }

  function findTarget(address = view.location.href): Element | undefined {
    const target = findLinkTarget(view.document, address);
    return target && page.element.contains(target) ? target : undefined;
  }

  function settleOn(element: Element, animated: boolean, from = heading()): void {
    const place = (): Vector => vector((axis) => restingPlace(element, axis, from[axis]));
    const isElsewhere = magnitude(subtract(place(), heading())) >= 1;
    if (isElsewhere && !motion().isVirtual && !motion().isDisabled) movePageTo(watcher, place, animated);
  }

  function showLinkTarget(animated: boolean): void {
    const target = findTarget();
    if (!target) return;
    const axis = watcher.axis();
    const at = positionFor(page, target, axis, 'drawn');
    const place = restingPlace(target, axis, at);
    doneWith = view.location.href;
    if (isNaN(at) || (!isInHold(target) && Math.abs(place - at) < 1)) return;
    // A scroller's goTo takes the detour below, and follows the layout.
    if (watcher.scroller()) watcher.scroller()!.goTo(target, animated);
    else movePageTo(watcher, () => ({ [axis]: place }), animated);
  }

  /** Goes no further than it takes to bring all of `element` into view. */
  function showNearby(element: Element): void {
    const axis = watcher.axis();
    const position = page.read();
    const ends = (['start', 'end'] as const).map((align) =>
      positionFor(page, element, axis, 'laidOut', align),
    );
    const nearest = clamp(position[axis], Math.min(...ends), Math.max(...ends));
    if (!isNaN(nearest)) settleOn(element, false, { ...position, [axis]: nearest });
  }

  function afterBrowser(work: () => void): void {
    nextFrame.run();
    nextFrame.add(inNextFrame('scroll', work));
  }

  // A router takes its time, and then has the browser scroll to the target. Anyone else's scroll is left alone.
  function awaitRouter(href: string, target: Element): void {
    const box = createRuler(page, watcher.axis()).drawn(target);
    const deadline = performance.now() + ROUTER_JUMP_TIME;
    afterBrowser(function look() {
      const hasLanded = href === view.location.href && isAtLanding(page, target, watcher.axis(), box);
      if (hasLanded && !motion().isGoingTo) showLinkTarget(page.hasCssSmooth);
      else if (doneWith !== href && performance.now() < deadline) afterBrowser(look);
    });
  }

  const hasReturned = (): boolean => [...subscribers].some((subscriber) => subscriber.isReturn?.());

  function onLink({ href, click }: FollowedLink): void {
    const target = findTarget(href);
    const isReturn = !click && hasReturned();
    if (click || isReturn) doneWith = isReturn ? href : undefined;
    checkedAt = undefined;
    foundText = null;
    // The browser may not move at all for an element that is held in view, so there is no scroll to wait for.
    if (isReturn || !target || !isInHold(target)) return;
    function follow(): void {
      if (click?.defaultPrevented || href !== view.location.href) return;
      showLinkTarget(!!motion().isSmooth || page.hasCssSmooth);
    }
    view.clearTimeout(timer);
    if (click) timer = view.setTimeout(follow, LATE_JUMP);
    afterBrowser(() => (click?.defaultPrevented ? awaitRouter(href, target) : follow()));
  }

  /** Any other jump to a target is known by where the page lands. */
  function checkLanding(): void {
    const axis = watcher.axis();
    const at = heading()[axis];
    if (at === checkedAt) return;
    checkedAt = at;
    const target = findTarget();
    if (!target) return checkForText();
    if (doneWith === view.location.href) return;
    const box = createRuler(page, axis).drawn(target);
    if (isAtLanding(page, target, axis, box)) showLinkTarget(page.hasCssSmooth);
  }

  /** A link to a text, `#:~:text=`, is kept from scripts. But the element around that text becomes the `:target`. */
  function checkForText(): void {
    const element = page.element.querySelector(':target');
    if (element === foundText) return;
    foundText = element;
    if (element && isInHold(element)) afterBrowser(() => showNearby(element));
  }

  // Some browsers scroll before they tell of the focus, and some after.
  function showFocus(element: Element): void {
    watcher.sync();
    const isPlaced = isInHold(element) && element.matches(':focus-visible');
    if (isPlaced && !isInView(page, element)) return showNearby(element);
    if (!isOutsideScroll()) return;
    const { top, bottom } = element.getBoundingClientRect();
    // At once, as the browser's own jump was. Firefox would undo the first frames of a glide.
    if (bottom > 0 && top < view.innerHeight) settleOn(element, false);
  }

  function detour(element: Element, axis: Axis, at: number): number {
    if (element !== findTarget()) return at;
    doneWith = view.location.href;
    return restingPlace(element, axis, at);
  }

  function onMove(): void {
    if (isOutsideScroll()) checkLanding();
    if (readerInputs() !== inputs) doneWith = view.location.href;
    inputs = readerInputs();
  }

  watchLinks(view, lifetime, onLink);
  // The scroll to the restored position may come before `hashchange`, and must not pass for a jump to the target.
  lifetime.listen(view, 'popstate', () => {
    if (hasReturned()) doneWith = view.location.href;
  });
  lifetime.add(addTo(watcher.detours, detour));
  lifetime.add(watcher.onMove(onMove));
  watchFocus(page, lifetime, (element) => afterBrowser(() => showFocus(element)));
  lifetime.add(nextFrame.run);
  lifetime.add(() => view.clearTimeout(timer));
  afterBrowser(checkForText);

  return { showLinkTarget, settleOn, subscribe: (subscriber) => addTo(subscribers, subscriber) };
}

export const targetShowerOf = /* @__PURE__ */ shared(createTargetShower);
