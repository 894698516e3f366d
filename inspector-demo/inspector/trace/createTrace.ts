import type { ScrollContext, ScrollMachineEvent, ScrollSnapshot } from 'scroll-statechart';
import type { InspectionEvent } from 'xstate';
import { describeTransition, type Transition } from './transitions';
import type { Step, ZoneView } from './types';

export interface Trace {
  steps: Step[];
  /** For the actor's `inspect` option. */
  inspect(event: InspectionEvent): void;
}

/** So that the last gesture is still in the plot when the next one comes. */
const LONGEST_PAUSE = 300;
const MAX_ZONES = 200;

export const mainAxisOf = ({ options }: ScrollContext): 'x' | 'y' => (options.axis === 'x' ? 'x' : 'y');

export const zonesOf = (
  { zones }: ScrollContext,
  statusOf: (id: string) => Pick<ZoneView, 'state' | 'progress'>,
): ZoneView[] =>
  zones.list
    .slice(0, MAX_ZONES)
    .map(({ id, name, axis, from, to }) => ({ name: name ?? id, axis, from, to, ...statusOf(id) }));

/** Collects the steps of one actor of `scrollMachine`. */
export function createTrace(onStep?: (snapshot: ScrollSnapshot) => void): Trace {
  const steps: Step[] = [];
  let taken: Transition[] = [];
  let last: ScrollContext | undefined;
  let clock: number | undefined;
  let time = 0;

  function advanceTime(now: number | undefined): void {
    if (now === undefined || !Number.isFinite(now)) return;
    time += Math.min(LONGEST_PAUSE, Math.max(0, now - (clock ?? now)));
    clock = Math.max(now, clock ?? now);
  }

  function add(event: ScrollMachineEvent | null, { value: state, context }: ScrollSnapshot): void {
    if (event && 'time' in event) advanceTime(event.time);
    const axis = mainAxisOf(context);
    const step: Step = {
      event,
      taken,
      state,
      time,
      position: context.position[axis],
      target: context.target[axis],
    };
    if (event?.type === 'input' && last && context.gesture !== last.gesture) {
      const { id, delta, offset, inertial, ignored } = context.gesture;
      step.input = { delta, offset, inertial, ignored, startsGesture: id !== last.gesture.id };
    }
    steps.push(step);
    taken = [];
    last = context;
  }

  function inspect(inspected: InspectionEvent): void {
    // The zone actors report here too.
    if (inspected.actorRef.sessionId !== inspected.rootId) return;
    // One event can take several transitions, each in a microstep. The snapshot comes after the last.
    if (inspected.type === '@xstate.microstep')
      taken = taken.concat(inspected._transitions.map(describeTransition));
    if (inspected.type !== '@xstate.snapshot' || inspected.snapshot.status !== 'active') return;
    const snapshot = inspected.snapshot as ScrollSnapshot;
    add(inspected.event.type === 'xstate.init' ? null : (inspected.event as ScrollMachineEvent), snapshot);
    onStep?.(snapshot);
  }

  return { steps, inspect };
}
