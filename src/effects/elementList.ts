import { attempt } from '../common/attempt';
import { createCleanup, createSwitch, type Cleanup } from '../common/cleanup';
import { areSame } from '../common/lists';
import type { Lookup } from '../page/findElements';

/** How a list of elements differs from what it was. */
export interface ListChange {
  /** All that it has now. */
  elements: Element[];
  /** Each with its index. */
  added: Map<Element, number>;
  gone: Set<Element>;
  /** Whether one has only just been put into the page. */
  isUnpainted(element: Element): boolean;
}

/** Nothing, if the lists are the same. What they have in common at their starts costs next to no time. */
function compareLists(last: Element[], elements: Element[]): Pick<ListChange, 'added' | 'gone'> | undefined {
  let start = 0;
  while (start < last.length && elements[start] === last[start]) start++;
  if (start === last.length && start === elements.length) return;
  const rest = elements.slice(start);
  const gone = new Set(last.slice(start));
  const added = new Map<Element, number>();
  for (const [offset, element] of rest.entries())
    if (!gone.has(element) && !added.has(element)) added.set(element, start + offset);
  for (const element of rest) gone.delete(element);
  return { added, gone };
}

/** Calls `onChange` for the elements now, and for each other list that they become. */
export function followElements(
  lookup: Lookup,
  list: () => Element[],
  cleanup: Cleanup,
  onChange: (change: ListChange) => void,
): void {
  let last: Element[] = [];

  function relist(inserted: ReadonlySet<Node>): void {
    const elements = list();
    const difference = compareLists(last, elements);
    if (!difference) return;
    last = elements;
    const isUnpainted = (node: Node | null): boolean =>
      !!node && (inserted.has(node) || isUnpainted(node.parentNode));
    onChange({ ...difference, elements, isUnpainted });
  }

  lookup.watch(relist, cleanup);
  relist(new Set());
}

/** Runs `start` for each element, now and as more come, and undoes it for each that goes. */
export function forEachElement(
  lookup: Lookup,
  list: () => Element[],
  cleanup: Cleanup,
  start: (element: Element, index: number, cleanup: Cleanup, isUnpainted: boolean) => void,
): void {
  const started = new Map<Element, Cleanup>();
  let isFirstList = true;
  let isOver = false;
  cleanup.add(() => {
    isOver = true;
    started.forEach((own) => own.run());
  });

  followElements(lookup, list, cleanup, ({ added, gone, isUnpainted }) => {
    // A callback may change the list again before all have started, so they are noted first.
    const newcomers = [...added].map(([element, index]) => ({ element, index, own: createCleanup() }));
    for (const { element, own } of newcomers) started.set(element, own);
    for (const element of gone) {
      const own = started.get(element);
      started.delete(element);
      own?.run();
    }
    for (const { element, index, own } of newcomers) {
      if (isOver || started.get(element) !== own) continue;
      // An error goes to the caller while there is one. Later it is reported, and the other elements go on.
      if (isFirstList) start(element, index, own, false);
      else attempt(start, element, index, own, isUnpainted(element));
      // A callback may have ended the effect half way through.
      if (isOver) own.run();
    }
  });
  isFirstList = false;
}

/** Runs `start` once all of `list` are there, and again when one of them has become another. */
export function whileFound(
  lookup: Lookup,
  list: () => (Element | undefined)[],
  cleanup: Cleanup,
  start: (cleanup: Cleanup) => void,
): void {
  const switchTo = createSwitch(cleanup, start);
  let last: (Element | undefined)[] | undefined;

  function update(): void {
    const found = list();
    if (areSame(found, last)) return;
    last = found;
    switchTo(found.every(Boolean) && found);
  }

  lookup.watch(update, cleanup);
  update();
}
