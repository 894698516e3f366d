import { useMemo } from 'react';
import { scrub, type Scroller, type Scrub, type ScrubOptions } from '../index';
import { steadyEasing } from './describeEffect';
import { describeZone, type UseZoneOptions } from './describeZone';
import type { ElementSource } from './lookup';
import { useAttached, type Kind } from './useAttached';

/** The options of `scrub`, in which each element, and the animation, may also be a ref or be yet to come. */
export interface UseScrubOptions
  extends
    Omit<ScrubOptions, 'element' | 'from' | 'to' | 'target' | 'video' | 'animation'>,
    Pick<UseZoneOptions, 'element' | 'from' | 'to'> {
  target?: ElementSource;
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
    const animatesElement = options.keyframes && options.target === undefined;
    const { element = animatesElement ? attached : undefined } = options;
    const find = (source: unknown): unknown => lookup.find(source, scroller.element);
    return {
      ...(options.zone
        ? { ...options, element: find(element) }
        : describeZone({ ...options, element }, attached, scroller.element, lookup)),
      target: find(options.target),
      video: find(options.video),
      animation: find(options.animation),
      easing: steadyEasing(latest),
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
