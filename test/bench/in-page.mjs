// Runs in the page, as the global `bench`.
import { CONTENDERS } from './contenders.mjs';
import { PAGES } from './pages.mjs';

export { createScroller } from '../../dist/index.js';

let page;
let addZones;
let framesRun = 0;

/** Runs `work` in a frame callback, where the browser counts it as script, and waits for what it defers. */
export const inFrame = (work) =>
  new Promise((resolve) => {
    requestAnimationFrame(() => {
      work();
      requestAnimationFrame(() => requestAnimationFrame(resolve));
    });
  });

export const build = (settings) => inFrame(() => (page = PAGES[settings.kind](settings)));

export const start = (contender) => inFrame(() => (addZones = CONTENDERS[contender](page.zones.length > 0)));

export const setUp = () => inFrame(() => addZones(page.zones));

/** Unless the page is at rest, each frame has one wheel event, uneven as fingers are. */
export const runFrames = (frames, isAtRest) =>
  new Promise((resolve) => {
    requestAnimationFrame(function frame() {
      const deltaY = 20 + ((frames * 7) % 13);
      if (!isAtRest)
        document.body.dispatchEvent(new WheelEvent('wheel', { deltaY, bubbles: true, cancelable: true }));
      page.eachFrame?.(framesRun);
      framesRun++;
      if (--frames) requestAnimationFrame(frame);
      else resolve();
    });
  });

export const isRight = (frames) => page.isRight(frames);
