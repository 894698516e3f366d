import { assign, emit, enqueueActions, setup } from 'xstate';
import { catchUp, letGo, notePagePosition } from './actions/disabling';
import {
  fling,
  followInput,
  followPage,
  holdBack,
  keepListening,
  press,
  release,
  trackGesture,
} from './actions/input';
import { applyLayout, applyOptions } from './actions/layout';
import { advanceLerp, comeToRest, halt, standStill, wake } from './actions/motion';
import { startGoTo, startSnap, turnPage } from './actions/moves';
import { moveZones, placeZones } from './actions/zones';
import type { ScrollContext, Update } from './context';
import type { GoToEvent, ScrollMachineEmitted, ScrollMachineEvent } from './events';
import { spend } from './gesture';
import * as guards from './guards';
import type { ScrollOptions } from './options';
import type { Snap } from './snapPoints';
import { zoneMachine } from './zoneMachine';

type Args = { context: ScrollContext; event: ScrollMachineEvent };

// The chart pairs each function with the event that it was written for, which the types cannot see.
const guard =
  <Event>(test: (context: ScrollContext, event: Event) => boolean) =>
  ({ context, event }: Args): boolean =>
    test(context, event as Event);

const update = <Event>(change: (context: ScrollContext, event: Event) => Update) =>
  assign<ScrollContext, ScrollMachineEvent, undefined, ScrollMachineEvent, never>(({ context, event }) =>
    change(context, event as Event),
  );

/** Binds the names that the chart uses to their implementations. */
export const scrollSetup = setup({
  types: {
    context: {} as ScrollContext,
    events: {} as ScrollMachineEvent,
    emitted: {} as ScrollMachineEmitted,
    input: {} as ScrollOptions | undefined,
  },
  actors: { zone: zoneMachine },
  guards: {
    areZonesBehind: guard(guards.areZonesBehind),
    hasArrived: guard(guards.hasArrived),
    isBadInput: guard(guards.isBadInput),
    isBrowserTail: guard(guards.isBrowserTail),
    isFlung: guard(guards.isFlung),
    isGestureOpen: guard(guards.isGestureOpen),
    isMomentum: guard(guards.isMomentum),
    isNewFrame: guard(guards.isNewFrame),
    isPageScroll: guard(guards.isPageScroll),
    isPaging: guard(guards.isPaging),
    isSettled: guard(guards.isSettled),
    isShutOut: guard(guards.isShutOut),
    isTooSmall: guard(guards.isTooSmall),
    isValid: guard(guards.isValid),
    shouldSnap: guard(guards.shouldSnap),
    turnsPage: guard(guards.turnsPage),
  },
  actions: {
    advanceLerp: update(advanceLerp),
    applyLayout: update(applyLayout),
    applyOptions: update(applyOptions),
    catchUp: update(catchUp),
    comeToRest: update(comeToRest),
    fling: update(fling),
    followInput: update(followInput),
    followPage: update(followPage),
    halt: update(halt),
    holdBack: update(holdBack),
    keepListening: update(keepListening),
    letGo: update(letGo),
    notePagePosition: update(notePagePosition),
    press: update(press),
    release: update(release),
    setSnap: update((_, { snap }: { snap: Snap | null }) => ({ snap: snap ?? null })),
    spendGesture: update(({ gesture }) => ({ gesture: spend(gesture) })),
    standStill: update(standStill),
    startGoTo: update(startGoTo),
    startSnap: update(startSnap),
    trackGesture: update(trackGesture),
    turnPage: update(turnPage),
    wake: update(wake),
    moveZones: enqueueActions(moveZones),
    placeZones: enqueueActions(placeZones),
    refuseGoTo: emit(
      ({ event }) =>
        ({ type: 'goToEnd', id: (event as GoToEvent).id ?? null, result: 'interrupted' }) as const,
    ),
    reportGoToEnd: enqueueActions(({ context, enqueue }) => {
      enqueue.emit({
        type: 'goToEnd',
        id: context.moveId,
        result: context.glide ? 'interrupted' : 'arrived',
      });
      enqueue.assign({ moveId: null, locked: false });
    }),
  },
});
