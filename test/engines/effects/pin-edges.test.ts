import { describe, expect, test } from 'vitest';
import { EFFECT_MODES } from '../../support/effect-modes';
import { useEngine } from '../../support/engine';
import { CSS, TOOLS } from './pin-pages';

const open = useEngine();

const PAGE =
  '<div id="above"></div><section id="section"><div id="inner"></div></section><div id="below"></div>';

describe.each(EFFECT_MODES)('in %s mode', (mode) => {
  const page = (body: string, script: string, css = '') =>
    open({ body, css: CSS + css, script: TOOLS + script, options: { mode } });

  test('a section that is held by its centre stays centred when its size changes', async () => {
    const user = await page(
      PAGE,
      `window.held = lib.pin(scroller, { element: section, from: { edge: 'center', line: '50%' }, distance: 'calc(100vh + 5rem)' });
      window.first = edges(held.zone);`,
    );
    expect(await user.run('[first, edges(held.zone)]')).toEqual(['900 1580', '900 1580']);
    expect(await user.run('along([800, 900, 1580, 1680], section)')).toEqual([200, 100, 100, 0]);
    await user.run("at(1240).then(() => (inner.style.height = '200px'))");
    await user.until("edges(held.zone) === '800 1480'");
    await user.rest();
    expect(await user.run('[box(section).top, held.progress, scriptedTranslates(section)]')).toEqual([
      200, 0.5, 0,
    ]);
  });

  test('a line and a distance follow a variable and a function', async () => {
    const user = await page(
      PAGE,
      "window.held = lib.pin(scroller, { element: section, line: 'var(--header)', distance: () => below.offsetHeight / 2 });",
      'section { --header: 4rem } .compact section { --header: 2rem } .compact #below { height: 3000px }',
    );
    expect(await user.run('along([1500], section).then((tops) => [edges(held.zone), ...tops])')).toEqual([
      '936 1936',
      64,
    ]);
    await user.run("at(0).then(() => (document.body.className = 'compact'))");
    await user.until("edges(held.zone) === '968 2468'");
    expect(await user.run('along([2000], section)')).toEqual([32]);
  });

  test('a reader who is just before a hold stays when a new line makes it begin earlier', async () => {
    const user = await page(
      PAGE,
      "lib.pin(scroller, { element: section, line: 'var(--line, 80px)', distance: 300 });",
    );
    await user.run("at(850).then(() => document.body.style.setProperty('--line', '160px'))");
    await user.until('box(section).top === 160');
    expect(await user.rest()).toMatchObject({ pageY: 850 });
  });

  test("a photo is held until the text beside it has ended, and follows that text's length", async () => {
    const user = await page(
      '<div id="above"></div><div id="row"><div id="photo"></div><div id="text"></div></div><div id="below"></div>',
      "window.held = lib.pin(scroller, { element: photo, to: { element: '#text', edge: 'end', line: '100%' }, space: false });",
      '#row { display: flex; align-items: start } #row > * { flex: 1; height: 600px } #row > #text { height: 2000px }',
    );
    expect(await user.run('[edges(held.zone), placeOf(below)]')).toEqual(['1000 2400', 3000]);
    expect(await user.run('along([900, 1000, 2400, 2500], photo)')).toEqual([100, 0, 0, -100]);
    await user.run("at(0).then(() => (text.style.height = '2500px'))");
    await user.until("edges(held.zone) === '1000 2900'");
    expect(await user.run('along([2900, 3000], photo)')).toEqual([0, -100]);
    expect(await user.run('[placeOf(below), scriptedTranslates(photo)]')).toEqual([3500, 0]);
  });

  test.each([
    ['a sibling', PAGE],
    ["its parent's sibling", PAGE.replace(/<section.*section>/, '<main>$&</main>')],
  ])('with no space the page keeps its length, and %s slides over the section', async (_, body) => {
    const user = await page(
      body,
      'window.held = lib.pin(scroller, { element: section, distance: 400, space: false });',
    );
    expect(await user.run('along([900, 1000, 1400, 1500], section)')).toEqual([100, 0, 0, -100]);
    await user.run('at(1200)');
    const onTop = '[100, 300].map((y) => document.elementFromPoint(50, y).id)';
    expect(await user.run(`[placeOf(below), scroller.range.y[1], ...${onTop}]`)).toEqual([
      1400,
      2800,
      'inner',
      'below',
    ]);
  });

  test('cards with no space stack, each at its own line, and leave together', async () => {
    const user = await page(
      '<div id="above"></div><div id="stack"><div id="a"></div><div id="b"></div><div id="c"></div></div><div id="below"></div>',
      '[a, b].forEach((element, n) => lib.pin(scroller, { element, line: 20 * n, to: { element: c, line: 40 }, space: false }));',
      '#stack > * { height: 400px }',
    );
    const tops = (position) =>
      user.run(`at(${position}).then(() => [a, b, c].map((card) => box(card).top + 0))`);
    expect([await tops(1200), await tops(1760), await tops(1860)]).toEqual([
      [0, 200, 600],
      [0, 20, 40],
      [-100, -80, -60],
    ]);
    await user.run('at(1760)');
    expect(await user.run('[10, 30, 50].map((y) => document.elementFromPoint(9, y).id)')).toEqual([
      'a',
      'b',
      'c',
    ]);
  });

  test("edges count the other pins' spaces and not its own, in whichever order the pins are made", async () => {
    const user = await page(
      `<div id="above"></div><main id="story"><section id="section"><div id="inner"></div></section>
      <div id="second" style="height: 300px"></div><div id="end" style="height: 500px"></div></main><div id="below"></div>`,
      `window.held = lib.pin(scroller, { element: section, from: { element: above, edge: '90%' }, to: end });
      window.other = lib.pin(scroller, { element: second, distance: 250 });`,
    );
    // Without the first pin, #end starts at 1,950.
    expect(await user.run('frame().then(() => [held.zone, other.zone].map(edges))')).toEqual([
      '900 1950',
      '2450 2700',
    ]);
    expect(await user.run('along([800, 900, 1950, 2050], section)')).toEqual([200, 100, 100, 0]);
    await user.run('other.remove()');
    await user.run("window.held = lib.pin(scroller, { element: section, from: 500, to: '50%' }), frame()");
    expect(await user.run('edges(held.zone)')).toBe('500 1800');
  });
});

test.each([
  [{ to: 2000, distance: 100 }, 'distance must be given in place of to'],
  [{ from: 100, line: 0, distance: 100 }, 'line must be given in place of from'],
  [{ from: 'top 80%', distance: 100 }, "{ line: '80%' }"],
  [{ to: '#[' }, 'to must be'],
  [{ distance: 100, space: 0 }, 'space must be true or false'],
])('%j is refused, and the pin that was there stays', async (options, message) => {
  const user = await open({
    body: PAGE,
    css: CSS,
    script: `${TOOLS} lib.pin(scroller, { element: section, distance: 1000 })`,
  });
  const error = await user.run((given) => {
    try {
      lib.pin(scroller, { element: section, ...given });
    } catch (error) {
      return error.message;
    }
  }, options);
  expect(error).toContain(message);
  expect(await user.run('frame().then(() => placeOf(below))')).toBe(2400);
});
