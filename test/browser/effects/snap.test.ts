import { describe, expect, test } from 'vitest';
import { useChromium } from '../../support/chromium';
import { notchedWheel } from '../../support/synthetic-gestures';
import { loadRecording } from '../../support/wheel-recordings';

const open = useChromium();

/** Twelve slides, each as tall as the viewport of 600. */
const openSlides = (mode, snapOptions, { options = {}, css = '', ...rest } = {}) =>
  open({
    body: '<section></section>'.repeat(12),
    css: `section { height: 100vh } ${mode === 'virtual' ? 'html { overflow: hidden }' : ''} ${css}`,
    options: {
      mode,
      lerp: mode === 'native' ? 1 : 0.4,
      range: mode === 'virtual' ? [0, 6600] : null,
      ...options,
    },
    script: `
      window.slides = lib.snap(scroller, ${JSON.stringify({ points: 'section', lerp: 0.4, ...snapOptions })});
      window.changes = [];
      slides.on('change', ({ index }) => changes.push(index));`,
    ...rest,
  });

async function restsAfter(user, ...acts) {
  const places = [];
  for (const act of acts) {
    await (typeof act === 'number' ? user.wheel(act) : typeof act === 'string' ? user.press(act) : act());
    const { y, pageY } = await user.rest();
    expect([0, y]).toContain(pageY);
    places.push(y);
  }
  return places;
}

/** The recording of two swipes, turned to go down. */
const doubleSwipe = () =>
  loadRecording('double-swipe-right').map(({ t, dx, dy }) => ({ t, dx: dy, dy: -dx }));

describe.each(['smooth', 'virtual', 'native'])('%s mode', (mode) => {
  test('mandatory settles on a point in the direction of travel', async () => {
    const user = await openSlides(mode, { type: 'mandatory' });
    expect(await restsAfter(user, 120, 1300, -120, 'ArrowDown')).toEqual([600, 1800, 1200, 1800]);
  });

  test('proximity settles only near a point, and lets go of it again', async () => {
    const user = await openSlides(mode, { type: 'proximity' });
    expect(await restsAfter(user, 120, 360, 60)).toEqual([120, 600, 660]);
  });

  test('page moves one point for each key press, and Home and End go to the ends', async () => {
    const user = await openSlides(mode, { type: 'page' });
    const places = await restsAfter(user, 'ArrowDown', 'Space', 'PageUp', 'End', 'Home');
    expect(places).toEqual([600, 1200, 600, 6600, 0]);
  });
});

describe.each(['smooth', 'virtual'])('paging in %s mode', (mode) => {
  test('two recorded swipes move exactly two pages', async () => {
    const user = await openSlides(mode, { type: 'page' });
    expect(await restsAfter(user, () => user.play(doubleSwipe()))).toEqual([1200]);
    expect(await user.run('changes')).toEqual([1, 2]);
  });

  test('a press during the animation moves one further', async () => {
    const user = await openSlides(mode, { type: 'page', duration: 600 });
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) await user.press(key);
    expect((await user.rest()).y).toBe(1200);
    expect(await user.run('changes')).toEqual([1, 2, 3, 2]);
  });

  test('a steadily turned wheel keeps paging, at a pace that can be followed', async () => {
    const user = await openSlides(mode, { type: 'page' });
    await user.play(notchedWheel({ count: 20, gap: 80 }));
    const { y } = await user.rest();
    expect([1800, 2400, 3000]).toContain(y);
  });

  test('a finger moves one page, however far it drags or fast it flings', async () => {
    const user = await openSlides(
      mode,
      { type: 'page' },
      { options: { smoothTouch: true }, context: { hasTouch: true } },
    );
    const drag = (y, options) => () => user.drag({ x: 200, y: y < 0 ? 550 : 50 }, { x: 0, y }, options);
    expect(await restsAfter(user, drag(-60), drag(-500, { fling: true }), drag(100))).toEqual([
      600, 1200, 600,
    ]);
  });
});

test('in native mode, page settles as mandatory does: the browser decides how far a gesture goes', async () => {
  const user = await openSlides('native', { type: 'page' });
  expect(await restsAfter(user, 120, 1900, -120)).toEqual([600, 2400, 1800]);
});

