import { describe, expect, test } from 'vitest';
import { useChromium } from '../../support/chromium';

const open = useChromium();
const SIDES = ['top', 'right', 'bottom', 'left'];
const MODES = ['native', 'smooth', 'virtual'];
const BOX = {
  body: '<p id="above"></p><div id="box"><div class="content"></div></div><div class="column"></div>',
  css: `#above { height: 50px; margin: 0 }
    #box { position: relative; width: 400px; height: 300px; margin-left: 60px; border: 5px solid; overflow: auto }
    .content { height: 2300px }`,
};

/** Opens a page with the global `bar`, and adds ways to handle it. */
async function openBar(barOptions = {}, { css = '', script = '', options = {}, ...page } = {}) {
  const user = await open({
    ...page,
    options: { lerp: (options.mode ?? 'native') === 'native' ? 1 : 0.5, ...options },
    css: `* { scrollbar-width: none } ${css}`,
    script: `${script}; window.bar = lib.scrollbar(scroller, ${JSON.stringify(barOptions)});`,
  });
  const rect = (part) => user.run((part) => bar.elements[part].getBoundingClientRect().toJSON(), part);
  const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
  const { mouse } = user.page;

  /** Where the handle's middle is when it is `share` of the way along the track, from the top or left. */
  async function pointFor(share) {
    const [track, handle] = [await rect('track'), await rect('handle')];
    const x = track.x + share * (track.width - handle.width);
    return middle({ ...handle, x, y: track.y + share * (track.height - handle.height) });
  }
  async function moveTo(share) {
    const { x, y } = await pointFor(share);
    await mouse.move(x, y, { steps: 4 });
  }
  async function grab() {
    const { x, y } = middle(await rect('handle'));
    await mouse.move(x, y);
    await mouse.down();
  }
  return {
    ...user,
    mouse,
    rect,
    pointFor,
    moveTo,
    grab,
    handleAt: async () => middle(await rect('handle')),
    attribute: (name) => user.run((name) => bar.elements.track.getAttribute(name), name),
    async dragTo(share) {
      await grab();
      await moveTo(share);
      await mouse.up();
      return user.rest();
    },
  };
}

const near = (value, slack = 1) => expect.toSatisfy((found) => Math.abs(found - value) <= slack);
const nearPoint = ({ x, y }) => ({ x: near(x), y: near(y) });

describe.each(SIDES)('on the %s', (position) => {
  const shape = { position, width: 10, distanceFromEdge: 4 };
  const gapTo = (track, box) => Math.abs(track[position] - box[position]);
  const thickness = /top|bottom/.test(position) ? 'height' : 'width';

  test.each(MODES)('of the window, a drag scrolls in %s mode', async (mode) => {
    const user = await openBar(shape, { options: { mode, range: [0, 9400] } });
    const track = await user.rect('track');
    expect(gapTo(track, { top: 0, left: 0, right: 800, bottom: 600 })).toBe(4);
    expect(track[thickness]).toBe(10);

    const rest = await user.dragTo(0.5);
    expect(rest).toMatchObject({ y: near(4700), pageY: mode === 'virtual' ? 0 : near(4700) });
    expect(await user.run('states')).toEqual(['user-scrolling', 'idle']);
    expect(await user.handleAt()).toEqual(nearPoint(await user.pointFor(0.5)));
    expect(await user.attribute('aria-valuenow')).toBe('50');
  });

  test('of an element, it stays put, and leaves the scroll sizes alone', async () => {
    const script = `window.sizes = () => [box, document.documentElement].flatMap((e) => [e.scrollWidth, e.scrollHeight]);
      window.before = sizes()`;
    const user = await openBar(shape, { ...BOX, script, options: { target: '#box' } });
    const track = await user.rect('track');
    expect(gapTo(track, { top: 55, left: 65, right: 465, bottom: 355 })).toBe(4);

    expect(await user.dragTo(1.1)).toMatchObject({ y: 2000, pageY: 0 });
    expect(await user.run('box.scrollTop')).toBe(2000);
    expect(await user.rect('track')).toEqual(track);
    expect(await user.run('sizes()')).toEqual(await user.run('before'));
  });
});

