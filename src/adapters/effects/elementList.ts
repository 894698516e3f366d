import { reject } from '../../machines/checks/rules';
import { attempt } from '../common/attempt';
import { createCleanup, type Cleanup } from '../common/cleanup';
import { findElement, isElement } from '../page/findElement';
import type { Parts } from '../scroller/parts';
import { whileConnected } from './lifeCycle';

/** A selector for all of them, or a list. */
export type Elements = string | Iterable<Element | string>;

/**
 * Checks `given`, and returns what lists its elements now. A selector or a live collection may give none yet.
 * With `isAnywhere`, a selector also matches outside the scroller.
 */
export function createLister(
  parts: Parts,
  name: string,
  given: Elements,
  isAnywhere = false,
): () => Element[] {
  if (typeof given !== 'string') {
    if (!given?.[Symbol.iterator]) reject(name, 'a list or a selector', given);
    if ('item' in given) return () => [...given] as Element[];
    const found = [...given].map((each) => findElement(name, each));
    return () => found;
  }
  try {
    document.querySelector(given);
  } catch {
    reject(name, 'a list or a selector', given);
  }
  return () => {
    const page = parts.connectionRef.current?.page;
    if (!page) return [];
    // Only what is inside a real scroller moves with it.
    const isInside = !isAnywhere && !page.isRoot && parts.chart.context().options.mode !== 'virtual';
    const scope = isInside ? page.element : (page.element.getRootNode() as ParentNode);
    return [...scope.querySelectorAll(given)];
  };
}

/**
 * Calls `onChange` with the elements now, and with each other list that they become. `isUnpainted` says whether
 * one has only just been put into the page.
 */
export function followElements(
  parts: Parts,
  list: () => Element[],
  cleanup: Cleanup,
  onChange: (elements: Element[], isUnpainted: (element: Element) => boolean) => void,
): void {
  let last: Element[] = [];

  function relist(added: readonly Node[] = []): void {
    const elements = list();
    if (elements.length === last.length && elements.every((element, index) => element === last[index]))
      return;
    last = elements;
    const roots = new Set(added);
    const isUnpainted = (node: Node | null): boolean =>
      !!node && (roots.has(node) || isUnpainted(node.parentNode));
    onChange(elements, isUnpainted);
  }

  function onMutations(records: MutationRecord[]): void {
    const added = records.flatMap((record) => [...record.addedNodes].filter(isElement));
    const mayMatter = (record: MutationRecord): boolean =>
      record.type === 'attributes' || [...record.removedNodes].some(isElement);
    if (added.length || records.some(mayMatter)) relist(added);
  }

  relist();
  whileConnected(parts, cleanup, (page, connected) => {
    const observer = new page.view.MutationObserver(onMutations);
    observer.observe(page.element.getRootNode(), {
      subtree: true,
      childList: true,
      attributeFilter: ['class'],
    });
    connected.add(() => observer.disconnect());
    // Any other attribute that a selector names is noticed when the layout is next measured.
    connected.add(
      parts.measurers.add(() => {
        onMutations(observer.takeRecords());
        relist();
        return {};
      }),
    );
    relist();
  });
}

/** Runs `start` for each element, now and as more come, and undoes it for each that goes. */
export function forEachElement(
  parts: Parts,
  list: () => Element[],
  cleanup: Cleanup,
  start: (element: Element, index: number, cleanup: Cleanup, isUnpainted: boolean) => void,
): void {
  const started = new Map<Element, Cleanup>();
  let isFirstList = true;
  cleanup.add(() => started.forEach((own) => own.run()));

  followElements(parts, list, cleanup, (elements, isUnpainted) => {
    const kept = new Set(elements);
    for (const [element, own] of started) {
      if (kept.has(element)) continue;
      started.delete(element);
      own.run();
    }
    for (const [index, element] of elements.entries()) {
      if (started.has(element)) continue;
      const own = createCleanup();
      started.set(element, own);
      // An error goes to the caller while there is one. Later it is reported, and the other elements go on.
      if (isFirstList) start(element, index, own, false);
      else attempt(start, element, index, own, isUnpainted(element));
    }
  });
  isFirstList = false;
}
