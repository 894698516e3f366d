import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));
const filesIn = (folders: string): string[] => [`test/${folders}/**/*.test.{ts,tsx}`];

const CORES = availableParallelism();

/** These serve the whole demo, bundle the manual's examples, or record in real time. `npm test` leaves them out. */
const SLOW_FILES = ['test/browser/{inspector,inspector-recordings,migration,recording}.test.ts'];

const project = (name: string, groupOrder: number, settings: object) => ({
  extends: true as const,
  test: {
    name,
    sequence: { groupOrder },
    maxWorkers: CORES,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 10_000 } },
    ...settings,
  },
});

const inBrowser = (engine: string, include: string[]) => ({
  include,
  env: { ENGINE: engine },
  // The code under test runs in the page, so files can share a worker and its imports.
  isolate: false,
  // A stall of 200 ms splits a gesture in two, so a test gets a second try.
  retry: 1,
});

export default defineConfig({
  resolve: {
    alias: {
      'scroll-statechart/inspector': source('adapters/inspector/index.ts'),
      'scroll-statechart/react': source('react/index.ts'),
      'scroll-statechart': source('index.ts'),
    },
  },
  test: {
    projects: [
      project('unit', 1, {
        include: ['test/**/*.test.{ts,tsx}'],
        exclude: filesIn('{browser,engines,package,webkit}'),
      }),
      // These tests mostly wait for frames, so a core has room for several.
      project('browser', 2, {
        ...inBrowser('chromium', filesIn('{browser,engines}')),
        exclude: SLOW_FILES,
        maxWorkers: Math.min(8, 2 * CORES + 1),
      }),
      project('slow', 3, inBrowser('chromium', SLOW_FILES)),
      project('package', 4, { include: filesIn('package'), testTimeout: 600_000, hookTimeout: 600_000 }),
      project('firefox', 5, inBrowser('firefox', filesIn('engines'))),
      project('webkit', 6, inBrowser('webkit', filesIn('{engines,webkit}'))),
    ],
  },
});
