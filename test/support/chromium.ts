import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../scripts/browsers.mjs';
import { startSite, type PageContent } from './site';
import { createTabs } from './tabs';

export { scrollerScript } from './site';

export interface OpenOptions extends PageContent {
  /** Opens this address instead of a test page. */
  url?: string;
  context?: BrowserContextOptions;
}

const AS_USERS_HAVE_IT = { ignoreDefaultArgs: ['--hide-scrollbars'], args: ['--enable-smooth-scrolling'] };

/** Gives a test file one Chromium. A test fails if its page logs an error that the test did not take. */
export function useChromium() {
  let browser: Browser;
  let tabs: ReturnType<typeof createTabs>;
  let site: Awaited<ReturnType<typeof startSite>>;

  beforeAll(async () => {
    [browser, site] = await Promise.all([
      launchChromium({ build: 'chromium-shell', ...AS_USERS_HAVE_IT }),
      startSite(),
    ]);
    tabs = createTabs(browser);
  });
  afterEach(async ({ task }) => expect(await tabs.takeBack(task.result?.state === 'fail')).toEqual([]));
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  return async function open({ url, context, ...content }: OpenOptions = {}) {
    const user = await tabs.open(url ?? site.scrollerPage(content), context);
    await user.pointAt(200, 200);
    await user.frames(2);
    return user;
  };
}
