import type { ScrollContext } from './context';
import type { InputEvent } from './events';
import { coastDistance, gestureAfter } from './gesture';
import type { Pace } from './glide';
import { clamp } from './range';
import type { Axis } from './vector';

export type SnapType = 'proximity' | 'mandatory' | 'page';

export interface Snap extends Pace {
  type: SnapType;
  axis: Axis;
  /** In ascending order. */
  points: readonly number[];
  /** How near a point has to be for `'proximity'`. */
  distance?: number;
}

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

function pointsAhead(context: ScrollContext, snap: Snap, from: number, direction: number): number[] {
  const [min, max] = context.range[snap.axis];
  const slack = Math.min(ON_POINT, (max - min) / 1000);
  return reachablePoints(context, snap).filter((point) => (point - from) * direction > slack);
}

/** The next point from the target, not the position, so that a swipe mid-animation goes one further. */
export function pageAhead(context: ScrollContext, direction: number, toEdge?: boolean): number | undefined {
  const snap = context.snap!;
  const from = context.target[snap.axis];
  const ahead = pointsAhead(context, snap, from, direction);
  return ahead.at(direction > 0 === !toEdge ? 0 : -1);
}

export const pageFor = (context: ScrollContext, event: InputEvent): number | undefined =>
  pageAhead(context, Math.sign(gestureAfter(context, event).move[context.snap!.axis]), event.toEdge);

/** Where a free movement should come to rest: near where it would end, and never back behind its start. */
export function restingPoint(context: ScrollContext): number | undefined {
  const { snap, gesture, target, origin, viewport } = context;
  if (!snap) return;
  const { axis } = snap;
  const coast =
    gesture.active && gesture.inertial && gesture.spentAt === null && !context.options.ignoreMomentum;
  const landing = target[axis] + (coast ? coastDistance(gesture)[axis] : 0);
  const ahead = pointsAhead(context, snap, origin[axis], Math.sign(landing - origin[axis]));
  if (snap.type !== 'proximity')
    return nearest(ahead.length ? ahead : reachablePoints(context, snap), landing);

  const point = nearest(ahead, landing);
  const reach = snap.distance ?? (viewport[axis] * REACH_SHARE || REACH_PIXELS);
  return point !== undefined && Math.abs(point - landing) <= reach ? point : undefined;
}
