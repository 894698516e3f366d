import { describe, expect, test } from 'vitest';
import { NO_SCROLLER } from '../../support/effect-modes';
import { useEngine } from '../../support/engine';
import { CSS, SETTINGS, TOOLS } from './pin-pages';

const open = useEngine();

const around = (content: string, wrap = (section: string) => section) =>
  `<div id="above"></div>${wrap(`<section id="section">${content}</section>`)}<div id="below"></div>`;
const INNER = '<div id="inner"></div>';
const cards = (count: number, content: (index: number) => string = () => '') =>
  `<div id="track">${Array.from({ length: count }, (_, n) => `<div id="card${n}">${content(n)}</div>`).join('')}</div>`;
const HOLD = 'window.held = lib.pin(scroller, { element: section, distance: 1000 });';
const SLIDE = 'window.held = lib.pin(scroller, { element: section, track });';
const LOG_ERRORS = "window.errors = []; addEventListener('error', ({ message }) => errors.push(message));";
const THROUGH = '[900, 1000, 1500, 2000, 2100]';
const HELD = [100, 0, 0, 0, -100];

describe.each(SETTINGS)('$name', ({ mode, prelude }) => {
  /** These go to an element with `goTo`. */
  const withScroller = test.runIf(mode !== NO_SCROLLER);
  const page = (body: string, script: string, css = '', options = {}) =>
    open({ body, css: CSS + css, script: prelude + TOOLS + script, options: { mode, ...options } });

  test('it holds under any overflow, also one that changes during the hold', async () => {
    const user = await page(
      `<main id="wrap">${around(INNER)}</main>`,
      `window.before = document.documentElement.outerHTML; ${HOLD}`,
      'html, body { overflow-x: hidden } .scrolls { overflow-x: auto } .scrolls #below { width: 2000px }',
    );
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
    for (const change of [
      "wrap.style.overflowX = 'hidden'",
      "wrap.style.overflow = 'auto'",
      "wrap.removeAttribute('style'), wrap.className = 'scrolls'",
      "wrap.removeAttribute('class')",
      "document.head.append(Object.assign(document.createElement('style'), { id: 'late', textContent: 'main { overflow: hidden }' }))",
      'late.remove()',
    ]) {
      await user.run(`at(1500).then(() => (${change}, frame()))`);
      expect(await user.run('[scrollY, box(section).top + 0]'), change).toEqual([1500, 0]);
      expect(await user.run(`along(${THROUGH}, section)`), change).toEqual(HELD);
    }
    expect(await user.run('held.remove(), document.documentElement.outerHTML === before')).toBe(true);
  });

  test('the section is held as it looks, and what follows moves by the distance', async () => {
    const user = await page(
      around(
        `<h2>Title</h2><p id="text">Text</p><i id="layer"></i><i id="badge"></i><nav id="bar">Bar</nav>${INNER}`,
      ),
      `window.parts = [section, ...section.children].filter((part) => part !== badge);
       window.look = () => parts.map((part) => ({ ...box(part), top: box(part).top - box(section).top }));
       window.before = { look: look(), top: placeOf(section), below: placeOf(below) }; ${HOLD}`,
      `#section { position: relative; background: linear-gradient(red, blue) } #inner { margin: 40px 0 }
       #layer { position: absolute; inset: 0 } #badge { position: fixed; top: 7px } #bar { position: sticky; top: 0 }`,
    );
    const before = await user.run('before');
    for (const [offset, top] of [
      [-100, 100],
      [0, 0],
      [600, 0],
      [1000, 0],
      [1020, -20],
    ]) {
      await user.run(`at(${before.top + offset})`);
      expect(await user.run('[box(section).top + 0, look(), box(badge).top]')).toEqual([top, before.look, 7]);
    }
    expect(await user.run('placeOf(below)')).toBe(before.below + 1000);
  });

  test.each([
    ['a last child', '#wrap { background: pink } #inner { margin-bottom: 40px }', ''],
    ['a last child in a decorated box', "#wrap::after { content: ''; position: absolute }", ''],
    ['a body of the window’s height', 'html, body { height: 100% } #wrap { display: contents }', ''],
    [
      'a section in a wrapper that scrolls by accident',
      '#wrap { overflow-x: hidden; scrollbar-width: none } p { margin: 0; height: 400px; translate: 0 30px }',
      '<p>Next</p>',
    ],
    ['a flex column', '#wrap { display: flex; flex-direction: column; gap: 30px }', '<p>Next</p>'],
    ['a flex row', '#wrap { display: flex } #section { flex: 1 }', '<p>Beside</p>'],
    [
      'a grid',
      '#wrap { display: grid; gap: 30px; grid: auto / 1fr 1fr } #section { grid-column: span 2 }',
      '<p>A</p><p>B</p><p style="height: 3000px">C</p><p>D</p><p>E</p>',
    ],
    [
      'a section with transforms',
      '#section { translate: 5px; rotate: 0deg; transform: translateX(5px) }',
      '<p>Next</p>',
    ],
  ])('sticky holds %s', async (_, css, next) => {
    const user = await page(
      around(INNER, (section) => `<div id="wrap">${section}${next}</div>`),
      `window.followers = [below, ...document.querySelectorAll('${css.includes('flex: 1') ? 'none' : 'p'}')];
       window.before = followers.map(placeOf); window.look = box(section); ${HOLD}`,
      css,
    );
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
    expect(await user.run('followers.map((each) => placeOf(each) - 1000)')).toEqual(await user.run('before'));
    expect(await user.run('box(section)')).toEqual({ ...(await user.run('look')), top: -100 });
    expect(await user.run('scriptedTranslates(section)')).toBe(0);
  });

  withScroller('a section that sticky cannot hold has its place, and so has what is in it', async () => {
    const user = await page(
      around(
        `${INNER}<div id="deep" style="height: 900px"></div><p id="last">Last</p>`,
        (section) => `${section}Bare text`,
      ),
      `window.before = placeOf(below); ${HOLD}`,
      '#section { translate: 10px } p { margin: 0 }',
    );
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
    expect(await user.run('[placeOf(below) - before, box(section).left]')).toEqual([1000, 10]);
    await user.run('at(1500).then(() => at(last))');
    expect(await user.run('[scrollY, box(last).top + 0]')).toEqual([3300, 0]);
    await user.run("at(0).then(() => (above.style.height = '1200px'))");
    await user.until("edges(held.zone) === '1200 2200'");
    expect(await user.run('along([1100, 1700, 2300], section)')).toEqual([100, 0, -100]);
  });

  test('it lets go at its distance when what follows grows, comes or goes', async () => {
    const user = await page(around(INNER), LOG_ERRORS + HOLD);
    for (const change of [
      "below.style.height = '3000px'",
      "section.after(Object.assign(document.createElement('hr'), { id: 'rule' }))",
      'rule.remove()',
      "below.style.cssText = ''",
    ]) {
      await user.run(`at(1500).then(() => (${change}, frame()))`);
      expect(await user.run('scrollY'), change).toBe(1500);
      expect(await user.run(`along(${THROUGH}, section)`), change).toEqual(HELD);
    }
    expect(await user.run('[placeOf(below), errors]')).toEqual([2400, []]);
  });

  test('it lets go at its distance to a fraction of a pixel, after sizes with fractions', async () => {
    const user = await page(around(INNER), HOLD);
    // Each first set has the pin fitted, and the second only moves the end of its parent.
    for (const [before, after] of [
      ['1399.1 499.6 2598.7', '1400 500 2600'],
      ['1199.7 599.9 2299.6', '1200 600 2302'],
      ['1000.4 400.4 2000.4', '1000.6 399.6 2100.6'],
    ]) {
      for (const heights of [before, after]) {
        await user.run(
          `'${heights}'.split(' ').forEach((height, n) => [above, inner, below][n].animate({ height: height + 'px' }, { fill: 'forwards' })), frame()`,
        );
      }
      const heldFor = await user.run(
        'at(3000).then(() => section.getBoundingClientRect().top - above.getBoundingClientRect().bottom)',
      );
      expect(Math.abs(heldFor - 1000), before).toBeLessThan(0.2);
    }
  });

  test('it lets go at its distance when its parent’s padding moves', async () => {
    const user = await page(`<main id="wrap">${around(INNER)}</main>`, HOLD);
    await user.run("wrap.animate({ paddingBottom: '300px' }, { fill: 'forwards' }), frame()");
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
  });

  test('no frame shows it let go early when what follows shrinks', async () => {
    const user = await page(around(INNER), HOLD);
    await user.run('at(1900)');
    const top = await user.run(async () => {
      below.style.height = '700px';
      // An observer that is made last is called last, just before the paint.
      return new Promise((resolve) => new ResizeObserver(() => resolve(box(section).top + 0)).observe(below));
    });
    expect(top).toBe(0);
  });

  test('accordions that move above, in and below it leave the reader in place, and raise no error', async () => {
    const user = await page(around(cards(6)), LOG_ERRORS + SLIDE);
    await user.run('at(1800)');
    await user.run(async () => {
      const grow = (element, height) => element.animate({ height }, { duration: 300, fill: 'both' }).finished;
      await Promise.all([grow(above, '1400px'), grow(card0, '500px'), grow(below, '2600px')]);
    });
    await user.until("edges(held.zone) === '1400 3000'");
    await user.rest();
    expect(
      await user.run('[Math.abs(box(card2).left) <= 3, box(card2).top + 0, placeOf(below), errors]'),
    ).toEqual([true, 0, 3500, []]);
    expect(await user.run('along([3000, 3100], section)')).toEqual([0, -100]);
  });

  test.each([
    'overflow: hidden',
    'position: fixed; top: -1800px; width: 100%',
    'position: fixed; top: -1800px; width: 100%; overflow: hidden',
  ])('behind a modal that gives the body %s, it stays as it was', async (lock) => {
    const user = await page(around(cards(6)), SLIDE, 'html { overflow-x: hidden }');
    await user.run('at(1800)');
    await user.run(`document.body.style.cssText = '${lock}', frame().then(frame)`);
    expect(await user.run('[box(card2).left + 0, held.progress]')).toEqual([0, 0.5]);
    expect(await user.run('box(card2).top + 0')).toBe(0);
    await user.run("document.body.style.cssText = '', scrollTo(0, 1800), frame()");
    expect(await user.run('[scrollY, box(card2).left + 0, box(card2).top + 0]')).toEqual([1800, 0, 0]);
  });

  test('a section that is hidden, or not in the page yet, is held once it shows', async () => {
    const user = await page(around(INNER), `window.section = section; section.remove(); ${HOLD}`);
    await user.run('section.hidden = true, above.after(section), frame()');
    expect(await user.run('placeOf(below)')).toBe(1000);
    await user.run('section.hidden = false');
    await user.until('placeOf(below) === 2400');
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
    await user.run('at(0).then(() => (section.hidden = true))');
    await user.until('placeOf(below) === 1000');
    await user.run('section.hidden = false, frame().then(() => section.remove())');
    await user.until('placeOf(below) === 1000');
  });

  withScroller('a change of size during the hold keeps the progress', async () => {
    const user = await page(
      `<div id="pane">${around(cards(4))}</div>`,
      SLIDE,
      '#pane { width: 500px; height: 400px; overflow: auto; scrollbar-width: none } #track > * { flex-basis: 100% } #above { height: auto; aspect-ratio: 1 / 2 }',
      { target: '#pane' },
    );
    await user.run('at(card2)');
    for (const width of [800, 300]) {
      await user.run(`pane.style.width = '${width}px'`);
      await user.until(`edges(held.zone) === '${2 * width} ${5 * width}'`);
      await user.rest();
      expect(await user.run('box(card2)')).toMatchObject({ left: 0, top: 0 });
    }
  });

  test('a track keeps its end padding, loads its images early, and counts its first screen', async () => {
    const user = await page(
      around(
        cards(20, (n) => `<img id="image${n}" loading="lazy" width="50" height="50" src="/image?${n}">`),
      ),
      `window.zone = scroller.zone({ element: card2, from: { line: '100%' }, to: { line: '50%' } }); ${SLIDE}`,
      '#track { padding: 0 60px } #track > * { flex-basis: 270px }',
    );
    await user.run('at(1000)');
    expect(await user.run('[box(card2).left, zone.progress]')).toEqual([600, 0.5]);
    await user.until('image3.naturalWidth && image5.naturalWidth');
    expect(await user.run('image19.loading')).toBe('lazy');
    await user.run('at(held.zone.to)');
    expect(await user.run('box(card19).right')).toBe(740);
    expect(await user.run("held.remove(), track.querySelectorAll('[loading=lazy]').length")).toBe(20);
  });

  test.each(['', 'Bare text'])('under a zoom the hold and its zone end together %s', async (text) => {
    const user = await page(
      around(cards(4), (section) => section + text),
      SLIDE,
      'html { zoom: 1.5 }',
    );
    const tops = await user.run('along([1500, held.zone.to, held.zone.to + 150], section)');
    expect(await user.run('edges(held.zone)')).toMatch(/^1500 (3099|310[01])$/);
    // Older WebKit gives rectangles in zoomed pixels, apart from the scroll.
    const real = await user.run(async () => {
      const seen = [];
      for (const position of [1490, 1510, held.zone.to - 10, held.zone.to + 10]) {
        await at(position);
        seen.push([2, 445].map((y) => section.contains(document.elementFromPoint(795, y))));
      }
      return seen;
    });
    expect(real, `${tops}`).toEqual([
      [false, true],
      [true, true],
      [true, true],
      [true, false],
    ]);
  });

  test('in print the page is as without it, and the reader comes back', async () => {
    const user = await page(
      around(cards(6)),
      'window.before = document.documentElement.outerHTML; window.held = lib.pin(scroller, { element: section, track, distance: 4000 });',
    );
    await user.run('at(4500)');
    expect(
      await user.run(
        "dispatchEvent(new Event('beforeprint')), [document.documentElement.outerHTML === before, placeOf(below), box(card0).left]",
      ),
    ).toEqual([true, 1300, 0]);
    await user.run("frame().then(() => dispatchEvent(new Event('afterprint')))");
    expect(await user.rest()).toMatchObject({ y: 4500, pageY: 4500 });
    expect(await user.run('box(card0)')).toMatchObject({ left: -1400, top: 0 });
  });

  test.each([
    [300, '2300 2800', [300, 300, 100, 0, 0, -100]],
    [0, '2000 2500', [0, 0, 0, 0, -300, -400]],
  ])('a pin %i px into another holds after it', async (offset, span, tops) => {
    const user = await page(
      around(`<div style="height: ${offset}px"></div>${INNER}<div style="height: 200px"></div>`),
      `${HOLD} window.nested = lib.pin(scroller, { element: inner, distance: 500 });`,
    );
    expect(await user.run('[held.zone, nested.zone].map(edges)')).toEqual(['1000 2000', span]);
    expect(await user.run('along([1000, 2000, 2200, 2300, 2800, 2900], inner)')).toEqual(tops);
    expect(await user.run('placeOf(below)')).toBe(3100 + offset);
  });

  test('cards stack, each at its own line', async () => {
    const user = await page(
      '<div id="above"></div><div id="stack"><div id="a"></div><div id="b"></div><div id="c"></div></div><div id="below"></div>',
      `window.pins = [a, b, c].map((element, n) => lib.pin(scroller, { element, line: 20 * n, distance: 1000 - 380 * n }));`,
      '#stack > * { height: 400px; position: relative } #a { margin-bottom: -1000px } #b { margin-bottom: -620px }',
    );
    expect(await user.run('pins.map(({ zone }) => edges(zone))')).toEqual([
      '1000 2000',
      '1380 2000',
      '1760 2000',
    ]);
    const tops = (position: number) =>
      user.run(`at(${position}).then(() => [a, b, c].map((card) => box(card).top + 0))`);
    expect([await tops(1200), await tops(1900), await tops(2100)]).toEqual([
      [0, 200, 600],
      [0, 20, 40],
      [-100, -80, -60],
    ]);
  });

  test.each([
    '#section { min-height: 1400px } #inner { position: sticky; top: 0 }',
    '#section { padding-bottom: 1000px }',
    "#section::after { content: ''; display: block; height: 1000px }",
    '#section { height: 1400px; display: grid }',
    '#section { height: 1400px; display: flex; overflow: hidden }',
  ])("distance: 'css' finds the room in %s", async (css) => {
    const user = await page(
      around(INNER),
      "window.held = lib.pin(scroller, { element: section, distance: 'css' });",
      css,
    );
    expect(await user.run('[edges(held.zone), placeOf(below), scriptedTranslates(inner)]')).toEqual([
      '1000 2000',
      2400,
      0,
    ]);
    expect(await user.run(`along(${THROUGH}, inner)`)).toEqual(HELD);
  });

  test("distance: 'css' takes the room in the section, and moves nothing", async () => {
    const user = await page(
      around(`<h2 id="title">Title</h2>${cards(6)}`),
      "window.held = lib.pin(scroller, { element: section, track, distance: 'css' });",
      '#section { height: 1400px } #title { height: 60px; margin: 0 0 40px }',
    );
    expect(await user.run('[edges(held.zone), placeOf(below), box(section).height]')).toEqual([
      '1000 2000',
      2400,
      1400,
    ]);
    expect(await user.run(`along(${THROUGH}, title)`)).toEqual(HELD);
    expect(await user.run(`along(${THROUGH}, card0)`)).toEqual(HELD.map((top) => top + 100));
    expect(await user.run(`along(${THROUGH}, card0, 'left')`)).toEqual([0, 0, -800, -1600, -1600]);
    await user.run("at(1500).then(() => (section.style.height = '2400px'))");
    await user.until("edges(held.zone) === '1000 3000' && held.progress === 0.5");
  });
});
