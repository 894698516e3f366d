// Runs in the page, as the global `bench`.
import { CONTENDERS } from './contenders.mjs';
import { DEFERRED_WORK, PAGES } from './pages.mjs';

export { createScroller } from '../../dist/index.js';

let page;
let onGrow;

/** Runs `work` in a frame callback, and waits for what it defers. */
export const inFrame = (work) =>
  new Promise((resolve) => {
    requestAnimationFrame(() => {
      work();
      setTimeout(() => requestAnimationFrame(resolve), DEFERRED_WORK);
    });
  });

export const build = (settings) => inFrame(() => (page = PAGES[settings.kind](settings)));

export const start = (contender, mode) =>
  inFrame(() => {
    const library = CONTENDERS[contender](mode);
    for (const [kind, options] of page.jobs) {
      const result = library[kind](options);
      if (kind === 'list') onGrow = result;
    }
  });

export const grow = (count) =>
  inFrame(() => {
    const cards = page.grow(count);
    onGrow?.(cards);
  });

/** Starts what the page itself does beside scrolling. */
export const comeAlive = () => page.comeAlive?.();

export const isRight = () => page.isRight();
