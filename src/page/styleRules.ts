import type { Undo } from '../common/cleanup';

/** Adds the weight of three ids to a selector, and matches any element. */
const MORE_SPECIFIC = ':not(#_#_#_)';

/** What a selector can go by, the most lasting first. */
const marksOf = ({ id, classList }: Element): string[] => [
  ...(id ? [`#${CSS.escape(id)}`] : []),
  ...[...classList].map((name) => `.${CSS.escape(name)}`),
];

/**
 * Tells an element from its siblings. Its place among them is the last resort, since that changes as they come and go.
 * With a `child`, only those count that have such a one too.
 */
function stepTo(element: Element, child?: Element): string {
  const mayUseChild = child?.parentNode === element && CSS.supports('selector(:has(a))');
  const tag = CSS.escape(element.localName);
  const kind = mayUseChild ? `${tag}:has(> ${CSS.escape(child.localName)}${marksOf(child)[0] ?? ''})` : tag;
  const siblings = [...(element.parentNode?.children ?? [element])].filter((each) => each.matches(kind));
  const own = ['', ...marksOf(element)].find((mark) =>
    siblings.every((each) => each === element || !each.matches(kind + mark)),
  );
  const place = siblings.indexOf(element) + 1;
  if (own !== undefined) return kind + own;
  return mayUseChild ? `:nth-child(${place} of ${kind})` : `${tag}:nth-of-type(${place})`;
}

/** Finds an element by the way to it through its tree, so that it needs no attribute of ours. */
function selectorOf(element: Element, child?: Element): string {
  if (element.parentElement) return `${selectorOf(element.parentElement)} > ${stepTo(element, child)}`;
  return element.parentNode === element.ownerDocument ? ':root' : `:host > ${stepTo(element, child)}`;
}

interface Rule {
  element: Element;
  lastChild?: Element;
  selector: string;
  isAdopted(): boolean;
  write(): void;
}

const rules = /* @__PURE__ */ new Set<Rule>();

const isMisplaced = ({ element, lastChild, selector, isAdopted }: Rule): boolean =>
  selectorOf(element, lastChild) !== selector || !isAdopted();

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
 * Sets important styles on an element, or on the `::after` that follows its `lastChild`, from a style sheet that is no
 * node. The rule goes by the element's place, so whoever keeps it for long has to call `updateRules` after a change to the page.
 */
export function addRule(element: Element, styles: Record<string, string>, lastChild?: Element): Undo {
  const pseudoElement = lastChild ? '::after' : '';
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets) return () => {};
  const names = Object.keys(styles);
  const sheet = new element.ownerDocument.defaultView!.CSSStyleSheet();
  const declarations = names.map((name) => `${name}: ${styles[name]} !important`);
  const rule: Rule = {
    element,
    lastChild,
    selector: '',
    isAdopted: () => root.adoptedStyleSheets.includes(sheet),
    write() {
      if (!rule.isAdopted()) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      rule.selector = selectorOf(element, lastChild);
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
