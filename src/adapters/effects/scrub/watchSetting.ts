import type { Undo } from '../../common/cleanup';
import type { Parts } from '../../scroller/parts';

const listenersOf = /* @__PURE__ */ new WeakMap<Parts, Set<() => void>>();

/**
 * Calls `listener` when the zones' edges, the range or the options change, or the scroller is disabled or enabled.
 * One watcher serves all listeners, so that a frame costs the same for hundreds of them as for one.
 */
export function watchSetting(parts: Parts, listener: () => void): Undo {
  const listeners = listenersOf.get(parts) ?? new Set();
  if (!listenersOf.has(parts)) {
    let last: unknown[] = [];
    listenersOf.set(parts, listeners);
    parts.watch(({ value, context }) => {
      const setting = [context.zones.list, context.range, context.options, value === 'disabled'];
      if (setting.every((part, index) => part === last[index])) return;
      last = setting;
      for (const each of listeners) each();
    });
  }
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
  };
}
