import type { ActorRefFrom, SnapshotFrom } from 'xstate';
import { createContext } from './context';
import type { ScrollOverrides } from './overrides';
import { ownable } from './xstate/ownable';
import { portable } from './xstate/portable';
import { createSetup } from './scrollSetup';

/** Input that is dealt with before it can steer. The first guard that passes wins. */
const screenInput = [
  { guard: 'isBadInput' },
  { guard: 'isTooSmall', actions: 'holdBack' },
  { guard: 'isShutOut', actions: 'trackGesture' },
  { guard: 'turnsPage', target: 'animating-goTo', reenter: true, actions: 'turnPage' },
  { guard: 'isPaging', actions: 'trackGesture' },
] as const;

const goTo = { guard: 'isValid', target: 'animating-goTo', reenter: true, actions: 'startGoTo' } as const;
const tick = { guard: 'isNewFrame', actions: 'advanceLerp' } as const;
const stop = { target: 'idle', actions: ['halt', 'standStill'] } as const;
const click = { guard: 'isFreeGlide', target: 'idle', actions: ['halt', 'standStill'] } as const;
const disable = { target: 'disabled', actions: ['halt', 'letGo', 'comeToRest'] } as const;

const settle = [
  { guard: 'shouldSnap', target: 'animating-goTo', actions: 'startSnap' },
  { guard: 'isSettled', target: 'idle' },
] as const;

// A function, so that a bundle that has no use for the chart does not build it.
const createChart = () =>
  createSetup().createMachine({
    id: 'scroll',
    context: ({ input }) => createContext(input ?? undefined),
    initial: 'idle',

    on: {
      press: { guard: 'isValid', actions: 'press' },
      release: { guard: 'isValid', actions: 'release' },
      // One that is malformed, or comes while disabled, still has to end.
      goTo: { actions: 'refuseGoTo' },
      configure: { guard: 'isValid', actions: 'applyOptions' },
      layout: { guard: 'isValid', actions: ['applyLayout', 'placeZones'] },
      zones: { guard: 'isValid', actions: 'placeZones' },
      snap: { guard: 'isValid', actions: 'setSnap' },
    },
    always: [
      { guard: 'isPastSeam', actions: 'wrapAround' },
      { guard: 'isOtherSnapNearer', actions: 'pickSnap' },
      { guard: 'areZonesBehind', actions: 'moveZones' },
    ],

    states: {
      idle: {
        entry: ['comeToRest', 'onEnterIdle'],
        exit: ['wake', 'onExitIdle'],
        on: {
          input: [
            ...screenInput,
            { guard: 'isMomentum', target: 'inertial', actions: 'followInput' },
            { target: 'user-scrolling', actions: 'followInput' },
          ],
          // A gesture that moves nothing still has to be seen to end.
          tick: { guard: 'isGestureOpen', actions: 'advanceLerp' },
          scroll: [
            { guard: 'isSpentTail', actions: 'keepListening' },
            { guard: 'isPageScroll', target: 'user-scrolling', actions: 'followPage' },
          ],
          goTo,
          stop,
          disable,
        },
      },

      'user-scrolling': {
        always: settle,
        on: {
          input: [
            ...screenInput,
            { guard: 'isMomentum', target: 'inertial', actions: 'followInput' },
            { actions: 'followInput' },
          ],
          tick,
          release: [
            { guard: 'isMalformed' },
            { guard: 'isFlung', target: 'inertial', actions: ['fling', 'release'] },
          ],
          scroll: { guard: 'isPageScroll', actions: 'followPage' },
          click,
          goTo,
          stop,
          disable,
        },
      },

      inertial: {
        always: settle,
        on: {
          input: [
            ...screenInput,
            { guard: 'isMomentum', actions: 'followInput' },
            { target: 'user-scrolling', actions: 'followInput' },
          ],
          tick,
          press: { guard: 'isValid', target: 'user-scrolling', actions: ['halt', 'press'] },
          scroll: [
            { guard: 'isBrowserTail', actions: 'followPage' },
            { guard: 'isPageScroll', target: 'user-scrolling', actions: ['spendGesture', 'followPage'] },
          ],
          click,
          goTo,
          stop,
          disable,
        },
      },

      'animating-goTo': {
        exit: 'reportGoToEnd',
        always: { guard: 'hasArrived', target: 'idle', actions: 'onArrive' },
        on: {
          input: [
            ...screenInput,
            { guard: 'readsOnAfterTurn', target: 'user-scrolling', actions: 'followInput' },
            { target: 'user-scrolling', actions: ['halt', 'followInput'] },
          ],
          tick,
          scroll: [
            { guard: 'isBrowserTail', actions: ['keepListening', 'yieldToFling'] },
            { guard: 'isPageScroll', target: 'user-scrolling', actions: ['halt', 'followPage'] },
          ],
          goTo,
          stop,
          disable,
        },
      },

      disabled: {
        on: {
          // Input moves nothing, but is followed, so that its tail is known to be old after enable.
          input: [{ guard: 'isBadInput' }, { guard: 'isTooSmall' }, { actions: 'trackGesture' }],
          scroll: { guard: 'isPageScroll', actions: 'notePagePosition' },
          disable: { actions: 'letGo' },
          enable: [
            { guard: 'isBetweenPoints', target: 'animating-goTo', actions: ['catchUp', 'startSnap'] },
            { target: 'idle', actions: 'catchUp' },
          ],
        },
      },
    },
  });

const createMachine = () => ownable(portable(createChart()));

/** `scrollMachine`, or what its `provide` returns. */
export type ScrollMachine = ReturnType<typeof createMachine>;

/** XState's own `provide` would give a guard every kind of event. */
interface Extensible {
  provide(overrides: ScrollOverrides): Extensible & ScrollMachine;
}

export const scrollMachine = /* @__PURE__ */ createMachine() as Extensible & ScrollMachine;

export type ScrollActor = ActorRefFrom<ScrollMachine>;
export type ScrollSnapshot = SnapshotFrom<ScrollMachine>;
export type ScrollState = ScrollSnapshot['value'];
