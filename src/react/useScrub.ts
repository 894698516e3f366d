import { useMemo } from 'react';
import { scrub, type Scroller, type Scrub, type ScrubOptions, type Zone } from '../index';
import { findAll, steady } from './describeEffect';
import { describeZone, type UseZoneOptions } from './describeZone';
import { findLive } from './liveList';
import type { ElementSource, ListSource } from './lookup';
import { useAttached, type Kind } from './useAttached';
import type { ZoneRef } from './zoneRef';

type Found = 'element' | 'elements' | 'from' | 'to' | 'zone' | 'target' | 'targets' | 'video' | 'animation';

/** The options of `scrub`, in which each element, the zone and the animation may also be a ref or be yet to come. */
export interface UseScrubOptions
  extends Omit<ScrubOptions, Found>, Pick<UseZoneOptions, 'element' | 'from' | 'to'> {
  elements?: ListSource<ElementSource>;
  zone?: Zone | ZoneRef;
  target?: ElementSource;
  targets?: ListSource<ElementSource>;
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
    const options = { ...latest.current, onProgress: undefined };
    const scope = scroller.element;
    const find = (source: unknown): unknown => lookup.find(source, scope);
    const functions = {
      keyframes: steady(latest, 'keyframes'),
      easing: steady(latest, 'easing'),
      onProgress: steady(latest, 'onProgress'),
    };
    // The other selectors are looked up within each of these, by `scrub`.
    if (options.elements !== undefined) {
      return {
        ...options,
        ...functions,
        elements: findLive({ scroller, latest }, options.elements, lookup),
      } as ScrubOptions;
    }

    const animatesElement =
      options.keyframes && options.target === undefined && options.targets === undefined;
    const { element = animatesElement ? attached : undefined } = options;
    // `scrub` follows the selector by itself, but needs a first match.
    if (typeof options.targets === 'string') find(options.targets);
    return {
      ...(options.zone
        ? { ...options, element: find(element), zone: find(options.zone) }
        : describeZone({ ...options, element }, attached, scope, lookup)),
      ...functions,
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
