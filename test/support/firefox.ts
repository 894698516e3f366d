import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { requireBrowser } from '../../scripts/browsers.mjs';
import { scrollerScript, type OpenOptions } from './chromium';
import { untilAtRest, waitFrames } from './in-page';
import { startSite } from './site';

/** Gives a test file one Firefox, with the basics of the page model that Chromium's tests use. */
export function useFirefox() {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof startSite>>;
  const pages: Page[] = [];
  const errors: string[] = [];

  beforeAll(async () => {
    site = await startSite();
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: requireBrowser('firefox'),
      // A headless Linux session may report that the system wants reduced motion.
      extraPrefsFirefox: { 'ui.prefersReducedMotion': 0 },
    });
  });
  afterEach(async () => {
    for (const page of pages.splice(0)) await page.close();
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  return async function open({ options = {}, script = '', ...content }: OpenOptions = {}) {
    const page = await browser.newPage();
    pages.push(page);
    page.on('pageerror', (error) => errors.push(`${error}`));
    await page.goto(site.page({ ...content, script: (options ? scrollerScript(options) : '') + script }));
    await page.mouse.move(200, 200);
    await page.evaluate(waitFrames, 2);
    return {
      page,
      run: page.evaluate.bind(page) as Page['evaluate'],
      rest: () => page.evaluate(untilAtRest),
      press: page.keyboard.press.bind(page.keyboard),
      wheel: (deltaY: number, deltaX = 0) => page.mouse.wheel({ deltaX, deltaY }),
    };
  };
}
