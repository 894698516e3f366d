import type { ScrollContext } from './context';
import type { InputEvent } from './events';
import { coastDistance, gestureAfter } from './gesture';
import { clamp, type Span } from './range';
import type { Snap } from './snapSettings';

/** Browsers round scroll positions, so closer than this is "on the point". */
export const ON_POINT = 0.5;
/** The default reach of `'proximity'`: a share of the viewport, or pixels where there is none. */
const REACH_SHARE = 0.3;
const REACH_PIXELS = 200;

export const reachablePoints = ({ range }: ScrollContext, { points, axis }: Snap): number[] =>
  points.map((point) => clamp(point, ...range[axis]));

export const nearest = (points: readonly number[], to: number): number | undefined =>
  points.reduce<number | undefined>(
    (best, point) => (best === undefined || Math.abs(point - to) < Math.abs(best - to) ? point : best),
    undefined,
  );

export const covers = ([from, to]: Span, position: number): boolean => from <= position && position <= to;

function slackOf({ range, snap }: ScrollContext): number {
  const [min, max] = range[snap!.axis];
  return Math.min(ON_POINT, (max - min) / 1000);
}

const freeSpans = ({ range, snap }: ScrollContext): Span[] =>
  (snap!.spans ?? []).map(([from, to]) => [
    clamp(from, ...range[snap!.axis]),
    clamp(to, ...range[snap!.axis]),
  ]);

/** Where a move can end, in ascending order. The two ends of a span take the place of its slide's point. */
function stopsOf(context: ScrollContext): number[] {
  const spans = freeSpans(context);
  return reachablePoints(context, context.snap!)
    .filter((point) => !spans.some((span) => covers(span, point)))
    .concat(...spans)
    .sort((a, b) => a - b);
}

const stopsAhead = (context: ScrollContext, from: number, direction: number): number[] =>
  stopsOf(context).filter((stop) => (stop - from) * direction > slackOf(context));

export const mayRestAt = (context: ScrollContext, position: number): boolean =>
  stopsOf(context).includes(position) || freeSpans(context).some((span) => covers(span, position));

/** How far a free move from `from` can go, if it starts in a span and has room that way. */
export function spanEnd(context: ScrollContext, from: number, direction: number): number | undefined {
  const inside = from + direction * slackOf(context);
  return freeSpans(context).find(([start, end]) => start < inside && inside < end)?.[direction > 0 ? 1 : 0];
}

/** The next stop from the target, not the position, so that a swipe mid-animation goes one further. */
export function pageAhead(context: ScrollContext, direction: number, toEdge?: boolean): number | undefined {
  const ahead = stopsAhead(context, context.target[context.snap!.axis], direction);
  return ahead.at(direction > 0 === !toEdge ? 0 : -1);
}

export const directionOf = (context: ScrollContext, event: InputEvent): number =>
  Math.sign(gestureAfter(context, event).move[context.snap!.axis]);

export const pageFor = (context: ScrollContext, event: InputEvent): number | undefined =>
  pageAhead(context, directionOf(context, event), event.toEdge);

/** Where a free movement should come to rest: near where it would end, and never back behind its start. */
export function restingPoint(context: ScrollContext): number | undefined {
  const { snap, gesture, target, origin, viewport } = context;
  if (!snap) return;
  const { axis } = snap;
  const coast =
    gesture.active && gesture.inertial && gesture.spentAt === null && !context.options.ignoreMomentum;
  const landing = target[axis] + (coast ? coastDistance(gesture)[axis] : 0);
  if (freeSpans(context).some((span) => covers(span, landing))) return;
  const ahead = stopsAhead(context, origin[axis], Math.sign(landing - origin[axis]));
  if (snap.type !== 'proximity') return nearest(ahead.length ? ahead : stopsOf(context), landing);

  const point = nearest(ahead, landing);
  const reach = snap.distance ?? (viewport[axis] * REACH_SHARE || REACH_PIXELS);
  return point !== undefined && Math.abs(point - landing) <= reach ? point : undefined;
}
