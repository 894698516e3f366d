import { findAll } from './describeEffect';
import { isSame } from './isSame';
import type { Lookup } from './lookup';
import type { Surroundings } from './useAttached';

/** To the core it is a live collection, as the DOM's own are. */
class LiveList {
  elements: unknown[] = [];
  item(index: number): unknown {
    return this.elements[index];
  }
  [Symbol.iterator](): Iterator<unknown> {
    return this.elements.values();
  }
}

const lists = /* @__PURE__ */ new WeakMap<object, LiveList>();

/**
 * A hook's `elements`, as one collection that lasts. A list that grows then adds to its effect,
 * instead of starting it again for all. A selector or a bad value comes back as it is.
 */
export function findLive(
  { scroller, latest }: Pick<Surroundings<unknown, unknown>, 'scroller' | 'latest'>,
  source: unknown,
  lookup: Lookup,
): unknown {
  const found = findAll(source, lookup, scroller.element);
  if (!Array.isArray(found) || !found.every((item) => item?.nodeType === 1)) return found;
  const known = lists.get(latest);
  const list = known ?? new LiveList();
  const hasChanged = !!known && !isSame(known.elements, found);
  lists.set(latest, list);
  list.elements = found;
  // The page need not have changed with the list, and then nothing else would make the effect look.
  if (hasChanged) scroller.refresh();
  return list;
}
