import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

// A busy machine delays real input, which splits a gesture in two. So these files run alone.
const GESTURE_FILES =
  'test/browser/{inspector,lifecycle,migration,modes,nesting,old-momentum,recording,scrollbar,snap,wheel}.test.ts';

const project = (name: string, groupOrder: number, maxWorkers: number, testTimeout: number, files = {}) => ({
  extends: true as const,
  test: {
    name,
    include: [`test/${name}/**/*.test.{ts,tsx}`],
    ...files,
    maxWorkers,
    sequence: { groupOrder },
    testTimeout,
    hookTimeout: testTimeout,
    expect: { poll: { timeout: 10_000 } },
  },
});

export default defineConfig({
  resolve: {
    alias: {
      'scroll-statechart/react': source('react/index.ts'),
      'scroll-statechart': source('index.ts'),
    },
  },
  test: {
    projects: [
      project('package', 1, 2, 600_000),
      project('unit', 1, 2, 60_000, {
        include: ['test/**/*.test.{ts,tsx}'],
        exclude: ['test/{browser,engines,package,webkit}/**'],
      }),
      project('browser', 2, 2, 90_000, {
        include: ['test/{browser,engines}/**/*.test.ts'],
        exclude: [GESTURE_FILES],
      }),
      project('gestures', 3, 1, 90_000, { include: [GESTURE_FILES] }),
      project('firefox', 4, 1, 90_000, {
        include: ['test/engines/**/*.test.ts'],
        env: { ENGINE: 'firefox' },
      }),
      project('webkit', 5, 1, 90_000, {
        include: ['test/{engines,webkit}/**/*.test.ts'],
        env: { ENGINE: 'webkit' },
      }),
    ],
  },
});