describe.each(MODES)('in %s mode', (mode) => {
  const options = { mode, range: [0, 9400] };

  test('a click on the track brings the handle there', async () => {
    const user = await openBar({}, { options });
    const { x, y } = await user.pointFor(0.75);
    await user.mouse.click(x, y);
    expect((await user.rest()).y).toEqual(near(7050));
  });

  test('a finger next to the handle drags it, and not the page', async () => {
    const script = `window.sources = new Set(); scroller.on('input', ({ source }) => sources.add(source))`;
    const user = await openBar({}, { options, script, context: { hasTouch: true } });
    const [from, to] = [await user.pointFor(0), await user.pointFor(0.5)];
    await user.drag({ x: from.x - 30, y: from.y }, { x: 0, y: to.y - from.y }, { fling: true });
    expect((await user.rest()).y).toEqual(near(4700));
    expect(await user.run('[[...sources], states]')).toEqual([['scrollbar'], ['user-scrolling', 'idle']]);

    const { x, y } = await user.pointFor(0.25);
    await user.page.touchscreen.tap(x, y);
    expect((await user.rest()).y).toEqual(near(2350, 20));
  });

  test('each key moves it once', async () => {
    const user = await openBar({ position: 'top' }, { options });
    await user.press('Tab');
    const stops = { ArrowDown: 40, ArrowRight: 80, PageDown: 605, ArrowLeft: 565, End: 9400, Home: 0 };
    for (const [key, y] of Object.entries(stops)) {
      await user.press(key);
      expect((await user.rest()).y, key).toBe(y);
    }
  });

  test("the wheel over an element's bar scrolls the element, and at its end the page", async () => {
    const user = await openBar({}, { ...BOX, options: { mode, target: '#box', range: [0, 2000] } });
    const { x, y } = await user.pointFor(0.5);
    await user.pointAt(x, y);
    await user.wheel(120);
    expect(await user.rest()).toMatchObject({ y: 120, pageY: 0 });
    await user.dragTo(1.1);
    await user.pointAt(x, y);
    await expect.poll(async () => (await user.wheel(20), user.run('scrollY'))).toBeGreaterThan(0);
  });
});

test.each([null, 0.5])("keys and drags end on the page's CSS snap points, at lerp %s", async (lerp) => {
  const css = 'html { scroll-snap-type: y mandatory } section { height: 600px; scroll-snap-align: start }';
  const user = await openBar(
    {},
    { css, body: '<section></section>'.repeat(6), options: { mode: 'smooth', lerp } },
  );
  await user.press('Tab');
  await user.press('ArrowDown');
  expect(await user.rest()).toMatchObject({ y: 600, pageY: 600 });
  expect(await user.dragTo(0.63)).toMatchObject({ y: 1800, pageY: 1800 });
});

describe('dragging', () => {
  test('holds user-scrolling until the button is let go, wherever the pointer strays', async () => {
    const user = await openBar({}, { body: `<p>${'text '.repeat(9000)}</p>` });
    await user.grab();
    await user.mouse.move(100, 900, { steps: 3 });
    await user.frames(30);
    expect(await user.run('[scroller.state, scroller.progress]')).toEqual(['user-scrolling', 1]);
    await user.mouse.up();
    await user.mouse.move(794, 300);
    await user.rest();
    expect(await user.run('[scroller.progress, `${getSelection()}`]')).toEqual([1, '']);
  });

  test('takes over from a goTo', async () => {
    const user = await openBar({}, { options: { mode: 'smooth' } });
    await user.grab();
    await user.run(`void (window.move = scroller.goTo(9000, { duration: 1e6 }))`);
    await user.moveTo(0.25);
    await user.mouse.up();
    expect((await user.rest()).y).toEqual(near(2350));
    expect(await user.run('move')).toBe('interrupted');
  });

  test('passes snap points, and settles on one', async () => {
    const script = `lib.snap(scroller, { type: 'page', points: [0, 1000, 2000, 3000] })`;
    const user = await openBar({}, { script, options: { mode: 'virtual', range: [0, 3000] } });
    expect((await user.dragTo(0.65)).y).toBe(2000);
  });

  test('the right button does nothing', async () => {
    const user = await openBar();
    await user.mouse.click(794, 300, { button: 'right' });
    expect((await user.rest()).y).toBe(0);
  });

  test.each(['bar.remove()', 'scroller.disable(); scroller.enable()'])('ends on %s', async (code) => {
    const user = await openBar();
    await user.grab();
    await user.moveTo(0.5);
    await expect.poll(() => user.run('scrollY')).toEqual(near(4700));
    await user.run(code);
    await user.mouse.move(794, 500);
    expect(await user.rest()).toMatchObject({ y: near(4700), state: 'idle' });
  });
});

