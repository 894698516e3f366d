import { useMemo } from 'react';
import {
  snap,
  type GoToResult,
  type Scroller,
  type SnapController,
  type SnapOptions,
  type Zone,
} from '../index';
import { findAll, tellIndex, withoutOnChange } from './describeEffect';
import type { ElementSource, ListSource, ScopeSource } from './lookup';
import { useAttached, type Kind } from './useAttached';
import type { ZoneRef } from './zoneRef';

type PointSource = number | ElementSource | { element: ElementSource; align?: SnapOptions['align'] };

/** The options of `snap`, in which each element may also be a ref, or be yet to mount. */
export interface UseSnapOptions extends Omit<SnapOptions, 'points' | 'within' | 'scope'>, ScopeSource {
  points: ListSource<PointSource>;
  within?: ElementSource | Zone | ZoneRef;
  onChange?: (event: { index: number; previous: number }) => void;
}

/** Until the points have mounted, `index` is -1 and a move resolves as `'interrupted'`. */
export type UseSnapResult = Pick<SnapController, 'index' | 'next' | 'previous' | 'goTo'>;

const SNAP: Kind<UseSnapOptions, SnapOptions, SnapController, number> = {
  hook: 'useSnap',
  initial: -1,
  describe({ scroller, latest }, lookup) {
    const { points, within } = latest.current;
    // `snap` looks a selector up by itself, but needs a first match.
    if (typeof points === 'string') lookup.find(points, scroller.element);
    return {
      ...withoutOnChange(latest.current),
      points: findAll(points, lookup, scroller.element),
      within: lookup.find(within, scroller.element),
    } as SnapOptions;
  },
  start(around, description) {
    const controller = snap(around.scroller, description);
    controller.on('change', (event) => tellIndex(around, event));
    // Like `snap`'s own listeners, `onChange` does not hear where it begins.
    if (around.value < 0) around.setValue(controller.index);
    else tellIndex(around, { index: controller.index });
    return controller;
  },
};

const interrupted = async (): Promise<GoToResult> => 'interrupted';

/** A snap that lasts while the component is mounted. The component renders only when the index changes. */
export function useSnap(options: UseSnapOptions, scroller?: Scroller): UseSnapResult {
  const [attachment, index] = useAttached(SNAP, options, scroller);
  const moves = useMemo(
    (): Omit<UseSnapResult, 'index'> => ({
      next: (given) => attachment.effect?.next(given) ?? interrupted(),
      previous: (given) => attachment.effect?.previous(given) ?? interrupted(),
      goTo: (to, given) => attachment.effect?.goTo(to, given) ?? interrupted(),
    }),
    [attachment],
  );
  return useMemo(() => ({ index, ...moves }), [index, moves]);
}
