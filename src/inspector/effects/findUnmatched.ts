import { findElements } from '../../internals';
import { labelOfElement } from '../format';
import { rootOf, selectorsOf, type Selector } from './selectorsOf';
import type { Effect } from './types';

/** With `elements`, these options are looked up within each. */
const isWithinEach = ([option]: Selector): boolean => /target|video/.test(option);

/** For each selector of one call that matches nothing, what to do. */
export function findUnmatched(effects: readonly Effect[]): string[] {
  const first = effects[0]!;
  const { call, zone, options, source } = first;
  const page = source.page();

  function describe([option, selector]: Selector, area?: Element | false): string {
    const where = findElements(selector, [rootOf(first)]).length
      ? ` inside ${area ? labelOfElement(area) : 'its element'}, though it does elsewhere. Change the selector, or move the elements there.`
      : '. Check its spelling against the markup.';
    return `${option}: '${selector}' matches nothing${where}`;
  }

  if (!page) return typeof options.container === 'string' ? [describe(['container', options.container])] : [];
  const area = findElements(options.scope, [rootOf(first)])[0] ?? (!page.isRoot && page.element);
  const unmatched = (call ?? zone!).lookup.unmatched();
  if (options.elements == null) return unmatched.map((each) => describe(each, area));
  // The core only knows whether these match anywhere.
  const elements = effects.flatMap(({ element }) => element ?? []);
  const inner = selectorsOf(options).filter(
    (each) => isWithinEach(each) && elements.length && !findElements(each[1], elements).length,
  );
  return [
    ...unmatched.filter((each) => !isWithinEach(each)).map((each) => describe(each, area)),
    ...inner.map((each) => describe(each, elements[0])),
  ];
}
