// Runs in the page. Each contender starts smooth scrolling, and returns the function that adds zones.
// A zone is `{ from, to, onProgress }` or `{ element, onProgress }`.
// One that is `{ element, target, shift }` is a scrubbed tween, which moves `target` down by `shift`.
import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import Lenis from 'lenis';
import { createElement, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createScroller, scrub } from '../../dist/index.js';
import { ScrollProvider, useScroller, useZone } from '../../dist/react.js';

function AllZones({ zones }) {
  const scroller = useScroller();
  useLayoutEffect(() => zones.forEach((zone) => scroller.zone(zone)), [scroller, zones]);
}

function OneZone({ zone }) {
  useZone(zone);
}

function inProvider(toChildren) {
  const root = createRoot(document.createElement('div'));
  const render = (children) =>
    flushSync(() => root.render(createElement(ScrollProvider, { mode: 'smooth' }, children)));
  render(null);
  return (zones) => render(toChildren(zones));
}

export const CONTENDERS = {
  ours() {
    const scroller = createScroller({ mode: 'smooth' });
    const addTween = ({ element, target, shift }) =>
      scrub(scroller, { element, target, keyframes: { transform: ['none', `translateY(${shift}px)`] } });
    return (zones) => zones.forEach((zone) => (zone.target ? addTween(zone) : scroller.zone(zone)));
  },

  provider: () => inProvider((zones) => createElement(AllZones, { zones })),

  // Each component renders again when its zone is entered or left.
  hooks: () => inProvider((zones) => zones.map((zone, key) => createElement(OneZone, { key, zone }))),

  // Wired as Lenis's manual says.
  peer(hasZones) {
    const lenis = new Lenis({ autoRaf: !hasZones });
    if (hasZones) {
      gsap.registerPlugin(ScrollTrigger);
      lenis.on('scroll', ScrollTrigger.update);
      gsap.ticker.add((time) => lenis.raf(time * 1000));
      gsap.ticker.lagSmoothing(0);
    }
    return (zones) => {
      for (const { element, from = 'top bottom', to = 'bottom top', onProgress, target, shift } of zones) {
        const onUpdate = ({ progress }) => onProgress(progress);
        const edges = { trigger: element, start: from, end: to };
        if (target) gsap.to(target, { y: shift, ease: 'none', scrollTrigger: { ...edges, scrub: true } });
        else ScrollTrigger.create({ ...edges, onUpdate });
      }
    };
  },

  // No library and no zones: one `scrollTo` in each frame that had a wheel event.
  bare() {
    let top = 0;
    let written = 0;
    addEventListener('wheel', (event) => (event.preventDefault(), (top += event.deltaY)), { passive: false });
    requestAnimationFrame(function frame() {
      if (top !== written) scrollTo({ top, behavior: 'instant' });
      written = top;
      requestAnimationFrame(frame);
    });
    return () => {};
  },
};
