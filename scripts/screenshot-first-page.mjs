// Takes the screenshots of docs/first-page.md, from the code on that page.
//   node scripts/screenshot-first-page.mjs
import { launchChromium } from './browsers.mjs';
import { firstPageFiles, fromRoot, serveApp } from './example-app.mjs';

const pathOf = (name) => fromRoot(`docs/images/first-page-${name}.png`);

const app = await serveApp(firstPageFiles({ isMended: false }));
const browser = await launchChromium();

async function open(width, height) {
  const page = await browser.newPage({ viewport: { width, height } });
  await page.goto(app.url);
  return page;
}

async function scrollToScreen(page, screens) {
  await page.evaluate(`scrollTo(0, ${screens} * innerHeight)`);
  await page.waitForTimeout(300);
}

const hideInspector = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('*')].find(({ shadowRoot }) => shadowRoot).shadowRoot.replaceChildren(),
  );

async function takeReveal() {
  const page = await open(720, 300);
  await hideInspector(page);
  await page.evaluate(async () => {
    scrollTo(0, innerHeight);
    const playing = () =>
      document
        .querySelector('.cards')
        .getAnimations({ subtree: true })
        .filter(({ playState }) => playState === 'running');
    while (!playing().length) await new Promise(requestAnimationFrame);
    for (const animation of playing()) {
      animation.pause();
      animation.currentTime = 335;
    }
  });
  await page.screenshot({ path: pathOf('reveal') });
}

async function takeScrub() {
  const page = await open(640, 480);
  await hideInspector(page);
  const images = [];
  // The story is held from the third screen to the fifth.
  for (const screens of [3, 4, 5]) {
    await scrollToScreen(page, screens);
    images.push(
      `<img width="280" src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`,
    );
  }
  await page.setViewportSize({ width: 860, height: 210 });
  await page.goto('about:blank');
  await page.setContent(`<body style="margin: 0; display: flex; gap: 10px">${images.join('')}`);
  await page.screenshot({ path: pathOf('scrub') });
}

async function takeInspector() {
  const page = await open(1400, 640);
  await scrollToScreen(page, 6);
  await page.getByText('The page ends').first().hover();
  await page.waitForTimeout(300);
  await page.screenshot({ path: pathOf('inspector') });
}

try {
  await takeReveal();
  await takeScrub();
  await takeInspector();
} finally {
  await browser.close();
  app.close();
}
