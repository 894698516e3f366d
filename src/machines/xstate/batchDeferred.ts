import type { AnyStateMachine } from 'xstate';

/**
 * XState defers a task for each child that it starts, tells or stops, and takes them off the front of an array, which
 * is quadratic in long arrays. This hands it all the tasks of one transition as one.
 */
export function batchDeferred(machine: AnyStateMachine): void {
  const transition = machine.transition.bind(machine);
  machine.transition = (snapshot, event, scope) => {
    const tasks: (() => void)[] = [];
    function defer(task: () => void): void {
      if (tasks.push(task) > 1) return;
      scope.defer(() => {
        for (const each of tasks) each();
        tasks.length = 0;
      });
    }
    return transition(snapshot, event, { ...scope, defer });
  };
}
