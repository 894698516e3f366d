import { isFunction } from './checkArgument';
import { isPlainObject } from './isSame';

type Latest = { readonly current: object };
type AnyFunction = (...args: unknown[]) => unknown;

const standIns = /* @__PURE__ */ new WeakMap<Latest, Map<string, AnyFunction>>();
const lastLengths = /* @__PURE__ */ new WeakMap<AnyFunction, unknown>();

/** The options that may be or hold a function for the core to call, and the fields of those that do. */
const MAY_HOLD_FUNCTION = /^(\d+|keyframes|easing|onReveal|onProgress|sequence|line|distance|band|from|to)$/;
const LENGTH = /(line|distance|band,\d)$/;

function hasNewLength(standIn: AnyFunction): boolean {
  try {
    return lastLengths.has(standIn) && lastLengths.get(standIn) !== standIn();
  } catch {
    // What it measures may be unmounting. The core reports the error if it still asks.
    return false;
  }
}

/**
 * A function written inline is a new one in each render, which would make the effect again. This puts one in its
 * place that stays, and calls the latest. `onNewLength` is called when one for a length gives another value.
 */
export function withStableFunctions<Description>(
  description: Description,
  latest: Latest,
  onNewLength: () => void,
): Description {
  const known = standIns.get(latest) ?? new Map<string, AnyFunction>();
  standIns.set(latest, known);

  function standInFor(given: AnyFunction, path: string[]): AnyFunction {
    const key = path.join();
    function standIn(...args: unknown[]): unknown {
      const now = path.reduce<unknown>(
        (value, name) => (value as Record<string, unknown>)?.[name],
        latest.current,
      );
      // Between a render that drops the function and the effect that follows, the first one stands in.
      const result = ((isFunction(now) ? now : given) as AnyFunction)(...args);
      if (LENGTH.test(key)) lastLengths.set(standIn, result);
      return result;
    }
    const stable = known.get(key) ?? standIn;
    known.set(key, stable);
    if (hasNewLength(stable)) onNewLength();
    return stable;
  }

  function visit(value: unknown, path: string[]): unknown {
    if (path.length && !MAY_HOLD_FUNCTION.test(path.at(-1)!)) return value;
    if (isFunction(value)) return standInFor(value as AnyFunction, path);
    if (Array.isArray(value)) return value.map((item, index) => visit(item, [...path, `${index}`]));
    if (!isPlainObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, field]) => [name, visit(field, [...path, name])]),
    );
  }
  return visit(description, []) as Description;
}
