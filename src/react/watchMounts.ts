// React tells nobody when a ref object is filled. One observer serves all hooks, while any needs it.
const watchers = new Set<() => void>();
let observer: MutationObserver | undefined;
let isQueued = false;

// A microtask each, so that one that throws does not stop the rest.
const callWatchers = (): void => watchers.forEach((each) => queueMicrotask(each));

const movesElements = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  [...addedNodes, ...removedNodes].some((node) => node.nodeType === Node.ELEMENT_NODE);

/** Calls all watchers soon, and once, for a ref that is filled with no change to the document. */
export function lookAgain(): void {
  if (isQueued || !watchers.size) return;
  isQueued = true;
  queueMicrotask(() => {
    isQueued = false;
    callWatchers();
  });
}

/** Starts or stops calling `watcher` after nodes have come into or left the document. */
export function watchMounts(watcher: () => void, isWanted: boolean): void {
  if (isWanted) watchers.add(watcher);
  else watchers.delete(watcher);

  if (!watchers.size) {
    observer?.disconnect();
    observer = undefined;
  } else if (!observer) {
    observer = new MutationObserver((records) => records.some(movesElements) && callWatchers());
    observer.observe(document, { childList: true, subtree: true });
  }
}
