import { clamp } from '../common/range';
import { BOOLEAN, isObject, oneOf, TEXT, type Rule } from '../common/rules';
import { isFiniteNumber } from '../common/vector';

/**
 * Copies the known parts of a value into plain JSON. A wrong value from a file throws a `Mismatch`.
 * A live one has been through the chart already, so it becomes the JSON that has the same effect.
 */
export type Shape = (value: unknown, isLive: boolean) => unknown;

/** The path is filled in on the way out, so that a sound file does not pay for it. */
export class Mismatch {
  path = '';
  constructor(
    readonly accepts: string,
    readonly value: unknown,
  ) {}
}

export function mismatch(accepts: string, value: unknown): never {
  throw new Mismatch(accepts, value);
}

export function copyPart(key: string | number, shape: Shape, value: unknown, isLive: boolean): unknown {
  try {
    return shape(value, isLive);
  } catch (error) {
    if (error instanceof Mismatch)
      error.path = (typeof key === 'number' ? `[${key}]` : `.${key}`) + error.path;
    throw error;
  }
}

export const scalar =
  ([test, accepts]: Rule, repair?: (value: unknown) => unknown): Shape =>
  (value, isLive) => {
    // JSON has no -0.
    if (test(value)) return value === 0 ? 0 : value;
    return isLive ? repair?.(value) : mismatch(accepts, value);
  };

/** Beyond any position, speed or time, yet too small for the chart's sums and products to overflow. */
const HUGE = 1e30;

export const numberFrom = (least: number): Shape =>
  scalar(
    [
      (value) => isFiniteNumber(value) && value >= least && value <= HUGE,
      `a number from ${least} to ${HUGE}`,
    ],
    (value) => clamp(typeof value === 'number' ? value || 0 : 0, least, HUGE),
  );

export const number = (): Shape => numberFrom(-HUGE);
export const flag = (): Shape => scalar(BOOLEAN, Boolean);
export const text = (): Shape => scalar(TEXT);

/** A live value that is none of the names counts as the first. */
export const choice = (...names: string[]): Shape => scalar(oneOf(...names), () => names[0]);

export const optional =
  (shape: Shape): Shape =>
  (value, isLive) =>
    value == null ? undefined : shape(value, isLive);

export const nullable =
  (shape: Shape): Shape =>
  (value, isLive) =>
    value === null || (isLive && !value && value !== 0) ? null : shape(value, isLive);

export const list =
  (item: Shape, least = 0): Shape =>
  (value, isLive) => {
    if (Array.isArray(value) && value.length >= least) {
      return Array.from(value, (part, index) => copyPart(index, item, part, isLive));
    }
    if (!isLive) mismatch(least ? `a list of ${least} or more` : 'a list', value);
  };

export function fields(shapes: Readonly<Record<string, Shape>>): Shape {
  const entries = Object.entries(shapes);
  return (value, isLive) => {
    if (!isObject(value)) return isLive ? undefined : mismatch('an object', value);
    const copy: Record<string, unknown> = {};
    for (const [name, shape] of entries) {
      const part = copyPart(name, shape, value[name], isLive);
      if (part !== undefined) copy[name] = part;
    }
    return copy;
  };
}

/** One of several sets of fields, by the value's `type`. A live value of any other type gives `undefined`. */
export function byType(types: Readonly<Record<string, Record<string, Shape>>>): Shape {
  const shapes = new Map<unknown, Shape>(
    Object.entries(types).map(([type, own]) => [type, fields({ type: () => type, ...own })]),
  );
  const knownType = scalar(oneOf(...Object.keys(types)));
  return (value, isLive) =>
    isObject(value)
      ? shapes.get(copyPart('type', knownType, value.type, isLive))?.(value, isLive)
      : mismatch('an object', value);
}
