import { describe, expect, test } from 'vitest';
import { engine, hasAnchoring, useEngine } from '../../support/engine';
import { CSS, NO_TIMELINE, TOOLS } from './pin-pages';

const open = useEngine();

const block = (id: string, height: number, style = '') =>
  `<div id="${id}" style="height: ${height}px; ${style}">${id}</div>`;
const ABOVE = '<div id="above"></div>';
const SECTION = '<section id="section"><div id="inner"></div></section>';
const PAGE = `${ABOVE}${SECTION}<div id="below"></div>`;
const gallery = (heading = '') => `${ABOVE}<section id="section">${heading}<div id="frame0"><div id="track">
  ${[0, 1, 2, 3, 4, 5].map((n) => `<div id="card${n}"></div>`).join('')}</div></div></section><div id="below"></div>`;
const HOLD = 'window.held = pin({ element: section, distance: 1000 });';
const THROUGH = '[900, 1000, 1500, 2000, 2100]';
const HELD = [100, 0, 0, 0, -100];

const SETTINGS = [
  { name: 'with no scroller', mode: undefined, prelude: '' },
  { name: 'with a smooth scroller', mode: 'smooth', prelude: '' },
  ...(engine === 'chromium'
    ? [{ name: 'with no ScrollTimeline', mode: undefined, prelude: NO_TIMELINE }]
    : []),
];

