import type { SequencePart } from '../index';
import { checkArgument, isFunction, isObject } from './checkArgument';
import { isShare } from './describeZone';
import { isPlainObject } from './isSame';
import { createLookup, isRef, type ElementSource, type ListSource, type Lookup } from './lookup';
import type { Surroundings } from './useAttached';

/** A list, or a ref to one, in which elements may be refs. Those that have not mounted are left out. */
export function findAll(source: unknown, lookup: Lookup, scope: Element | null): unknown {
  const list = isRef(source) ? lookup.find(source) : source;
  if (!isObject(list) || !(Symbol.iterator in list)) return list;
  const lenient = createLookup(lookup.scope);
  const found = [...(list as Iterable<unknown>)].flatMap((item): unknown[] => {
    const isWrapped = isPlainObject(item) && !isRef(item);
    if (isShare(item)) return [item];
    const element = lenient.find(isWrapped ? item.element : item, scope);
    return element == null ? [] : [isWrapped ? { ...item, element } : element];
  });
  lookup.isIndirect ||= lenient.isIndirect;
  return found;
}

/** A sequence in which each part's targets may also be refs. */
export type SequenceSource = readonly (Omit<SequencePart, 'targets'> & {
  targets?: ListSource<ElementSource>;
})[];

export function findSequence(sequence: unknown, lookup: Lookup, scope: Element | null): unknown {
  if (!Array.isArray(sequence)) return sequence;
  return sequence.map((part) =>
    isPlainObject(part) ? { ...part, targets: findAll(part.targets, lookup, scope) } : part,
  );
}

interface Change {
  index: number;
  previous: number;
}

export function withoutOnChange<Options extends { onChange?: unknown }>({
  onChange,
  ...options
}: Options): Omit<Options, 'onChange'> {
  checkArgument('onChange', onChange, onChange == null || isFunction(onChange), 'a function');
  return options;
}

/** To the component it is one index, however often the effect is made again. `onChange` hears only a new one. */
export function tellIndex<Event extends Change>(
  around: Surroundings<{ onChange?: (event: Event) => void }, number>,
  event: Omit<Event, 'previous'>,
): void {
  const previous = around.value;
  if (event.index === previous) return;
  around.setValue(event.index);
  around.latest.current.onChange?.({ ...event, previous } as Event);
}
