import type { Axis } from '../../../common/vector';
import { isElement } from '../../../page/isElement';
import type { Page } from '../../../page/page';
import { ancestorsOf, createRuler, parentOf, selfAndAncestors } from '../../../page/ruler';

// An element's neighbours in the layout, which are not always those in the DOM.

/**
 * How a parent lays its children out along an axis: as blocks, whose margins collapse; in a line, where they
 * add up; in the rows of a grid; or side by side.
 */
export type Flow = 'blocks' | 'line' | 'grid' | 'abreast';

export function flowOf(parent: Element, axis: Axis): Flow {
  const { display, flexDirection } = getComputedStyle(parent);
  if (display.includes('grid')) return 'grid';
  if (!display.includes('flex')) return axis === 'y' ? 'blocks' : 'line';
  return flexDirection.includes('column') === (axis === 'y') ? 'line' : 'abreast';
}

/** Its children are laid out as if they were its parent's. */
function isSeeThrough(element: Element): boolean {
  const { display } = getComputedStyle(element);
  // An inline element with a width of its own is an image or the like.
  return display === 'contents' || (display === 'inline' && !element.clientWidth);
}

export const layoutParentOf = (element: Element): Element =>
  ancestorsOf(element).find((node) => !isSeeThrough(node))!;

function* inFlow(first: Node | null, step: 'nextSibling' | 'previousSibling'): Generator<Node> {
  for (let node = first; node; node = node[step]) {
    if (!isElement(node)) {
      if (node.nodeType === 3 && node.nodeValue!.trim()) yield node;
      continue;
    }
    const { display, position } = getComputedStyle(node);
    if (display === 'none' || position === 'absolute' || position === 'fixed') continue;
    if (isSeeThrough(node)) yield* inFlow(step === 'nextSibling' ? node.firstChild : node.lastChild, step);
    else yield node;
  }
}

/** The elements and texts that take up space after `element`, or before it, nearest first. */
export function* neighboursOf(element: Element, step: 'nextSibling' | 'previousSibling'): Generator<Node> {
  const parent = layoutParentOf(element);
  for (let node = element; node !== parent; node = parentOf(node)!) yield* inFlow(node[step], step);
}

export const followerOf = (element: Element): Node | undefined =>
  neighboursOf(element, 'nextSibling').next().value;

export const childrenInFlow = (parent: Element): Element[] =>
  [...inFlow((parent.shadowRoot ?? parent).firstChild, 'nextSibling')].filter(isElement);

/** The elements that take up space after the section, for `reach` pixels, also beyond its parent. */
export function elementsAfter(page: Page, section: Element, axis: Axis, reach: number): Element[] {
  const { laidOut } = createRuler(page, axis);
  const parents = selfAndAncestors(section, page.element).filter((node) => !isSeeThrough(node));
  const found: Element[] = [];
  // The section itself may be stuck anywhere, so the reach counts from the first that follows it.
  let end = Infinity;
  for (const node of parents) {
    for (const next of neighboursOf(node, 'nextSibling')) {
      if (!isElement(next)) continue;
      const [start] = laidOut(next);
      if (start > end) return found;
      if (!found.length) end = start + reach;
      found.push(next);
    }
  }
  return found;
}
