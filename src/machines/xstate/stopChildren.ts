import type { AnyActorScope, AnyMachineSnapshot } from 'xstate';

/**
 * XState's `stopChild` copies all children for each one that it stops, which takes many seconds for
 * 10,000 zones. This action stops any number with one copy. It plugs in as XState's built-in actions do.
 */
export const stopChildren = (ids: readonly string[]): (() => void) =>
  Object.assign(() => {}, {
    resolve(scope: AnyActorScope, snapshot: AnyMachineSnapshot): [AnyMachineSnapshot] {
      const children = { ...snapshot.children };
      for (const id of ids) {
        const child = children[id];
        delete children[id];
        if (child) scope.defer(() => scope.stopChild(child));
      }
      return [{ ...snapshot, children }];
    },
  });
