import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../scripts/browsers.mjs';
import { modelPage, type ScrollPage } from './scroll-page';
import { startSite, VIEWPORT as viewport, type PageContent } from './site';

export interface OpenOptions extends PageContent {
  /** Opens this address instead of a test page. */
  url?: string;
  context?: BrowserContextOptions;
}

export { scrollerScript } from './site';

/** Gives a test file one Chromium. A test fails if its page logs an error that the test did not take. */
export function useChromium() {
  let browser: Browser;
  let shared: BrowserContext;
  let hasTab = false;
  let site: Awaited<ReturnType<typeof startSite>>;
  const pages: ScrollPage[] = [];

  beforeAll(async () => {
    // Playwright hides scrollbars by default, which is not what users see.
    [browser, site] = await Promise.all([
      launchChromium({ ignoreDefaultArgs: ['--hide-scrollbars'] }),
      startSite(),
    ]);
    // A tab opens in half the time of a window. This blank one keeps the window open between tests.
    shared = await browser.newContext({ viewport });
    await shared.newPage();
  });
  afterEach(async () => {
    hasTab = false;
    const opened = pages.splice(0);
    const errors = opened.flatMap((model) => model.takeErrors());
    for (const { page } of opened) await page.close();
    expect(errors).toEqual([]);
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  return async function open({ url, context, ...content }: OpenOptions = {}) {
    // One tab at a time, because one in the background gets no frames.
    const isTab = !context && !hasTab;
    hasTab ||= isTab;
    const page = await (isTab ? shared.newPage() : browser.newPage({ viewport, ...context }));
    const model = await modelPage(page);
    pages.push(model);
    await page.goto(url ?? site.scrollerPage(content));
    await model.pointAt(200, 200);
    await model.frames(2);
    return model;
  };
}
