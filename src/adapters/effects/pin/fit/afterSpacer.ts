import type { Undo } from '../../../common/cleanup';

const ATTRIBUTE = 'data-pin-space';

/** Whether the page has no use for the element's `::after`, other than to clear floats. */
export function isSpacerFree(parent: Element): boolean {
  if (!parent.ownerDocument.adoptedStyleSheets) return false;
  const { content, position, height } = getComputedStyle(parent, '::after');
  return (
    /^(none|normal)$/.test(content) || (/^"\s*"$/.test(content) && position === 'static' && height === '0px')
  );
}

/** Gives `parent` a last child that is no node: its `::after`, with these declarations. */
export function addSpacer(parent: Element, declarations: Record<string, string>): Undo {
  const root = parent.getRootNode() as Document | ShadowRoot;
  const sheet = new parent.ownerDocument.defaultView!.CSSStyleSheet();
  const all = {
    all: 'initial',
    content: "''",
    display: 'flow-root',
    clear: 'both',
    flex: 'none',
    ...declarations,
  };
  const body = Object.entries(all).map(([name, value]) => `${name}: ${value} !important`);
  // Equal spacers may share a rule, so their values serve as its name.
  const name = Object.entries(declarations).join(' ');
  sheet.replaceSync(`[${ATTRIBUTE}="${name}"]::after { ${body.join(';')} }`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  parent.setAttribute(ATTRIBUTE, name);
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    parent.removeAttribute(ATTRIBUTE);
  };
}
