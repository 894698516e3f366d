import { useMemo } from 'react';
import type { Scroller } from '../adapters/scroller/types';
import { snap, type SnapController, type SnapOptions } from '../adapters/snap/snap';
import type { GoToResult } from '../machines/events';
import type { Zone } from '../page/zones/types';
import { tellIndex, withoutOnChange } from './tellIndex';
import type { HookOptions, ListSource, MountingElement, ZoneRef } from './types';
import { useAttached, type Kind } from './useAttached';
import { useScrollerOf } from './useScroller';

type PointSource = number | MountingElement | { element: MountingElement; align?: SnapOptions['align'] };

/** The options of `snap`, in which each element may also be a ref, or be yet to mount. */
export interface UseSnapOptions
  extends Omit<SnapOptions, 'points' | 'within' | keyof HookOptions>, Omit<HookOptions, 'container'> {
  points: ListSource<PointSource>;
  within?: MountingElement | Zone | ZoneRef;
  onChange?: (event: { index: number; previous: number }) => void;
}

/** Until the points have mounted, `index` is -1 and a move resolves as `'interrupted'`. */
export type UseSnapResult = Pick<SnapController, 'index' | 'next' | 'previous' | 'goTo'>;

const SNAP: Kind<UseSnapOptions, SnapOptions, SnapController, number> = {
  hook: 'useSnap',
  initial: -1,
  describe: (options, _, need) => ({ ...withoutOnChange(options), within: need(options.within) }),
  start(args, attachment) {
    const controller = snap(attachment.scroller!, args[1]!);
    // `onChange` does not hear where it begins.
    function tell({ index }: { index: number }): void {
      if (attachment.value < 0) attachment.setValue(index);
      else if (index >= 0) tellIndex(attachment, { index });
    }
    controller.on('change', tell);
    tell(controller);
    return controller;
  },
};

const interrupted = async (): Promise<GoToResult> => 'interrupted';

/** A snap that lasts while the component is mounted. The component renders only when the index changes. */
export function useSnap(options: UseSnapOptions, scroller?: Scroller): UseSnapResult {
  const [attachment, index] = useAttached(SNAP, options, useScrollerOf('useSnap', scroller));
  const moves = useMemo((): Omit<UseSnapResult, 'index'> => {
    const mounted = (): SnapController | undefined =>
      attachment.effect?.points.length ? attachment.effect : undefined;
    return {
      next: (given) => mounted()?.next(given) ?? interrupted(),
      previous: (given) => mounted()?.previous(given) ?? interrupted(),
      goTo: (to, given) => mounted()?.goTo(to, given) ?? interrupted(),
    };
  }, [attachment]);
  return useMemo(() => ({ index, ...moves }), [index, moves]);
}
