import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { useChromium } from '../../support/chromium';
import { stall, waveringDrag } from '../../support/synthetic-gestures';
import { loadRecording } from '../../support/wheel-recordings';

const open = useChromium();

describe.each(['smooth', 'virtual'])('paging in %s mode', (mode) => {
  const openSlides = () =>
    open({
      body: '<section></section>'.repeat(12),
      css: `section { height: 100vh } ${mode === 'virtual' ? 'html { overflow: hidden }' : ''}`,
      options: { mode, lerp: 0.4, range: mode === 'virtual' ? [0, 6600] : null },
      script: `
        lib.snap(scroller, { type: 'page', points: 'section', lerp: 0.4 });
        window.inputs = [];
        scroller.on('input', ({ timestamp }) => {
          if (inputs.push(timestamp) !== window.blockAt) return;
          const end = performance.now() + 400;
          while (performance.now() < end);
        });`,
    });

  test('a drag that wavers turns one page', async () => {
    const user = await openSlides();
    await user.play(waveringDrag({ seed: 3, duration: 1200 }));
    expect((await user.rest()).y).toBe(600);
  });

  test.each([
    ['merged', 5],
    ['merged', 25],
    ['queued', 25],
  ])('a swipe turns one page when a blocked page gets it %s after event %i', async (delivery, index) => {
    const user = await openSlides();
    await user.run(`void (window.blockAt = ${index})`);

    // Chromium queues the events of its debugger rather than merge them, so that is done here.
    const swipe = loadRecording('swipe-up-trackpad');
    const events = delivery === 'merged' ? stall(swipe, index - 1, 400) : swipe;
    const start = Date.now();
    const sent = [];
    for (const { t, dy } of events) {
      await sleep(Math.max(0, start + t - Date.now()));
      const event = { x: 100, y: 100, deltaX: 0, deltaY: Math.abs(dy), timestamp: (start + t) / 1000 };
      sent.push(user.cdp.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...event }));
    }
    await Promise.all(sent);

    expect((await user.rest()).y).toBe(600);
    expect(await user.run('inputs.length')).toBeGreaterThan(index);
  });
});
