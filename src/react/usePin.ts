import { useCallback, useMemo } from 'react';
import { pin, type Pin, type PinOptions, type Scroller, type ZoneState } from '../index';
import { findEdge, type UseZoneOptions } from './describeZone';
import type { ElementSource, ScopeSource } from './lookup';
import { useAttached, type Kind } from './useAttached';
import type { UseZoneResult } from './useZone';

/** The options of `pin`, in which each element may also be a ref, or be yet to mount. */
export interface UsePinOptions
  extends
    Omit<PinOptions, 'element' | 'track' | 'scope' | 'from' | 'to'>,
    Pick<UseZoneOptions, 'from' | 'to'>,
    ScopeSource {
  /** Defaults to the element that has the hook's `ref`. */
  element?: ElementSource;
  track?: ElementSource;
}

const PIN: Kind<UsePinOptions, PinOptions, Pin, ZoneState> = {
  hook: 'usePin',
  initial: 'before',
  describe({ scroller, latest, attached }, lookup) {
    const { element: source = attached, track, from, to } = latest.current;
    const element = lookup.find(source, scroller.element) as Element;
    const section = element?.nodeType ? element : null;
    return {
      ...latest.current,
      element,
      track: lookup.find(track, section),
      from: findEdge(from, scroller.element, lookup),
      to: findEdge(to, scroller.element, lookup),
    } as PinOptions;
  },
  start({ scroller, setValue }, description) {
    const held = pin(scroller, description);
    held.zone.subscribe(({ state }) => setValue(state));
    setValue(held.zone.state);
    return held;
  },
  zoneOf: (held) => held.zone,
};

/** A pin that lasts while the component is mounted. The component renders only when the hold begins or ends. */
export function usePin(options: UsePinOptions, scroller?: Scroller): UseZoneResult {
  const [attachment, state] = useAttached(PIN, options, scroller);
  const getProgress = useCallback(() => attachment.effect?.progress ?? 0, [attachment]);
  return useMemo(
    () => ({ ref: attachment.ref, state, getProgress, zone: attachment.zone }),
    [attachment, state, getProgress],
  );
}
