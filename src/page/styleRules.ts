import type { Undo } from '../common/cleanup';

/** Adds the weight of three ids to a selector, and matches any element. */
const MORE_SPECIFIC = ':not(#_#_#_)';

/** Tells an element from its siblings. Its place among them is the last resort, since that changes as they come and go. */
function stepTo(element: Element): string {
  const tag = CSS.escape(element.localName);
  const siblings = [...(element.parentNode?.children ?? [element])].filter((each) => each.matches(tag));
  const marks = [
    '',
    ...(element.id ? [`#${CSS.escape(element.id)}`] : []),
    ...[...element.classList].map((name) => `.${CSS.escape(name)}`),
  ];
  const own = marks.find((mark) => siblings.every((each) => each === element || !each.matches(tag + mark)));
  return tag + (own ?? `:nth-of-type(${siblings.indexOf(element) + 1})`);
}

/** Finds an element by the way to it through its tree, so that it needs no attribute of ours. */
function selectorOf(element: Element): string {
  if (element.parentElement) return `${selectorOf(element.parentElement)} > ${stepTo(element)}`;
  return element.parentNode === element.ownerDocument ? ':root' : `:host > ${stepTo(element)}`;
}

interface Rule {
  element: Element;
  selector: string;
  isAdopted(): boolean;
  write(): void;
}

const rules = /* @__PURE__ */ new Set<Rule>();

const isMisplaced = ({ element, selector, isAdopted }: Rule): boolean =>
  selectorOf(element) !== selector || !isAdopted();

/** Whether the app has moved an element from the place that its rule names, or has replaced the adopted style sheets. */
export const hasMisplacedRule = (): boolean => [...rules].some(isMisplaced);

/** The part of that which is cheap enough to ask in each frame. */
export const hasDroppedRule = (): boolean => [...rules].some((rule) => !rule.isAdopted());

export function updateRules(): void {
  for (const rule of rules) if (isMisplaced(rule)) rule.write();
}

function cancelTransitions(element: Element, names: readonly string[]): void {
  for (const animation of element.getAnimations?.() ?? []) {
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
  const rule: Rule = {
    element,
    selector: '',
    isAdopted: () => root.adoptedStyleSheets.includes(sheet),
    write() {
      if (!rule.isAdopted()) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      rule.selector = selectorOf(element);
      sheet.replaceSync(`${rule.selector}${MORE_SPECIFIC}${pseudoElement} { ${declarations.join(';')} }`);
    },
  };
  rule.write();
  rules.add(rule);
  if (!pseudoElement) cancelTransitions(element, names);
  return () => {
    if (!rules.delete(rule)) return;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    if (!pseudoElement) cancelTransitions(element, names);
  };
}
