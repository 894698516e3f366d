import { createCleanup, type Undo } from '../../../common/cleanup';
import { overrideStyle } from '../../../page/overrideStyle';

/** All that one pin has changed on the page. No change starts a CSS transition. */
export interface PinStyles {
  /** Replaces what this pin has set before. */
  set(element: Element, name: string, value: string): void;
  /** For a change that is no inline style. */
  add(undo: Undo): void;
  /** Takes all changes back. */
  clear(): void;
  /** Has the browser take in the changes. */
  flush(): void;
  resumeTransitions(): void;
}

export function createPinStyles(): PinStyles {
  const overrides = new Map<Element, Map<string, Undo>>();
  const others = createCleanup();
  const stilled = new Map<Element, Undo[]>();

  function still(element: Element): void {
    if (stilled.has(element)) return;
    const undos = ['duration', 'delay'].map((part) => overrideStyle(element, `transition-${part}`, '0s'));
    stilled.set(element, undos);
  }

  return {
    add: others.add,
    set(element, name, value) {
      still(element);
      const undos = overrides.get(element) ?? new Map<string, Undo>();
      undos.get(name)?.();
      overrides.set(element, undos.set(name, overrideStyle(element, name, value)));
    },
    clear() {
      for (const [element, undos] of overrides) {
        still(element);
        for (const undo of undos.values()) undo();
      }
      overrides.clear();
      others.run();
    },
    flush() {
      for (const element of stilled.keys()) getComputedStyle(element).getPropertyValue('position');
    },
    resumeTransitions() {
      for (const undo of [...stilled.values()].flat()) undo();
      stilled.clear();
    },
  };
}

/** Ends a series of changes. */
export function commit(all: readonly PinStyles[]): void {
  // Our last values must be in effect before transitions are again.
  for (const styles of all) styles.flush();
  for (const styles of all) styles.resumeTransitions();
}
