import { reject } from '../../../machines/checks/rules';
import { findElement } from '../../page/findElement';
import type { Scroller } from '../../scroller/types';

/** A selector for all of them, or a list. */
export type Elements = string | Iterable<Element | string>;

/** Checks `given`, and returns what lists its elements now. A selector or a live collection may give none yet. */
export function createLister(name: 'points' | 'links', given: Elements, scroller: Scroller): () => Element[] {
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
    const { element, options } = scroller;
    const all = [...((element?.getRootNode() as ParentNode | undefined)?.querySelectorAll(given) ?? [])];
    // Only what is inside a real scroller moves with it.
    return all.filter((each) => name === 'links' || options.mode === 'virtual' || element!.contains(each));
  };
}
