import type { Edge, ZoneOptions } from '../index';
import { isFunction } from './checkArgument';
import { isPlainObject } from './isSame';
import { isRef, type ElementSource, type Lookup } from './lookup';

type ElementEdge = Exclude<Edge, number | string | Element>;
type EdgeSource = number | ElementSource | (Omit<ElementEdge, 'element'> & { element?: ElementSource });

/** The options of `scroller.zone`, in which each element may also be a ref, or be yet to mount. */
export interface UseZoneOptions extends Omit<ZoneOptions, 'from' | 'to' | 'element' | 'resume'> {
  from?: EdgeSource;
  to?: EdgeSource;
  /** Defaults to the element that has the hook's `ref`. */
  element?: ElementSource;
}

const CALLBACKS = ['onEnter', 'onLeave', 'onProgress'] as const;

export const isShare = (edge: unknown): boolean => typeof edge === 'string' && edge.endsWith('%');
/** Such as ScrollTrigger's `'top top'`. It is a valid selector, but the core has a better answer than to wait for it. */
const isPairOfSides = (edge: unknown): boolean =>
  typeof edge === 'string' && /^(top|left|start|center|bottom|right|end) \w/.test(edge);
const isElementEdge = (edge: unknown): edge is Record<string, unknown> => isPlainObject(edge) && !isRef(edge);
const needsOwnElement = (edge: unknown): boolean =>
  edge === undefined || (isElementEdge(edge) && edge.element === undefined);

export function findEdge(edge: unknown, scope: Element | null, lookup: Lookup): unknown {
  if (isElementEdge(edge)) return { ...edge, element: lookup.find(edge.element, scope) };
  return isShare(edge) || isPairOfSides(edge) ? edge : lookup.find(edge, scope);
}

/** What defines the zone: its options with their elements looked up, and without the callbacks. */
export function describeZone(
  options: UseZoneOptions,
  attached: Element | null,
  scope: Element | null,
  lookup: Lookup,
): ZoneOptions {
  const { from, to, distance, reflect, band } = options;
  const needsElement = reflect || band || needsOwnElement(from) || (distance == null && needsOwnElement(to));
  const { element = needsElement ? attached : undefined } = options;
  const description = {
    ...options,
    from: findEdge(from, scope, lookup),
    to: findEdge(to, scope, lookup),
    element: lookup.find(element, scope),
  };
  // A callback that is not a function stays, for the core to reject.
  for (const name of CALLBACKS)
    if (isFunction(options[name]) || options[name] == null) delete description[name];
  return description as ZoneOptions;
}
