import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useChromium } from '../../support/chromium';

const open = useChromium();

const FILM = readFileSync(new URL('../../support/media/two-seconds.webm', import.meta.url)).toString(
  'base64',
);
const body = '<video id="film" height="32" autoplay muted></video><div class="column"></div>';
/** Logs each seek, and whether the video was ready for it. */
const SPY = `
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'currentTime');
  window.seeks = [];
  Object.defineProperty(film, 'currentTime', {
    get,
    set(time) {
      seeks.push({ time, isReady: film.readyState > 0 && !film.seeking });
      set.call(film, time);
    },
  });
  window.load = () => void (film.src = 'data:video/webm;base64,${FILM}');
  window.jump = (to) => scroller.goTo(to, { animated: false });`;

test('a video seeks once its metadata is in, one seek at a time, and never plays', async () => {
  const user = await open({ body, script: `${SPY} lib.scrub(scroller, { from: 0, to: 1000, video: film })` });
  await user.run('jump(250)');
  expect(await user.run('seeks')).toEqual([]);
  await user.run('load()');
  await user.until('film.currentTime === 0.5 && !film.seeking');
  await user.run('for (let to = 300; to <= 750; to += 10) jump(to)');
  await user.until('film.currentTime === 1.5 && !film.seeking');
  await user.run('jump(5000)');
  await user.until('film.currentTime === 2 && !film.seeking');
  expect(await user.run('seeks')).toEqual([0.5, 0.6, 1.5, 2].map((time) => ({ time, isReady: true })));
  expect(await user.run('[film.paused, film.played.length]')).toEqual([true, 0]);
});

test('a video that would load nothing is loaded, eased, and left as it was', async () => {
  const user = await open({
    body: body.replace('autoplay', 'preload="none"'),
    script: `${SPY} load();
      window.effect = lib.scrub(scroller, { from: 0, to: 1000, video: '#film', easing: 'steps(2)' })`,
  });
  await user.run('jump(700)');
  await user.until('film.currentTime === 1');
  await user.run('effect.remove()');
  expect(await user.run('[film.preload, film.currentTime]')).toEqual(['none', 0]);
});

const TRAIL = `window.effect = lib.scrub(scroller, { from: 0, to: 1000, element: 'div', keyframes: { opacity: [0, 1] }, lag: 60000 })`;

test('nothing trails under reduced motion, also when that is turned on later', async () => {
  const user = await open({ script: TRAIL });
  await user.run('scroller.goTo(500, { animated: false })');
  await user.frames(2);
  expect(await user.run('effect.progress')).toBeLessThan(0.25);
  await user.page.emulateMedia({ reducedMotion: 'reduce' });
  await user.until('effect.progress === 0.5');
  expect(await user.run('scroller.goTo(800, { animated: false }).then(() => effect.progress)')).toBe(0.8);
});

test("with autoUpdate off, the lag runs on the app's frames", async () => {
  const user = await open({ options: { autoUpdate: false }, script: TRAIL });
  await user.run('void scroller.goTo(500, { animated: false })');
  await user.frames(3);
  expect(await user.run('effect.progress')).toBe(0);
  await user.run('scroller.update(0), scroller.update(1e6)');
  expect(await user.run('effect.progress')).toBe(0.5);
});

test("under reduced motion a pin's track still reaches its end, also after the window is resized", async () => {
  const user = await open({
    context: { reducedMotion: 'reduce' },
    options: { mode: 'smooth' },
    body: '<section><div><div id="track" style="width: 2000px; height: 100vh"></div></div></section>',
    script: `window.held = lib.pin(scroller, { element: 'section', track });
      window.effect = lib.scrub(scroller, { zone: held.zone, element: track, keyframes: { opacity: [1, 0.5] } })`,
  });
  await user.page.setViewportSize({ width: 500, height: 400 });
  await user.until('scroller.viewport.y === 400 && scroller.range.y[1] === 2000 - scroller.viewport.x');
  await user.press('End');
  await user.rest();
  expect(await user.run('track.getBoundingClientRect().right - scroller.viewport.x')).toBe(0);
  expect(await user.run('getComputedStyle(track).opacity')).toBe('0.5');
});

test('of 300 scrubbed cards, those at their ends need no layer of their own', async () => {
  const user = await open({
    options: { mode: 'smooth' },
    body: '<p style="height: 300px">Card</p>'.repeat(300),
    script: `for (const element of document.querySelectorAll('p'))
      lib.scrub(scroller, { element, keyframes: { transform: ['none', 'translateY(10px)'] } })`,
  });
  let layerCount = Infinity;
  user.cdp.on('LayerTree.layerTreeDidChange', ({ layers }) => (layerCount = layers?.length ?? layerCount));
  await user.cdp.send('LayerTree.enable');
  await user.run('scroller.goTo(40000, { animated: false })');
  await user.rest();
  await expect.poll(() => layerCount).toBeLessThan(20);
});

test('a transform written into a style from the markup makes nothing be measured again', async () => {
  const user = await open({
    body: '<p id="card" style="background:#cde;margin:0">Card</p><div class="column"></div>',
    script: 'scroller.zone({ element: card })',
  });
  await user.frames(20);
  const reads = await user.run(async () => {
    let count = 0;
    Object.defineProperty(card, 'offsetHeight', { get: () => (count++, card.clientHeight) });
    card.style.transform = 'translateY(5px)';
    await new Promise((resolve) => setTimeout(resolve, 250));
    return count;
  });
  expect(reads).toBe(0);
});
