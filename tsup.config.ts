import { defineConfig, type Options } from 'tsup';

const shared: Options = { format: ['esm', 'cjs'], target: 'es2022', splitting: false };

/** Both entries must share one copy of the core: it holds the frame loop and knows each actor's scroller. */
const importBuiltCore: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'import-built-core',
  setup(build) {
    const path = build.initialOptions.format === 'cjs' ? './index.cjs' : './index.js';
    build.onResolve({ filter: /^\.\.\/index$/ }, () => ({ path, external: true }));
  },
};

const entry = { index: 'src/index.ts', react: 'src/react/index.ts' };

export default defineConfig([
  { ...shared, entry: { index: entry.index }, dts: { entry, compilerOptions: { stripInternal: true } } },
  {
    ...shared,
    entry: { react: entry.react },
    banner: { js: "'use client';" },
    esbuildPlugins: [importBuiltCore],
  },
]);
