import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();
const body = '<main><div id="above"></div><div id="goal"></div><div id="below"></div></main>';
const BLOCKS = '#above, #goal, #below { height: 2000px }';
const limit = (user) => expect.poll(() => user.run('scroller.range.y[1]'));

describe.each(['native', 'smooth'])('changing layout in %s mode', (mode) => {
  const options = { mode, lerp: mode === 'smooth' ? 0.4 : 1 };

  test.each([
    ['an ordinary page', ''],
    ['html { height: 100% }', 'html { height: 100% }'],
    ['a chain of full heights', 'html, body, main { height: 100% }'],
    ['absolute content', 'main { position: absolute; width: 100% }'],
  ])('the limit follows content and window on %s', async (_, css) => {
    const user = await open({ options, body, css: BLOCKS + css });
    await user.run('document.styleSheets[0].insertRule("#below { height: 5000px !important }")');
    await limit(user).toBe(8400);
    await user.wheel(20000);
    expect((await user.rest()).pageY).toBe(8400);
    await user.run('below.remove()');
    await limit(user).toBe(3400);
    expect(await user.rest()).toMatchObject({ y: 3400, pageY: 3400 });
    await user.page.setViewportSize({ width: 800, height: 400 });
    await limit(user).toBe(3600);
  });

  test('a destination follows its element', async () => {
    const user = await open({ options, body, css: BLOCKS });
    await user.run('window.move = scroller.goTo(goal, { lerp: 0.08 }), 0');
    await user.until('scrollY > 100');
    await user.run('above.style.height = "3000px"');
    expect(await user.run('move')).toBe('arrived');
    expect((await user.rest()).pageY).toBe(3000);
  });

  test('a destination follows its element when content that was passed grows', async () => {
    const user = await open({ options: { ...options, start: 2100 }, body, css: BLOCKS });
    await user.run('window.move = scroller.goTo(below, { lerp: 0.08 }), 0');
    await user.until('scrollY > 2200');
    await user.run('above.style.height = "2500px"');
    expect(await user.run('move')).toBe('arrived');
    expect((await user.rest()).pageY).toBe(4500);
  });

  test('goTo reaches content that was added in the same task', async () => {
    const user = await open({ options, body, css: BLOCKS });
    await user.run('below.style.height = "9000px", scroller.goTo(9000, { animated: false })');
    expect((await user.rest()).pageY).toBe(9000);
  });

  test('an element scroller follows its content and its own size', async () => {
    const css = `${BLOCKS} main { height: 500px; overflow: auto }`;
    const user = await open({ options: { ...options, target: 'main' }, body, css });
    await user.run('goal.style.height = "100px"');
    await limit(user).toBe(3600);
    await user.run('document.querySelector("main").style.height = "300px"');
    await limit(user).toBe(3800);
    await user.wheel(120);
    expect((await user.rest()).y).toBe(120);
  });

  test('right to left: it scrolls forward, and progress runs from 0 to 1', async () => {
    const css =
      'main { direction: rtl; width: 500px; overflow: auto } #above { width: 1500px; height: 400px }';
    const user = await open({ options: { ...options, target: 'main', axis: 'x' }, body, css });
    const read = () => user.rest().then(() => user.run('[scroller.progress, scroller.element.scrollLeft]'));
    expect(await read()).toEqual([0, 0]);
    await user.wheel(0, -250);
    expect(await read()).toEqual([0.25, -250]);
    await user.wheel(0, -5000);
    expect(await read()).toEqual([1, -1000]);
    await user.run('scroller.goTo(500)');
    expect(await read()).toEqual([0.5, -500]);
  });

  test('page CSS: scroll-behavior: smooth causes no stall', async () => {
    const user = await open({ options, css: 'html { scroll-behavior: smooth }' });
    await user.wheel(120);
    expect((await user.rest()).pageY).toBe(120);
    expect(
      await user.run('scroller.goTo(3000, { duration: 200 }).then((result) => [result, scrollY])'),
    ).toEqual(['arrived', 3000]);
  });

  test('page CSS: nor does it when a rule turns it on mid-way', async () => {
    const css = 'html:focus-within { scroll-behavior: smooth } input { position: fixed }';
    const user = await open({ options, css, body: '<input id="field"><div class="column"></div>' });
    await user.run('scroller.onceOver(500, () => field.focus()), 0');
    expect(await user.run('scroller.goTo(3000, { lerp: 0.2 })')).toBe('arrived');
    expect((await user.rest()).pageY).toBe(3000);
  });

  test('page CSS: with scroll-snap-type, moves animate and end on a snap point', async () => {
    const css = 'html { scroll-snap-type: y mandatory } section { height: 600px; scroll-snap-align: start }';
    const script = "window.seen = new Set(); addEventListener('scroll', () => seen.add(scrollY))";
    const user = await open({ options, css, script, body: '<section></section>'.repeat(9) });
    await user.wheel(400);
    expect((await user.rest()).pageY).toBe(600);
    expect(await user.run('seen.size')).toBeGreaterThan(mode === 'smooth' ? 2 : 0);
    expect(await user.run('seen.clear(), scroller.goTo(2500)')).toBe('arrived');
    expect(await user.rest()).toMatchObject({ y: 2400, pageY: 2400 });
    expect(await user.run('seen.size')).toBeGreaterThan(2);
    expect(await user.run('document.documentElement.getAttribute("style")')).toBeNull();
  });
});

test('content that grows above the viewport mid-glide moves nothing that is seen', async () => {
  const user = await open({ options: { mode: 'smooth', start: 2500 }, body, css: BLOCKS });
  await user.wheel(600);
  await user.run('above.style.height = "2400px"');
  expect(await user.rest()).toMatchObject({ y: 3500, pageY: 3500 });
});

test.each([
  'main { zoom: 2 }',
  'html { margin-top: 32px }',
  'body { position: relative; border: 3px solid }',
])('goTo finds an element on a page with %s', async (css) => {
  const user = await open({ body, css: BLOCKS + css });
  await user.run('scroller.goTo(goal, { animated: false })');
  expect(await user.run('goal.getBoundingClientRect().top')).toBe(0);
});

test.each([1.25, 1.5, 2.625])(
  'a glide is not mistaken for an outside scroll at %s device pixels',
  async (deviceScaleFactor) => {
    const user = await open({
      options: { mode: 'smooth' },
      css: '.column { height: 3000.4px }',
      context: { deviceScaleFactor },
    });
    expect(await user.run('scroller.goTo(777)')).toBe('arrived');
    expect((await user.rest()).y).toBe(777);
    await user.run('scrollTo(0, 9999)');
    await user.rest();
    expect(await user.run('scroller.progress')).toBe(1);
  },
);
