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
  const { start, transition } = machine;
  machine.start = (snapshot, scope?: { self: AnyActorRef }) => {
    start(snapshot);
    if (scope && stopped.delete(scope.self)) listeners.get(scope.self)?.();
  };
  machine.transition = (snapshot, event, scope) => {
    if (event.type === 'xstate.stop') {
      stopped.add(scope.self);
      listeners.get(scope.self)?.();
    }
    return transition(snapshot, event, scope);
  };
}
