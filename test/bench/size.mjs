import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const OURS = "export { createScroller } from '../../dist/index.js';";
const EFFECTS = "export { createScroller, snap, scrub, pin, steps, drag } from '../../dist/index.js';";
const WHEEL = "export { wheel } from '../../dist/index.js';";
const PEER = `export { default } from 'lenis';
  export { gsap } from 'gsap';
  export { ScrollTrigger } from 'gsap/ScrollTrigger';`;

async function kilobytes(contents, external = []) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

const show = (size) => `${size.toFixed(size < 1 ? 2 : 1)} kB`;

const ROWS = [
  { name: 'size of `createScroller`, our own code', ours: OURS, external: ['xstate'] },
  { name: 'size of `createScroller` with xstate', ours: OURS, peer: PEER },
  {
    name: 'size of `createScroller`, `snap`, `scrub`, `pin`, `steps` and `drag` with xstate',
    ours: EFFECTS,
    peer: PEER,
  },
  { name: 'size of `wheel` alone, with all that it pulls in', ours: WHEEL },
];

export async function* measureSizes(_, isWanted) {
  for (const row of ROWS.filter(({ name }) => isWanted(name))) {
    const ours = await kilobytes(row.ours, row.external);
    const peer = row.peer && (await kilobytes(row.peer));
    yield { name: row.name, ours: show(ours), peer: peer && show(peer), ratio: peer && ours / peer };
  }
}
