import { isObject } from './checkArgument';

/** An element, a selector or a ref object. `null` is an element that has not mounted yet. */
export type ElementSource = Element | string | { readonly current: Element | null | undefined } | null;

/** A selector for all of them, a list, or a ref to a list. */
export type ListSource<Item> = string | Iterable<Item> | { readonly current: Iterable<Item> | null };

export interface ScopeSource {
  /** The hook's selectors match only inside this element. */
  scope?: ElementSource;
}

/** Turns refs and selectors into elements, and notes what it came across. */
export interface Lookup {
  /** Anything else comes back as it is, for the core to accept or reject. */
  find(source: unknown, scope?: Element | null): unknown;
  /** The hook's `scope`. Once it is set, selectors match nowhere else. */
  scope?: Element;
  /** Something is not in the page yet. */
  isMissing: boolean;
  /** Something can come to mean another element without a render. */
  isIndirect: boolean;
}

// `in` alone would also match a window or a form that has a child named "current".
export const isRef = (value: unknown): value is { current: unknown } =>
  isObject(value) && 'current' in value && !('addEventListener' in value);

function select(selector: string, scope?: Element | null): Element | string | null {
  const page = scope?.ownerDocument ?? document;
  try {
    // An id such as "1st" makes no valid selector, but is valid in a link.
    if (/^#[\w%-]+$/.test(selector)) return page.getElementById(decodeURIComponent(selector.slice(1)));
    return (
      (selector[0] === '#' && page.getElementById(selector.slice(1))) ||
      (scope?.querySelector(selector) ?? page.querySelector(selector))
    );
  } catch {
    return selector;
  }
}

function selectOnlyIn(scope: Element, selector: string, within?: Element | null): Element | string | null {
  try {
    const root = within && scope.contains(within) ? within : scope;
    return root.querySelector(selector) ?? (root.matches(selector) ? root : null);
  } catch {
    return selector;
  }
}

export function createLookup(onlyIn?: Element): Lookup {
  const lookup: Lookup = {
    scope: onlyIn,
    isMissing: false,
    isIndirect: false,
    find(source, scope) {
      const isSelector = typeof source === 'string';
      let found = isRef(source) ? (source.current ?? null) : source;
      if (isSelector)
        found = lookup.scope ? selectOnlyIn(lookup.scope, source, scope) : select(source, scope);
      lookup.isIndirect ||= isSelector || isRef(source);
      lookup.isMissing ||= found === null;
      return found;
    },
  };
  return lookup;
}
