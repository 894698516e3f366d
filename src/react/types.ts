import type { EffectOptions } from '../effects/lifeCycle';
import type { SequencePart } from '../effects/sequence';
import type { ElementRef, ElementSource } from '../page/findElements';
import type { ElementEdge, Zone, ZoneOptions } from '../page/zones/types';

/** An element, a selector or a ref object. `null` is an element that has not mounted yet. */
export type MountingElement = ElementSource | null;

/** A selector for all of them, a list, or a ref to a list. */
export type ListSource<Item = MountingElement> = string | Iterable<Item> | ElementRef<Iterable<Item>>;

/** An edge whose element may be yet to mount. */
export type EdgeSource =
  number | MountingElement | (Omit<ElementEdge, 'element'> & { element?: MountingElement });

/** A sequence whose parts' targets may be yet to mount. */
export type SequenceSource = readonly (Omit<SequencePart, 'targets'> & { targets?: ListSource })[];

/** A hook's zone, for `useScrub` and `useSnap` to follow. It stays the same while the zone is made again. */
export interface ZoneRef {
  /** `null` until the hook's component has mounted. */
  readonly current: Zone | null;
}

/** The options that all effects share, as the hooks take them. */
export interface HookOptions extends Omit<EffectOptions, 'scope' | 'container'> {
  /** The hook's selectors match only inside this element. */
  scope?: MountingElement;
  /** What scrolls. With it, the hook follows no provider's scroller. */
  container?: MountingElement;
}

/** The options of `scroller.zone`, in which each element may also be yet to mount. */
export interface UseZoneOptions extends Omit<ZoneOptions, 'from' | 'to' | 'element' | 'resume'> {
  from?: EdgeSource;
  to?: EdgeSource;
  /** Defaults to the element that has the hook's `ref`. */
  element?: MountingElement;
}
