import type { Page } from 'playwright-core';
import { middleOf, untilAtRest, untilTrue, waitFrames } from './in-page';

/** The source of an expression that calls `code`, if that is a function. */
export const toExpression = (code: unknown, argument?: unknown): string =>
  typeof code === 'function' ? `(${code})(${JSON.stringify(argument)})` : `${code}`;

/** The part of the page model that is the same in every engine. */
export const pageBasics = (run: Page['evaluate'], clickAt: (x: number, y: number) => Promise<unknown>) => ({
  run,
  frames: (count = 1) => run(waitFrames, count),
  /** Waits until neither the page nor the global `scroller` moves, and reads both. */
  rest: () => run(untilAtRest),
  /** Waits for the frame in which an expression or a function is true in the page. */
  until: (condition: unknown, argument?: unknown) => run(untilTrue, toExpression(condition, argument)),
  /** Clicks the middle of an element that is in view. It scrolls nothing. */
  click: async (selector: string) => clickAt(...(await run(middleOf, selector))),
});
