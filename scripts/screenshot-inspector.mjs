// Takes docs/images/inspector.png: the Landing scene, with the inspector explaining one of its scrubs.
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
  await page.goto(`${server.resolvedUrls.local[0]}?scene=landing`);
  await page.locator('.effect', { hasText: 'promise' }).click();
  await page.locator('#effect-details input').fill('65');
  await page.locator('.effect', { hasText: 'promise' }).hover();
  // The train trails the scroll.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: fromRoot('docs/images/inspector.png') });
} finally {
  await browser.close();
  await server.close();
}
