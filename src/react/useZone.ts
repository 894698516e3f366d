import { useCallback, useMemo } from 'react';
import type { Scroller } from '../adapters/scroller/types';
import { FUNCTION } from '../common/rules';
import type { ZoneState } from '../common/zoneState';
import type { Zone, ZoneEvent, ZoneOptions } from '../page/zones/types';
import { needsOwnElement } from './needsOwnElement';
import type { UseZoneOptions, ZoneRef } from './types';
import { useAttached, type Kind } from './useAttached';
import { useScrollerOf } from './useScroller';

export interface UseZoneResult {
  /** Makes the element that it is attached to the zone's `element`. */
  ref: (element: Element | null) => void;
  state: ZoneState;
  /** The progress right now, from 0 to 1. For effects and handlers: a change causes no render. */
  getProgress: () => number;
  /** For `useScrub`'s `zone` and `useSnap`'s `within`. */
  zone: ZoneRef;
}

interface HookZone {
  zone: Zone;
  isRemovedByApp?: boolean;
  remove(): void;
}

const CALLBACKS = ['onEnter', 'onLeave', 'onProgress'] as const;

const ZONE: Kind<UseZoneOptions, ZoneOptions, HookZone, ZoneState> = {
  hook: 'useZone',
  initial: 'before',
  describe(options, { attached }) {
    const { element = needsOwnElement(options) ? attached : undefined } = options;
    const description = { ...options, element };
    // A callback that is no function stays, for the core to reject.
    for (const name of CALLBACKS)
      if (FUNCTION[0](description[name]) || description[name] == null) delete description[name];
    return description;
  },
  start([, description], attachment) {
    const { scroller, latest, last } = attachment;
    if (last?.isRemovedByApp) return last;

    /** Notes the state before the app's callback runs, because that may remove the zone. */
    function hear(event: ZoneEvent): UseZoneOptions {
      attachment.setValue(event.state);
      return latest.current;
    }

    const zone = scroller!.zone({
      onEnter: (event) => hear(event).onEnter?.(event),
      onLeave: (event) => hear(event).onLeave?.(event),
      onProgress: (progress, event) => hear(event).onProgress?.(progress, event),
      ...description,
      // To the component it is one zone, however often React re-runs effects or the edges change.
      resume: last?.zone,
    });
    attachment.setZone(zone);
    const started: HookZone = {
      zone,
      remove() {
        unsubscribe();
        zone.remove();
      },
    };
    // Only a subscriber hears a loop set the zone back.
    const unsubscribe = zone.subscribe(hear, () => {
      // A spent `once` zone ends too, but is resumed, so that what it revealed stays revealed.
      started.isRemovedByApp = !description!.once || attachment.value === 'inside';
    });
    return started;
  },
};

/** A zone that lasts while the component is mounted. The component renders only when its state changes. */
export function useZone(options: UseZoneOptions = {}, scroller?: Scroller): UseZoneResult {
  const [attachment, state] = useAttached(ZONE, options, useScrollerOf('useZone', scroller));
  const { ref, zone } = attachment;
  const getProgress = useCallback(() => attachment.last?.zone.progress ?? 0, [attachment]);
  return useMemo(() => ({ ref, state, getProgress, zone }), [ref, state, getProgress, zone]);
}
