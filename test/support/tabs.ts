import { isDeepStrictEqual } from 'node:util';
import type { Browser, BrowserContextOptions, ViewportSize } from 'playwright-core';
import { modelPage, type ScrollPage } from './scroll-page';
import { VIEWPORT } from './site';

/** The members of Playwright's page whose effects end with the page, or are undone by `reset`. */
const HARMLESS =
  /^(click|evaluate|locator|mouse|reload|screenshot|setViewportSize|textContent|touchscreen|waitFor\w+)$/;

interface Tab {
  kind: string;
  model: ScrollPage;
  viewport: ViewportSize;
  isTaken: boolean;
  isAltered: boolean;
}

/**
 * Lends tabs to tests. Loading a page in an old tab costs a third of opening a new one, so a tab is
 * kept unless its test may have altered it: held a key down, added a route, sent protocol commands.
 */
export function createTabs(browser: Browser) {
  let tabs: Tab[] = [];

  /** The tab's model, which notes each use of something that could alter the tab. */
  function watch(tab: Tab): ScrollPage {
    const noting = <Target extends object>(target: Target, harmless?: RegExp) =>
      new Proxy(target, {
        get(_, name) {
          tab.isAltered ||= !harmless?.test(String(name));
          return typeof target[name] === 'function' ? target[name].bind(target) : target[name];
        },
      });
    const { page, cdp, touch } = tab.model;
    return {
      ...tab.model,
      page: noting(page, HARMLESS),
      cdp: noting(cdp),
      touch(...args) {
        tab.isAltered = true;
        return touch(...args);
      },
    };
  }

  async function reset({ model: { page, cdp }, viewport }: Tab) {
    await page.evaluate('sessionStorage.clear(), localStorage.clear()');
    // This ends the page's loops. Scripts are allowed again for the next page.
    await cdp.send('Emulation.setScriptExecutionDisabled', { value: true });
    if (!isDeepStrictEqual(page.viewportSize(), viewport)) await page.setViewportSize(viewport);
    await Promise.all([page.mouse.up(), cdp.send('Page.resetNavigationHistory')]);
  }

  return {
    async open(url: string, context: BrowserContextOptions = {}): Promise<ScrollPage> {
      const kind = JSON.stringify(context);
      let tab = tabs.find((each) => each.kind === kind && !each.isTaken);
      if (tab) {
        const { page, cdp, takeErrors } = tab.model;
        tab.isTaken = true;
        page.once('framenavigated', takeErrors);
        await cdp.send('Emulation.setScriptExecutionDisabled', { value: false });
      } else {
        // Each has a window of its own, because a tab in the background gets no frames.
        const page = await browser.newPage({ viewport: VIEWPORT, ...context });
        tab = {
          kind,
          model: await modelPage(page),
          viewport: page.viewportSize(),
          isTaken: true,
          isAltered: false,
        };
        tabs.push(tab);
      }
      await tab.model.page.goto(url);
      return watch(tab);
    },

    /** Takes all tabs back, and returns the errors that their pages have left. */
    async takeBack(hasFailed: boolean): Promise<string[]> {
      const taken = tabs.filter(({ isTaken }) => isTaken);
      const errors = taken.flatMap(({ model }) => model.takeErrors());
      for (const tab of taken) {
        tab.isAltered ||= hasFailed;
        if (!tab.isAltered) await reset(tab).catch(() => (tab.isAltered = true));
        if (tab.isAltered) await tab.model.page.close();
        tab.isTaken = false;
      }
      tabs = tabs.filter(({ isAltered }) => !isAltered);
      return errors;
    },
  };
}
