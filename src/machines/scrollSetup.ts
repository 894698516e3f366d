import { enqueueActions, setup } from 'xstate';
import { catchUp, letGo, notePagePosition } from './actions/disabling';
import {
  fling,
  followInput,
  followPage,
  holdBack,
  keepListening,
  press,
  release,
  spendGesture,
  trackGesture,
  yieldToFling,
} from './actions/input';
import { applyLayout, applyOptions } from './actions/layout';
import { wrapAround } from './actions/looping';
import { advanceLerp, comeToRest, halt, standStill, wake } from './actions/motion';
import { startGoTo, startSnap, turnPage } from './actions/moves';
import { pickSnap, setSnap } from './actions/snapping';
import { moveZones, tellZones } from './actions/zones';
import type { ScrollContext } from './context';
import type { GoToEvent, ScrollMachineEmitted, ScrollMachineEvent, ZonesEvent } from './events';
import { guards, inputGuards } from './guards';
import { asActions, asGuards, asGuardsThatCheck, unlessMuted } from './xstate/implement';
import type { ScrollOptions } from './options';
import { changeChildren } from './xstate/changeChildren';
import { reindex } from './zoneIndex';
import { createZoneMachine } from './zoneMachine';

const updates = {
  advanceLerp,
  applyLayout,
  applyOptions,
  catchUp,
  comeToRest,
  fling,
  followInput,
  followPage,
  halt,
  holdBack,
  keepListening,
  letGo,
  moveZones,
  notePagePosition,
  pickSnap,
  press,
  release,
  setSnap,
  spendGesture,
  standStill,
  startGoTo,
  startSnap,
  trackGesture,
  turnPage,
  wake,
  wrapAround,
  yieldToFling,
};

/** Binds the names that the chart uses to their implementations. */
export const createSetup = () =>
  setup({
    types: {} as {
      context: ScrollContext;
      events: ScrollMachineEvent;
      emitted: ScrollMachineEmitted;
      // `void` keeps the input optional; XState's types would drop an `undefined`.
      input: ScrollOptions | void;
    },
    actors: { zone: createZoneMachine() },
    guards: { ...asGuards(guards), ...asGuardsThatCheck('isMomentum', inputGuards) },
    actions: {
      ...asActions(updates),

      // For users to replace.
      onEnterIdle() {},
      onExitIdle() {},
      onArrive() {},

      placeZones: enqueueActions(({ context, event, enqueue, self }) => {
        const { zones: changed, remove } = event as ZonesEvent;
        if (!changed?.length && !remove?.length) return;
        const [zones, added] = reindex(context.zones, changed ?? [], remove ?? [], context.position);
        enqueue(changeChildren('zone', added, remove ?? []));
        enqueue.assign({ zones });
        tellZones(zones, unlessMuted(self, enqueue.sendTo));
      }),

      reportGoToEnd: enqueueActions(({ context, enqueue }) => {
        enqueue.emit({
          type: 'goToEnd',
          id: context.moveId,
          result: context.glide ? 'interrupted' : 'arrived',
        });
        enqueue.assign({ moveId: null, locked: false });
      }),

      refuseGoTo: enqueueActions(({ event, enqueue }) => {
        enqueue.emit({ type: 'goToEnd', id: (event as GoToEvent).id ?? null, result: 'interrupted' });
      }),
    },
  });
