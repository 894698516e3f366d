import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

// One suite at a time, one file at a time: a busy machine delays real input.
const slow = (name: string, groupOrder: number, testTimeout: number) => ({
  extends: true as const,
  test: {
    name,
    include: [`test/${name}/**/*.test.{ts,tsx}`],
    fileParallelism: false,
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
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/{browser,firefox,package}/**'],
          testTimeout: 60_000,
        },
      },
      slow('browser', 1, 90_000),
      slow('package', 2, 600_000),
      slow('firefox', 3, 90_000),
    ],
  },
});
