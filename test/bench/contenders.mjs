// Runs in the page. Each contender scrolls smoothly, and has zones 300 px long every 100 px.
import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import Lenis from 'lenis';
import { createScroller } from '../../dist/index.js';

const ZONE_LENGTH = 300;
const ZONE_STEP = 100;

export const tally = { calls: 0 };
const onProgress = () => void tally.calls++;

const eachZone = (count, add) => {
  for (let index = 0; index < count; index++) add(index * ZONE_STEP, index * ZONE_STEP + ZONE_LENGTH);
};

/** Each starts, and returns the function that adds its zones. */
export const CONTENDERS = {
  ours() {
    const scroller = createScroller({ mode: 'smooth' });
    return (count) => eachZone(count, (from, to) => scroller.zone({ from, to, onProgress }));
  },

  // Wired as Lenis's manual says.
  peer(hasZones) {
    const lenis = new Lenis({ autoRaf: !hasZones });
    if (hasZones) {
      gsap.registerPlugin(ScrollTrigger);
      lenis.on('scroll', ScrollTrigger.update);
      gsap.ticker.add((time) => lenis.raf(time * 1000));
      gsap.ticker.lagSmoothing(0);
    }
    return (count) =>
      eachZone(count, (start, end) => ScrollTrigger.create({ start, end, onUpdate: onProgress }));
  },

  floor() {
    let top = 0;
    addEventListener('wheel', (event) => (event.preventDefault(), (top += event.deltaY)), { passive: false });
    requestAnimationFrame(function frame() {
      scrollTo({ top, behavior: 'instant' });
      requestAnimationFrame(frame);
    });
    return () => {};
  },
};

/** One wheel event a frame, uneven as fingers are. */
export const turnWheel = (frames) =>
  new Promise((resolve) => {
    requestAnimationFrame(function frame() {
      const deltaY = 20 + ((frames * 7) % 13);
      document.body.dispatchEvent(new WheelEvent('wheel', { deltaY, bubbles: true, cancelable: true }));
      if (--frames) requestAnimationFrame(frame);
      else resolve();
    });
  });

/** Runs `work` in a frame callback, where the browser counts it as script, and waits for what it defers. */
export const inFrame = (work) =>
  new Promise((resolve) => {
    requestAnimationFrame(() => {
      work();
      requestAnimationFrame(() => requestAnimationFrame(resolve));
    });
  });

export { createScroller };