describe.each(SETTINGS)('$name', ({ mode, prelude }) => {
  async function page(body: string, script: string, css = '') {
    const tools = `${prelude} ${TOOLS}
      window.at = (position) => (scrollTo(0, position), frame());
      window.pin = (options) => lib.pin(${mode ? 'scroller, ' : ''}options);
      window.errors = [];
      addEventListener('error', ({ message }) => errors.push(message));`;
    const user = await open({
      body,
      css: CSS + css,
      script: tools + script,
      options: mode ? { mode } : null,
    });
    async function reload() {
      await user.run('window.isReady = false, setTimeout(() => location.reload())');
      await expect.poll(() => user.run('window.isReady')).toBe(true);
      await user.frames(8);
    }
    return { ...user, reload };
  }

  test.each([false, true])('the text beside a photo stays when its hold grows, space: %s', async (space) => {
    const user = await page(
      `${ABOVE}<div style="display: flex; align-items: start">${block('photo', 600, 'flex: 1')}
      <div id="text" style="flex: 1">${block('start', 1000)}<details id="more"><summary>More</summary>${block('answer', 900)}</details>${block('end', 1000)}</div>
      </div><div id="below"></div>`,
      `window.held = pin({ element: photo, to: { element: text, edge: 'end', line: '100%' }, space: ${space} });`,
    );
    const end = await user.run('at(1800).then(() => held.zone.to)');
    await user.run('more.open = true');
    await user.until(`held.zone.to === ${end + 900}`);
    expect(await user.run('frame().then(() => [box(more).top, box(photo).top + 0])')).toEqual([200, 0]);
  });

  test('when a hold grows, what follows stays if it is in view, and else the share does', async () => {
    const user = await page(
      PAGE,
      "window.held = pin({ element: section, distance: 'var(--hold, 1000px)' });",
    );
    await user.run("at(1900).then(() => document.body.style.setProperty('--hold', '2000px'))");
    await user.until('held.zone.to === 3000');
    expect(await user.run('frame().then(() => box(below).top)')).toBe(500);
    await user.run("at(1500).then(() => document.body.style.setProperty('--hold', '4000px'))");
    await user.until('held.zone.to === 5000');
    expect(await user.run('frame().then(() => held.progress)')).toBe(0.25);
  });

  test.each([
    ['removed', 'next.remove()', 2600],
    ['hidden by a class', "next.className = 'gone'", 2600],
    ['inserted', "section.after(next.cloneNode()), section.before(document.createElement('div'))", 3200],
  ])('the page is whole in the task in which a neighbour is %s', async (_, change, place) => {
    const body = `${ABOVE}${SECTION}${block('next', 300)}${block('rest', 200)}<button id="mark">Mark</button>${block('long', 9000)}`;
    const user = await page('', '', '.gone { display: none } #mark { display: block }');
    for (const move of ['scrollIntoView()', "scrollIntoView({ behavior: 'smooth' })", 'focus()']) {
      await user.run(
        `window.held?.remove(); document.body.innerHTML = ${JSON.stringify(body)}; ${HOLD} frame()`,
      );
      expect(
        await user.run(
          `at(1500).then(() => { ${change}; const place = placeOf(mark); mark.${move}; return place })`,
        ),
      ).toBe(place);
      await user.until(
        move === 'focus()' ? 'box(mark).top >= 0 && box(mark).top < 600' : `scrollY === ${place}`,
      );
      expect(await user.run('frame().then(() => [placeOf(mark), box(mark).top >= 0])')).toEqual([
        place,
        true,
      ]);
    }
  });

  test.runIf(!prelude && engine === 'chromium')(
    'a pin that comes with the first content needs nothing of its neighbour',
    async () => {
      const user = await page('', '');
      await user.run(
        `document.body.innerHTML = '${ABOVE}<div>${SECTION}${block('next', 300)}</div><div id="below"></div>'; ${HOLD} frame()`,
      );
      expect(await user.run('next.remove(), placeOf(below)')).toBe(2400);
    },
  );

  test('the space of a last child stays when its parent has no class or id, and a similar one comes or goes', async () => {
    const plain = (html) => `<div>${html}</div>`;
    const held = plain('<section class="held" style="height: 400px"></section>');
    const user = await page(
      `${plain(block('first', 300))}${held}${plain(block('second', 200))}${held}<p id="mark" style="margin: 0; height: 2000px"></p>`,
      "for (const element of document.querySelectorAll('.held')) pin({ element, distance: 1000 });",
    );
    const placeAfter = (change) => user.run(`frame().then(() => (${change}, placeOf(mark)))`);
    expect(await placeAfter('first.parentNode.remove()')).toBe(3000);
    expect(await placeAfter('mark.parentNode.prepend(second.parentNode.cloneNode(true))')).toBe(3200);
  });

  test('the focus stays in view if it moves in the task that hides the last element after a section', async () => {
    const user = await page(
      `${ABOVE}<div>${SECTION}${block('next', 100)}</div><button id="mark" style="display: block">Mark</button><div id="below"></div>`,
      HOLD,
    );
    await user.run('at(1100).then(() => { next.hidden = true; mark.focus(); }).then(frame)');
    const top = await user.run('box(mark).top');
    expect([top >= 0, top < 600]).toEqual([true, true]);
  });

  test('a reader past the hold stays when the section goes from a parent that was in view', async ({
    skip,
  }) => {
    skip(!(await hasAnchoring(open)), 'This browser has no scroll anchoring.');
    const user = await page(`<div>${ABOVE}${SECTION}</div><div id="below"></div>`, HOLD);
    await user.run('at(2200)').then(user.rest);
    await user.run('section.remove(), frame()');
    expect(await user.run('box(below).top')).toBe(200);
  });

  test('transformed cards stay when a plain one goes from the parent of a section', async ({ skip }) => {
    skip(!(await hasAnchoring(open)), 'This browser has no scroll anchoring.');
    const user = await page(
      `${ABOVE}<div>${SECTION}${block('next', 200)}${block('plain', 400)}${block('card', 500)}</div><div id="below"></div>`,
      `${HOLD} lib.scrub({ element: card, keyframes: { scale: [1, 0.9] } })`,
    );
    await user.run('at(2900)').then(user.rest);
    await user.run('frame().then(() => (plain.remove(), scrollY))').then(user.rest);
    expect(await user.run('card.offsetTop - scrollY')).toBe(100);
  });

  test('without scroll anchoring, an app that makes up for a removed neighbour itself is left there', async () => {
    const user = await page(
      `${ABOVE}${SECTION}${block('next', 300)}<div id="below"></div>`,
      HOLD,
      'html { overflow-anchor: none }',
    );
    await user.run('at(3000).then(() => (next.remove(), scrollTo(0, 2700), frame()))');
    expect(await user.run('scrollY')).toBe(2700);
  });

  test("the browser goes on anchoring after the app's scroll listener has changed the page", async ({
    skip,
  }) => {
    skip(!(await hasAnchoring(open)), 'This browser has no scroll anchoring.');
    const user = await page(
      `${ABOVE}${SECTION}${block('next', 300)}${block('rest', 300)}<div id="below"></div>`,
      `${HOLD} addEventListener('scroll', () => {
        document.body.className = 'scrolled';
        window.next?.remove();
      })`,
      '.scrolled #below { height: 4000px }',
    );
    await user.run('frame().then(() => at(100))').then(user.rest);
    await user.run('at(3500)').then(user.rest);
    await user.run("above.style.height = '1200px'");
    expect((await user.rest()).pageY).toBe(3700);
  });

  test("a last child's space stays in the task in which something before its parent comes or goes", async () => {
    const user = await page(`${ABOVE}<div class="wrapper">${SECTION}</div><div id="below"></div>`, HOLD);
    await user.frames(3);
    expect(await user.run('above.before(above.cloneNode()), placeOf(below)')).toBe(3400);
    await user.frames(3);
    expect(await user.run("document.querySelector('div').remove(), placeOf(below)")).toBe(2400);
  });

  test("a new pin's page has its whole length at once, also if what follows has a margin", async () => {
    const user = await page(PAGE, '', '#below { margin-top: 40px }');
    expect(await user.run(`${HOLD} placeOf(below)`)).toBe(2440);
  });

  test.each([
    ['has a margin', 2000, 'margin-top: 40px'],
    ['is shorter than the hold', 200, ''],
  ])('a scroll lands in the task that removes a neighbour that %s', async (_, height, style) => {
    const user = await page(
      `${ABOVE}<main>${SECTION}${block('next', height, style)}${block('mark', 100)}</main>${block('long', 5000)}`,
      HOLD,
    );
    await user.run('at(1500).then(() => (next.remove(), mark.scrollIntoView(), frame()))');
    expect(await user.run('[scrollY, box(mark).top + 0]')).toEqual([2400, 0]);
  });

  test('a pin that comes after a reload, and after the content above has grown, has the reader in its hold', async () => {
    const user = await page(
      PAGE,
      `addEventListener('load', () => setTimeout(async () => {
        if (performance.getEntriesByType('navigation')[0].type === 'reload') above.style.height = '1200px';
        await frame();
        ${HOLD} window.isReady = true;
      }, 100));`,
    );
    await user.until('window.isReady');
    await user.run('at(1500)');
    await user.reload();
    expect(await user.run('[scrollY, held.progress]')).toEqual([1700, 0.5]);
  });

  test.each([
    ['stays', '', ''],
    ['is made anew', 'held.remove();', HOLD],
  ])(
    'a section that is hidden and shown has the reader in its hold again, if its pin %s',
    async (_, off, on) => {
      const user = await page(PAGE, HOLD);
      const hide = `${off} section.style.setProperty('display', 'none', 'important'); frame()`;
      const show = `section.style.display = ''; ${on} frame()`;
      for (const step of ['at(1500)', hide, show]) await user.run(step);
      expect(await user.run('[scrollY, held.progress]')).toEqual([1500, 0.5]);
      for (const step of [hide, 'at(300)', show]) await user.run(step);
      expect(await user.run('scrollY')).toBe(300);
    },
  );

  test('a share above 100% counts no hold twice', async () => {
    const user = await page(
      `${ABOVE}${block('first', 800)}${block('second', 800, 'margin-top: -800px')}<div id="below"></div>`,
      `window.other = pin({ element: second, distance: 1000 });
      window.held = pin({ element: first, to: { edge: '200%' } });`,
    );
    expect(await user.run('frame().then(() => edges(held.zone))')).toBe('1000 2600');
    await user.run(
      `window.zone = pin({ element: below, from: { element: first }, to: { element: first, edge: '200%' }, space: false }).zone, frame()`,
    );
    expect(await user.run('Math.round(zone.to - zone.from)')).toBe(3200);
  });

  test("the page's margins stay live", async () => {
    const user = await page(
      `<input id="check" type="checkbox" style="position: fixed">${PAGE}`,
      HOLD,
      'body:has(:checked) #section { margin-bottom: 70px } body:has(:focus) #below { margin-top: 90px }',
    );
    await user.run('frame().then(() => (check.checked = true))');
    await user.until('placeOf(below) === 2470');
    await user.run("check.focus(), check.dispatchEvent(new Event('change', { bubbles: true }))");
    await user.until('placeOf(below) === 2490');
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
  });

  test('an ancestor can be scrolled once a table in it has grown wide', async () => {
    const user = await page(
      `<main id="wrap" style="overflow-x: auto; scrollbar-width: none">${PAGE}<table><tr><td><div id="cell">1</div></table></main>`,
      HOLD,
    );
    await user.run("at(1500).then(() => (cell.style.width = '2000px'))");
    await user.until('(wrap.scrollLeft = 50, wrap.scrollLeft === 50)');
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
  });

  test('what overlapped the section is still on top of it', async () => {
    const user = await page(PAGE, HOLD, '#section { z-index: 5 } #below { margin-top: -100px }');
    expect(await user.run('at(2000).then(() => document.elementFromPoint(400, 350).id)')).toBe('below');
  });

  test('a section in content that was skipped is held', async () => {
    const user = await page(
      `${block('far', 8000)}<main style="content-visibility: auto; height: 3400px">${PAGE}</main>${block('foot', 900)}`,
      HOLD,
    );
    await user.run('frame().then(() => at(8800)).then(frame)');
    expect(await user.run('along([8900, 9000, 9500, 10000, 10100], section)')).toEqual(HELD);
  });

  test('nothing changes on screen when the app replaces the adopted style sheets', async () => {
    const user = await page(`${ABOVE}<main>${SECTION}</main>${block('a', 1000)}${block('b', 3000)}`, HOLD);
    await user.run('at(3000)');
    const painted = await user.run(async () => {
      document.adoptedStyleSheets = [new CSSStyleSheet()];
      const tops = [];
      for (let count = 0; count < 5; count++) {
        // An observer that is made last is called last, just before the paint.
        await new Promise(requestAnimationFrame);
        await new Promise<void>((resolve) => {
          const observer = new ResizeObserver(
            () => (tops.push(box(b).top), observer.disconnect(), resolve()),
          );
          observer.observe(b);
        });
      }
      return [...new Set(tops)];
    });
    expect([painted, await user.run('[scrollY, errors]')]).toEqual([[400], [3000, []]]);
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
  });

  test.each(['cancel', 'finish'])(
    'it goes on holding after a tool has called %s on its translate',
    async (method) => {
      const user = await page(
        `${ABOVE}<main>${SECTION}${block('next', 100)}</main><div id="below"></div>`,
        HOLD,
      );
      await user.run(`at(1500).then(() => {
      for (const animation of section.getAnimations()) {
        animation.${method}();
        if ('translate' in animation.effect.getKeyframes()[0]) Animation.prototype.${method}.call(animation);
      }
      return frame();
    })`);
      expect(await user.run('[scrollY, box(section).top + 0]')).toEqual([1500, 0]);
    },
  );

  test('cards that are taller than the window are scrolled by hand, until they fit', async () => {
    const user = await page(
      gallery(),
      'window.held = pin({ element: section, track });',
      '#track > * { height: var(--card, 900px) }',
    );
    expect(await user.run('along([1000, 1300], card0)')).toEqual([0, -300]);
    expect(
      await user.run('frame0.scrollLeft = 9999, [box(card5).right, document.documentElement.scrollWidth]'),
    ).toEqual([800, 800]);
    await user.run("at(0).then(() => document.body.style.setProperty('--card', '300px'))");
    await user.until("edges(held.zone) === '1000 2600'");
    expect(await user.run("along([1000, 2600], card0, 'left')")).toEqual([0, -1600]);
  });

  test('cards that a heading would push out of the window are held in view', async () => {
    const user = await page(gallery(block('title', 400)), 'window.held = pin({ element: section, track });');
    expect(await user.run('along([1100, 2000, 2700], card0)')).toEqual([300, 300, 300]);
    expect(await user.run('edges(held.zone)')).toBe('1100 2700');
  });

  test('reloads below a track with fractions do not creep', async () => {
    const user = await page(
      gallery(),
      "window.held = pin({ element: section, track }); addEventListener('load', () => (window.isReady = true));",
      '#section { padding-left: 10.4px } #track { padding: 0 20.3px } #track > * { flex-basis: 333.4px }',
    );
    await user.run('at(3000)');
    for (let count = 0; count < 3; count++) await user.reload();
    expect(await user.run('scrollY')).toBe(3000);
  });

  test.each([
    ['much', 3000],
    ['little', 100],
  ])('something fixed that comes into a section stays fixed, with %s after that', async (_, height) => {
    const user = await page(
      `${ABOVE}<main>${SECTION}${block('next', height)}</main><div id="below"></div>`,
      HOLD,
    );
    await user.run(
      `at(1500).then(() => inner.insertAdjacentHTML('beforeend', '${block('modal', 9, 'position: fixed; top: 7px')}'))`,
    );
    expect(await user.run(`along(${THROUGH}, modal)`)).toEqual([7, 7, 7, 7, 7]);
    expect(await user.run(`along(${THROUGH}, section)`)).toEqual(HELD);
    expect(await user.run('at(1500).then(() => scriptedTranslates(section))')).toBe(0);
  });
});
