import { useMemo } from 'react';
import type { Scroller } from '../adapters/scroller/types';
import { steps, type Steps, type StepsOptions } from '../effects/steps/steps';
import { tellIndex, withoutOnChange } from './tellIndex';
import type { HookOptions, ListSource } from './types';
import { useAttached, type Kind } from './useAttached';

/** The options of `steps`, in which a list may hold refs. */
export interface UseStepsOptions
  extends Omit<StepsOptions, 'points' | 'links' | keyof HookOptions>, HookOptions {
  points: ListSource;
  links?: ListSource;
}

export interface UseStepsResult {
  /** The current step. -1 before the first, and until the steps have been measured. */
  index: number;
}

const STEPS: Kind<UseStepsOptions, StepsOptions, Steps, number> = {
  hook: 'useSteps',
  initial: -1,
  describe: withoutOnChange,
  start(args, attachment) {
    const story = steps(...args);
    story.on('change', (event) => tellIndex(attachment, event));
    tellIndex(attachment, { index: story.index, element: story.element });
    return story;
  },
};

/** Steps that last while the component is mounted. The component renders only when the index changes. */
export function useSteps(options: UseStepsOptions, scroller?: Scroller): UseStepsResult {
  const [, index] = useAttached(STEPS, options, scroller);
  return useMemo(() => ({ index }), [index]);
}
