import { useMemo } from 'react';
import { reveal, type Reveal, type RevealOptions, type Scroller } from '../index';
import { findAll, findSequence, type SequenceSource } from './describeEffect';
import { findLive } from './liveList';
import type { ElementSource, ListSource, ScopeSource } from './lookup';
import { useAttached, type Kind } from './useAttached';

/** The options of `reveal`, in which each element may also be a ref, or be yet to mount. */
export interface UseRevealOptions
  extends Omit<RevealOptions, 'element' | 'elements' | 'targets' | 'sequence' | 'scope'>, ScopeSource {
  /** Without `elements`, defaults to the element that has the hook's `ref`, or else to `scope`. */
  element?: ElementSource;
  elements?: ListSource<ElementSource>;
  targets?: ListSource<ElementSource>;
  sequence?: SequenceSource;
}

export interface UseRevealResult {
  /** Reveals the element that it is attached to. */
  ref: (element: Element | null) => void;
}

const REVEAL: Kind<UseRevealOptions, RevealOptions, Reveal, null> = {
  hook: 'useReveal',
  initial: null,
  describe({ scroller, latest, attached }, lookup) {
    const { elements, targets, sequence } = latest.current;
    const { element = elements === undefined ? (attached ?? lookup.scope ?? null) : undefined } =
      latest.current;
    return {
      ...latest.current,
      element: lookup.find(element, scroller.element),
      elements: findLive({ scroller, latest }, elements, lookup),
      targets: findAll(targets, lookup, scroller.element),
      sequence: findSequence(sequence, lookup, scroller.element),
    } as RevealOptions;
  },
  start: ({ scroller }, description) => reveal(scroller, description),
};

/** A reveal that lasts while the component is mounted. It never renders the component. */
export function useReveal(options: UseRevealOptions = {}, scroller?: Scroller): UseRevealResult {
  const [attachment] = useAttached(REVEAL, options, scroller);
  return useMemo(() => ({ ref: attachment.ref }), [attachment]);
}
