import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();

describe.each(['smooth', 'virtual'])('the wheel in %s mode', (mode) => {
  const options = { mode, range: [0, 9400], lerp: 0.3 };

  test('landing: it glides, and rests exactly', async () => {
    const script = "window.seen = []; scroller.on('scroll', ({ y }) => seen.push(y));";
    const user = await open({ options: { ...options, lerp: null }, script });
    for (let notch = 0; notch < 3; notch++) await user.wheel(120);
    await user.rest();
    const seen = await user.run('seen');
    expect(seen.length).toBeGreaterThan(5);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(360);
  });

  test('fractions: 50 events of 0.4 rest at 20', async () => {
    const user = await open({ options });
    await user.play(Array.from({ length: 50 }, (_, index) => ({ t: index * 16, dx: 0, dy: 0.4 })));
    const { y, pageY } = await user.rest();
    expect(y).toBeCloseTo(20, 4);
    expect(pageY).toBe(mode === 'smooth' ? 20 : 0);
  });

  test('fractions: they add up across pauses too', async () => {
    const user = await open({ options });
    for (let step = 0; step < 5; step++) await user.wheel(0.4).then(user.rest);
    expect((await user.rest()).y).toBeCloseTo(2, 4);
  });

  test.each([
    ['lines', 1, 3, 120],
    ['pages', 2, 1, 600],
  ])('wheel units: %s', async (_, deltaMode, deltaY, distance) => {
    const user = await open({ options });
    await user.run((init) => document.body.dispatchEvent(new WheelEvent('wheel', init)), {
      deltaMode,
      deltaY,
      bubbles: true,
      cancelable: true,
    });
    expect((await user.rest()).y).toBe(distance);
  });

  test('frame rate: 30, 60 and 144 Hz agree, and a 5 s gap does not overshoot', async () => {
    const user = await open({ options: null });
    const runs = await user.run((mode) => {
      // Real time stands still, so that only the frames' own times count.
      const start = performance.now();
      performance.now = () => start;
      const positions = [30, 60, 144, 0.2].map((rate) => {
        scrollTo(0, 0);
        const scroller = lib.createScroller({ mode, autoUpdate: false });
        scroller.update(start);
        const event = new WheelEvent('wheel', { deltaY: 1000, bubbles: true, cancelable: true });
        document.body.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: start }));
        for (let frame = 1; frame <= Math.max(1, rate / 2); frame++)
          scroller.update(start + (frame * 1000) / rate);
        const { y } = scroller.position;
        scroller.destroy();
        return y;
      });
      delete performance.now;
      return positions;
    }, mode);
    for (const y of runs.slice(0, 3)) expect(y).toBeCloseTo(1000 * (1 - 0.9 ** 30), 3);
    expect(runs[3]).toBe(1000);
  });

  test('bounds: far past the end, one notch moves back at once', async () => {
    const user = await open({ options });
    for (let notch = 0; notch < 4; notch++) await user.wheel(5000);
    await user.wheel(-120);
    expect((await user.rest()).y).toBe(9280);
  });

  test("someone else's event: a map prevents the wheel", async () => {
    const script = "document.body.addEventListener('wheel', (e) => e.preventDefault(), { passive: false })";
    const user = await open({ options, script });
    await user.wheel(120);
    expect(await user.rest()).toMatchObject({ y: 0, pageY: 0 });
    expect(await user.run('states')).toEqual([]);
  });

  test('browser gestures: ctrl+wheel and a sideways swipe are neither prevented nor applied', async () => {
    const script =
      "window.prevented = []; addEventListener('wheel', (e) => prevented.push(e.defaultPrevented))";
    const user = await open({ options, script });
    await user.page.keyboard.down('Control');
    await user.wheel(120);
    await user.page.keyboard.up('Control');
    await user.play([30, 40, 50].map((dx, index) => ({ t: index * 16, dx, dy: 0 })));
    await user.run(() =>
      document.body.dispatchEvent(
        new WheelEvent('wheel', { deltaX: 60, deltaY: 4, bubbles: true, cancelable: true }),
      ),
    );
    expect(await user.run('scroller.actor.getSnapshot().context.gesture.id')).toBe(0);
    expect(await user.run('prevented')).toEqual([false, false, false, false, false]);
  });

  test('browser gestures: a pinch zooms, and scrolls nothing', async () => {
    const user = await open({
      options: { ...options, smoothTouch: true },
      context: { hasTouch: true, isMobile: true },
    });
    const fingers = (spread) => [-1, 1].map((side, id) => ({ x: 300, y: 300 + side * spread, id }));
    await user.touch('touchStart', fingers(30));
    // After a narrow first move, Chromium's own zoom now and then scrolls the page by a pixel.
    for (let spread = 75; spread < 150; spread += 15)
      await user.touch('touchMove', fingers(spread)).then(() => user.frames());
    await user.until('visualViewport.scale > 1.5');
    for (const lift of [30, 60]) {
      await user.touch(
        'touchMove',
        fingers(135).map((finger) => ({ ...finger, y: finger.y - lift })),
      );
    }
    await user.touch('touchEnd', []);
    expect((await user.rest()).y).toBe(0);
  });

  test('reduced motion: the wheel is 1:1 and goTo is instant, also when it turns on mid-way', async () => {
    const script = "window.seen = []; scroller.on('scroll', ({ y }) => seen.push(y));";
    const user = await open({ options, script, context: { reducedMotion: 'reduce' } });
    await user.wheel(120).then(user.rest);
    // The second event says that the velocity is 0.
    expect(await user.run('seen')).toEqual([120, 120]);
    expect(await user.run('scroller.goTo(900), scroller.position.y')).toBe(900);

    await user.page.emulateMedia({ reducedMotion: 'no-preference' });
    await user.frames(2);
    await user.run('window.move = scroller.goTo(5000, { duration: 600000 }), 0');
    await user.page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await user.run('move')).toBe('arrived');
    expect((await user.rest()).y).toBe(5000);
  });

  test('bad events: non-finite deltas and time that runs backwards are ignored', async () => {
    const user = await open({ options });
    await user.wheel(120);
    await user.run(() => {
      for (const y of [NaN, Infinity]) {
        scroller.actor.send({ type: 'input', source: 'wheel', time: performance.now(), delta: { x: 0, y } });
        const event = new WheelEvent('wheel', { bubbles: true, cancelable: true });
        document.body.dispatchEvent(Object.defineProperty(event, 'deltaY', { value: y }));
      }
      for (const time of [-1000, NaN]) scroller.actor.send({ type: 'tick', time });
    });
    await user.wheel(120);
    expect((await user.rest()).y).toBe(240);
  });
});

