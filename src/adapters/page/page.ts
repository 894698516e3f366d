import { ZERO, type Axis, type Vector } from '../../machines/vector';
import { findElement } from './findElement';

export type ScrollTarget = Window | Element | string;

/**
 * The window or an element behind one face. This module owns the right-to-left sign:
 * outside it, x counts forward from the start in both directions of writing.
 */
export interface Page {
  view: Window & typeof globalThis;
  element: HTMLElement;
  isRoot: boolean;
  /** Where scroll and input events arrive. */
  events: EventTarget;
  /** Cached by `measure`. */
  limit: Vector;
  viewport: Vector;
  isRtl: boolean;
  hasCssSnap: boolean;
  hasCssSmooth: boolean;
  /** Set while our own styles hide the page's. */
  isRestyled: boolean;
  measure(): void;
  /** The part of `measure` that needs no layout. */
  readStyles(): void;
  readLimit(): Vector;
  read(): Vector;
  write(position: Vector): void;
  /** Converts a delta or position between the screen's x and ours, either way. */
  flip(vector: Vector): Vector;
  /** The element whose `overflow` decides whether this page scrolls. */
  overflowOwner(): HTMLElement;
  /** The page's CSS has switched scrolling off, as a lightbox does, or never made the element a scroller. */
  isLocked(axis: Axis): boolean;
  /** `isLocked` keeps its answers until this is called, because it is asked for each wheel event. */
  forgetLocks(): void;
  style: CSSStyleDeclaration;
}

export const OVERFLOW = { x: 'overflowX', y: 'overflowY' } as const;
export const OVERSCROLL = { x: 'overscrollBehaviorX', y: 'overscrollBehaviorY' } as const;

export function createPage(target: ScrollTarget = window): Page {
  const given =
    (target as Window | null)?.window === target && target
      ? (target as Window).document.documentElement
      : findElement('target', target as Element | string);
  const document = given.ownerDocument;
  const view = document.defaultView!;
  const root = document.documentElement;
  const rootStyle = view.getComputedStyle(root);
  // While the root leaves its overflow alone, the body's goes to the viewport.
  const bodyIsViewport = (): boolean => !!document.body && /^(visible)?$/.test(rootStyle.overflow);
  const isRoot = given === root || (given === document.body && bodyIsViewport());
  const element = (isRoot ? root : given) as HTMLElement;
  const style = isRoot ? rootStyle : view.getComputedStyle(element);
  let box: Element | null;
  const overflowOwner = (): HTMLElement => (isRoot && bodyIsViewport() ? document.body : element);

  let pixelRatio = 1;
  // Chromium keeps a fraction hidden and ignores a later write to the same pixel. At an end, it then spends
  // a key press on the rest, instead of passing it on.
  const wholeAtEnds = (length: number, limit: number): number =>
    Math.abs(length) < 1 || Math.abs(length) > limit - 1
      ? Math.round(length * pixelRatio) / pixelRatio
      : length;

  let locks: Partial<Record<Axis, boolean>> = {};

  const page: Page = {
    view,
    element,
    isRoot,
    style,
    overflowOwner,
    events: isRoot ? view : element,
    limit: ZERO,
    viewport: ZERO,
    isRtl: false,
    hasCssSnap: false,
    hasCssSmooth: false,
    isRestyled: false,

    measure() {
      box = isRoot ? document.scrollingElement : element;
      const { clientWidth, clientHeight } = box ?? root;
      pixelRatio = view.devicePixelRatio || 1;
      page.limit = page.readLimit();
      page.viewport = isRoot
        ? { x: clientWidth || view.innerWidth, y: clientHeight || view.innerHeight }
        : { x: clientWidth, y: clientHeight };
      page.readStyles();
    },
    readStyles() {
      page.forgetLocks();
      page.isRtl = view.getComputedStyle((isRoot && document.body) || element).direction === 'rtl';
      if (page.isRestyled) return;
      page.hasCssSnap = !!style.scrollSnapType && style.scrollSnapType !== 'none';
      page.hasCssSmooth = style.scrollBehavior === 'smooth';
    },
    readLimit() {
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } = box ?? root;
      return { x: Math.max(0, scrollWidth - clientWidth), y: Math.max(0, scrollHeight - clientHeight) };
    },
    flip: (vector) => (page.isRtl ? { x: 0 - vector.x, y: vector.y } : vector),
    // Each read and write has a price in every frame, so a page with no width to scroll skips x.
    read: () =>
      page.flip({
        x: page.limit.x && (isRoot ? view.scrollX : element.scrollLeft),
        y: isRoot ? view.scrollY : element.scrollTop,
      }),
    write(position) {
      const { x: left, y: top } = page.flip(position);
      // The setters cost less than `scrollTo`, but obey `scroll-behavior`, which only our own styles pin down.
      if (box && (page.isRestyled || !('scrollTo' in box))) {
        if (page.limit.x) box.scrollLeft = wholeAtEnds(left, page.limit.x);
        box.scrollTop = wholeAtEnds(top, page.limit.y);
      } else (page.events as Element).scrollTo({ left, top, behavior: 'instant' });
    },
    isLocked: (axis) =>
      (locks[axis] ??=
        (!isRoot && style.overflow === 'visible') ||
        /hidden|clip/.test(view.getComputedStyle(overflowOwner())[OVERFLOW[axis]])),
    forgetLocks: () => void (locks = {}),
  };
  page.measure();
  return page;
}
