import type { ScrollSnapshot } from '../../machines/scrollMachine';
import type { Vector } from '../../machines/vector';
import type { ZoneSpec } from '../../machines/zoneIndex';
import type { ZoneActor } from '../../machines/zoneMachine';
import { whileUnstuck } from '../page/whileUnstuck';
import type { Core, Geometry } from '../scroller/core';
import type { Zone, ZoneOptions } from './types';
import { ZoneEntry } from './zoneEntry';

/** Gets zones into and out of the chart in batches, and runs their callbacks outside of its actions. */
export interface Zones {
  add(options: ZoneOptions): Zone;
  withdraw(entry: ZoneEntry, forGood?: boolean): void;
  isPending(): boolean;
  flush(): void;
  notify(snapshot: ScrollSnapshot): void;
  /** Takes all zones out of the chart at once, or puts them back. XState stops children slowly. */
  suspend(isSuspended: boolean): void;
  clear(): void;
}

/** A batch takes time in proportion to all zones there are. Beyond this many, there is one a frame. */
const MANY_ZONES = 256;

export function createZones(core: Core): Zones {
  const entries = new Map<string, ZoneEntry>();
  /** Those with an edge that is not a plain number. */
  const movable = new Set<ZoneEntry>();
  const toAdd = new Set<ZoneEntry>();
  let toRemove: string[] = [];
  let arriving: ZoneEntry[] = [];
  let touched: readonly ZoneSpec[] = [];
  let lastIndex = core.context().zones;
  let { axis } = core.context().options;
  let isSuspended = false;
  let isScheduled = false;
  let lastNumber = 0;

  function measure(batch: readonly ZoneEntry[], geometry: Geometry): ZoneSpec[] {
    const changed: ZoneSpec[] = [];
    const elements = batch.filter((entry) => movable.has(entry)).flatMap((entry) => entry.elements());
    whileUnstuck(elements, () => {
      for (const entry of batch) {
        const spec = entry.measure(geometry);
        const last = entry.spec;
        if (spec.from !== last?.from || spec.to !== last.to || spec.axis !== last.axis)
          changed.push((entry.spec = spec));
      }
    });
    return changed;
  }

  function schedule(): void {
    if (isScheduled || isSuspended) return;
    isScheduled = true;
    if (core.context().zones.list.length > MANY_ZONES && core.connection) core.schedule();
    else queueMicrotask(flush);
  }

  function flush(): void {
    if (!isScheduled) return;
    isScheduled = false;
    const added = isSuspended ? [] : [...toAdd];
    const remove = toRemove;
    toRemove = [];
    if (added.length) toAdd.clear();
    arriving = arriving.concat(added);
    if ((added.length || remove.length) && core.actor.getSnapshot().status === 'active') {
      core.actor.send({ type: 'zones', zones: measure(added, core.geometry()), remove });
    }
  }

  function withdraw(entry: ZoneEntry, forGood?: boolean): void {
    toAdd.delete(entry);
    if (forGood && entries.delete(entry.id)) movable.delete(entry);
    if (!entry.spec) return;
    entry.spec = undefined;
    toRemove.push(entry.id);
    schedule();
  }

  function suspend(suspends: boolean): void {
    isSuspended = suspends;
    for (const entry of entries.values()) {
      if (suspends) withdraw(entry);
      if (!entry.spec && !entry.isOver) toAdd.add(entry);
    }
    isScheduled = true;
    flush();
  }

  /** A zone that comes back has callbacks that may be ahead of its new actor. They step back in travel order. */
  function stepsBack(arrived: readonly ZoneEntry[], at: Vector): ZoneSpec[] {
    const edges: [number, ZoneSpec][] = [];
    for (const entry of arrived) {
      const { spec } = entry;
      if (entry.isNew || !spec || entry.state === 'before') continue;
      if (at[spec.axis] < spec.to && entry.state === 'after') edges.push([spec.to, spec]);
      if (at[spec.axis] < spec.from) edges.push([spec.from, spec]);
    }
    return edges.sort((a, b) => b[0] - a[0]).map((edge) => edge[1]);
  }

  core.measurers.add((geometry) => {
    const hasTurned = axis !== (axis = core.context().options.axis);
    const batch = [...(hasTurned ? entries : movable).values()].filter((entry) => entry.spec);
    const zones = measure(batch, geometry);
    return zones.length ? { zones } : {};
  });

  return {
    flush,
    suspend,
    withdraw,
    isPending: () => isScheduled,

    add(options) {
      const id = `zone-${++lastNumber}${options?.name ? ` ${options.name}` : ''}`;
      const entry = new ZoneEntry(id, core, options);
      entries.set(id, entry);
      if (typeof options.from !== 'number' || typeof options.to !== 'number') movable.add(entry);
      if (!entry.isOver) toAdd.add(entry);
      if (core.isDestroyed) entry.remove();
      else schedule();
      return entry;
    },

    notify({ value, children, context: { zones, position } }) {
      if (zones !== lastIndex) touched = touched.concat((lastIndex = zones).touched);
      if (value === 'disabled' || !(touched.length || arriving.length)) return;
      let steps = touched;
      let arrived: ZoneEntry[] = [];
      touched = [];
      if (arriving.length) {
        arrived = arriving.filter((entry) => children[entry.id]);
        arriving = arriving.filter((entry) => entry.spec && !children[entry.id]);
        steps = stepsBack(arrived, position).concat(steps);
      }
      for (const { id } of steps) {
        const entry = entries.get(id);
        const child = (children[id] as ZoneActor | undefined)?.getSnapshot();
        if (entry?.spec && child) entry.step(child.value, child.context.progress);
      }
      for (const entry of arrived) entry.isNew = false;
    },

    clear() {
      suspend(true);
      for (const entry of entries.values()) entry.remove();
    },
  };
}
