import { useEffect } from 'react';
import { useCommitEffect } from './effects';
import { isSame } from './isSame';
import { createLookup, type Lookup } from './lookup';
import { watchMounts } from './watchMounts';

/** Keeps a connection or a zone attached to elements that come, go and change. */
export interface Binding {
  /** For layout effects. React is still setting refs then, so a missing element gets a second look. */
  commit(): void;
  /** For passive effects. */
  settle(): void;
  /** Looks again once React has finished its commit. */
  recheck(): void;
  release(): void;
}

/** `attach` is called again only if what `describe` returns has changed in content. */
export function createBinding<Description>(
  describe: (lookup: Lookup) => Description,
  attach: (description: Description) => () => void,
): Binding {
  let isActive = false;
  let current: { description: Description; detach?: () => void } | undefined;

  function detach(): void {
    const previous = current;
    current = undefined;
    previous?.detach?.();
  }

  function update(areRefsSet: boolean): void {
    isActive = true;
    const lookup = createLookup();
    const description = describe(lookup);
    watchMounts(updateIfActive, lookup.isIndirect);
    if (lookup.isMissing) return areRefsSet ? detach() : recheck();
    if (current && isSame(current.description, description)) return;
    detach();
    // Noted first, so that a bad description throws once and not on every change to the page.
    const next: NonNullable<typeof current> = { description };
    current = next;
    next.detach = attach(description);
  }

  function updateIfActive(): void {
    if (isActive) update(true);
  }

  function recheck(): void {
    if (isActive) queueMicrotask(updateIfActive);
  }

  return {
    recheck,
    commit: () => update(false),
    settle: () => update(true),
    release() {
      isActive = false;
      watchMounts(updateIfActive, false);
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
