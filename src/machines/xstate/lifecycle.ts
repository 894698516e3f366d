import type { AnyActor, AnyActorRef, AnyStateMachine } from 'xstate';

// @xstate/react stops an actor and starts it again, under StrictMode and in an Activity. It tells no subscriber,
// and drops them all. The machine is told of both, and passes that on.

const stopped = /* @__PURE__ */ new WeakSet<AnyActorRef>();
const listeners = /* @__PURE__ */ new WeakMap<AnyActorRef, () => void>();

/** It has been stopped, and has not started again. */
export const isStopped = (actor: AnyActorRef): boolean =>
  stopped.has(actor) || actor.getSnapshot().status !== 'active';

export const isRestored = (actor: AnyActorRef): boolean => !!(actor as AnyActor).options.snapshot;

/** An actor has room for one listener: its scroller. */
export function onStartOrStop(actor: AnyActorRef, listener: () => void): void {
  listeners.set(actor, listener);
}

export function reportLifecycle(machine: AnyStateMachine): void {
  const start = machine.start.bind(machine) as (...args: unknown[]) => void;
  const transition = machine.transition.bind(machine);

  function report(actor: AnyActorRef, hasStopped: boolean): void {
    if (hasStopped) stopped.add(actor);
    else stopped.delete(actor);
    listeners.get(actor)?.();
  }

  // The name of the stop event and the scope that `start` gets are XState's own affair, so each of the two
  // signs of a restart does without the other.
  machine.start = (snapshot, scope?: { self: AnyActorRef }) => {
    start(snapshot, scope);
    if (scope) report(scope.self, false);
  };
  machine.transition = (snapshot, event, scope) => {
    if (event.type === 'xstate.stop') report(scope.self, true);
    else if (stopped.has(scope.self)) report(scope.self, false);
    return transition(snapshot, event, scope);
  };
}
