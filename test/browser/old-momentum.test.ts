import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { loadRecording } from '../support/wheel-recordings';

const open = useChromium();
const flick = loadRecording('swipe-up-trackpad');

/** Plays a flick, and runs `script` as soon as the chart has seen its momentum. */
async function duringTail(user, script) {
  let hasRun = false;
  await user.play(flick, async () => {
    if (hasRun || (await user.run('scroller.state')) !== 'inertial') return;
    hasRun = true;
    await user.run(script);
  });
  expect(hasRun).toBe(true);
}

test('a tail that cannot be cancelled is undone', async () => {
  const user = await open({ options: { start: 3000 } });
  await user.run(
    'scroller.zone({ from: 3200, to: 3300, once: true, onEnter: () => scroller.goTo(100, { animated: false }) }), 0',
  );
  // One sequence to the browser: it began under passive listeners, so none of it can be prevented.
  await user.cdp.send('Input.synthesizeScrollGesture', {
    x: 200,
    y: 200,
    yDistance: -700,
    speed: 900,
    gestureSourceType: 'mouse',
  });
  expect(await user.rest()).toMatchObject({ y: 100, pageY: 100 });
});

describe.each(['native', 'smooth', 'virtual'])('old momentum in %s mode', (mode) => {
  const options = { mode, start: 4500, lerp: mode === 'native' ? 1 : 0.3 };

  test.each(['{ animated: false }', '{ duration: 300 }'])(
    'the tail does not disturb goTo(100, %s); a fresh gesture moves',
    async (how) => {
      const user = await open({ options });
      await duringTail(user, `window.move = scroller.goTo(100, ${how}), 0`);
      expect(await user.run('move')).toBe('arrived');
      expect((await user.rest()).y).toBe(100);
      await user.wheel(120);
      expect((await user.rest()).y).toBe(220);
    },
  );

  test('after lock and unlock the rest of the tail moves nothing', async () => {
    const user = await open({ options });
    await duringTail(
      user,
      `scroller.disable({ lock: true });
      new Promise((done) => setTimeout(done, 40)).then(() => { scroller.enable(); window.left = scroller.position.y })`,
    );
    const { y } = await user.rest();
    expect(y).toBe(await user.run('left'));
    await user.wheel(120);
    expect((await user.rest()).y).toBeCloseTo(y + 120, 0);
  });

  test('a fresh gesture interrupts goTo, unless that is locked', async () => {
    const user = await open({ options });
    await user.run('window.move = scroller.goTo(0, { duration: 600000 }), 0');
    await user.wheel(120);
    expect(await user.run('move')).toBe('interrupted');
    await user.rest();
    await user.run('window.move = scroller.goTo(100, { duration: 1500, lock: true }), 0');
    await user.frames(2);
    await user.wheel(120);
    await user.press('PageDown');
    expect(await user.run('move')).toBe('arrived');
  });

  test('input while disabled is not replayed', async () => {
    const user = await open({ options });
    await user.run('scroller.disable()');
    await user.wheel(120);
    const { pageY } = await user.rest();
    expect(pageY).toBe(mode === 'virtual' ? 120 : 4620);
    await user.run('scroller.enable()');
    expect(await user.rest()).toMatchObject({ pageY, y: mode === 'virtual' ? 4500 : 4620 });
  });
});
