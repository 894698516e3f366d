import type { Range, Span } from './motion/range';
import type { Axis, Vector } from './motion/vector';

/** A zone covers `from` up to, but not including, `to`. */
export interface ZoneSpec {
  /** Starts with `zone`. It is also the key of the zone's actor in `snapshot.children`. */
  id: string;
  name?: string;
  axis: Axis;
  from: number;
  to: number;
}

/** A zone that has to be told of a move. */
export interface Touch extends ZoneSpec {
  /** The move goes over a loop's seam: 1 forwards, -1 backwards. */
  lap?: number;
  /** It is set back for the next lap, without being entered. */
  isReset?: boolean;
}

interface Edge {
  at: number;
  /** Breaks ties: one zone is left before the next is entered, but an empty zone is entered first. */
  rank: number;
  isEnd: boolean;
  zone: ZoneSpec;
}

export interface ZoneIndex {
  list: readonly ZoneSpec[];
  /** @internal Sorted, so that a frame finds the edges that it crossed without looking at the rest. */
  edges: Readonly<Record<Axis, readonly Edge[]>>;
  /** @internal */
  inside: readonly ZoneSpec[];
  /** @internal The position that the zones know of. */
  at: Vector;
  /** @internal The zones that the last change told, in travel order. One that was jumped over is there twice. */
  touched: readonly Touch[];
}

export const emptyZoneIndex = (at: Vector): ZoneIndex => ({
  list: [],
  edges: { x: [], y: [] },
  inside: [],
  at,
  touched: [],
});

const contains = (zone: ZoneSpec, at: Vector): boolean =>
  zone.from <= at[zone.axis] && at[zone.axis] < zone.to;

function countPassed(edges: readonly Edge[], position: number): number {
  let low = 0;
  let high = edges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (edges[middle]!.at <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A wild throw in a tiny range may make any number of laps in one frame. */
const MOST_LAPS = 100;

/** On each lap, every zone in the range is passed to its end, and then set back. */
function sweepLaps(all: readonly Edge[], [min, max]: Span, laps: number, from: number, to: number): Touch[] {
  const lap = Math.sign(laps);
  const edges = all.filter(({ zone }) => zone.from <= max && (zone.to > min || zone.from >= min));
  if (lap < 0) edges.reverse();
  const isPassed = (edge: Edge, position: number): boolean => edge.at <= position === lap > 0;
  const touched: Touch[] = [];
  for (let count = 0; count < Math.min(Math.abs(laps), MOST_LAPS); count++) {
    for (const edge of edges) if (count || !isPassed(edge, from)) touched.push({ ...edge.zone, lap });
    for (const edge of edges) if (edge.isEnd) touched.push({ ...edge.zone, lap, isReset: true });
  }
  for (const edge of edges) if (isPassed(edge, to)) touched.push(edge.zone);
  return touched;
}

export function sweepTo(index: ZoneIndex, at: Vector, loop?: { laps: Vector; range: Range }): ZoneIndex {
  let touched: Touch[] = [];
  for (const axis of ['y', 'x'] as const) {
    const edges = index.edges[axis];
    if (loop?.laps[axis]) {
      touched = touched.concat(sweepLaps(edges, loop.range[axis], loop.laps[axis], index.at[axis], at[axis]));
      continue;
    }
    const end = countPassed(edges, at[axis]);
    const start = countPassed(edges, index.at[axis]);
    for (let next = start; next < end; next++) touched.push(edges[next]!.zone);
    for (let next = start - 1; next >= end; next--) touched.push(edges[next]!.zone);
  }
  const stayed = index.inside.filter((zone) => contains(zone, at));
  const inside = (loop ? index.list : stayed.concat(touched)).filter((zone) => contains(zone, at));
  for (const zone of stayed) if (at[zone.axis] !== index.at[zone.axis]) touched.push(zone);
  return { list: index.list, edges: index.edges, inside, at, touched };
}

function sortEdges(list: readonly ZoneSpec[], axis: Axis): Edge[] {
  const edges: Edge[] = [];
  for (const zone of list) {
    if (zone.axis !== axis) continue;
    edges.push(
      { at: zone.from, rank: 1, isEnd: false, zone },
      { at: zone.to, rank: zone.to > zone.from ? 0 : 2, isEnd: true, zone },
    );
  }
  return edges.sort((a, b) => a.at - b.at || a.rank - b.rank);
}

/** Adds, moves and removes zones. A new zone starts as `before`, and catches up like any other. */
export function reindex(
  index: ZoneIndex,
  changed: readonly ZoneSpec[],
  removed: readonly string[],
  at: Vector,
): [index: ZoneIndex, added: string[]] {
  const previous = new Map(index.list.map((zone) => [zone.id, zone]));
  const zones = new Map(previous);
  for (const zone of changed) zones.set(zone.id, zone.to < zone.from ? { ...zone, to: zone.from } : zone);
  for (const id of removed) zones.delete(id);

  const list = [...zones.values()];
  const edges = { x: sortEdges(list, 'x'), y: sortEdges(list, 'y') };
  const forward: ZoneSpec[] = [];
  const backward: ZoneSpec[] = [];
  for (const edge of edges.y.concat(edges.x)) {
    const old = previous.get(edge.zone.id);
    const wasPassed = !!old && (edge.isEnd ? old.to : old.from) <= index.at[old.axis];
    const isPassed = edge.at <= at[edge.zone.axis];
    if (wasPassed !== isPassed) (isPassed ? forward : backward).push(edge.zone);
  }
  const inside = list.filter((zone) => contains(zone, at));
  const added = list.filter((zone) => !previous.has(zone.id)).map((zone) => zone.id);
  return [{ list, edges, inside, at, touched: backward.reverse().concat(forward, inside) }, added];
}
