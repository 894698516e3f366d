import { useMemo } from 'react';
import type { Scroller } from '../adapters/scroller/types';
import type { ZoneState } from '../common/zoneState';
import { pin, type Pin, type PinOptions } from '../effects/pin/pin';
import type { EdgeSource, HookOptions, MountingElement } from './types';
import { useAttached, type Kind } from './useAttached';
import type { UseZoneResult } from './useZone';

/** The options of `pin`, in which each element may also be a ref, or be yet to mount. */
export interface UsePinOptions
  extends Omit<PinOptions, 'element' | 'track' | 'from' | 'to' | keyof HookOptions>, HookOptions {
  /** Defaults to the element that has the hook's `ref`. */
  element?: MountingElement;
  track?: MountingElement;
  from?: EdgeSource;
  to?: EdgeSource;
}

const PIN: Kind<UsePinOptions, PinOptions, Pin, ZoneState> = {
  hook: 'usePin',
  initial: 'before',
  describe(options, { attached }) {
    const { element = attached } = options;
    return { ...options, element };
  },
  start(args, attachment) {
    const held = pin(...args);
    held.zone.subscribe(({ state }) => attachment.setValue(state));
    attachment.setValue(held.zone.state);
    attachment.setZone(held.zone);
    return held;
  },
};

/** A pin that lasts while the component is mounted. The component renders only when the hold begins or ends. */
export function usePin(options: UsePinOptions, scroller?: Scroller): UseZoneResult {
  const [{ ref, getProgress, zone }, state] = useAttached(PIN, options, scroller);
  return useMemo(() => ({ ref, state, getProgress, zone }), [ref, state, getProgress, zone]);
}
