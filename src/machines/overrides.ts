import type { ActionFunction, ParameterizedObject, ProvidedActor } from 'xstate';
import type { ScrollContext } from './context';
import type { InputEvent, ReleaseEvent, ScrollMachineEmitted, ScrollMachineEvent } from './events';

type Guard<Event> = (args: { context: ScrollContext; event: Event }) => boolean;

/** As wide as what XState's action creators return, so that `assign` and `raise` fit. */
type Action = ActionFunction<
  ScrollContext,
  ScrollMachineEvent,
  ScrollMachineEvent,
  undefined,
  ProvidedActor,
  ParameterizedObject,
  ParameterizedObject,
  string,
  ScrollMachineEmitted
>;

/** What `scrollMachine.provide` is meant to replace. Each guard gets the context from before its event. */
export interface ScrollOverrides {
  guards?: {
    /** The input belongs to a momentum tail. */
    isMomentum?: Guard<InputEvent>;
    /** The input is held back, and added to the next one. */
    isTooSmall?: Guard<InputEvent>;
    /** A finger that lifts throws the page. */
    isFlung?: Guard<ReleaseEvent>;
    /** A click stops the glide. */
    isFreeGlide?: Guard<{ type: 'click' }>;
  };
  /** These do nothing unless they are replaced. */
  actions?: { onEnterIdle?: Action; onExitIdle?: Action; onArrive?: Action };
}