test.each(['virtual', 'smooth'])('mandatory waits for the finger to lift, in %s mode', async (mode) => {
  const user = await openSlides(mode, { type: 'mandatory' }, { context: { hasTouch: true } });
  await user.touch('touchStart', [{ x: 200, y: 500 }]);
  for (const y of [450, 400]) await user.touch('touchMove', [{ x: 200, y }]);
  await user.frames(30);
  expect(await user.run('[scroller.state, scroller.position.y < 200]')).toEqual(['user-scrolling', true]);
  expect(await restsAfter(user, () => user.touch('touchEnd', []))).toEqual([600]);
});

test('mandatory does not wait out a momentum tail', async () => {
  const user = await openSlides('smooth', { type: 'mandatory' }, { options: { start: 3000 } });
  await user.run("void (window.ignored = 0, scroller.on('input', (event) => (ignored += event.ignored)))");
  const flick = loadRecording('swipe-up-trackpad');
  const [y] = await restsAfter(user, () => user.play(flick));
  expect([y % 600, y === 3000]).toEqual([0, false]);
  expect(await user.run('ignored')).toBeGreaterThan(flick.length / 3);
});

test.each(['native', 'smooth'])('next, previous and goTo move the page, in %s mode', async (mode) => {
  const user = await openSlides(mode, { type: 'page' });
  for (const [call, index] of [
    ['next()', 1],
    ['goTo(7)', 7],
    ['previous()', 6],
  ]) {
    expect(await user.run(`slides.${call}`)).toBe('arrived');
    expect(await user.run('[slides.index, scrollY]')).toEqual([index, index * 600]);
  }
  expect(await user.run('changes')).toEqual([1, 7, 6]);
});

describe('points that are elements', () => {
  test('are aligned as scrollIntoView would', async () => {
    const css = 'html { scroll-padding-top: 50px } section { height: 400px; scroll-margin: 10px 0 30px }';
    const user = await openSlides('smooth', {}, { css });
    for (const align of ['start', 'center', 'end']) {
      const [ours, browsers] = await user.run(`(() => {
        const element = document.querySelectorAll('section')[4];
        element.scrollIntoView({ block: '${align}' });
        return [lib.snap(scroller, { points: [element], align: '${align}' }).points[0], scrollY];
      })()`);
      expect(ours, align).toBe(browsers);
    }
  });

  test.each(['native', 'smooth', 'virtual'])(
    'keep the current slide in place through resizes, in %s mode',
    async (mode) => {
      const user = await openSlides(mode, { type: 'page' });
      await user.run('slides.goTo(9, { animated: false })');
      for (const height of [400, 700]) {
        await user.page.setViewportSize({ width: 800, height });
        await user.until(`scroller.viewport.y === ${height}`);
        expect((await user.rest()).y).toBe(9 * height);
      }
      expect(await user.run('changes')).toEqual([9]);
    },
  );

  test('are followed when they move during the animation', async () => {
    const user = await openSlides('smooth', { type: 'page' });
    await user.run("slides.goTo(3); document.querySelector('section').style.height = '900px'");
    expect((await user.rest()).pageY).toBe(2100);
  });

  test('may come and go, if given as a selector', async () => {
    const user = await openSlides('smooth', { type: 'page' });
    await user.run("document.body.append(document.createElement('section'))");
    await expect.poll(() => user.run('slides.points.length')).toBe(13);
    expect(await restsAfter(user, 'End')).toEqual([7200]);
    await user.run('document.body.lastChild.remove()');
    expect((await user.rest()).pageY).toBe(6600);
    expect(await user.run('slides.index')).toBe(11);
  });

  test.each(['ltr', 'rtl'])('centre the cards of a carousel, %s', async (direction) => {
    const user = await openSlides(
      'smooth',
      { type: 'page', align: 'center' },
      {
        body: `<main dir="${direction}">${'<section></section>'.repeat(12)}</main>`,
        css: 'main { display: flex; width: 700px; overflow: auto } section { flex: 0 0 200px; height: 300px }',
        options: { target: 'main', axis: 'x' },
      },
    );
    const sign = direction === 'rtl' ? -1 : 1;
    const left = () => user.run("document.querySelector('main').scrollLeft");
    await user.run('slides.next()');
    expect(await left()).toBe(150 * sign);
    await user.wheel(0, 120 * sign);
    await user.rest();
    expect(await left()).toBe(350 * sign);
  });
});

