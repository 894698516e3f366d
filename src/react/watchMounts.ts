// React tells nobody when a ref object is filled. One observer serves all hooks, while any needs it.
const watchers = new Set<() => void>();
let observer: MutationObserver | undefined;

/** Starts or stops calling `watcher` after nodes have come into or left the document. */
export function watchMounts(watcher: () => void, isWanted: boolean): void {
  if (isWanted) watchers.add(watcher);
  else watchers.delete(watcher);

  if (!watchers.size) {
    observer?.disconnect();
    observer = undefined;
  } else if (!observer) {
    // A microtask each, so that one that throws does not stop the rest.
    observer = new MutationObserver(() => watchers.forEach((each) => queueMicrotask(each)));
    observer.observe(document, { childList: true, subtree: true });
  }
}
