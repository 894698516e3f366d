import type { ScrollContext } from '../context';
import type { InputEvent } from '../events';
import { coastDistance, gestureAfter } from '../momentum/gesture';
import { lapOf, lapsTo } from './loop';
import { clamp, type Span } from './range';
import type { Snap } from './snapSettings';
import type { Axis } from './vector';

/** Browsers round scroll positions, so closer than this is "on the point". */
export const ON_POINT = 0.5;
/** The default reach of `'proximity'`: a share of the viewport, or pixels where there is none. */
const REACH_SHARE = 0.3;
const REACH_PIXELS = 200;

/** Brings a place into the range: by whole laps in a loop, and otherwise to the nearest end. */
const intoRange = (context: ScrollContext, axis: Axis, place: number): number =>
  clamp(place - lapsTo(context, axis, place) * lapOf(context, axis), ...context.range[axis]);

export const reachablePoints = (context: ScrollContext, { points, axis }: Snap): number[] =>
  points.map((point) => intoRange(context, axis, point));

/** Proximity is free everywhere, so it has no need of a deck's ends. */
export const isDeck = (snap: Snap): boolean => !!snap.within && snap.type !== 'proximity';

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

/** Where a move can end, in ascending order, and the spans in which it is free. In a loop, those near `around`. */
function landscape(context: ScrollContext, around: number): [stops: number[], spans: Span[]] {
  const snap = context.snap!;
  const { axis } = snap;
  const lap = lapOf(context, axis);
  const spans = (snap.spans ?? []).map((span): Span =>
    lap ? span : [intoRange(context, axis, span[0]), intoRange(context, axis, span[1])],
  );
  // The two ends of a span take the place of its slide's point.
  const stops = reachablePoints(context, snap)
    .filter((point) => !spans.some((span) => covers(span, point)))
    .concat(...spans);
  if (isDeck(snap)) {
    const first = Math.min(...stops);
    spans.push([Math.max(...stops), lap ? first + lap : Infinity]);
    if (!lap) spans.push([-Infinity, first]);
  }
  const offsets = lap ? [-1, 0, 1].map((step) => (lapsTo(context, axis, around) + step) * lap) : [0];
  return [
    offsets.flatMap((offset) => stops.map((stop) => stop + offset)).sort((a, b) => a - b),
    offsets.flatMap((offset) => spans.map(([from, to]): Span => [from + offset, to + offset])),
  ];
}

const stopsAhead = (context: ScrollContext, stops: number[], from: number, direction: number): number[] =>
  stops.filter((stop) => (stop - from) * direction > slackOf(context));

export function mayRestAt(context: ScrollContext, position: number): boolean {
  const [stops, spans] = landscape(context, position);
  return stops.includes(position) || spans.some((span) => covers(span, position));
}

/** How far a free move from `from` can go, if it starts in a span and has room that way. */
export function spanEnd(context: ScrollContext, from: number, direction: number): number | undefined {
  const inside = from + direction * slackOf(context);
  const [, spans] = landscape(context, from);
  return spans.find(([start, end]) => start < inside && inside < end)?.[direction > 0 ? 1 : 0];
}

/** The next stop from the target, not the position, so that a swipe mid-animation goes one further. */
export function pageAhead(context: ScrollContext, direction: number, toEdge?: boolean): number | undefined {
  const { axis } = context.snap!;
  const from = context.target[axis];
  const ahead = stopsAhead(context, landscape(context, from)[0], from, direction).filter(
    (stop) => !toEdge || lapsTo(context, axis, stop) === lapsTo(context, axis, from),
  );
  return ahead.at(direction > 0 === !toEdge ? 0 : -1);
}

/** The first slide of a deck that the present gesture has met on its way to `landing`. Home and End meet none. */
export function slideMet(context: ScrollContext, landing: number): number | undefined {
  const { gesture, origin, viewport } = context;
  const snap = context.snap!;
  const isJump =
    gesture.source === 'scrollbar' ||
    (gesture.source === 'key' && Math.abs(gesture.move[snap.axis]) > viewport[snap.axis]);
  if (!isDeck(snap) || !gesture.active || gesture.spentAt !== null || isJump) return;
  const direction = Math.sign(landing - origin[snap.axis]);
  const end =
    spanEnd(context, origin[snap.axis], direction) ??
    (snap.type === 'page' ? pageAhead({ ...context, target: origin }, direction) : undefined);
  if (end !== undefined && (landing - end) * direction > 0) return end;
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
  const met = slideMet(context, landing);
  const [stops, spans] = landscape(context, landing);
  if (met !== undefined || spans.some((span) => covers(span, landing))) return met;
  const ahead = stopsAhead(context, stops, origin[axis], Math.sign(landing - origin[axis]));
  if (snap.type !== 'proximity') return nearest(ahead.length ? ahead : stops, landing);

  const point = nearest(ahead, landing);
  const reach = snap.distance ?? (viewport[axis] * REACH_SHARE || REACH_PIXELS);
  return point !== undefined && Math.abs(point - landing) <= reach ? point : undefined;
}
