import { setup, type ActorRefFrom } from 'xstate';
import { asActions, asGuards } from './xstate/implement';
import { portable } from './xstate/portable';
import { share } from './motion/range';
import { shareInitialSnapshot } from './xstate/shareInitialSnapshot';
import { addShortcut } from './xstate/shortcut';

export type ZoneState = 'before' | 'inside' | 'after';

/** The edges come with each event, so a layout change need not wake the zones that it leaves alone. */
export interface ZoneMoveEvent {
  /** `lap` sets a zone back at a loop's seam. */
  type: 'move' | 'lap';
  position: number;
  from: number;
  to: number;
}

export const zoneProgress = (position: number, from: number, to: number): number =>
  position >= to ? 1 : share(position, from, to);

const guards = {
  isBeforeStart: (_: unknown, { position, from }: ZoneMoveEvent): boolean => position < from,
  isPastStart: (_: unknown, { position, from }: ZoneMoveEvent): boolean => position >= from,
  isBeforeEnd: (_: unknown, { position, to }: ZoneMoveEvent): boolean => position < to,
  isPastEnd: (_: unknown, { position, to }: ZoneMoveEvent): boolean => position >= to,
};

const updates = {
  trackProgress: (_: unknown, { position, from, to }: ZoneMoveEvent): { progress: number } => ({
    progress: zoneProgress(position, from, to),
  }),
};

/** One step per event: a jump over a zone is two events, so that `inside` is never skipped. */
const createChart = () =>
  setup({
    types: {} as { context: { progress: number }; events: ZoneMoveEvent },
    guards: asGuards(guards),
    actions: asActions(updates),
  }).createMachine({
    id: 'zone',
    context: { progress: 0 },
    initial: 'before',
    states: {
      before: {
        on: {
          move: { guard: 'isPastStart', target: 'inside', actions: 'trackProgress' },
          lap: { target: 'after', actions: 'trackProgress' },
        },
      },
      inside: {
        on: {
          move: [
            { guard: 'isPastEnd', target: 'after', actions: 'trackProgress' },
            { guard: 'isBeforeStart', target: 'before', actions: 'trackProgress' },
            { actions: 'trackProgress' },
          ],
        },
      },
      after: {
        on: {
          move: { guard: 'isBeforeEnd', target: 'inside', actions: 'trackProgress' },
          lap: { target: 'before', actions: 'trackProgress' },
        },
      },
    },
  });

const createMachine = () => portable(createChart());

type ZoneMachine = ReturnType<typeof createMachine>;

export function createZoneMachine(): ZoneMachine {
  const machine = createMachine();
  shareInitialSnapshot(machine);
  const inState = (value: string) => [value, machine.resolveState({ value, context: { progress: 0 } })];
  addShortcut(machine, Object.fromEntries(Object.keys(machine.states).map(inState)));
  return machine;
}

export type ZoneActor = ActorRefFrom<ZoneMachine>;