test('a sideways swipe with some drift leaves a smooth page where it leaves a plain one', async () => {
  const swipe = [30, 40, 50, 40].map((dx, index) => ({ t: index * 16, dx, dy: 3 }));
  const rests = [];
  for (const options of [null, { mode: 'smooth' }]) {
    const user = await open({ options });
    await user.play(swipe);
    rests.push((await user.rest()).pageY);
  }
  expect(rests[1]).toBe(rests[0]);
});

test.each([
  ['a wide page', '', 80, [240, 360]],
  ['a wide right-to-left page', 'html { direction: rtl }', -80, [-240, 360]],
  ['a wide page that hides its overflow', 'html { overflow-x: hidden }', 80, [0, 360]],
])('a diagonal swipe leaves %s where it leaves a plain one', async (_, css, dx, expected) => {
  for (const options of [null, { mode: 'smooth' }]) {
    const user = await open({ options, css: `.column { width: 3000px } ${css}` });
    await user.play([0, 40, 80].map((t) => ({ t, dx, dy: 120 })));
    const { pageX, pageY } = await user.rest();
    expect([pageX, pageY]).toEqual(expected);
  }
});

test.each([
  ['has the focus', 'it.focus()'],
  ['has no focus', ''],
])('the wheel over a number field that %s does what it does on a plain page', async (_, script) => {
  const body =
    '<input id="it" type="number" value="5" style="width: 400px; height: 400px"><div class="column"></div>';
  const outcomes = [];
  for (const options of [null, { mode: 'smooth' }]) {
    const user = await open({ options, body, script });
    await user.wheel(120);
    outcomes.push([(await user.rest()).pageY, await user.run('it.value')]);
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
});

test('native mode has only passive listeners', async () => {
  const user = await open();
  const { result } = await user.cdp.send('Runtime.evaluate', { expression: 'window' });
  const { listeners } = await user.cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
  const inputs = listeners.filter(({ type }) => /wheel|touchmove|keydown|scroll/.test(type));
  expect(inputs.length).toBeGreaterThan(3);
  expect(inputs.filter(({ passive }) => !passive)).toEqual([]);
});
