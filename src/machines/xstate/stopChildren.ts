import { enqueueActions, type AnyActorScope, type AnyMachineSnapshot } from 'xstate';

/**
 * XState's `stopChild` copies all children for each one that it stops, which takes many seconds for 10,000 zones.
 * This action stops any number with one copy. It plugs in as XState's built-in actions do, which is private to
 * XState, so if that has done nothing, `stopChild` follows.
 */
export function stopChildren(ids: readonly string[]): () => void {
  let isDone = false;

  function resolve(scope: AnyActorScope, snapshot: AnyMachineSnapshot): [AnyMachineSnapshot] {
    const children = { ...snapshot.children };
    for (const id of ids) {
      const child = children[id];
      delete children[id];
      if (child) scope.defer(() => scope.stopChild(child));
    }
    isDone = true;
    return [{ ...snapshot, children }];
  }

  const allAtOnce = Object.assign(() => {}, { resolve });
  const oneByOne = enqueueActions(({ enqueue }) => {
    if (!isDone) for (const id of ids) enqueue.stopChild(id);
  });
  return enqueueActions(({ enqueue }) => {
    enqueue(allAtOnce);
    enqueue(oneByOne);
  }) as () => void;
}
