import type { Cleanup } from '../common/cleanup';
import { holdStyles } from './heldStyles';
import type { Page } from './page';
import { selfAndAncestors } from './ruler';

const NONE = { transform: 'none', translate: 'none', rotate: 'none', scale: 'none' } as const;

/** SVG and MathML elements have none, and can only be measured where they are drawn. */
export const hasOffsets = (element: Element): boolean => 'offsetTop' in element;

function isTransformed(element: Element): boolean {
  const style = getComputedStyle(element);
  return Object.keys(NONE).some((name) => !/^(none)?$/.test(style.getPropertyValue(name)));
}

/** Takes the CSS transforms off `elements` and all around them, until `cleanup` runs. */
export function untransform(page: Page, elements: readonly Element[], cleanup: Cleanup): void {
  const nodes = new Set(elements.flatMap((element) => selfAndAncestors(element, page.element)));
  // A `transform` attribute is how a shape is laid out.
  const transformed = [...nodes].filter((node) => !node.hasAttribute('transform') && isTransformed(node));
  for (const node of transformed) cleanup.add(holdStyles(node, NONE));
}
