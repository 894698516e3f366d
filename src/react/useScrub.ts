import { useMemo } from 'react';
import { scrub, type Scroller, type Scrub, type ScrubOptions, type Zone } from '../index';
import { findAll, findSequence, type SequenceSource } from './describeEffect';
import { describeZone, type UseZoneOptions } from './describeZone';
import { findLive } from './liveList';
import type { ElementSource, ListSource, ScopeSource } from './lookup';
import { useAttached, type Kind } from './useAttached';
import type { ZoneRef } from './zoneRef';

type Found =
  | 'element'
  | 'elements'
  | 'from'
  | 'to'
  | 'zone'
  | 'target'
  | 'targets'
  | 'video'
  | 'animation'
  | 'sequence'
  | 'scope';

/** The options of `scrub`, in which each element, the zone and the animation may also be a ref or be yet to come. */
export interface UseScrubOptions
  extends Omit<ScrubOptions, Found>, Pick<UseZoneOptions, 'element' | 'from' | 'to'>, ScopeSource {
  elements?: ListSource<ElementSource>;
  zone?: Zone | ZoneRef;
  target?: ElementSource;
  targets?: ListSource<ElementSource>;
  sequence?: SequenceSource;
  video?: ElementSource;
  animation?: Animation | { readonly current: Animation | null | undefined } | null;
}

export interface UseScrubResult {
  /** Makes the element that it is attached to the scrub's `element`. */
  ref: (element: Element | null) => void;
  /** The progress right now, from 0 to 1. A change causes no render. */
  getProgress: () => number;
}

const SCRUB: Kind<UseScrubOptions, ScrubOptions, Scrub, null> = {
  hook: 'useScrub',
  initial: null,
  describe({ scroller, latest, attached }, lookup) {
    const options = latest.current;
    const scope = scroller.element;
    const find = (source: unknown): unknown => lookup.find(source, scope);
    // The other selectors are looked up within each of these, by `scrub`.
    if (options.elements !== undefined) {
      return {
        ...options,
        elements: findLive({ scroller, latest }, options.elements, lookup),
      } as ScrubOptions;
    }

    const { keyframes, target, targets, sequence } = options;
    const hasPartWithoutTargets =
      Array.isArray(sequence) && sequence.some((part) => part?.targets === undefined);
    const animatesElement =
      target === undefined && (keyframes ? targets === undefined : hasPartWithoutTargets);
    const own = attached ?? lookup.scope ?? null;
    const { element = animatesElement ? own : undefined } = options;
    // `scrub` follows the selector by itself, but needs a first match.
    if (typeof options.targets === 'string') find(options.targets);
    return {
      ...(options.zone
        ? { ...options, element: find(element), zone: find(options.zone) }
        : describeZone({ ...options, element, onProgress: undefined }, own, scope, lookup)),
      onProgress: options.onProgress,
      sequence: findSequence(sequence, lookup, scope),
      target: find(options.target),
      targets: findAll(options.targets, lookup, scope),
      video: find(options.video),
      animation: find(options.animation),
    } as ScrubOptions;
  },
  start: ({ scroller }, description) => scrub(scroller, description),
};

/** A scrub that lasts while the component is mounted. It never renders the component. */
export function useScrub(options: UseScrubOptions, scroller?: Scroller): UseScrubResult {
  const [attachment] = useAttached(SCRUB, options, scroller);
  return useMemo(
    () => ({ ref: attachment.ref, getProgress: () => attachment.effect?.progress ?? 0 }),
    [attachment],
  );
}
