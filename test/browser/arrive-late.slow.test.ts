// "Arrive late" in docs/recipes.md, built by Vite exactly as the page has it.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { examplesIn, fromRoot, serveApp } from '../../scripts/example-app.mjs';
import { useChromium } from '../support/chromium';
import { bundle } from '../support/site';

const open = useChromium();
const [EFFECTS, MAIN, WAITING_SCRUB] = examplesIn('recipes.md', 'ts', 'Arrive late');
const [CONFIG] = examplesIn('recipes.md', 'js', 'Arrive late');
const [STORY] = examplesIn('recipes.md', 'html', 'Arrive late');

/** The story is held from 2000 to 3200, and the page ends at 5200. */
const CARDS = '<p class="card">Card</p>'.repeat(10);
const BODY = CARDS + STORY + CARDS;
const CSS = 'body { margin: 0 } .card { height: 200px; margin: 0 } h2 { width: 200px; margin: 0 auto }';

let app;
beforeAll(async () => {
  app = await serveApp({
    'index.html': `<!doctype html><style>${CSS}</style>${BODY}
      <script type="module" src="/src/main.ts"></script>`,
    'src/main.ts': MAIN,
    'src/effects.ts': EFFECTS,
    'vite.config.js': CONFIG,
  });
});
afterAll(() => app?.close());

const isLibrary = (id) => id.startsWith(fromRoot('src')) || id.includes('node_modules/xstate/');
const libraryFiles = () => app.output.filter(({ moduleIds }) => moduleIds?.some(isLibrary));

test('the first load has none of our code, nor xstate', () => {
  const byName = new Map(app.output.map((file) => [file.fileName, file]));
  const named = [...byName.get('index.html').source.matchAll(/"\/(assets\/.*?)"/g)];
  const firstLoad = new Set(named.map(([, name]) => byName.get(name)));
  for (const { imports } of firstLoad) for (const name of imports) firstLoad.add(byName.get(name));

  const modules = [...firstLoad].flatMap(({ moduleIds }) => moduleIds);
  expect(modules).toContainEqual(expect.stringMatching(/src\/main\.ts$/));
  expect(modules.filter(isLibrary)).toEqual([]);
  const later = libraryFiles().flatMap(({ moduleIds }) => moduleIds);
  expect(later).toContain(fromRoot('src/adapters/createScroller.ts'));
  expect(later).toContainEqual(expect.stringContaining('node_modules/xstate/'));
});

test("the library's file, and no other, begins with the compile hint", () => {
  const hinted = app.output.filter(({ code }) => code?.startsWith('//# allFunctionsCalledOnLoad\n'));
  expect(hinted.map(({ fileName }) => fileName)).toEqual(libraryFiles().map(({ fileName }) => fileName));
});

/** Collects each different look of the view, frame by frame, in the global `looks`. */
function watchView(selector) {
  const inView = [...document.querySelectorAll(selector)].filter((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  });
  const lookOf = (element) => [element.getBoundingClientRect(), getComputedStyle(element).opacity];
  window.looks = new Set();
  (function note() {
    looks.add(JSON.stringify([scrollY, document.documentElement.scrollHeight, inView.map(lookOf)]));
    requestAnimationFrame(note);
  })();
  return inView.length;
}

const opacities = `[...document.querySelectorAll('.card')].map((card) => getComputedStyle(card).opacity).join('')`;

describe('when the library arrives on a page that has been scrolled', () => {
  /** Opens the app, and keeps the library back until the reader has scrolled to `y`. */
  async function arriveAt(y, selector) {
    const user = await open({ options: null });
    let deliver;
    const isDue = new Promise((resolve) => (deliver = resolve));
    const address = `**/${libraryFiles()[0].fileName}`;
    await user.page.route(address, (route) => isDue.then(() => route.continue()));
    await user.page.goto(app.url, { waitUntil: 'domcontentloaded' });
    await user.frames(2);
    await user.wheel(y);
    await user.until(`scrollY === ${y}`);
    expect(await user.run(watchView, selector)).toBeGreaterThan(0);
    deliver();
    await user.until('document.getAnimations().length > 0');
    await user.rest();
    return user;
  }

  // At 850, the last card in view has not reached the line of the reveal.
  test.each([
    ['among the first cards', 850, '.card', '11111111000000000000'],
    ['with the story coming into view', 1700, '.card, h2', '11111111110000000000'],
    ['in the middle of the hold', 2600, '.story > *', '11111111110000000000'],
    ['below the story', 4100, '.card', '11111111111111100000'],
  ])('%s, nothing in view shifts, hides or plays', async (_, y, selector, shown) => {
    const user = await arriveAt(y, selector);
    expect(await user.run('looks.size')).toBe(1);
    expect(await user.run(opacities)).toBe(shown);

    await user.run('scrollTo(0, 2600)');
    await user.until(`getComputedStyle(document.querySelector('h2')).scale === '1.5'`);
    await user.run('scrollTo(0, 5200)');
    await user.until(`${opacities} === '1'.repeat(20)`);
  });

  test('a scrub that waits for its section to leave the view changes nothing in it', async () => {
    const script = `window.arrive = () => { ${await bundle(WAITING_SCRUB.replace(/^import.*/, 'const { scrub } = lib;'))} };`;
    const user = await open({ body: BODY, css: CSS, script });
    await user.run('scrollTo(0, 2600)');
    await user.run(watchView, 'h2');
    await user.run('arrive()');
    await user.rest();
    expect(await user.run('looks.size')).toBe(1);

    await user.run('scrollTo(0, 4000)');
    await user.until('document.getAnimations().length > 0');
    await user.run('scrollTo(0, 2600)');
    await user.until(`getComputedStyle(document.querySelector('h2')).scale === '1.5'`);
  });
});
