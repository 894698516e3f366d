import type { ScrollContext, ScrollMachineEvent, ScrollSnapshot } from '../../index';
import type { InspectionEvent } from 'xstate';
import { mainAxis } from '../../internals';
import { createExplainer } from '../causes/createExplainer';
import type { Cause } from '../causes/words';
import { describeTransition, type Transition } from './transitions';
import type { Step } from './types';

export interface Trace {
  steps: Step[];
  /** How many input events the chart has had. */
  inputCount: number;
  /** Takes the inspection events of the one actor. */
  inspect(event: InspectionEvent): void;
  /** Adds a cause to the latest step. */
  note(cause: Cause): void;
}

/** So that the last gesture is still in the plot when the next one comes. */
const LONGEST_PAUSE = 300;
const MAX_CAUSES = 50;

/** Collects the steps of one actor of `scrollMachine`, from `start` on. */
export function createTrace(start: ScrollSnapshot, onChange?: () => void): Trace {
  const explain = createExplainer(start);
  const steps: Step[] = [];
  const trace: Trace = { steps, inputCount: 0, inspect, note };
  let taken: Transition[] = [];
  let last: ScrollContext | undefined;
  let clock: number | undefined;
  let time = 0;

  function advanceTime(now: number | undefined): void {
    if (now === undefined || !Number.isFinite(now)) return;
    time += Math.min(LONGEST_PAUSE, Math.max(0, now - (clock ?? now)));
    clock = Math.max(now, clock ?? now);
  }

  function note(cause: Cause): void {
    const step = steps.at(-1)!;
    const [latest, ...earlier] = step.causes;
    const isRepeat = latest?.what === cause.what && latest.why === cause.why;
    if (!isRepeat || !step.currentCauses) step.currentCauses++;
    step.causes = isRepeat
      ? [{ ...cause, time, count: latest.count + 1 }, ...earlier]
      : [{ ...cause, time, count: 1 }, ...step.causes.slice(0, MAX_CAUSES - 1)];
    onChange?.();
  }

  function add(event: ScrollMachineEvent | null, snapshot: ScrollSnapshot): void {
    const { value: state, context } = snapshot;
    if (event && 'time' in event) advanceTime(event.time);
    const axis = mainAxis(context.options);
    const step: Step = {
      event,
      taken,
      state,
      time,
      position: context.position[axis],
      target: context.target[axis],
      causes: steps.at(-1)?.causes ?? [],
      currentCauses: steps.at(-1)?.currentCauses ?? 0,
    };
    if (event?.type === 'input' && last && context.gesture !== last.gesture) {
      const { id, delta, offset, inertial, ignored } = context.gesture;
      step.input = { delta, offset, inertial, ignored, startsGesture: id !== last.gesture.id };
    }
    if (event?.type === 'enable' || step.input?.startsGesture) step.currentCauses = 0;
    if (event?.type === 'input') trace.inputCount++;
    steps.push(step);
    if (event) explain(event, taken, snapshot).forEach(note);
    taken = [];
    last = context;
    onChange?.();
  }

  function inspect(inspected: InspectionEvent): void {
    // One event can take several transitions, each in a microstep. The snapshot comes after the last.
    if (inspected.type === '@xstate.microstep')
      taken = taken.concat(inspected._transitions.map(describeTransition));
    if (inspected.type !== '@xstate.snapshot' || inspected.snapshot.status !== 'active') return;
    const snapshot = inspected.snapshot as ScrollSnapshot;
    add(inspected.event.type === 'xstate.init' ? null : (inspected.event as ScrollMachineEvent), snapshot);
  }

  add(null, start);
  return trace;
}
