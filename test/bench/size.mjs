import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const OURS = "export { createScroller } from '../../dist/index.js';";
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

const show = (size) => `${size.toFixed(1)} kB`;

export async function* measureSizes() {
  const [own, whole, peer] = await Promise.all([
    kilobytes(OURS, ['xstate']),
    kilobytes(OURS),
    kilobytes(PEER),
  ]);
  yield {
    name: '`createScroller`, our own code',
    ours: show(own),
    target: 'at most 11 kB',
    isMet: own <= 11,
  };
  yield {
    name: '`createScroller` with xstate',
    ours: show(whole),
    peer: show(peer),
    ratio: whole / peer,
    target: 'at most 25 kB',
    isMet: whole <= 25,
  };
}
