import { ZERO, type Axis, type Vector } from '../common/vector';
import { reversalOf, type Reversal } from './reversedAxes';
import { createWindowViewport } from './viewport';

/** Where something starts along one axis, in scroll coordinates, and its size. NaN if it is not rendered. */
export type Box = readonly [start: number, size: number, correct?: Correction];

/**
 * For an element that does not move with the page. From the position at which a `share` of it would meet
 * a `line`, it gives the one at which it does. Without a line, it gives the position that shows it so aligned.
 * `tie` chooses among the positions at which it rests on that line.
 */
export type Correction = (
  position: number,
  share: number,
  line?: number | string | (() => number | string),
  tie?: 'earliest' | 'latest',
) => number;

/** Where an element was last found. */
export interface Measurement {
  axis: Axis;
  box: Box;
  wasHidden: boolean;
}

/**
 * The window or an element behind one face. This module owns the signs: outside it, positions count
 * forward from where the page starts to scroll, be that its left, right, top or bottom.
 */
export interface Page {
  readonly view: Window & typeof globalThis;
  readonly element: HTMLElement;
  readonly isRoot: boolean;
  /** Where scroll and input events arrive. */
  readonly events: EventTarget;
  readonly style: CSSStyleDeclaration;
  /** How far the reader can scroll just now. This and the next seven are cached by `measure`. */
  limit: Vector;
  /** The limit with a phone's URL bar gone. Only the content changes it. */
  steadyLimit: Vector;
  /** The URL bar, the keyboard and a pinch do not change it: see viewport.ts. */
  viewport: Vector;
  /** The reader pans inside an enlarged layout viewport. Scroll timelines and sticky boxes do not follow that. */
  isEnlarged: boolean;
  isReversed: Reversal;
  hasCssSnap: boolean;
  hasCssSmooth: boolean;
  reducedMotion: boolean;
  /** Set by `pageStyles` while our own styles hide the page's. */
  isRestyled: boolean;
  /** Set by `readPage` while a scroll lock has collapsed the page, or it is hidden. Nothing has a place then. */
  frozenBy?: Element;
  /** The elements that positions now depend on, as `measureBoxes` last found them. */
  readonly measured: Map<Element, Measurement>;
  readonly motionQuery?: MediaQueryList;
  /** 100 of a CSS viewport unit, such as `'vh'`, in pixels. */
  windowLength(unit: string): number;
  measure(): void;
  readLimit(): Vector;
  read(): Vector;
  /** Converts a delta or position between the screen's directions and ours, either way. */
  flip(vector: Vector): Vector;
  /** The element whose `writing-mode` and `direction` count for this page. */
  writingOwner(): Element;
  /** The element whose `overflow` decides whether this page scrolls. */
  overflowOwner(): HTMLElement;
  /** The page's CSS has switched scrolling off, as a lightbox does, or never made the element a scroller. */
  isLocked(axis: Axis): boolean;
  /** `isLocked` keeps its answers until this is called, because it is asked for each wheel event. */
  forgetLocks(): void;
}

export const OVERFLOW = { x: 'overflowX', y: 'overflowY' } as const;
export const OVERSCROLL = { x: 'overscrollBehaviorX', y: 'overscrollBehaviorY' } as const;

/** While the root leaves its overflow alone, the body's goes to the viewport. */
const isBodyViewport = ({ body, documentElement }: Document): boolean =>
  !!body && /^(visible)?$/.test(getComputedStyle(documentElement).overflow);

/** The root stands for the window, and so does a body that has no overflow of its own. */
export function scrollingElementOf(given: Element): Element {
  const { ownerDocument } = given;
  return given === ownerDocument.body && isBodyViewport(ownerDocument)
    ? ownerDocument.documentElement
    : given;
}

/** Takes what `scrollingElementOf` gives. */
export function createPage(scrolling: Element): Page {
  const element = scrolling as HTMLElement;
  const document = element.ownerDocument;
  const view = document.defaultView!;
  const root = document.documentElement;
  const isRoot = element === root;
  const motionQuery = view.matchMedia?.('(prefers-reduced-motion: reduce)');
  const style = view.getComputedStyle(element);
  const windowViewport = createWindowViewport(view);
  let box: Element | null;
  let locks: Partial<Record<Axis, boolean>> = {};

  function readViewport(): Vector {
    const { clientWidth, clientHeight, scrollWidth } = box ?? root;
    if (!isRoot) return { x: clientWidth, y: clientHeight };
    const hasScrollbar =
      scrollWidth > clientWidth || view.getComputedStyle(page.overflowOwner()).overflowX === 'scroll';
    return {
      x: clientWidth || view.innerWidth,
      y: windowViewport.steadyHeight(clientHeight, hasScrollbar) || view.innerHeight,
    };
  }

  // Each read and write has a price in every frame, so a page with no width to scroll skips x.
  function readOnScreen(): Vector {
    if (page.isEnlarged) return { x: view.visualViewport!.pageLeft, y: view.visualViewport!.pageTop };
    if (isRoot) return { x: page.limit.x && view.scrollX, y: view.scrollY };
    return { x: page.limit.x && element.scrollLeft, y: element.scrollTop };
  }

  const page: Page = {
    view,
    element,
    isRoot,
    style,
    events: isRoot ? view : element,
    limit: ZERO,
    steadyLimit: ZERO,
    viewport: ZERO,
    isEnlarged: false,
    isReversed: { x: false, y: false },
    hasCssSnap: false,
    hasCssSmooth: false,
    reducedMotion: false,
    isRestyled: false,
    measured: new Map(),
    motionQuery,
    windowLength: windowViewport.lengthOf,
    writingOwner: () => (isRoot && document.body) || element,
    overflowOwner: () => (isRoot && isBodyViewport(document) ? document.body : element),

    measure() {
      box = isRoot ? document.scrollingElement : element;
      windowViewport.refresh();
      page.limit = page.readLimit();
      page.viewport = readViewport();
      const steadyEnd = Math.max(0, (box ?? root).scrollHeight - page.viewport.y);
      page.steadyLimit = { x: page.limit.x, y: Math.min(page.limit.y, steadyEnd) };
      page.isEnlarged = isRoot && windowViewport.isEnlarged();
      page.isReversed = reversalOf(view.getComputedStyle(page.writingOwner()), !isRoot);
      page.reducedMotion = !!motionQuery?.matches;
      page.forgetLocks();
      if (page.isRestyled) return;
      page.hasCssSnap = !!style.scrollSnapType && style.scrollSnapType !== 'none';
      page.hasCssSmooth = style.scrollBehavior === 'smooth';
    },
    readLimit() {
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } = box ?? root;
      const height = isRoot ? windowViewport.visibleHeight(clientHeight) : clientHeight;
      return { x: Math.max(0, scrollWidth - clientWidth), y: Math.max(0, scrollHeight - height) };
    },
    flip: ({ x, y }) => ({ x: page.isReversed.x ? 0 - x : x, y: page.isReversed.y ? 0 - y : y }),
    read: () => page.flip(readOnScreen()),
    isLocked(axis) {
      locks[axis] ??=
        (!isRoot && style.overflow === 'visible') ||
        /hidden|clip/.test(view.getComputedStyle(page.overflowOwner())[OVERFLOW[axis]]);
      return locks[axis] || !!page.frozenBy;
    },
    forgetLocks() {
      locks = {};
    },
  };
  page.measure();
  return page;
}
