import { expect, test } from 'vitest';
import { useChromium } from '../../support/chromium';

const open = useChromium();
const openShared = (page = {}) =>
  open({
    options: null,
    css: '.column { width: 3000px }',
    script: `
      window.first = lib.sharedScroller();
      window.second = lib.sharedScroller();
      window.scroller = first.scroller;
      window.heard = [];
      window.heardIn = [];
      let frame = 0;
      (function count() {
        frame++;
        requestAnimationFrame(count);
      })();
      addEventListener('window-scroll', ({ detail }) => {
        heard.push(detail);
        heardIn.push(frame);
      });`,
    ...page,
  });
const at = (scrollPositionX, scrollPositionY) => ({ scrollPositionX, scrollPositionY });

async function windowListeners({ cdp }) {
  const { result } = await cdp.send('Runtime.evaluate', { expression: 'window' });
  const { listeners } = await cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
  return listeners.filter(({ type }) => /^(scroll|wheel|touchstart|touchmove|keydown)$/.test(type));
}

async function scrollAndListen(user, x, y) {
  await user.run(`heard.length = 0; scrollTo(${x}, ${y})`);
  await user.rest();
  return user.run('heard');
}

test('it broadcasts at most once a frame, and ends on the last position', async () => {
  const user = await openShared();
  await user.wheel(120);
  await user.rest();
  await user.run(async () => {
    for (let step = 1; step <= 50; step++) {
      scrollTo(step, step * 10);
      dispatchEvent(new Event('scroll'));
      if (step % 7 === 0) await new Promise(requestAnimationFrame);
    }
  });
  await user.rest();
  const frames = await user.run('heardIn');
  expect(frames.length).toBeGreaterThan(2);
  expect(new Set(frames).size).toBe(frames.length);
  expect(await user.run('heard.at(-1)')).toEqual(at(50, 500));
});

test('content that grows is no scroll', async () => {
  const user = await openShared();
  await scrollAndListen(user, 0, 500);
  await user.run(`document.querySelector('.column').style.height = '20000px'`);
  expect(await scrollAndListen(user, 0, 500)).toEqual([]);
});

test('elastic overscroll reads as 0', async () => {
  const user = await openShared();
  await scrollAndListen(user, 40, 40);
  // Chromium never reports a position past the edge, so this says what Safari would.
  await user.run(`scrollX = -15; scrollY = -30; dispatchEvent(new Event('scroll'))`);
  await user.rest();
  expect(await user.run('heard')).toEqual([at(40, 40), at(0, 0)]);
});

test('holders share one set of passive listeners, which the last release removes', async () => {
  const user = await openShared();
  expect(await user.run('first.scroller === second.scroller')).toBe(true);
  const listeners = await windowListeners(user);
  expect(listeners.filter(({ type }) => type === 'scroll')).toHaveLength(1);
  expect(listeners.filter(({ passive }) => !passive)).toEqual([]);

  await user.run('first.release(); first.release()');
  expect(await scrollAndListen(user, 0, 100)).toEqual([at(0, 100)]);
  await user.run('second.release(); scroller = undefined');
  expect(await scrollAndListen(user, 0, 200)).toEqual([]);
  expect(await windowListeners(user)).toEqual([]);
});

test('after destroy the next call starts afresh, and old shares cannot release the new scroller', async () => {
  const user = await openShared();
  await user.run(`
    first.scroller.on('destroy', () => (scroller = lib.sharedScroller().scroller));
    first.scroller.destroy();
    first.release();
    second.release();`);
  expect(await user.run('scroller === first.scroller')).toBe(false);
  expect(await scrollAndListen(user, 0, 100)).toEqual([at(0, 100)]);
});
