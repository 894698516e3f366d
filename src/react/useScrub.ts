import { useMemo } from 'react';
import type { Scroller } from '../adapters/scroller/types';
import type { ScrubOptions } from '../effects/scrub/options';
import { scrub, type Scrub } from '../effects/scrub/scrub';
import type { Zone } from '../page/zones/types';
import { needsOwnElement } from './needsOwnElement';
import type {
  HookOptions,
  ListSource,
  MountingElement,
  SequenceSource,
  UseZoneOptions,
  ZoneRef,
} from './types';
import { useAttached, type Kind } from './useAttached';

type Placing = 'element' | 'elements' | 'from' | 'to' | 'zone';
type Driven = 'target' | 'targets' | 'video' | 'animation' | 'sequence';

/** The options of `scrub`, in which each element, the zone and the animation may also be a ref or be yet to come. */
export interface UseScrubOptions
  extends
    Omit<ScrubOptions, Placing | Driven | keyof HookOptions>,
    Pick<UseZoneOptions, 'element' | 'from' | 'to'>,
    HookOptions {
  elements?: ListSource;
  zone?: Zone | ZoneRef;
  target?: MountingElement;
  targets?: ListSource;
  sequence?: SequenceSource;
  video?: MountingElement;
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
  describe(options, { own, elements }, need) {
    if (elements !== undefined) return { ...options, elements };
    const { keyframes, target, targets, sequence, zone, animation } = options;
    const hasPartWithoutTargets =
      Array.isArray(sequence) && sequence.some((part) => part?.targets === undefined);
    const animatesElement =
      target === undefined && (keyframes ? targets === undefined : hasPartWithoutTargets);
    const { element = animatesElement || (!zone && needsOwnElement(options)) ? own : undefined } = options;
    return { ...options, element, zone: need(zone), animation: need(animation) };
  },
  start: (args) => scrub(...args),
};

/** A scrub that lasts while the component is mounted. It never renders the component. */
export function useScrub(options: UseScrubOptions, scroller?: Scroller): UseScrubResult {
  const [{ ref, getProgress }] = useAttached(SCRUB, options, scroller);
  return useMemo(() => ({ ref, getProgress }), [ref, getProgress]);
}
