import { formatLength, labelOfElement } from '../format';
import type { Effect } from './types';

/** A bare tag says little, so it gets the nearest ancestor that has an id or a class. */
function labelInContext(element: Element): string {
  const named = element.closest('[id], [class]:not([class=""])');
  const label = labelOfElement(element);
  return named && named !== element ? `${labelOfElement(named)} ${label}` : label;
}

export function labelOf({ name, element, options, item, span }: Effect): string {
  if (name) return name;
  if (element) return labelInContext(element);
  const selector = [options.elements, options.points].find((given) => typeof given === 'string');
  if (selector) return selector;
  return item && span.every(isFinite) ? span.map(formatLength).join(' to ') : 'no element';
}
