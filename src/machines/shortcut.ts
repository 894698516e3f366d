import type { AnyActorScope, AnyMachineSnapshot, AnyStateMachine, EventObject } from 'xstate';

/** Sends an event to a child once the transition is over. */
export type Tell = (id: string, event: EventObject) => void;

type Guard = (context: never, event: never) => boolean;
type Update = (context: never, event: never, tell: Tell) => object;

/** A machine's named guards, and those of its actions that only compute the next context. */
export interface PureSteps {
  guards: Record<string, Guard>;
  updates: Record<string, Update>;
}

/** A transition with its names looked up. It has no `updates` if it needs XState. */
interface Step {
  transition: object;
  guard?: Guard;
  updates?: Update[];
}

type Transition = { guard?: unknown; target?: unknown; actions: readonly unknown[] };
type Inspected = { _sendInspectionEvent?(event: object): void };

function firstEnabled(steps: readonly Step[], context: unknown, event: EventObject): Step | undefined {
  for (let index = 0; index < steps.length; index++) {
    const { guard } = steps[index]!;
    if (!guard || guard(context as never, event as never)) return steps[index];
  }
}

/**
 * The same flat machine, quicker at the events that leave it in its state: nearly all, while it scrolls.
 * XState works out exit and entry sets for each of those, which costs more than the rest of a frame.
 * This reads the same transitions off the chart, and hands any other event to XState untouched.
 */
export function withShortcut<Machine extends AnyStateMachine>(machine: Machine, pure: PureSteps): Machine {
  function toStep(transition: Transition): Step {
    const updates = transition.actions.map((name) => pure.updates[name as string]!);
    const isPure = !transition.target && updates.every(Boolean);
    return {
      transition,
      guard: pure.guards[transition.guard as string],
      updates: isPure ? updates : undefined,
    };
  }

  const table = new Map(
    Object.values(machine.states).map(({ key, transitions, always = [] }) => [
      key,
      {
        on: new Map([...transitions].map(([type, list]) => [type, list.map(toStep)])),
        always: [...always, ...(machine.root.always ?? [])].map(toStep),
      },
    ]),
  );

  function transition(before: AnyMachineSnapshot, event: EventObject, scope: AnyActorScope): unknown {
    const { on, always } = table.get(before.value)!;
    const taken: object[] = [];
    let messages: [string, EventObject][] | undefined;
    const tell: Tell = (id, message) => (messages ??= []).push([id, message]);
    let { context } = before;

    let step = firstEnabled(on.get(event.type) ?? [], context, event);
    for (; step?.updates; step = firstEnabled(always, context, event)) {
      for (let index = 0; index < step.updates.length; index++) {
        context = Object.assign({ ...context }, step.updates[index]!(context as never, event as never, tell));
      }
      taken.push(step.transition);
    }
    if (step || !taken.length) return machine.transition(before, event, scope);

    const snapshot = context === before.context ? before : { ...before, context };
    if (messages)
      scope.defer(() => messages!.forEach((message) => snapshot.children[message[0]]!.send(message[1])));
    for (let index = 0; index < taken.length; index++) {
      (scope.system as Inspected)._sendInspectionEvent?.({
        type: '@xstate.microstep',
        actorRef: scope.self,
        event,
        snapshot,
        _transitions: [taken[index]],
      });
    }
    return snapshot;
  }
  return Object.assign(Object.create(machine), { transition });
}
