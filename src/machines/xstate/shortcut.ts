import type { AnyActorScope, AnyMachineSnapshot, AnyStateMachine, EventObject } from 'xstate';
import type { Tools, WithPlainForm } from './implement';

type Transition = { guard?: unknown; target?: readonly { key: string }[]; actions: readonly unknown[] };
type Guard = WithPlainForm<boolean> & ((args: object) => boolean);

/** XState reads an inspection event only if someone listens, and this one cannot be read. */
const UNREADABLE = {
  get type(): never {
    throw UNREADABLE;
  },
};

/** XState has no public way to ask. Should it drop this method, the answer is yes, which is merely slower. */
function isInspected({ system }: AnyActorScope): boolean {
  try {
    (system as unknown as { _sendInspectionEvent(event: object): void })._sendInspectionEvent(UNREADABLE);
    return false;
  } catch {
    return true;
  }
}

/** A snapshot in each state, for a machine whose states have no entry, exit or eventless transitions. */
type Templates = Record<string, AnyMachineSnapshot>;

/** The next snapshot, if all that the event does is compute a context, or go to a state that has a template. */
function shortcut(
  before: AnyMachineSnapshot,
  event: EventObject,
  scope: AnyActorScope,
  templates?: Templates,
): AnyMachineSnapshot | undefined {
  const { implementations, states, root } = before.machine as AnyStateMachine;
  const state = states[before.value]!;
  const messages: [string, EventObject][] = [];
  let { context } = before;
  let base: AnyMachineSnapshot | undefined = before;
  let needsXState = false;

  const tools: Tools = {
    tell(id, message) {
      messages.push([id, message]);
    },
    check(name) {
      const guard = implementations.guards[name] as unknown as Guard;
      if (guard.plain) return guard.plain(context, event, tools);
      // One that is made with `and`, `or` or `not`, or that only names another, cannot be called.
      needsXState ||= typeof guard !== 'function' || 'check' in guard;
      return !needsXState && guard({ context, event });
    },
  };
  const isEnabled = ({ guard }: Transition): boolean => !guard || tools.check(guard as string);

  let transition: Transition | undefined = state.transitions.get(event.type)?.find(isEnabled);
  if (!transition) return;
  while (transition) {
    if (transition.target) base = templates?.[transition.target[0]!.key];
    if (!base) return;
    for (const name of transition.actions) {
      const { plain } = implementations.actions[name as string] as WithPlainForm<object>;
      if (!plain) return;
      context = Object.assign({ ...context }, plain(context, event, tools));
    }
    transition = state.always?.find(isEnabled) ?? root.always?.find(isEnabled);
  }
  if (needsXState) return;
  if (messages.length)
    scope.defer(() => messages.forEach(([id, message]) => before.children[id]!.send(message)));
  return context === base!.context ? base : { ...base!, context };
}

/**
 * Makes a flat machine quicker at the events that leave it in its state: nearly all, while it scrolls.
 * XState works out exit and entry sets for each of those, which costs more than the rest of a frame.
 * This reads the same transitions off the chart, and hands any other event to XState untouched. So it does
 * all events wherever the steps can be seen: under an inspector, and in the pure `transition` functions.
 */
export function addShortcut(machine: AnyStateMachine, templates?: Templates): void {
  const { transition } = machine;
  machine.transition = (snapshot, event, scope) =>
    (scope.self.getSnapshot() === snapshot &&
      !isInspected(scope) &&
      shortcut(snapshot, event, scope, templates)) ||
    transition(snapshot, event, scope);
}
