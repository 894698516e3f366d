import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { createScroller, scrollbar, sharedScroller } from 'scroll-statechart';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const FILES = {
  scrollbar: /extras\/scrollbar\//,
  sharedScroller: /extras\/sharedScroller/,
  observeZone: /extras\/(observe|createObservable)/,
};

async function extrasInBundle(names) {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from './src/index.ts'`, resolveDir: ROOT },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    // The built package is one file, so `sideEffects: false` cannot be what drops an extra.
    plugins: [
      {
        name: 'keep-files',
        setup: (builder) =>
          builder.onResolve({ filter: /^\./ }, async ({ path, resolveDir, kind, pluginData }) => {
            if (pluginData) return;
            const found = await builder.resolve(path, { resolveDir, kind, pluginData: true });
            return { path: found.path, sideEffects: true };
          }),
      },
    ],
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const paths = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([path]) => path);
  expect(paths.filter((path) => path.includes('rxjs'))).toEqual([]);
  return Object.keys(FILES).filter((name) => paths.some((path) => FILES[name].test(path)));
}

test('a bundle holds only the extras that it imports', async () => {
  expect(await extrasInBundle(['createScroller'])).toEqual([]);
  for (const name of Object.keys(FILES)) expect(await extrasInBundle([name])).toEqual([name]);
});

test("RxJS's from() infers the value of each observable", () => {
  const name = `${ROOT}usage.ts`;
  const usage = `
    import { from, type Observable } from 'rxjs';
    import { observeProgress, observeViewport, observeZone, type Scroller, type Zone } from './src';
    declare const scroller: Scroller;
    declare const zone: Zone;
    export const progress: Observable<number> = from(observeProgress(scroller));
    export const viewport: Observable<{ x: number; y: number }> = from(observeViewport(scroller));
    export const place: Observable<{ state: string; progress: number }> = from(observeZone(zone));
    // @ts-expect-error
    export const wrong: Observable<string> = from(observeProgress(scroller));
    addEventListener('window-scroll', ({ detail }) => detail.scrollPositionY.toFixed());`;
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === name ? usage : ts.sys.readFile(path));
  const program = ts.createProgram([name], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(name));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});

test('on a server, the shared scroller stands still and a scrollbar says what it needs', () => {
  const { scroller, release } = sharedScroller();
  expect(scroller.position).toEqual({ x: 0, y: 0 });
  release();
  expect(() => scrollbar(createScroller())).toThrow(/scrollbar needs a document/);
});
