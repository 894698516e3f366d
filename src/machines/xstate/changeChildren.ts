import { enqueueActions, type AnyActorRef, type AnyActorScope, type AnyMachineSnapshot } from 'xstate';

type Resolve = (scope: AnyActorScope, snapshot: AnyMachineSnapshot) => [AnyMachineSnapshot];

const inPlace = /* @__PURE__ */ new WeakSet<AnyActorRef>();

/** From now on the actor's snapshots share one `children`. That is for a replay, where nobody compares them. */
export function changeChildrenInPlace(actor: AnyActorRef): void {
  inPlace.add(actor);
}

/** For thousands of keys, this takes two thirds of the time of a spread. */
function copyOf(children: AnyMachineSnapshot['children']): AnyMachineSnapshot['children'] {
  const copy: AnyMachineSnapshot['children'] = {};
  for (const id of Object.keys(children)) copy[id] = children[id];
  return copy;
}

const asBuiltIn = (resolve: Resolve): (() => void) => Object.assign(() => {}, { resolve });

/**
 * XState copies all children for each action that spawns and for each child that it stops, which takes many seconds
 * for 10,000 zones. This action spawns and stops any number with one copy. It plugs in as XState's built-in actions
 * do, which is private to XState, so if that has done nothing, `stopChild` follows.
 */
export function changeChildren(
  src: string,
  added: readonly string[],
  removed: readonly string[],
): () => void {
  let existing: AnyMachineSnapshot['children'] | undefined;

  const setAside = asBuiltIn((_, snapshot) => {
    existing = snapshot.children;
    return [{ ...snapshot, children: {} }];
  });

  const merge = asBuiltIn((scope, snapshot) => {
    const children = inPlace.has(scope.self) ? existing : copyOf(existing);
    for (const id of removed) {
      const child = children[id];
      delete children[id];
      if (child) scope.defer(() => scope.stopChild(child));
    }
    return [{ ...snapshot, children: Object.assign(children, snapshot.children) }];
  });

  const stopOneByOne = enqueueActions(({ enqueue }) => {
    if (!existing) for (const id of removed) enqueue.stopChild(id);
  });

  return enqueueActions(({ enqueue }) => {
    if (!added.length && !removed.length) return;
    enqueue(setAside);
    enqueue.assign(({ spawn }) => {
      for (const id of added) spawn(src, { id });
      return {};
    });
    enqueue(merge);
    enqueue(stopOneByOne);
  }) as () => void;
}
