import { changeLookup, createLookup, type LookupChange, type ZoneLookup, type ZoneSpec } from './zoneLookup';

// To list thousands of zones anew for each one that changes would take quadratic time. So after a small change to a
// long list, `list` is a getter, which makes the array when it is first asked. The chart asks only in a loop.

/** The zones at one moment: their list, or else the change that made them out of earlier ones. */
export interface ZoneList {
  array?: readonly ZoneSpec[];
  change?: { before: ZoneList; placed: readonly ZoneSpec[]; removed: readonly string[] };
  /** How many zones have changed since the last list that has its array. */
  changeCount: number;
  /** A changed list takes it over from the list before, which builds another if it is ever asked again. */
  lookup?: ZoneLookup;
}

interface Listed {
  list: readonly ZoneSpec[];
}

/** The array is made at once if that costs no more than so many entries for each changed zone. */
const CHEAP_COPY = 256;

/** By its array, or by an object that has the getter. It follows from the list alone, so it is no part of the context. */
const lists = /* @__PURE__ */ new WeakMap<object, ZoneList>();

function applyChanges(list: ZoneList): Map<string, ZoneSpec> {
  const changes: NonNullable<ZoneList['change']>[] = [];
  let first = list;
  for (; first.change; first = first.change.before) changes.push(first.change);
  const zones = new Map(first.array!.map((zone) => [zone.id, zone]));
  for (const { placed, removed } of changes.reverse()) {
    for (const zone of placed) zones.set(zone.id, zone);
    for (const id of removed) zones.delete(id);
  }
  return zones;
}

function arrayOf(list: ZoneList): readonly ZoneSpec[] {
  if (!list.array) {
    list.array = [...(list.lookup?.zones ?? applyChanges(list)).values()];
    list.change = undefined;
    list.changeCount = 0;
    lists.set(list.array, list);
  }
  return list.array;
}

export function zoneListOf(listed: Listed): ZoneList {
  let list = lists.get(listed) ?? lists.get(listed.list);
  if (!list) {
    list = { array: listed.list, changeCount: 0 };
    lists.set(listed.list, list);
  }
  return list;
}

/** The fields, with the zones as `list`. */
export function withList<Fields extends object>(list: ZoneList, fields: Fields): Fields & Listed {
  if (list.array) return { list: list.array, ...fields };
  const listed = {
    get list() {
      return arrayOf(list);
    },
    ...fields,
  };
  lists.set(listed, list);
  return listed;
}

export function lookupOf(list: ZoneList): ZoneLookup {
  list.lookup ??= createLookup(arrayOf(list));
  return list.lookup;
}

export function changeList(
  before: ZoneList,
  changed: readonly ZoneSpec[],
  removed: readonly string[],
): [ZoneList, LookupChange] {
  const lookup = lookupOf(before);
  before.lookup = undefined;
  const result = changeLookup(lookup, changed, removed);
  const change = { before, placed: result.placed, removed: [...removed] };
  const list: ZoneList = { change, lookup, changeCount: before.changeCount + result.previous.size };
  if (lookup.zones.size <= CHEAP_COPY * list.changeCount) arrayOf(list);
  return [list, result];
}
