export type Undo = () => void;

export interface Cleanup {
  add(undo: Undo): void;
  listen<E extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: E) => void,
    options?: AddEventListenerOptions,
  ): void;
  /** Undoes everything, last first. The cleanup can then be filled again. */
  run: Undo;
}

export function createCleanup(): Cleanup {
  const undos: Undo[] = [];
  return {
    add(undo) {
      undos.push(undo);
    },
    listen(target, type, listener, options = { passive: true }) {
      target.addEventListener(type, listener as EventListener, options);
      undos.push(() => target.removeEventListener(type, listener as EventListener, options));
    },
    run() {
      while (undos.length) undos.pop()!();
    },
  };
}

/** Adds a listener or the like to a set, and returns what takes it out again. */
export function addTo<Member>(set: Set<Member>, member: Member): Undo {
  set.add(member);
  return () => {
    set.delete(member);
  };
}

/**
 * Returns what switches to a value: it undoes what `setUp` did for the last one, and runs it for this one unless that is
 * falsy. The same value again changes nothing, and neither does any once `cleanup` has run.
 */
export function createSwitch<Value>(
  cleanup: Cleanup,
  setUp: (cleanup: Cleanup, value: Value) => void,
): (value: Value | false | undefined) => void {
  const running = createCleanup();
  let current: Value | false | undefined;
  let isOver = false;
  cleanup.add(() => {
    isOver = true;
    running.run();
  });
  return (value) => {
    if (value === current || isOver) return;
    current = value;
    running.run();
    if (value) setUp(running, value);
    // A callback may have ended it all half way through.
    if (isOver) running.run();
  };
}
