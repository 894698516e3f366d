import { checkArgument, isFunction, isObject } from './checkArgument';
import { isShare } from './describeZone';
import { isPlainObject } from './isSame';
import { createLookup, isRef, type Lookup } from './lookup';
import type { Surroundings } from './useAttached';

/** A list, or a ref to one, in which elements may be refs. Those that have not mounted are left out. */
export function findAll(source: unknown, lookup: Lookup, scope: Element | null): unknown {
  const list = isRef(source) ? lookup.find(source) : source;
  if (!isObject(list) || !(Symbol.iterator in list)) return list;
  const lenient = createLookup();
  const found = [...(list as Iterable<unknown>)].flatMap((item): unknown[] => {
    const isWrapped = isPlainObject(item) && !isRef(item);
    if (isShare(item)) return [item];
    const element = lenient.find(isWrapped ? item.element : item, scope);
    return element == null ? [] : [isWrapped ? { ...item, element } : element];
  });
  lookup.isIndirect ||= lenient.isIndirect;
  return found;
}

type Latest = { readonly current: object };
type AnyFunction = (...args: unknown[]) => unknown;

const standIns = /* @__PURE__ */ new WeakMap<Latest, Record<string, AnyFunction>>();

/** A function written inline is a new one in each render. This gives one that stays, and calls the latest. */
export function steady(latest: Latest, name: string): unknown {
  const read = (): unknown => (latest.current as Record<string, unknown>)[name];
  const given = read();
  if (!isFunction(given)) return given;
  const known = standIns.get(latest) ?? {};
  standIns.set(latest, known);
  // Between a render that drops the function and the effect that follows, the first one stands in.
  known[name] ??= (...args) => ((isFunction(read()) ? read() : given) as AnyFunction)(...args);
  return known[name];
}

interface Change {
  index: number;
  previous: number;
}

export function withoutOnChange<Options extends { onChange?: unknown }>({
  onChange,
  ...options
}: Options): Omit<Options, 'onChange'> {
  checkArgument('onChange', onChange, onChange == null || isFunction(onChange), 'a function');
  return options;
}

/** To the component it is one index, however often the effect is made again. `onChange` hears only a new one. */
export function tellIndex<Event extends Change>(
  around: Surroundings<{ onChange?: (event: Event) => void }, number>,
  event: Omit<Event, 'previous'>,
): void {
  const previous = around.value;
  if (event.index === previous) return;
  around.setValue(event.index);
  around.latest.current.onChange?.({ ...event, previous } as Event);
}
