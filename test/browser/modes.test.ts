import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { loadRecording } from '../support/wheel-recordings';

const open = useChromium();
const TOUCH = { hasTouch: true };

describe.each(['native', 'smooth', 'virtual'])('%s mode', (mode) => {
  const options = { mode, range: mode === 'virtual' ? [0, 9400] : undefined };
  const quick = { ...options, lerp: mode === 'native' ? 1 : 0.5 };
  const at = (y) => ({ y, pageY: mode === 'virtual' ? 0 : y, state: 'idle' });

  test('three wheel notches rest at exactly 360', async () => {
    const user = await open({ options });
    for (let notch = 0; notch < 3; notch++) await user.wheel(120);
    expect(await user.rest()).toMatchObject(at(360));
    expect(await user.run('states')).toEqual(['user-scrolling', 'idle']);
  });

  test('keys scroll as far as they do without the library', async () => {
    const keys = ['ArrowDown', 'PageDown', 'Space', 'ArrowUp', 'Shift+Space', 'End', 'PageUp', 'Home'];
    const plain = await open({ options: null });
    const user = await open({ options: quick });
    for (const key of keys) {
      await Promise.all([plain.press(key), user.press(key)]);
      const [{ pageY }, rest] = await Promise.all([plain.rest(), user.rest()]);
      expect(rest, key).toMatchObject(at(pageY));
    }
  });

  test('a finger drags the position', async () => {
    const user = await open({ options, context: TOUCH });
    await user.drag({ x: 200, y: 500 }, { x: 0, y: -300 }, { steps: 30 });
    const rest = await user.rest();
    expect(rest).toMatchObject(at(mode === 'virtual' ? 300 : rest.pageY));
    // The browser drops the start of a drag, and its guess at the end can be off by a step, so they are small.
    expect(Math.abs(rest.y - 300)).toBeLessThan(45);
    expect(await user.run('states')).toEqual(['user-scrolling', 'idle']);
  });

  test('a flung finger runs on in inertial', async () => {
    const user = await open({ options, context: TOUCH });
    await user.drag({ x: 200, y: 500 }, { x: 0, y: -300 }, { fling: true });
    expect((await user.rest()).y).toBeGreaterThan(400);
    expect(await user.run('states')).toEqual(['user-scrolling', 'inertial', 'idle']);
  });

  test('a recorded flick goes through user-scrolling, inertial and idle, once each', async () => {
    const flick = loadRecording('swipe-up-trackpad');
    const user = await open({ options: { ...options, start: 4500 } });
    await user.play(flick);
    const distance = flick.reduce((sum, { dy }) => sum + dy, 0);
    expect((await user.rest()).y).toBeCloseTo(Math.max(0, Math.min(9400, 4500 + distance)), 0);
    expect(await user.run('states')).toEqual(['user-scrolling', 'inertial', 'idle']);
  });
});
