import { ancestorsOf, createRuler, sourceOfContainer } from '../../internals';
import { labelOfElement } from '../format';
import { overflowOf } from '../heading';
import type { Effect } from './types';

/** Whether the reader can scroll a box along the effect's axis. `chain` leads up to it from the effect's element. */
function scrolls({ source, axis }: Effect, box: Element, chain: readonly Element[]): boolean {
  const page = source.page()!;
  if (!/auto|scroll/.test(overflowOf(box, axis)) || box === page.overflowOwner()) return false;
  // Not by `scrollHeight`: an effect's own transform makes a wrapper with `overflow-x: hidden` overflow too.
  const { laidOut } = createRuler(page, axis);
  const [boxStart, boxSize] = laidOut(box);
  return chain
    .flatMap(({ children }) => [...children])
    .some((child) => {
      const [start, size] = laidOut(child);
      return (
        start + size > boxStart + boxSize + 1 && !/fixed|absolute/.test(getComputedStyle(child).position)
      );
    });
}

/** The simplest selector that finds the box and nothing else. */
function selectorFor(box: Element): string | undefined {
  const classes = [...box.classList].map((name) => `.${CSS.escape(name)}`);
  return [...(box.id ? [`#${CSS.escape(box.id)}`] : []), ...classes, box.localName].find((selector) => {
    const [first, second] = box.ownerDocument.querySelectorAll(selector);
    return first === box && !second;
  });
}

/** The effects with no scroller whose elements scroll with another box than their container, each with what to do. */
export function findWrongContainers(effects: readonly Effect[]): [Effect, string][] {
  const known = { x: new Map<Element, boolean>(), y: new Map<Element, boolean>() };
  return effects.flatMap((effect): [Effect, string][] => {
    const { source, edges, options, axis } = effect;
    const page = source.page();
    const element = edges?.elements[0];
    if (!page || !element || options.zone || !sourceOfContainer.all().includes(source)) return [];
    const box = ancestorsOf(element, page.element).find((each, depth, all) => {
      if (!known[axis].has(each)) known[axis].set(each, scrolls(effect, each, all.slice(0, depth + 1)));
      return known[axis].get(each);
    });
    if (!box) return [];
    const selector = selectorFor(box);
    const message =
      `It follows ${page.isRoot ? 'the window' : labelOfElement(page.element)}, ` +
      `but ${labelOfElement(element)} is in ${labelOfElement(box)}, which scrolls by itself. ` +
      (selector ? `Give it container: '${selector}'.` : 'Give it that element as its container.');
    return [[effect, message]];
  });
}
