import type { Axis } from './motion/vector';

/** A zone covers `from` up to, but not including, `to`. */
export interface ZoneSpec {
  /** Starts with `zone`. It is also the key of the zone's actor in `snapshot.children`. */
  id: string;
  name?: string;
  axis: Axis;
  from: number;
  to: number;
}

export interface Edge {
  at: number;
  /** Breaks ties: one zone is left before the next is entered, but an empty zone is entered first. */
  rank: number;
  /** Breaks the remaining ties: it grows with the zone's place in the list. */
  order: number;
  isEnd: boolean;
  zone: ZoneSpec;
}

/** Finds the zones of one list by id and by position, without looking at the rest. */
interface ZoneLookup {
  zones: Map<string, ZoneSpec>;
  orders: Map<string, number>;
  nextOrder: number;
  edges: Record<Axis, Edge[]>;
}

export interface ListChange {
  list: readonly ZoneSpec[];
  /** For each id that was named, the zone that it had before. */
  previous: ReadonlyMap<string, ZoneSpec | undefined>;
  /** The sorted edges of the zones that were added or moved. */
  newEdges: Record<Axis, readonly Edge[]>;
}

// A lookup follows from its list alone, so it is a cache and no part of the context. A changed list takes it over
// from the list before, which builds another if it is ever asked again.
const lookups = /* @__PURE__ */ new WeakMap<readonly ZoneSpec[], ZoneLookup>();

export const compareEdges = (a: Edge, b: Edge): number => a.at - b.at || a.rank - b.rank || a.order - b.order;

/** How many edges pass a test that holds for the first ones only. */
export function countWhile(edges: readonly Edge[], test: (edge: Edge) => boolean): number {
  let low = 0;
  let high = edges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(edges[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function sortEdges(
  zones: Iterable<ZoneSpec | undefined>,
  orders: ZoneLookup['orders'],
): Record<Axis, Edge[]> {
  const edges: Record<Axis, Edge[]> = { x: [], y: [] };
  for (const zone of zones) {
    if (!zone) continue;
    const order = orders.get(zone.id)!;
    edges[zone.axis].push(
      { at: zone.from, rank: 1, order, isEnd: false, zone },
      { at: zone.to, rank: zone.to > zone.from ? 0 : 2, order, isEnd: true, zone },
    );
  }
  return { x: edges.x.sort(compareEdges), y: edges.y.sort(compareEdges) };
}

function lookupOf(list: readonly ZoneSpec[]): ZoneLookup {
  let lookup = lookups.get(list);
  if (!lookup) {
    const zones = new Map(list.map((zone) => [zone.id, zone]));
    const orders = new Map(list.map((zone, order) => [zone.id, order]));
    lookup = { zones, orders, nextOrder: list.length, edges: sortEdges(list, orders) };
    lookups.set(list, lookup);
  }
  return lookup;
}

export const sortedEdgesOf = (list: readonly ZoneSpec[]): Readonly<Record<Axis, readonly Edge[]>> =>
  lookupOf(list).edges;

const placesIn = (edges: readonly Edge[], some: readonly Edge[]): number[] =>
  some.map((edge) => countWhile(edges, (other) => compareEdges(other, edge) < 0));

// In these two, both lists are sorted. Only the edges after the first change are moved, and none is sorted again.

function removeEdges(edges: Edge[], old: readonly Edge[]): void {
  placesIn(edges, old).forEach((place, index, places) => {
    const end = places[index + 1] ?? edges.length;
    for (let next = place + 1; next < end; next++) edges[next - index - 1] = edges[next]!;
  });
  edges.length -= old.length;
}

function insertEdges(edges: Edge[], fresh: readonly Edge[]): void {
  const places = placesIn(edges, fresh);
  let next = edges.length - 1;
  for (const edge of fresh) edges.push(edge);
  for (let index = fresh.length - 1; index >= 0; index--) {
    const place = places[index]!;
    for (; next >= place; next--) edges[next + index + 1] = edges[next]!;
    edges[place + index] = fresh[index]!;
  }
}

/** A zone that is moved keeps its place in the list, and a new one goes last. */
export function changeList(
  before: readonly ZoneSpec[],
  changed: readonly ZoneSpec[],
  removed: readonly string[],
): ListChange {
  const lookup = lookupOf(before);
  const { zones, orders, edges } = lookup;
  lookups.delete(before);

  const ids = changed.map(({ id }) => id).concat(removed);
  const previous = new Map(ids.map((id) => [id, zones.get(id)]));
  const oldEdges = sortEdges(previous.values(), orders);
  for (const zone of changed) {
    if (!zones.has(zone.id)) orders.set(zone.id, lookup.nextOrder);
    lookup.nextOrder++;
    zones.set(zone.id, zone.to < zone.from ? { ...zone, to: zone.from } : zone);
  }
  for (const id of removed) {
    zones.delete(id);
    orders.delete(id);
  }
  const newEdges = sortEdges(
    Array.from(previous.keys(), (id) => zones.get(id)),
    orders,
  );
  for (const axis of ['x', 'y'] as const) {
    removeEdges(edges[axis], oldEdges[axis]);
    insertEdges(edges[axis], newEdges[axis]);
  }

  const list = [...zones.values()];
  lookups.set(list, lookup);
  return { list, previous, newEdges };
}
