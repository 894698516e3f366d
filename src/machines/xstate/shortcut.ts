import type { AnyActorScope, AnyMachineSnapshot, AnyStateMachine, EventObject } from 'xstate';
import { unlessMuted, type Tools, type WithPlainForm } from './implement';

type Guard = WithPlainForm<boolean> & ((args: object) => boolean);

interface Transition {
  guard?: string;
  target?: string;
  actions: readonly string[];
}

/** A state's transitions, in the order in which they are tried. */
interface Row {
  on: Map<string, Transition[]>;
  always: Transition[];
}

type Written = { guard?: string; target?: string; actions?: string | readonly string[] };
type Definition = { on?: Record<string, Written | Written[]>; always?: Written | Written[] };

const toTransitions = (written: Written | Written[] = []): Transition[] =>
  [written].flat().map(({ guard, target, actions = [] }) => ({ guard, target, actions: [actions].flat() }));

/** From the chart as we wrote it, and not from what XState has made of it, which is private to XState. */
function readRows(chart: Definition & { states: Record<string, Definition> }): Record<string, Row> {
  const toRow = ({ on = {}, always }: Definition): Row => ({
    on: new Map(Object.entries(on).map(([type, written]) => [type, toTransitions(written)])),
    always: [...toTransitions(always), ...toTransitions(chart.always)],
  });
  return Object.fromEntries(Object.entries(chart.states).map(([name, state]) => [name, toRow(state)]));
}

/** One that is made with `and`, `or` or `not` has fields for XState to go by, and cannot be called. Nor can a name. */
const isCallable = (guard: unknown): boolean => typeof guard === 'function' && !Object.keys(guard).length;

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
  row: Row,
  templates?: Templates,
): AnyMachineSnapshot | undefined {
  const { implementations } = before.machine as AnyStateMachine;
  const messages: [string, EventObject][] = [];
  let { context } = before;
  let base: AnyMachineSnapshot | undefined = before;
  let needsXState = false;

  const tools: Tools = {
    tell: unlessMuted(scope.self, (id, message) => messages.push([id, message])),
    check(name) {
      const guard = implementations.guards[name] as unknown as Guard;
      if (guard.plain) return guard.plain(context, event, tools);
      needsXState ||= !isCallable(guard);
      return !needsXState && guard({ context, event });
    },
  };
  const isEnabled = ({ guard }: Transition): boolean => !guard || tools.check(guard);

  let transition = row.on.get(event.type)?.find(isEnabled);
  if (!transition) return;
  while (transition) {
    if (transition.target) base = templates?.[transition.target];
    if (!base) return;
    for (const name of transition.actions) {
      const { plain } = implementations.actions[name] as WithPlainForm<object>;
      if (!plain) return;
      context = Object.assign({ ...context }, plain(context, event, tools));
    }
    transition = row.always.find(isEnabled);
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
  const transition = machine.transition.bind(machine);
  const rows = readRows(machine.config as never);
  machine.transition = (snapshot, event, scope) => {
    const isUnseen = scope.self.getSnapshot() === snapshot && !isInspected(scope);
    const next = isUnseen ? shortcut(snapshot, event, scope, rows[snapshot.value]!, templates) : undefined;
    return next ?? transition(snapshot, event, scope);
  };
}
