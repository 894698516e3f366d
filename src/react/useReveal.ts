import { useMemo } from 'react';
import { reveal, type Reveal, type RevealOptions, type Scroller } from '../index';
import { steady } from './describeEffect';
import { findLive } from './liveList';
import type { ElementSource, ListSource } from './lookup';
import { useAttached, type Kind } from './useAttached';

/** The options of `reveal`, in which each element may also be a ref, or be yet to mount. */
export interface UseRevealOptions extends Omit<RevealOptions, 'element' | 'elements'> {
  /** Without `elements`, defaults to the element that has the hook's `ref`. */
  element?: ElementSource;
  elements?: ListSource<ElementSource>;
}

export interface UseRevealResult {
  /** Reveals the element that it is attached to. */
  ref: (element: Element | null) => void;
}

const REVEAL: Kind<UseRevealOptions, RevealOptions, Reveal, null> = {
  hook: 'useReveal',
  initial: null,
  describe({ scroller, latest, attached }, lookup) {
    const { elements, element = elements === undefined ? attached : undefined } = latest.current;
    return {
      ...latest.current,
      element: lookup.find(element, scroller.element),
      elements: findLive({ scroller, latest }, elements, lookup),
      keyframes: steady(latest, 'keyframes'),
      onReveal: steady(latest, 'onReveal'),
    } as RevealOptions;
  },
  start: ({ scroller }, description) => reveal(scroller, description),
};

/** A reveal that lasts while the component is mounted. It never renders the component. */
export function useReveal(options: UseRevealOptions = {}, scroller?: Scroller): UseRevealResult {
  const [attachment] = useAttached(REVEAL, options, scroller);
  return useMemo(() => ({ ref: attachment.ref }), [attachment]);
}
