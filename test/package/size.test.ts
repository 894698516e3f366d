// What users download: each build is made from the packed package, and then has to work.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { preview } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { PHONE } from '../support/inspector';
import { bundleIn, PRODUCTION } from './bundling';
import { NAME, packAndInstall, ROOT, run } from './install';

/** In kB, minified and gzipped, without React. Users pay for each, so raise one only with a reason in the commit. */
const LIMITS = {
  reveal: 17.9,
  'reveal, scrub': 37.1,
  'reveal, scrub, pin': 52.8,
  'useReveal, useScrub, usePin': 54.6,
  createScroller: 58,
  'createScroller, reveal, scrub, pin': 91.7,
};

const open = useChromium();
let app: string;

beforeAll(async () => {
  const { fullApp, remove } = await packAndInstall();
  app = fullApp;
  return remove;
});

/** In a window of 600 px, `#held` starts at 100, and `#card` is out of view until the page has scrolled by 300. */
const MARKUP = `<!doctype html><meta name="viewport" content="width=device-width, initial-scale=1">
  <body style="margin: 0"><div style="height: 100px"></div><section id="held" style="height: 100px"></section>
  <div style="height: 700px"></div><div id="card" style="height: 100px"></div>
  <div id="bar" style="height: 5000px"></div><div id="root"></div>`;

/** A page with no script but this one. */
function openWith(script: string) {
  writeFileSync(join(app, 'page.js'), script);
  writeFileSync(join(app, 'page.html'), `${MARKUP}<script src="page.js"></script>`);
  return open({ url: `${pathToFileURL(join(app, 'page.html'))}` });
}

const opacityOf = (id: string) => `getComputedStyle(${id}).opacity`;

/** For each function: its options, and what is true before and after the wheel has turned by 600 px. */
const TRIALS = {
  reveal: {
    options: "{ elements: '#card', duration: 50, onComplete: () => (window.hasPlayed = true) }",
    before: `${opacityOf('card')} === '0'`,
    after: `window.hasPlayed && ${opacityOf('card')} === '1'`,
  },
  scrub: {
    options: "{ target: '#bar', from: 0, to: 1200, keyframes: { opacity: [0, 1] } }",
    before: `${opacityOf('bar')} === '0'`,
    after: `${opacityOf('bar')} === '0.5'`,
  },
  // With no space, so that the card stays where it is.
  pin: {
    options: "{ element: '#held', distance: 700, space: false }",
    before: 'held.getBoundingClientRect().top === 100',
    after: 'held.getBoundingClientRect().top === 0',
  },
  // The multiplier tells our scrolling from the browser's.
  createScroller: {
    options: "{ mode: 'smooth', wheelMultiplier: 2 }",
    before: 'scrollY === 0',
    after: 'scrollY === 600',
  },
};

const inComponent = (calls: string) => `
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  createRoot(root).render(createElement(() => { ${calls}; return null; }));`;

test.each(Object.entries(LIMITS))('%s works by itself, in at most %d kB', async (names, limit) => {
  const areHooks = names.startsWith('use');
  const entry = `export { ${names} } from '${NAME}${areHooks ? '/react' : ''}';`;
  const built = await bundleIn(app, entry, { ...PRODUCTION, format: 'esm', external: ['react'] });
  const kilobytes = gzipSync(built, { level: 9 }).length / 1000;
  expect.soft(kilobytes).toBeLessThanOrEqual(limit);

  // What runs is the very code that was weighed.
  writeFileSync(join(app, 'built.js'), built);
  const trials = names.split(', ').map((name) => ({
    name,
    ...TRIALS[name.replace(/^use(.)/, (_, letter) => letter.toLowerCase())],
  }));
  const calls = trials.map(({ name, options }) => `${name}(${options})`).join(';');
  const main = `import { ${names} } from './built.js'; ${areHooks ? inComponent(calls) : calls}`;
  const user = await openWith(await bundleIn(app, main, PRODUCTION));
  for (const { before } of trials) await user.until(before);
  await user.wheel(names.includes('createScroller') ? 300 : 600);
  for (const { after } of trials) await user.until(after);
});

test('in a Vite build that imports the controller for a fine pointer, a phone downloads no xstate', async () => {
  const root = join(app, 'site');
  const files = {
    'index.html': `${MARKUP}<script type="module" src="./main.js"></script>`,
    'main.js': `import { pin, reveal, scrub } from '${NAME}';
      ${['reveal', 'scrub', 'pin'].map((name) => `${name}(${TRIALS[name].options});`).join('')}
      window.loading = matchMedia('(pointer: fine)').matches && import('./smooth.js');`,
    'smooth.js': `import { createScroller } from '${NAME}'; createScroller(${TRIALS.createScroller.options});`,
  };
  mkdirSync(root);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  await run(root, process.execPath, join(ROOT, 'node_modules/vite/bin/vite.js'), 'build');
  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());

  async function visit(context = {}) {
    const user = await open({ url: server.resolvedUrls.local[0], context });
    await user.run('Promise.resolve(loading).then(() => {})');
    await user.until(TRIALS.reveal.before);
    const urls = await user.run<string[]>("performance.getEntriesByType('resource').map(({ name }) => name)");
    const scripts = urls
      .filter((url) => url.endsWith('.js'))
      .map((url) => readFileSync(join(root, 'dist', new URL(url).pathname), 'utf8'));
    return { user, scripts, hasXState: scripts.some((code) => code.includes('xstate.init')) };
  }

  const phone = await visit(PHONE);
  expect([phone.scripts.length > 0, phone.hasXState]).toEqual([true, false]);
  await phone.user.run('scrollTo(0, 600)');
  for (const name of ['reveal', 'scrub', 'pin']) await phone.user.until(TRIALS[name].after);

  const desktop = await visit();
  expect(desktop.hasXState).toBe(true);
  await desktop.user.wheel(300);
  for (const { after } of Object.values(TRIALS)) await desktop.user.until(after);
});

describe.each([
  [
    'a bundle',
    (options) => bundleIn(app, `import * as all from '${NAME}'; window.ScrollStatechart = all;`, options),
  ],
  [
    'the script tag',
    (options) =>
      readFileSync(join(app, `node_modules/${NAME}/dist/${NAME}.global${options ? '.prod' : ''}.js`), 'utf8'),
  ],
])('%s', (_, load) => {
  const WARNINGS = ['did you mean', 'matches nothing, and waits', 'is in milliseconds'];
  const MISTAKES = `;
    window.warnings = [];
    console.warn = (text) => warnings.push(text);
    ScrollStatechart.reveal({ elements: '.crad', stager: 80, duration: 0.6 });
    try { ScrollStatechart.reveal({ elements: '#card', delay: 'long' }) } catch (error) { window.thrown = error.message }`;

  async function makeMistakes(code: string) {
    const user = await openWith(code + MISTAKES);
    expect(await user.run('thrown')).toMatch(/^scroll-statechart: .*delay/);
    return (await user.run<string[]>('warnings')).join('\n');
  }

  test('warns in development', async () => {
    const warnings = await makeMistakes(await load(undefined));
    for (const words of WARNINGS) expect(warnings).toContain(words);
  });

  test('has no warning in production, and still names a bad option', async () => {
    const code = await load(PRODUCTION);
    expect(WARNINGS.filter((words) => code.includes(words))).toEqual([]);
    expect(await makeMistakes(code)).toBe('');
  });
});
