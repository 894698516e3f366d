import { expect, test } from 'vitest';
import { CSS, TOOLS } from '../../engines/effects/pin-pages';
import { useChromium } from '../../support/chromium';

const open = useChromium();

const GALLERY = `<div id="above"></div><section id="section"><div id="track">${[0, 1, 2, 3].map((n) => `<div id="card${n}"></div>`).join('')}</div></section><div id="below"></div>`;
const page = (script: string, { css = '', ...rest } = {}) =>
  open({ body: GALLERY, css: CSS + css, script: TOOLS + script, ...rest });

test.each(['native', 'smooth'])('a wider window keeps the reader at their panel in %s mode', async (mode) => {
  const user = await page('window.held = lib.pin(scroller, { element: section, track });', {
    css: '#track > * { flex-basis: 100vw } #above { height: 125vw }',
    options: { mode },
  });
  await user.run('at(card2)');
  await user.run('window.seen = new Set(), held.zone.subscribe(({ state }) => seen.add(state)), 0');
  for (const width of [1200, 400]) {
    await user.page.setViewportSize({ width, height: 600 });
    await user.until(`held.zone.to === ${4.25 * width}`);
    await user.rest();
    expect(await user.run('box(card2)')).toMatchObject({ left: 0, top: 0 });
  }
  expect(await user.run("[...seen].filter((state) => state !== 'inside')")).toEqual([]);
});

test('pins with different media take turns on one section', async () => {
  const user = await page(`window.before = section.outerHTML;
    window.wide = lib.pin(scroller, { element: section, track, media: '(min-width: 700px)' });
    window.narrow = lib.pin(scroller, { element: section, distance: 300, media: '(500px <= width < 700px)' });`);
  for (const [width, room] of [
    [800, 800],
    [600, 300],
    [400, 0],
    [800, 800],
  ]) {
    await user.page.setViewportSize({ width, height: 600 });
    await user.until(`placeOf(below) === ${1300 + room}`);
    if (!room) expect(await user.run('section.outerHTML === before')).toBe(true);
  }
  expect(await user.run("along([1400], card0, 'left')")).toEqual([-400]);
  expect(await user.run('wide.progress')).toBe(0.5);
});

test('with a lag the track trails, and the section does not', async () => {
  const user = await page('window.held = lib.pin(scroller, { element: section, track, lag: 300 });', {
    options: { mode: 'smooth' },
  });
  const first = await user.run('scroller.goTo(1400, { animated: false }).then(() => box(card0))');
  expect([first.top, first.left > -400]).toEqual([0, true]);
  await user.until('card0.getBoundingClientRect().left === -400');
});

test('a section that cannot be held says why, and nothing changes', async () => {
  const user = await page('window.held = lib.pin(scroller, { element: section, distance: 500 });');
  const messages = await user.run(() =>
    ['display: contents', 'display: inline', 'position: fixed', 'display: table-row'].map((css) => {
      card0.style.cssText = css;
      track.style.display = 'block';
      const before = document.documentElement.outerHTML;
      try {
        lib.pin(scroller, { element: card0, distance: 100 });
      } catch ({ message }) {
        return (
          document.documentElement.outerHTML === before && message.includes(`cannot be held: it has ${css}`)
        );
      }
    }),
  );
  expect(messages).toEqual([true, true, true, true]);
  await expect(
    user.run('lib.pin(lib.createScroller({ target: above }), { element: below, distance: 1 })'),
  ).rejects.toThrow('outside the element that scrolls');
});

test('it adds no page to a print', async () => {
  const user = await page('');
  const countPages = async () =>
    (await user.page.pdf()).toString('latin1').match(/\/Type\s*\/Page\b/g).length;
  const without = await countPages();
  await user.run('lib.pin(scroller, { element: section, distance: 4000 }), at(4500)');
  expect(await countPages()).toBe(without);
  expect(await user.rest()).toMatchObject({ y: 4500, pageY: 4500 });
});

test('many pins take no more layouts than a few', async () => {
  async function layoutsFor(count: number) {
    const user = await open({
      body: '<section><div style="width: 2000px; height: 300px"></div></section><p>Text</p>'.repeat(count),
    });
    await user.cdp.send('Performance.enable');
    const read = async () =>
      (await user.cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount')
        .value;
    const before = await read();
    await user.run(() => {
      for (const [index, element] of document.querySelectorAll('section').entries())
        lib.pin(scroller, index % 2 ? { element, distance: '100vh' } : { element, track: 'div' });
    });
    await user.rest();
    return (await read()) - before;
  }
  expect(await layoutsFor(60)).toBeLessThanOrEqual((await layoutsFor(6)) + 10);
});

test('a glide goes on while the pin that it is in is fitted again', async () => {
  const user = await page('window.held = lib.pin(scroller, { element: section, distance: 3000 });', {
    options: { mode: 'smooth', lerp: 0.05 },
  });
  await user.run('at(1200)');
  await user.wheel(600);
  await user.run("above.style.height = '1300px', below.style.height = '2500px'");
  expect(await user.rest()).toMatchObject({ y: 2100, pageY: 2100 });
});
