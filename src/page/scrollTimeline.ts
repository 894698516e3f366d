import type { Span } from '../common/range';
import type { Axis } from '../common/vector';
import type { Page } from './page';
import { zoomOf } from './ruler';

declare const ScrollTimeline: new (options: { source: Element | null; axis: Axis }) => AnimationTimeline;

/** The properties that put an animation on the browser's timeline. */
export interface TimelineRange {
  rangeStart: string;
  rangeEnd: string;
  timeline: AnimationTimeline;
}

const timelines = /* @__PURE__ */ new WeakMap<Page, Partial<Record<Axis, AnimationTimeline>>>();

/** Why the browser has no timeline that follows the reader along an axis of this page. Nothing, if it has one. */
export function whyNoScrollTimeline(
  page: Page,
  axis: Axis,
): 'unsupported' | 'enlarged' | 'unscrollable' | 'reversed' | undefined {
  if (typeof ScrollTimeline !== 'function' || !('rangeStart' in Animation.prototype)) return 'unsupported';
  // On a page that is wider than the phone, the reader pans within the viewport that a timeline follows.
  if (page.isEnlarged) return 'enlarged';
  // WebKit's runs the wrong way in a reversed flex box, and any is inactive if nothing overflows.
  if (/reverse/.test(page.style.flexFlow)) return 'reversed';
  if (!page.limit[axis]) return 'unscrollable';
}

/** Plays an animation of `target` between two positions. Ask `whyNoScrollTimeline` first. */
export function timelineRange(
  page: Page,
  axis: Axis,
  [from, to]: Span,
  target: Element | null,
): TimelineRange {
  const known = timelines.get(page) ?? {};
  const source = page.isRoot ? page.element.ownerDocument.scrollingElement : page.element;
  known[axis] ??= new ScrollTimeline({ source, axis });
  timelines.set(page, known);
  // Engines differ on whether CSS `zoom` scales a range's pixels. Shares need no such care, but rest on a rounded limit.
  const isZoomed = zoomOf(target ?? undefined) !== 1 || zoomOf(page.element) !== 1;
  const toOffset = (position: number): string =>
    isZoomed ? `${(100 * position) / page.limit[axis]}%` : `${position}px`;
  // The range goes first. Otherwise the animation has no effect until the timeline's next frame.
  return { rangeStart: toOffset(from), rangeEnd: toOffset(to), timeline: known[axis] };
}
