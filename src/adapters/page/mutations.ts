import type { Cleanup } from '../common/cleanup';
import type { Page } from './page';

type OnMutations = (records: MutationRecord[]) => void;

/** Those of all scrollers, since one may lie inside another. */
const observers = new Map<MutationObserver, OnMutations>();

export function observeMutations(
  { view, element }: Page,
  cleanup: Cleanup,
  onMutations: OnMutations,
): MutationObserver {
  const observer = new view.MutationObserver(onMutations);
  const options = { subtree: true, childList: true, attributeOldValue: true, characterData: true };
  // The root differs from the document for an element in a shadow tree, or one that is not in the page yet.
  for (const root of new Set([element.ownerDocument, element.getRootNode()])) observer.observe(root, options);
  observers.set(observer, onMutations);
  cleanup.add(() => {
    observer.disconnect();
    observers.delete(observer);
  });
  return observer;
}

let isUnobserved = false;

/** For a change that `work` undoes again. Two scrollers that measure would otherwise wake each other for ever. */
export function unobserved<Result>(work: () => Result): Result {
  if (isUnobserved) return work();
  for (const observer of observers.keys()) {
    const earlier = observer.takeRecords();
    if (earlier.length) queueMicrotask(() => observers.get(observer)?.(earlier));
  }
  isUnobserved = true;
  try {
    return work();
  } finally {
    isUnobserved = false;
    for (const observer of observers.keys()) observer.takeRecords();
  }
}
