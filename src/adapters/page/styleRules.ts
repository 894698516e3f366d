import type { Undo } from '../common/cleanup';

/** Adds the weight of three ids to a selector, and matches any element. */
const MORE_SPECIFIC = ':not(#_#_#_)';

/** Finds an element by its place in its tree, so that it needs no attribute of ours. */
export function selectorOf(element: Element): string {
  const parent = element.parentElement;
  let place = 1;
  for (let node = element.previousElementSibling; node; node = node.previousElementSibling) place++;
  const own = `${CSS.escape(element.localName)}:nth-child(${place})`;
  if (parent) return `${selectorOf(parent)} > ${own}`;
  return element.parentNode === element.ownerDocument ? ':root' : `:host > ${own}`;
}

function cancelTransitions(element: Element, names: readonly string[]): void {
  for (const animation of element.getAnimations()) {
    if (names.includes((animation as CSSTransition).transitionProperty)) animation.cancel();
  }
}

/**
 * Sets important styles on an element, or on its `::after`, from a style sheet that is no node. The rule goes by the
 * element's place, so whoever keeps it has to make it again when `selectorOf` changes.
 */
export function addRule(element: Element, styles: Record<string, string>, pseudoElement = ''): Undo {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets) return () => {};
  const names = Object.keys(styles);
  const sheet = new element.ownerDocument.defaultView!.CSSStyleSheet();
  const declarations = names.map((name) => `${name}: ${styles[name]} !important`);
  sheet.replaceSync(`${selectorOf(element)}${MORE_SPECIFIC}${pseudoElement} { ${declarations.join(';')} }`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  if (!pseudoElement) cancelTransitions(element, names);
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    if (!pseudoElement) cancelTransitions(element, names);
  };
}