describe('what it shows', () => {
  test('a range that does not start at 0, with a fixed handle size', async () => {
    const options = { mode: 'virtual', range: [-500, 1500], start: 0 };
    const user = await openBar({ handleSize: 0.1 }, { options });
    expect((await user.rect('handle')).height).toBeCloseTo(59.4, 1);
    expect(await user.attribute('aria-valuenow')).toBe('25');
    expect((await user.dragTo(0.75)).y).toEqual(near(1000));
    expect((await user.dragTo(-0.1)).y).toBe(-500);
  });

  test('right to left, the handle starts on the right', async () => {
    const css = `${BOX.css} body { direction: rtl } .content { width: 2400px; height: 10px }`;
    const user = await openBar({}, { ...BOX, css, options: { target: '#box', axis: 'x' } });
    expect(await user.handleAt()).toEqual(nearPoint(await user.pointFor(1)));
    expect((await user.dragTo(0.25)).x).toEqual(near(1500));
    expect(await user.run('box.scrollLeft')).toEqual(near(-1500));
    await user.run('bar.elements.track.focus()');
    await user.press('ArrowLeft');
    expect((await user.rest()).x).toEqual(near(1540));
  });

  test('on two axes, each bar has its own', async () => {
    const script = `window.other = lib.scrollbar(scroller)`;
    const page = { script, css: '.column { width: 2800px }', options: { axis: 'both' } };
    const user = await openBar({ position: 'bottom', label: 'Sideways' }, page);
    expect(await user.dragTo(0.5)).toMatchObject({ x: near(1000), y: 0 });
    const aria = await user.run(() =>
      [bar, other].map(({ elements: { track } }) => [
        track.role,
        track.ariaLabel,
        track.ariaOrientation,
        `${track.ariaValueMin} ${track.ariaValueNow} ${track.ariaValueMax}`,
        document.getElementById(track.getAttribute('aria-controls')).localName,
      ]),
    );
    expect(aria).toEqual([
      ['scrollbar', 'Sideways', 'horizontal', '0 50 100', 'html'],
      ['scrollbar', 'Scroll position', 'vertical', '0 0 100', 'html'],
    ]);
  });

  test('nothing while there is nothing to scroll, and then the share in view', async () => {
    const css = `${BOX.css} .content { height: 100px }`;
    const user = await openBar({}, { ...BOX, css, options: { target: '#box' } });
    expect((await user.rect('track')).height).toBe(0);
    await user.run(`box.firstChild.style.height = '600px'`);
    await expect.poll(() => user.rect('handle')).toMatchObject({ height: 147, right: 462, top: 58 });
  });

  test('a window that is resized', async () => {
    const user = await openBar({}, { css: '.column { height: 1200px }' });
    await user.page.setViewportSize({ width: 500, height: 300 });
    await expect.poll(() => user.rect('handle')).toMatchObject({ height: 73.5, right: 497 });
  });
});

describe("an element's bar keeps to the element", () => {
  const offsets = (user) =>
    user.run(() => {
      const [track, outer] = [bar.elements.track, box].map((node) => node.getBoundingClientRect());
      const scale = outer.width / box.offsetWidth;
      return ['top', 'right', 'bottom'].map((side) =>
        Math.round(Math.abs(track[side] - outer[side]) / scale),
      );
    });

  test.each([
    ['is resized', '', `box.style.cssText = 'width: 200px; height: 500px'`],
    ['is pushed down', '', `above.style.height = '120px'`],
    ['is moved by a class or style', '', `box.style.marginLeft = '200px'`],
    ['slides away', '#box { transition: translate 50ms }', `box.style.translate = '90px 20px'`],
    ['scrolls with the page', '', 'scrollTo(0, 40)'],
    [
      'is in another scroller',
      'html { overflow: hidden } body { height: 500px; overflow: auto }',
      'document.body.scrollTop = 40',
    ],
    ['is fixed', '#box { position: fixed; top: 20px; z-index: 5 }', 'scrollTo(0, 100)'],
    ['is sticky', '#box { position: sticky; top: 0 }', 'scrollTo(0, 1000)'],
    ['is in a flex row', 'body { display: flex; gap: 30px }', `above.style.width = '90px'`],
    ['is scaled', 'body { scale: 0.5; transform-origin: 0 0 }', `box.style.height = '200px'`],
    ['was hidden', '#box { display: none }', `box.style.display = 'block'`],
  ])('that %s', async (_, css, change) => {
    const user = await openBar({}, { ...BOX, css: BOX.css + css, options: { target: '#box' } });
    await user.run(change);
    await user.run('Promise.all(box.getAnimations().map(({ finished }) => finished.then(() => {})))');
    await expect.poll(() => offsets(user)).toEqual([8, 8, 8]);
    expect((await user.dragTo(1.1)).y).toBe(await user.run('box.scrollHeight - box.clientHeight'));
  });

  test('that is a modal dialog', async () => {
    const body = '<dialog id="box"><div class="column"></div></dialog>';
    const css = '#box { width: 300px; height: 300px; padding: 0; border: 5px solid }';
    const user = await openBar({}, { body, css, options: { target: '#box' } });
    await user.run('box.showModal()');
    await expect.poll(() => offsets(user)).toEqual([8, 8, 8]);
    expect((await user.dragTo(1.1)).y).toBe(9700);
    expect(await offsets(user)).toEqual([8, 8, 8]);
  });
});