test("under 'page', a fling moves one page in smooth mode too", async () => {
  const script = "lib.snap(scroller, { type: 'page', points: [0, 300, 600, 900, 1200] })";
  const user = await open({ options: { mode: 'smooth', lerp: 0.3 }, script, context: { hasTouch: true } });
  await user.drag({ x: 200, y: 550 }, { x: 0, y: -500 }, { fling: true });
  expect((await user.rest()).pageY).toBe(300);
});

test('virtual slides hand the wheel to the page after their last point', async () => {
  const body = '<div id="slides" style="height: 400px"></div><div class="column"></div>';
  const script = "lib.snap(scroller, { type: 'page', points: [0, 400] })";
  const user = await open({ options: { target: '#slides', mode: 'virtual', lerp: 0.3 }, body, script });
  for (let notch = 0; notch < 2; notch++) await user.wheel(120).then(user.rest);
  expect(await user.rest()).toMatchObject({ y: 400, pageY: 120 });
});

test('snaps with a media query come and go, and one for each breakpoint does not replace the other', async () => {
  const script = `window.wide = lib.snap(scroller, { points: [0, 500], media: '(min-width: 700px)', lerp: 0.6 });
    window.narrow = lib.snap(scroller, { points: [0, 500, 800], media: '(max-width: 600px)', lerp: 0.6 });`;
  const user = await open({ options: { mode: 'smooth', lerp: 0.6 }, script });
  const resize = (width) => async () => {
    await user.page.setViewportSize({ width, height: 600 });
    await user.frames(3);
  };
  expect(await restsAfter(user, 120, resize(500), 120, resize(650), 120)).toEqual([500, 500, 800, 800, 920]);
  expect(await user.run('[wide.index, narrow.points]')).toEqual([-1, []]);
  expect(await restsAfter(user, resize(800), -120)).toEqual([920, 500]);
});

test('a page that opens at a heading in a slide shows that slide', async () => {
  const body = '<section></section><section><h2 id="here">Here</h2></section><section></section>';
  const user = await open({
    body,
    css: 'section { height: 100vh } h2 { position: relative; top: 70%; margin: 0 }',
  });
  await user.run("void (location.hash = 'here')");
  await user.rest();
  await user.run("void lib.snap(scroller, { points: 'section' })");
  expect((await user.rest()).pageY).toBe(600);
});

test.each(['native', 'smooth'])(
  "shares of a pin's zone follow it, and come and go with it, in %s mode",
  async (mode) => {
    const user = await open({
      options: { mode, lerp: mode === 'native' ? 1 : 0.6 },
      body: '<header></header><section id="story"><h2>One</h2><p>Two</p></section><div class="column"></div>',
      css: 'header, section { height: 100vh } h2 { margin: 0 }',
      script: `const held = lib.pin(scroller, { element: story, distance: '300vh', media: '(min-width: 700px)' });
      window.scenes = lib.snap(scroller, { type: 'page', within: held.zone, points: ['0%', '50%', '100%'], lerp: 0.6 });`,
    });
    async function pointsAt(width, height) {
      await user.page.setViewportSize({ width, height });
      await user.until(`scroller.viewport.y === ${height}`);
      await user.rest();
      return user.run('scenes.points');
    }
    expect(await restsAfter(user, 900, 120, 120, 120, -1000, -120)).toEqual([
      600, 1500, 2400, 2520, 2400, 1500,
    ]);
    expect([await pointsAt(800, 400), (await user.rest()).pageY]).toEqual([[400, 1000, 1600], 1000]);
    expect(await pointsAt(500, 300)).toEqual([]);
    expect(await pointsAt(800, 500)).toEqual([500, 1250, 2000]);
  },
);
