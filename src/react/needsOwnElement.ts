import { isRef } from '../page/findElements';
import { isPlainObject } from './isSame';
import type { UseZoneOptions } from './types';

const isOnOwnElement = (edge: unknown): boolean =>
  edge === undefined || (isPlainObject(edge) && !isRef(edge) && edge.element === undefined);

/** Whether a zone with these options goes by the element that has the hook's `ref`. */
export function needsOwnElement(options: Omit<UseZoneOptions, `on${string}`>): boolean {
  const { from, to, distance, reflect, band } = options;
  return !!(reflect || band) || isOnOwnElement(from) || (distance == null && isOnOwnElement(to));
}
