import { useMemo } from 'react';
import type { Scroller } from '../adapters/scroller/types';
import { createReveal, type Reveal, type RevealOptions } from '../effects/reveal/reveal';
import type { HookOptions, ListSource, MountingElement, SequenceSource } from './types';
import { useAttached, type Kind } from './useAttached';

/** The options of `reveal`, in which each element may also be a ref, or be yet to mount. */
export interface UseRevealOptions
  extends
    Omit<RevealOptions, 'element' | 'elements' | 'targets' | 'sequence' | keyof HookOptions>,
    HookOptions {
  /** Without `elements`, defaults to the element that has the hook's `ref`, or else to `scope`. */
  element?: MountingElement;
  elements?: ListSource;
  targets?: ListSource;
  sequence?: SequenceSource;
}

export interface UseRevealResult {
  /** Reveals the element that it is attached to. */
  ref: (element: Element | null) => void;
}

/** What each hook has revealed stays so when its effect is made again, as after Activity has hidden it. */
const revealedBy = /* @__PURE__ */ new WeakMap<object, WeakSet<Element>>();

const REVEAL: Kind<UseRevealOptions, RevealOptions, Reveal, null> = {
  hook: 'useReveal',
  initial: null,
  describe(options, { own, elements }) {
    const { element = elements === undefined ? own : undefined } = options;
    return { ...options, element, elements };
  },
  start(args, { latest }) {
    if (!revealedBy.has(latest)) revealedBy.set(latest, new WeakSet());
    return createReveal(args, revealedBy.get(latest)!);
  },
};

/** A reveal that lasts while the component is mounted. It never renders the component. */
export function useReveal(options: UseRevealOptions = {}, scroller?: Scroller): UseRevealResult {
  const [{ ref }] = useAttached(REVEAL, options, scroller);
  return useMemo(() => ({ ref }), [ref]);
}
