import type { AnyActorScope, AnyMachineSnapshot, AnyStateMachine, EventObject } from 'xstate';

/** Sends an event to a child once the transition is over. */
export type Tell = (id: string, event: EventObject) => void;

/** A machine's named guards, and those of its actions that only compute the next context. */
export interface PureSteps {
  guards: Record<string, (context: never, event: never) => boolean>;
  updates: Record<string, (context: never, event: never, tell: Tell) => object>;
}

type Transition = AnyStateMachine['root']['after'][number];
type Inspected = { _sendInspectionEvent?(event: object): void };

/**
 * The same flat machine, quicker at the events that leave it in its state: nearly all, while it scrolls.
 * XState works out exit and entry sets for each of those, which costs more than the rest of a frame.
 * This reads the same transitions off the chart, and hands any other event to XState untouched.
 */
export function withShortcut<Machine extends AnyStateMachine>(
  machine: Machine,
  { guards, updates }: PureSteps,
): Machine {
  function transition(snapshot: AnyMachineSnapshot, event: EventObject, scope: AnyActorScope): unknown {
    const state = machine.states[snapshot.value]!;
    const taken: unknown[] = [];
    const messages: [string, EventObject][] = [];
    const tell: Tell = (id, message) => messages.push([id, message]);
    let { context } = snapshot;

    function pick(candidates?: readonly object[]): Transition | undefined {
      for (const candidate of (candidates ?? []) as Transition[]) {
        const { guard } = candidate;
        if (!guard || guards[guard as string]!(context as never, event as never)) return candidate;
      }
    }

    let next = pick(state.transitions.get(event.type));
    for (; next && !next.target; next = pick(state.always) ?? pick(machine.root.always)) {
      for (const name of next.actions) {
        const update = updates[name as string];
        if (!update) return machine.transition(snapshot, event, scope);
        context = Object.assign({ ...context }, update(context as never, event as never, tell));
      }
      taken.push(next);
    }
    if (next || !taken.length) return machine.transition(snapshot, event, scope);

    if (context !== snapshot.context) snapshot = { ...snapshot, context };
    for (const [id, message] of messages) scope.defer(() => snapshot.children[id]!.send(message));
    for (const step of taken) {
      const microstep = {
        type: '@xstate.microstep',
        actorRef: scope.self,
        event,
        snapshot,
        _transitions: [step],
      };
      (scope.system as Inspected)._sendInspectionEvent?.(microstep);
    }
    return snapshot;
  }
  return Object.assign(Object.create(machine), { transition });
}
