import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { bundleIn, sourcesKeptFor } from './bundling';
import { EXPORTS } from './exports';
import { copyWorkingTree, install, NAME, pack, ROOT, run, withLibraries } from './install';
import { codeBlocks, declaredNames, typeErrors } from './type-check';

// One file, so that all of these tests share one build.
const open = useChromium();
let scratch, gitUrl, tarball, bareApp, fullApp;

beforeAll(async () => {
  scratch = realpathSync(mkdtempSync(join(tmpdir(), `${NAME}-`)));
  gitUrl = await copyWorkingTree(join(scratch, 'copy'));
  tarball = await pack(join(scratch, 'copy'));
  bareApp = await install(join(scratch, 'bare'), tarball);
  fullApp = withLibraries(join(scratch, 'full'), bareApp);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const installed = (app, path = '') => join(app, 'node_modules', NAME, path);
const filesOf = (app) => readdirSync(installed(app), { recursive: true }).sort();

describe('once installed, it scrolls a page', () => {
  async function restAfterThreeNotches(app) {
    const main = `import { createScroller } from '${NAME}'; window.scroller = createScroller({ mode: 'smooth', wheelMultiplier: 2 });`;
    const user = await open({ options: null, script: (await bundleIn(app, main)).code });
    for (let notch = 0; notch < 3; notch++) await user.wheel(120);
    return user.rest();
  }
  // The multiplier tells our scrolling from the browser's.
  const REST = { y: 720, pageY: 720, state: 'idle' };

  test('from npm pack', async () => {
    expect(await restAfterThreeNotches(bareApp)).toMatchObject(REST);
  });

  test('from a git URL', async () => {
    const app = await install(join(scratch, 'from-git'), gitUrl);
    expect(filesOf(app)).toEqual(filesOf(bareApp));
    expect(await restAfterThreeNotches(app)).toMatchObject(REST);
  });
});

test('it ships the build, the README and the licence, and brings only xstate along', () => {
  expect(readdirSync(installed(bareApp)).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  const packages = readdirSync(join(bareApp, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(packages.sort()).toEqual([NAME, 'xstate']);
});

test.each([
  ['publint', ['run', '--strict', '--level', 'warning'], /All good/],
  ['attw', ['--no-definitely-typed'], /No problems found/],
])('%s finds no fault', async (tool, args, verdict) => {
  expect(await run(ROOT, 'npx', '--no', '--', tool, ...args, tarball)).toMatch(verdict);
});

describe.each([
  ['ESM', '(name) => import(name)', 'js', 'mts'],
  ['CommonJS', 'require', 'cjs', 'cts'],
])('as %s', (_, load, extension, typedExtension) => {
  /** Runs a function's body in plain Node, which must then exit by itself, and gives its result. */
  async function inNode(app, body) {
    const script = `(async (load) => { ${body} })(${load}).then((result) => console.log(JSON.stringify(result)))`;
    return JSON.parse(await run(app, process.execPath, '--eval', script));
  }

  test('the core runs with no DOM and no React', async () => {
    const result = await inNode(
      bareApp,
      `const scroller = (await load('${NAME}')).createScroller({ mode: 'virtual', range: [0, 1000] });
       const zone = scroller.zone({ from: 0, to: '100%' });
       const move = scroller.goTo(250, { duration: 100 });
       for (let time = 0; time < 200; time += 16) scroller.update(time);
       return [await move, scroller.position.y, zone.progress];`,
    );
    expect(result).toEqual(['arrived', 250, 0.25]);
  });

  test('importing needs no DOM, adds no global, and starts nothing', async () => {
    const effects = await inNode(
      fullApp,
      `for (const name of ['xstate', 'react', 'react/jsx-runtime', '@xstate/react']) await load(name);
       const effects = [];
       for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval', 'queueMicrotask'])
         Object.defineProperty(globalThis, name, { get: () => void effects.push(name) });
       const keys = () => [globalThis, Symbol, Object.prototype].flatMap((object) => Reflect.ownKeys(object));
       const before = keys();
       await load('${NAME}');
       await load('${NAME}/react');
       return effects.concat(keys().filter((key) => !before.includes(key)).map(String));`,
    );
    expect(effects).toEqual([]);
  });

  test("the React entry starts with 'use client'", () => {
    const code = readFileSync(installed(bareApp, `dist/react.${extension}`), 'utf8');
    expect(code).toMatch(/^(['"]use strict['"];\s*)?['"]use client['"];/);
  });

  test('the React entry shares the core with the main entry', async () => {
    const html = await inNode(
      fullApp,
      `const [{ scrollerFor }, { ScrollProvider, useScroller }, { createElement }, { renderToString }] =
         await Promise.all(['${NAME}', '${NAME}/react', 'react', 'react-dom/server'].map((name) => load(name)));
       function Child() {
         const scroller = useScroller();
         return scrollerFor(scroller.actor) === scroller ? 'one core' : 'two cores';
       }
       return renderToString(createElement(ScrollProvider, null, createElement(Child)));`,
    );
    expect(html).toBe('one core');
  });

  test.each(Object.entries(EXPORTS))(
    'the %s entry exports exactly the pinned names',
    async (file, { values, types }) => {
      const entry = file === 'index' ? NAME : `${NAME}/${file}`;
      const declarations = installed(bareApp, `dist/${file}.d.${extension.replace('js', 'ts')}`);
      expect(await inNode(fullApp, `return Object.keys(await load('${entry}')).sort();`)).toEqual(values);
      expect(declaredNames(declarations)).toEqual([...values, ...types].sort());
    },
  );

  test('the types are sound, and the two entries agree on them', () => {
    const code = `
      import { createActor } from 'xstate';
      import { connect, createScroller, scrollMachine, snap } from '${NAME}';
      import { useScroller } from '${NAME}/react';
      connect(createActor(scrollMachine));
      snap(useScroller(), { points: [0] });
      // @ts-expect-error There is no such mode.
      createScroller({ mode: 'fast' });
      // @ts-expect-error There is no such state.
      createScroller().actor.getSnapshot().matches('resting');`;
    const snippet = { code, extension: typedExtension, file: 'app', firstLine: 1 };
    expect(typeErrors(fullApp, [snippet], { module: 'node16', moduleResolution: 'node16' })).toEqual([]);
  });
});

describe('a bundle', () => {
  const isExtra = (source) => /\/(extras|recording)\//.test(source);

  test('that imports only createScroller holds no extra, and no record or replay', async () => {
    const sources = await sourcesKeptFor(bareApp, 'createScroller');
    expect(sources).toContain('src/adapters/createScroller.ts');
    expect(sources.filter(isExtra)).toEqual([]);
  });

  const EXTRAS = ['snap', 'scrollbar', 'sharedScroller', 'createObservable', 'record', 'replay'];
  test.each(['snap', 'scrollbar', 'sharedScroller', 'record', 'replay'])(
    'that imports %s holds no other extra',
    async (name) => {
      const sources = await sourcesKeptFor(bareApp, name);
      expect(EXTRAS.filter((extra) => sources.some((source) => source.endsWith(`/${extra}.ts`)))).toEqual([
        name,
      ]);
    },
  );
});

describe('code in the docs', () => {
  test('type-checks against the built package', () => {
    const files = [...readdirSync(ROOT), ...readdirSync(join(ROOT, 'docs')).map((file) => `docs/${file}`)];
    const blocks = files
      .filter((file) => file.endsWith('.md'))
      .flatMap((file) => codeBlocks(file, readFileSync(join(ROOT, file), 'utf8')));
    expect(typeErrors(fullApp, blocks)).toEqual([]);
    expect(blocks.map(({ file }) => file)).toContain('README.md');
  });

  test('has its errors reported by file and line', () => {
    const page = [
      '```sh',
      'npm test',
      '```',
      '',
      '```ts',
      'const top = 0;',
      'scroller.goTo(true);',
      '```',
      '- Item',
      '  ```tsx',
      '  createScroller();',
      '  ```',
    ];
    expect(typeErrors(fullApp, codeBlocks('page.md', page.join('\n')))).toEqual([
      expect.stringMatching(/^page.md:7: Argument of type/),
      "page.md:11: Cannot find name 'createScroller'.",
    ]);
  });
});
