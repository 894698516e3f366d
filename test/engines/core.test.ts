import { describe, expect, test } from 'vitest';
import { engine, useEngine } from '../support/engine';

const open = useEngine();
const COLUMN = '<div class="column"></div>';

describe.each(['native', 'smooth', 'virtual'])('%s mode', (mode) => {
  const options = { mode, lerp: mode === 'native' ? 1 : 0.5, range: [0, 9000] };
  const at = (y) => ({ y, pageY: mode === 'virtual' ? 0 : y, state: 'idle' });
  // A browser may start its own scrolling a few frames after the event.
  const restsAt = (user, y) => expect.poll(user.rest).toMatchObject(at(y));

  test('three wheel notches rest at 360', async () => {
    const user = await open({ options });
    for (let notch = 0; notch < 3; notch++) await user.wheel(120);
    await restsAt(user, 360);
    expect(await user.run('states')).not.toContain('inertial');
  });

  test('keys scroll about as far as they do without the library', async () => {
    const keys = ['ArrowDown', 'PageDown', ' ', 'PageUp'];
    const rests = [];
    for (const given of [null, options]) {
      const user = await open({ options: given });
      const places = [0];
      for (const key of keys) {
        await user.press(key);
        await user.until(`(window.scroller?.position.y ?? scrollY) !== ${places.at(-1)}`);
        const { y, pageY } = await user.rest();
        places.push(y ?? pageY);
      }
      rests.push(places.slice(1).map((place, index) => place - places[index]));
      if (!given) continue;
      await user.press('End');
      await expect.poll(() => user.run('scroller.progress')).toBe(1);
      await user.rest();
      await user.press('Home');
      await restsAt(user, 0);
    }
    for (const [index, key] of keys.entries()) {
      // WebKitGTK's own line grows with the window, and is 71 px here.
      const least = engine === 'webkit' && key === 'ArrowDown' ? 0.5 : 0.65;
      expect(rests[1][index] / rests[0][index], key).toBeGreaterThan(least);
      expect(rests[1][index] / rests[0][index], key).toBeLessThan(1.1);
    }
  });

  test('a text field keeps its keys', async () => {
    const user = await open({ options, body: `<input id="field">${COLUMN}`, script: 'field.focus()' });
    for (const key of [' ', 'End']) await user.press(key);
    await restsAt(user, 0);
    expect(await user.run('field.value')).toBe(' ');
  });

  test('a nested box scrolls, and the page does not', async () => {
    const user = await open({
      options,
      body: `<div id="box" style="height: 400px; overflow: auto">${COLUMN}</div>${COLUMN}`,
    });
    await user.wheel(120);
    await expect.poll(() => user.run('Math.round(box.scrollTop)')).toBe(120);
    await restsAt(user, 0);
  });

  test('goTo arrives, and a wheel interrupts it', async () => {
    const user = await open({ options });
    expect(await user.run('scroller.goTo(2000, { duration: 300 })')).toBe('arrived');
    await restsAt(user, 2000);
    await user.run('void (window.move = scroller.goTo(0, { duration: 600000 }))');
    await user.wheel(120);
    expect(await user.run('move')).toBe('interrupted');
  });

  test('a jump over three zones enters and leaves each in travel order', async () => {
    const script = `window.log = [];
      for (const from of [100, 300, 500]) {
        scroller.zone({ from, to: from + 100, onEnter: () => log.push('in ' + from), onLeave: () => log.push('out ' + from) });
      }`;
    const user = await open({ options, script });
    const jumpTo = async (y) => {
      await user.run(mode === 'virtual' ? `scroller.goTo(${y}, { animated: false })` : `scrollTo(0, ${y})`);
      await restsAt(user, y);
      return user.run('log.splice(0).join()');
    };
    expect(await jumpTo(1000)).toBe('in 100,out 100,in 300,out 300,in 500,out 500');
    expect(await jumpTo(0)).toBe('in 500,out 500,in 300,out 300,in 100,out 100');
  });
});

test('a router that scrolls mid-glide wins', async () => {
  const user = await open({ options: { mode: 'smooth', lerp: 0.02 } });
  await user.wheel(500);
  await user.until('scrollY > 50');
  await user.run('scrollTo(0, 0)');
  expect(await user.rest()).toMatchObject({ y: 0, pageY: 0 });
});

test.each([
  '',
  'html { margin-top: 32px } body { border: 3px solid }',
  'html { margin-top: 32px } body { position: relative; border: 3px solid }',
])('goTo and a link land an element at the top, with the page styled %j', async (css) => {
  const body = `<a href="#goal">link</a>${COLUMN}<div id="goal" class="column"></div>`;
  const user = await open({ options: { mode: 'smooth', lerp: 0.4 }, body, css });
  const offTop = () => user.rest().then(() => user.run('Math.abs(goal.getBoundingClientRect().top)'));
  await user.click('a');
  await expect.poll(offTop).toBeLessThan(1);
  await user.run('scroller.goTo(0).then(() => scroller.goTo(goal))');
  expect(await offTop()).toBeLessThan(1);
});
