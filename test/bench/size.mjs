import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const ours = (names) => `export { ${names} } from '../../dist/index.js';`;
const PEER = `export { default } from 'lenis';
  export { gsap } from 'gsap';
  export { ScrollTrigger } from 'gsap/ScrollTrigger';`;

async function kilobytes(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

const show = (size) => `${size.toFixed(1)} kB`;

const ROWS = [
  ['size of `createScroller`', 'createScroller'],
  ['size with `reveal`, `scrub` and `pin`', 'createScroller, reveal, scrub, pin'],
  ['size with all effects', 'createScroller, reveal, scrub, pin, steps, snap, drag'],
];

export async function* measureSizes(_, isWanted) {
  for (const [name, names] of ROWS.filter(([name]) => isWanted(name))) {
    const [size, peer] = [await kilobytes(ours(names)), await kilobytes(PEER)];
    yield { name, cells: { ours: show(size), ScrollTrigger: show(peer) }, ratio: size / peer };
  }
}
