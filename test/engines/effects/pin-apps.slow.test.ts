import { describe, expect, test } from 'vitest';
import { EFFECT_MODES, NO_SCROLLER } from '../../support/effect-modes';
import { engine, hasAnchoring, useEngine } from '../../support/engine';
import { CSS, TOOLS } from './pin-pages';

const open = useEngine();

const HOLD = 'window.held = lib.pin(scroller, { element: section, distance: 1000 });';
const THROUGH = '[900, 1000, 1500, 2000, 2100]';
const HELD = [100, 0, 0, 0, -100];
const block = (id: string, height: number) => `<div id="${id}" style="height: ${height}px">${id}</div>`;
const ROWS = Array.from({ length: 20 }, (_, index) => block(`row${index}`, 200)).join('');
const SECTION = '<section id="section"><div id="inner"></div></section>';
const PAGE = `<main id="wrap"><div id="above"></div>${SECTION}${block('next', 300)}${ROWS}</main>`;
const LAST_CHILD = `<div id="above"></div><main id="wrap">${SECTION}</main>${block('next', 300)}${ROWS}`;
const MAKE = `window.make = (height) => Object.assign(document.createElement('div'), { style: 'height: ' + height + 'px' });`;

describe.each(EFFECT_MODES)('in %s mode', (mode) => {
  const page = (body: string, script: string, css = '', rest = {}) =>
    open({ body, css: CSS + css, script: TOOLS + MAKE + script, options: { mode }, ...rest });

  describe.each([
    ['with a sibling after it', PAGE],
    ['as a last child', LAST_CHILD],
  ])('a section %s', (_, body) => {
    /** Each with the pixels that it adds above the reader. */
    const CHANGES = [
      ['next.remove()', -300],
      ['next.replaceWith(make(700))', 400],
      ['section.after(make(250))', 250],
      ['next.hidden = true', -300],
      ['wrap.before(make(150))', 150],
      // As a framework does that measures in the middle of its commit.
      ['next.remove(), scrollY, row0.before(make(500)), scrollY', 200],
      ['section.remove(), scrollY', -1400],
    ] as const;

    test('leaves a reader below it in place, whichever neighbour changes', async () => {
      const anchors = await hasAnchoring(open);
      const user = await page('', '');
      for (const [change, growth] of CHANGES) {
        await user.run(
          `window.held?.remove(); document.body.innerHTML = ${JSON.stringify(body)}; ${HOLD} frame()`,
        );
        await user.run('at(4000)');
        await user.rest();
        const seen = await user.run(`(async () => {
          ${change};
          const seen = [];
          for (let count = 0; count < 4; count++) seen.push(await new Promise(requestAnimationFrame).then(() => scrollY));
          return [...new Set(seen), scroller.position.y];
        })()`);
        const position = 4000 + (anchors ? growth : 0);
        expect(seen, change).toEqual([position, position]);
      }
    });

    test('goes on holding, and zones below hear nothing, when a neighbour changes during the hold', async () => {
      const user = await page(
        body,
        `${HOLD} window.log = []; scroller.zone({ element: row9, onEnter: () => log.push(9) });`,
      );
      for (const change of [
        'section.after(make(250))',
        'section.nextSibling.remove(), scrollY',
        'next.remove()',
      ]) {
        await user.run(`at(1900).then(() => (${change}, frame()))`);
        expect(await user.run('[scrollY, box(section).top + 0, log]'), change).toEqual([1900, 0, []]);
        expect(await user.run(`along(${THROUGH}, section)`), change).toEqual(HELD);
      }
    });

    test('writes nothing into the markup, so that a copy or a wipe of that does no harm', async () => {
      const user = await page(
        body,
        `window.before = document.documentElement.outerHTML; window.writes = 0;
        new MutationObserver((records) => (writes += records.length)).observe(document.documentElement, { attributes: true, subtree: true });
        ${HOLD}`,
        '#wrap { overflow: hidden }',
      );
      expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
      expect(await user.run('[document.documentElement.outerHTML === before, writes]')).toEqual([true, 0]);
    });
  });

  test('a neighbour that a style sheet hides, with no change to the DOM, leaves no half of the pin', async () => {
    const user = await page(PAGE, HOLD + "addEventListener('error', (event) => event.preventDefault())");
    await user.run(
      "at(1500).then(() => (document.styleSheets[0].insertRule('#next { display: none }'), frame()))",
    );
    expect(await user.run('[scrollY, placeOf(row0), box(section).top + 0]')).toEqual([1500, 2400, 0]);
  });

  test('a section that is leaving the view stays put when what is above it grows', async ({ skip }) => {
    skip(!(await hasAnchoring(open)), 'This browser has no scroll anchoring.');
    const user = await page(PAGE, HOLD, '#inner { height: 900px }');
    await user.run("at(2100).then(() => ((above.style.height = '1200px'), frame()))");
    expect(await user.run('[scrollY, box(section).top]')).toEqual([2300, -100]);
  });

  test('a reader in the hold stays there when new margins above also move the parent', async () => {
    const user = await page(PAGE, HOLD, '#inner { height: 900px }');
    await user.run('at(1500)');
    await user.rest();
    await user.run("(above.style.margin = '30px 0'), scrollY, frame()");
    await user.rest();
    expect(await user.run('[scrollY, held.progress]')).toEqual([1560, 0.5]);
  });

  test("the app's later styles win over ours", async () => {
    const user = await page(PAGE, HOLD, '#wrap { overflow: hidden } .spaced { margin-top: 70px }');
    expect(await user.run('frame().then(() => ((wrap.hidden = true), wrap.offsetHeight))')).toBe(0);
    await user.run('frame().then(() => ((wrap.hidden = false), frame()))');
    await user.until('placeOf(next) === 2400');
    await user.run("next.className = 'spaced', frame()");
    expect(await user.run('placeOf(next)')).toBe(2470);
    await user.run("next.style.marginTop = '20px', frame()");
    expect(await user.run('placeOf(next)')).toBe(2420);
    await user.run("section.style.cssText = 'position: fixed; top: 30px', frame()");
    expect(await user.run('[box(section).top, placeOf(next)]')).toEqual([30, 1020]);
  });

  test('it holds against important utility classes, also when those elements move', async () => {
    const user = await page(
      PAGE,
      HOLD,
      `#wrap { overflow: hidden !important } #next { margin-top: 48px !important; transition: all 5s }
      #section { position: relative !important; margin-bottom: 16px !important }`,
    );
    for (const change of ['0', 'above.before(document.createElement("template"))']) {
      await user.run(`${change}, frame()`);
      expect(await user.run(`along(${THROUGH}, section)`), change).toEqual(HELD);
      expect(await user.run('[placeOf(next), scriptedTranslates(section)]')).toEqual([2448, 0]);
    }
    await user.run('at(0).then(() => (held.remove(), frame()))');
    expect(await user.run('[placeOf(next), document.adoptedStyleSheets.length]')).toEqual([1448, 0]);
  });

  test("it goes on holding if the app cancels all of the document's animations", async () => {
    const user = await page(PAGE, HOLD);
    await user.run(
      'at(1500).then(() => (document.getAnimations().forEach((each) => each.cancel()), frame()))',
    );
    expect(await user.run('[scrollY, box(section).top + 0, placeOf(next)]')).toEqual([1500, 0, 2400]);
  });

  test.each([1500, 700])(
    "a scrub of the section's height does not move a reader who jumps from %i",
    async (start) => {
      const user = await page(
        PAGE,
        `${HOLD} lib.scrub(scroller, { zone: held.zone, target: inner, keyframes: { height: ['600px', '300px'] } });`,
      );
      await user.run(`at(${start})`);
      await user.rest();
      await user.run('scrollTo(0, 1990)');
      expect(await user.rest()).toMatchObject({ y: 1990, pageY: 1990 });
    },
  );

  test.each([
    ['stayed', '', 1500],
    ['grown', "above.style.height = '1200px'", 1500],
  ])(
    'a router that restores the position lands there, if what is above has %s',
    async (_, change, position) => {
      const user = await page(
        PAGE,
        `history.scrollRestoration = 'manual'; window.html = wrap.outerHTML; ${HOLD}`,
      );
      await user.run('at(1500)');
      await user.rest();
      await user.run(`history.pushState(null, '', '?other'); held.remove();
      wrap.outerHTML = '<main id="wrap" class="column"></main>'; scrollTo(0, 0); frame()`);
      await user.run(`new Promise((resolve) => { onpopstate = resolve; history.back() })
      .then(() => { wrap.outerHTML = html; ${change}; scrollTo(0, 1500); return frame() })
      .then(() => { ${HOLD} })`);
      expect(await user.rest()).toMatchObject({ y: position, pageY: position });
      // The note is no reason to move the reader when the pin goes and comes on the same page.
      await user.run('at(3000).then(() => (held.remove(), frame())).then(() => at(2100))');
      await user.run(`${HOLD} frame()`);
      expect(await user.run('scrollY')).toBe(3100);
    },
  );

  test('a router that renders one entry of the history twice leaves the reader in place', async () => {
    const user = await page(PAGE, `history.scrollRestoration = 'manual'; sessionStorage.clear(); ${HOLD}`);
    await user.run(`frame().then(() => {
      scrollTo(0, 3000);
      ${/^(native|smooth)$/.test(mode) ? '' : 'held.remove();'}
      scroller.destroy?.();
      wrap.outerHTML = wrap.outerHTML;
      scrollTo(0, 3000);
      ${mode === NO_SCROLLER ? '' : `window.scroller = lib.createScroller({ mode: '${mode.split(' ').at(-1)}' });`}
      ${HOLD}
    })`);
    expect(await user.rest()).toMatchObject({ y: 3000, pageY: 3000 });
  });

  test('an entry of the history has one note, however often its address is replaced', async () => {
    const user = await page(PAGE, `sessionStorage.clear(); ${HOLD}`);
    await user.run(async () => {
      await at(1500);
      for (let count = 0; count < 50; count++) {
        history.replaceState(null, '', `?count=${count}`);
        document.body.click();
      }
    });
    expect(await user.run('Object.values(sessionStorage).map((notes) => JSON.parse(notes).length)')).toEqual([
      1,
    ]);
  });

  test('a link to a text in a track shows its card', async ({ skip }) => {
    const cards = Array.from(
      { length: 8 },
      (_, n) => `<div id="card${n}"><p>${n === 5 ? 'kingfisher' : 'card'}</p></div>`,
    );
    const user = await page(
      `<div id="above"><a id="link" href="#:~:text=kingfisher">link</a></div>
      <section id="section"><div id="track">${cards.join('')}</div></section><div id="below"></div>`,
      'lib.pin(scroller, { element: section, track });',
    );
    await user.click('#link');
    await user.frames(20);
    // Where the browser does not make it the target, nothing tells a script of the text.
    if (engine !== 'chromium' && !(await user.run("!!document.querySelector(':target')"))) skip();
    await user.until('box(card5).left >= 0 && box(card5).right <= 800');
    await user.rest();
    const { left, right, top } = await user.run('box(card5)');
    expect([left >= 0, right <= 800, top >= -20 && top < 600]).toEqual([true, true, true]);
  });
});
