// Takes docs/images/inspector.png: the Landing scene and the inspector, just after a flick has interrupted a goTo.
//   node scripts/screenshot-inspector.mjs
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { launchChromium } from './browsers.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const server = await createServer({
  root: fromRoot('inspector-demo'),
  server: { host: '127.0.0.1', port: 0, watch: null },
});
const browser = await launchChromium();
try {
  await server.listen();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  // With the page's clock in our hands, the picture does not depend on how busy the machine is.
  await page.clock.install();
  await page.goto(`${server.resolvedUrls.local[0]}?scene=landing`);
  await page.locator('#diagram .state.active').waitFor();
  await page.clock.pauseAt(Date.now() + 60_000);

  // In a range this short the flick goes back up, and brings the first screen into the picture.
  await page.evaluate('scroller.configure({ range: [0, 1340], lerp: 0.14 })');
  await page.evaluate('void scroller.goTo(1340, { duration: 2400 })');
  await page.clock.runFor(1700);
  await page.locator('#flick').dispatchEvent('click', { composed: false });
  await page.clock.runFor(1100);
  await page.locator('#zones-tab').dispatchEvent('click', { composed: false });
  await page.clock.runFor(100);
  await page.screenshot({ path: fromRoot('docs/images/inspector.png') });
} finally {
  await browser.close();
  await server.close();
}
