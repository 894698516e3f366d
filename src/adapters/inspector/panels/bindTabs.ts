import { find } from '../dom';

/** Tabs that answer to the arrow keys, Home and End. Returns a function that gives the open panel's id. */
export function bindTabs(root: ParentNode, onChange: () => void): () => string {
  const tabs = [...root.querySelectorAll<HTMLElement>('[role=tab]')];
  const panelOf = (tab: HTMLElement): HTMLElement => find(root, `#${tab.getAttribute('aria-controls')}`);
  let selected = tabs[0]!;

  function select(chosen: HTMLElement): void {
    selected = chosen;
    for (const tab of tabs) {
      tab.ariaSelected = `${tab === chosen}`;
      tab.tabIndex = tab === chosen ? 0 : -1;
      panelOf(tab).hidden = tab !== chosen;
    }
    onChange();
  }

  tabs.forEach((tab, index) => {
    const goals: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    tab.addEventListener('click', () => select(tab));
    tab.addEventListener('keydown', (event) => {
      const goal = goals[event.key];
      if (goal === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      select(tabs.at(goal % tabs.length)!);
      selected.focus();
    });
  });
  select(selected);
  return () => panelOf(selected).id;
}
