import type { Undo } from '../common/cleanup';

/** Adds the weight of three ids to a selector, and matches any element. */
const MORE_SPECIFIC = ':not(#_#_#_)';

/** Finds an element by its place in its tree, so that it needs no attribute of ours. */
function selectorOf(element: Element): string {
  const parent = element.parentElement;
  let place = 1;
  for (let node = element.previousElementSibling; node; node = node.previousElementSibling) place++;
  const own = `${CSS.escape(element.localName)}:nth-child(${place})`;
  if (parent) return `${selectorOf(parent)} > ${own}`;
  return element.parentNode === element.ownerDocument ? ':root' : `:host > ${own}`;
}

/** Each writes its rule for the place that its element has now, and says whether that was a new one. */
const rules = /* @__PURE__ */ new Set<() => boolean>();

/** Follows the elements that the app has moved. Returns whether there were any. */
export const updateRules = (): boolean => [...rules].map((write) => write()).includes(true);

function cancelTransitions(element: Element, names: readonly string[]): void {
  for (const animation of element.getAnimations()) {
    if (names.includes((animation as CSSTransition).transitionProperty)) animation.cancel();
  }
}

/**
 * Sets important styles on an element, or on its `::after`, from a style sheet that is no node. The rule goes by the
 * element's place, so whoever keeps it for long has to call `updateRules` after a change to the page.
 */
export function addRule(element: Element, styles: Record<string, string>, pseudoElement = ''): Undo {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets) return () => {};
  const names = Object.keys(styles);
  const sheet = new element.ownerDocument.defaultView!.CSSStyleSheet();
  const declarations = names.map((name) => `${name}: ${styles[name]} !important`);
  let selector = '';

  function write(): boolean {
    const last = selector;
    selector = selectorOf(element);
    if (selector === last) return false;
    sheet.replaceSync(`${selector}${MORE_SPECIFIC}${pseudoElement} { ${declarations.join(';')} }`);
    return true;
  }

  write();
  rules.add(write);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  if (!pseudoElement) cancelTransitions(element, names);
  return () => {
    if (!rules.delete(write)) return;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    if (!pseudoElement) cancelTransitions(element, names);
  };
}
