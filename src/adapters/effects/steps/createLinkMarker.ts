const CURRENT = 'aria-current';

function setCurrent(link: Element, value: string | null): void {
  if (link.getAttribute(CURRENT) === value) return;
  if (value === null) link.removeAttribute(CURRENT);
  else link.setAttribute(CURRENT, value);
}

/** The id that a link leads to. */
function idOf(link: Element): string {
  const id = link.getAttribute('href')?.split('#')[1] ?? '';
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

/** A link leads to the step, or to something in it such as its heading. Links that name no id go by their order. */
function linksTo(step: Element, index: number, links: Element[]): Element[] {
  const ids = links.map(idOf);
  if (!ids.some(Boolean)) return links.slice(index, index + 1);
  const target = [step, ...step.querySelectorAll('[id]')].find(({ id }) => id && ids.includes(id));
  return links.filter((_, at) => ids[at] === target?.id);
}

/** Returns what marks the links to a step, and no others. With no arguments, it leaves all as they were found. */
export function createLinkMarker(
  listLinks: () => Element[],
): (step?: Element | null, index?: number) => void {
  const found = new Map<Element, string | null>();
  return (step, index) => {
    const links = step === undefined ? [] : listLinks();
    const current = step ? linksTo(step, index!, links) : [];
    for (const [link, value] of found) {
      if (links.includes(link)) continue;
      setCurrent(link, value);
      found.delete(link);
    }
    for (const link of links) {
      if (!found.has(link)) found.set(link, link.getAttribute(CURRENT));
      setCurrent(link, current.includes(link) ? 'true' : null);
    }
  };
}
