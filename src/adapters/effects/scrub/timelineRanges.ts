import type { Span } from '../../../machines/motion/range';
import type { Axis } from '../../../machines/motion/vector';
import type { Page } from '../../page/page';
import { zoomOf } from '../../page/ruler';
import { spanOf, type Clip, type TimelineRange } from './clip';

declare const ScrollTimeline: new (options: { source: Element | null; axis: Axis }) => AnimationTimeline;

const timelines = /* @__PURE__ */ new WeakMap<Page, Partial<Record<Axis, AnimationTimeline>>>();

function timelineOf(page: Page, axis: Axis): AnimationTimeline {
  const known = timelines.get(page) ?? {};
  const source = page.isRoot ? page.element.ownerDocument.scrollingElement : page.element;
  known[axis] ??= new ScrollTimeline({ source, axis });
  timelines.set(page, known);
  return known[axis];
}

function hasTimeline(page: Page, axis: Axis): boolean {
  if (typeof ScrollTimeline !== 'function' || !('rangeStart' in Animation.prototype)) return false;
  // On a page that is wider than the phone, the reader pans within the viewport that a timeline follows.
  if (page.isEnlarged) return false;
  // A timeline is inactive if nothing overflows, and WebKit's runs the wrong way in a reversed flex box.
  return page.limit[axis] > 0 && !/reverse/.test(page.style.flexFlow);
}

function rangeFor(clip: Clip, page: Page, axis: Axis, span: Span): TimelineRange {
  // Engines differ on whether CSS `zoom` scales a range's pixels. Shares need no such care, but rest on a rounded limit.
  const isZoomed = zoomOf(clip.target ?? undefined) !== 1 || zoomOf(page.element) !== 1;
  const toOffset = (position: number): string =>
    isZoomed ? `${(100 * position) / page.limit[axis]}%` : `${position}px`;
  return { timeline: timelineOf(page, axis), rangeStart: toOffset(span[0]), rangeEnd: toOffset(span[1]) };
}

/** For each clip that can have one, the browser's timeline and the range on it that give the values of our frames. */
export function findTimelineRanges(clips: readonly Clip[], page: Page): Map<Clip, TimelineRange> {
  const ranges = new Map<Clip, TimelineRange>();
  const hasTimelineOn: Partial<Record<Axis, boolean>> = {};
  for (const clip of clips) {
    const span = spanOf(clip);
    const axis = clip.zone.edges?.axis;
    if (!clip.isDirect || !span || !axis || span[1] <= span[0]) continue;
    hasTimelineOn[axis] ??= hasTimeline(page, axis);
    if (hasTimelineOn[axis]) ranges.set(clip, rangeFor(clip, page, axis, span));
  }
  return ranges;
}
