import { mainAxis } from '../../machines/options';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import type { ZoneSpec } from '../../machines/zoneIndex';
import type { ZoneActor } from '../../machines/zoneMachine';
import { whileUnstuck } from '../dom/elementPosition';
import type { Core, Geometry } from '../scroller/core';
import type { Zone, ZoneOptions } from './types';
import { createZoneEntry, type ZoneEntry } from './zoneEntry';

/** Gets zones into and out of the chart in batches, and runs their callbacks outside of its actions. */
export interface Zones {
  add(options: ZoneOptions): Zone;
  isPending(): boolean;
  flush(): void;
  touch(ids: readonly string[]): void;
  notify(snapshot: ScrollSnapshot): void;
  /** Takes all zones out of the chart at once, or puts them back. XState stops children slowly. */
  suspend(isSuspended: boolean): void;
  clear(): void;
}

/** A batch takes time in proportion to all zones there are. Beyond this many, there is one a frame. */
const MANY_ZONES = 256;

export function createZones(core: Core): Zones {
  const entries = new Map<string, ZoneEntry>();
  const toAdd = new Set<ZoneEntry>();
  let toRemove: string[] = [];
  let arriving: ZoneEntry[] = [];
  let touched: string[] = [];
  let isSuspended = false;
  let isScheduled = false;
  let lastNumber = 0;

  function measure(batch: readonly ZoneEntry[], geometry: Geometry): ZoneSpec[] {
    const changed: ZoneSpec[] = [];
    whileUnstuck(
      batch.flatMap((entry) => entry.elements),
      () => {
        for (const entry of batch) {
          const spec = entry.measure(geometry);
          if (spec.from !== entry.spec?.from || spec.to !== entry.spec.to) changed.push((entry.spec = spec));
        }
      },
    );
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

  function withdraw(entry: ZoneEntry): void {
    toAdd.delete(entry);
    if (!entry.spec) return;
    entry.spec = undefined;
    toRemove.push(entry.zone.id);
    schedule();
  }

  function suspend(suspends: boolean): void {
    isSuspended = suspends;
    for (const entry of entries.values()) {
      if (suspends) withdraw(entry);
      if (!entry.spec && !entry.isSpent) toAdd.add(entry);
    }
    isScheduled = true;
    flush();
  }

  core.measurers.add((geometry) => {
    const zones = measure(
      [...entries.values()].filter((entry) => entry.spec),
      geometry,
    );
    return zones.length ? { zones } : {};
  });

  return {
    flush,
    suspend,
    isPending: () => isScheduled,
    touch: (ids) => void (touched = touched.concat(ids)),

    add(options) {
      const id = `zone-${++lastNumber}${options?.name ? ` ${options.name}` : ''}`;
      const axis = options?.axis ?? mainAxis(core.context().options);
      const retire = (): void => {
        entry.isSpent = true;
        withdraw(entry);
      };
      const entry = createZoneEntry(core, id, options, axis, retire, () => {
        entries.delete(id);
        withdraw(entry);
      });
      entries.set(id, entry);
      toAdd.add(entry);
      if (core.isDestroyed) entry.zone.remove();
      else schedule();
      return entry.zone;
    },

    notify({ children }) {
      if (!touched.length && !arriving.length) return;
      const arrived = arriving.filter((entry) => children[entry.zone.id]);
      arriving = arriving.filter((entry) => entry.spec && !children[entry.zone.id]);
      // A zone that comes back after a disconnect may be up to two steps from its new actor.
      const ids = touched.concat(arrived.flatMap(({ isNew, zone }) => (isNew ? [] : [zone.id, zone.id])));
      touched = [];
      for (const id of ids) {
        const entry = entries.get(id);
        const child = (children[id] as ZoneActor | undefined)?.getSnapshot();
        if (entry?.spec && child) entry.step(child.value, child.context.progress);
      }
      for (const entry of arrived) entry.isNew = false;
    },

    clear() {
      suspend(true);
      for (const { zone } of entries.values()) zone.remove();
    },
  };
}
