import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** In bytes. Users pay for each kilobyte, so raise this only with a reason in the commit. */
const LIMIT = 84_500;

test('createScroller, reveal, scrub and pin stay under their limit, minified and gzipped', async () => {
  const contents = "export { createScroller, reveal, scrub, pin } from './src/index';";
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('../..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThan(LIMIT);
});
