import { useMemo } from 'react';
import { steps, type Scroller, type StepChange, type Steps, type StepsOptions } from '../index';
import { findAll, tellIndex, withoutOnChange } from './describeEffect';
import type { ElementSource, ListSource, ScopeSource } from './lookup';
import { useAttached, type Kind } from './useAttached';

/** The options of `steps`, in which a list may hold refs. */
export interface UseStepsOptions extends Omit<StepsOptions, 'points' | 'links' | 'scope'>, ScopeSource {
  points: ListSource<ElementSource>;
  links?: ListSource<ElementSource>;
  onChange?: (event: StepChange) => void;
}

export interface UseStepsResult {
  /** The current step. -1 before the first, and until the steps have been measured. */
  index: number;
}

const STEPS: Kind<UseStepsOptions, StepsOptions, Steps, number> = {
  hook: 'useSteps',
  initial: -1,
  describe: ({ scroller, latest: { current } }, lookup) =>
    ({
      ...withoutOnChange(current),
      points: findAll(current.points, lookup, scroller.element),
      links: findAll(current.links, lookup, null),
    }) as StepsOptions,
  start(around, description) {
    const story = steps(around.scroller, description);
    story.on('change', (event) => tellIndex(around, event));
    tellIndex(around, { index: story.index, element: story.element });
    return story;
  },
};

/** Steps that last while the component is mounted. The component renders only when the index changes. */
export function useSteps(options: UseStepsOptions, scroller?: Scroller): UseStepsResult {
  const [, index] = useAttached(STEPS, options, scroller);
  return useMemo(() => ({ index }), [index]);
}
