import { useEffect } from 'react';
import { createCleanup } from '../common/cleanup';
import { isRef, type ElementRef } from '../page/findElements';
import { matchAgain, watchMatches } from '../page/watchMatches';
import { useCommitEffect } from './effects';
import { isSame } from './isSame';

/** Keeps a connection, a zone or an effect in line with a component's latest options. */
export interface Binding {
  /** For layout effects. React is still setting refs then, so what is missing gets a second look. */
  commit(): void;
  /** For passive effects. */
  settle(): void;
  release(): void;
}

/** Gives what a ref holds, and anything else as it is. If that is `null`, the binding waits for it. */
export type Await = <Value>(source: Value | ElementRef<Value> | null) => Value;

/** `attach` is called again only if what `describe` returns has changed in content. */
export function createBinding<Description>(
  describe: (need: Await) => Description,
  attach: (description: Description) => () => void,
): Binding {
  const watching = createCleanup();
  let isWatching = false;
  let current: { description: Description; detach?: () => void } | undefined;

  function detach(): void {
    const previous = current;
    current = undefined;
    previous?.detach?.();
  }

  function update(areRefsSet = true): void {
    let isMissing = false;
    const description = describe(<Value>(source: Value | ElementRef<Value> | null): Value => {
      const value = isRef(source) ? (source.current ?? null) : source;
      // React tells nobody when a ref object is filled.
      if (isRef(source) && !isWatching) watchMatches(undefined, () => update(), watching);
      isWatching ||= isRef(source);
      isMissing ||= value === null;
      return value as Value;
    });
    if (isMissing) return areRefsSet ? detach() : undefined;
    if (current && isSame(current.description, description)) return;
    detach();
    // Noted first, so that a bad description throws once and not on every change to the page.
    const next: NonNullable<typeof current> = { description };
    current = next;
    next.detach = attach(description);
  }

  return {
    commit() {
      update(false);
      // A render may have put other elements into refs, with no change to the document.
      matchAgain();
    },
    settle: () => update(),
    release() {
      isWatching = false;
      watching.run();
      detach();
    },
  };
}

export function useBinding(binding: Binding): void {
  // A layout cleanup comes before @xstate/react stops the actor, which takes no events after that.
  useCommitEffect(() => binding.release, [binding]);
  // Fast Refresh restarts the actor after the layout effects, which drops the core's subscription.
  useEffect(() => binding.release, [binding]);
  useCommitEffect(() => binding.commit());
  useEffect(() => binding.settle());
}
