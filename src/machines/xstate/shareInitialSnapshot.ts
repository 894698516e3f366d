import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';

/** For a machine with no input and no entry actions. Working its first snapshot out is most of the cost of a spawn. */
export function shareInitialSnapshot(machine: AnyStateMachine): void {
  const getInitialSnapshot = machine.getInitialSnapshot.bind(machine);
  let initial: AnyMachineSnapshot | undefined;
  machine.getInitialSnapshot = (...args) => {
    initial ??= getInitialSnapshot(...args);
    return initial!;
  };
}
