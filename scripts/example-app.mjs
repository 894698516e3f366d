// Turns examples from the manual into a running Vite app, for the tests, the benchmark and the pictures.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The code blocks in one language on a page of the manual, or under one `##` heading of it. */
export function examplesIn(page, language, heading) {
  const text = readFileSync(fromRoot(`docs/${page}`), 'utf8').replaceAll('\r\n', '\n');
  const section = heading ? text.split(`\n## ${heading}\n`)[1].split('\n## ')[0] : text;
  return [...section.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}

const alias = {
  'scroll-statechart/inspector': fromRoot('src/adapters/inspector/index.ts'),
  'scroll-statechart': fromRoot('src/index.ts'),
};

/** Makes a production build of `files`, which are texts by path, and serves it on the loopback address. */
export async function serveApp(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'example-app-')));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const config = { root, configFile: false, logLevel: 'error', resolve: { alias } };
  const { output } = await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  return {
    url: server.resolvedUrls.local[0],
    output,
    async close() {
      await server.close();
      rmSync(root, { recursive: true });
    },
  };
}

/** The files of docs/first-page.md, with the mistake that it makes on purpose or with the mended scrub. */
export function firstPageFiles({ isMended }) {
  const steps = examplesIn('first-page.md', 'js');
  const [mistake, inspector, mended] = steps.splice(-3);
  return {
    'index.html': examplesIn('first-page.md', 'html')[0],
    'style.css': examplesIn('first-page.md', 'css')[0],
    'main.js': [...steps, isMended ? mended : mistake, inspector].join('\n'),
    // Browsers ask for one, and would log an error.
    'public/favicon.ico': '',
  };
}