describe('its life', () => {
  test('while disabled it takes no input, but follows the page', async () => {
    const user = await openBar({}, { options: { mode: 'smooth' }, script: 'scroller.disable()' });
    expect((await user.dragTo(0.5)).pageY).toBe(0);
    expect([await user.attribute('aria-disabled'), await user.attribute('tabindex')]).toEqual(['true', '-1']);
    await user.run('scrollTo(0, 940)');
    await expect.poll(() => user.attribute('aria-valuenow')).toBe('10');
    await user.run('scroller.enable()');
    expect((await user.dragTo(1.02)).pageY).toBe(9400);
  });

  test("a lightbox's lock holds it too", async () => {
    const user = await openBar({}, { css: 'html { overflow: hidden }' });
    expect((await user.dragTo(0.5)).pageY).toBe(0);
  });

  test('it fades, leaves nothing running, and comes back for the pointer or the focus', async () => {
    const script = `
      window.calls = 0;
      for (const name of ['setTimeout', 'requestAnimationFrame']) {
        const original = (window['plain' + name] = window[name].bind(window));
        window[name] = (...args) => (calls++, original(...args));
      }`;
    const user = await openBar({ fadeOutDelay: 50 }, { script, options: { mode: 'smooth' } });
    const opacity = () => expect.poll(() => user.run('getComputedStyle(bar.elements.track).opacity'));
    const callsInAWhile = () =>
      user.run(`calls = 0; new Promise((resolve) => plainsetTimeout(() => resolve(calls), 300))`);
    await user.wheel(120);
    await user.rest();
    await opacity().toBe('0');
    await expect.poll(callsInAWhile).toBe(0);

    await user.pointAt(790, 300);
    await opacity().toBe('1');
    await user.pointAt(200, 300);
    await opacity().toBe('0');
    await user.press('Tab');
    await opacity().toBe('1');
  });

  test('destroy leaves the page as it was', async () => {
    const script = 'window.before = document.documentElement.outerHTML';
    const user = await openBar({ fadeOutDelay: 1000 }, { script });
    await user.dragTo(0.5);
    await user.run('scroller.destroy()');
    expect(await user.run('document.documentElement.outerHTML')).toBe(await user.run('before'));
  });

  test('styles and classes apply under a strict content security policy', async () => {
    const policy =
      "default-src 'none'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'";
    const styles = { track: { mixBlendMode: 'difference', top: '100px' }, handle: { 'border-radius': 0 } };
    const user = await openBar(
      { styles, className: 'red bar' },
      { css: '.red { --scrollbar-handle: red }', headers: { 'content-security-policy': policy } },
    );
    const look = await user.run(() => {
      const [track, handle] = Object.values(bar.elements).map((part) => getComputedStyle(part));
      return [track.mixBlendMode, track.top, handle.borderRadius, handle.backgroundColor];
    });
    expect(look).toEqual(['difference', '100px', '0px', 'rgb(255, 0, 0)']);
    expect((await user.dragTo(0.5)).y).toEqual(near(4700));
  });

  test('under forced colours the handle has the colour of text', async () => {
    const user = await openBar({}, { context: { forcedColors: 'active', colorScheme: 'dark' } });
    const paint = await user.run('getComputedStyle(bar.elements.handle).outlineColor');
    expect(paint).toBe(await user.run('getComputedStyle(document.body).color'));
  });
});
