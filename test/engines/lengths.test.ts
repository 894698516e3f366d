import { describe, expect, test } from 'vitest';
import { useEngine } from '../support/engine';
import { gap, TOOLS } from './effects/reveal-tools';

const open = useEngine();

const body = `<header></header>${gap(1000)}<section id="box" class="card"></section>${gap(1400)}<section id="far">far</section>${gap(4000)}`;
const CSS = `:root { --header: 5rem; --half: 50% } header { position: fixed; height: var(--header) }
  #box { height: 600px; font-size: 10px; --own: 30px }`;

describe.each(['native', 'smooth'])('in %s mode', (mode) => {
  const page = (script = '', css = '') =>
    open({ options: { mode }, body, css: CSS + css, script: TOOLS + script });

  test('any CSS length is a line and a distance', async () => {
    const LENGTHS = {
      '2rem': 32,
      '3em': 30,
      '1in': 96,
      '10vmin': 60,
      'var(--header)': 80,
      'var(--own)': 30,
      'var(--half)': 300,
      'var(--none, 7px)': 7,
      'calc(100vh + 5rem)': 680,
      'calc(100% - var(--header))': 520,
      'min(50%, 20rem)': 300,
      'clamp(10px, 1%, 2em)': 10,
      'env(safe-area-inset-top, 0px)': 0,
    };
    const user = await page();
    const found = await user.run((lengths) => {
      const zones = lengths.map((line) => scroller.zone({ element: box, from: { line }, distance: line }));
      return zones.map(({ from, to }) => [1000 - from, to - from].map(Math.round));
    }, Object.keys(LENGTHS));
    expect(found).toEqual(Object.values(LENGTHS).map((length) => [length, length]));
    expect(await user.run("scroller.zone({ element: box, range: 'entry calc(10% + 1rem) exit' }).from")).toBe(
      476,
    );
  });

  test('variables, rem and functions follow the layout, in every effect', async () => {
    const user = await page(`
      const height = () => all('header')[0].offsetHeight;
      window.zones = [
        scroller.zone({ element: box, band: ['var(--header)', height], to: { line: 'var(--header)' }, from: 0 }),
        lib.scrub(scroller, { from: 0, distance: () => height() + 'px', onProgress() {} }).zone,
        lib.pin(scroller, { element: far, line: 'var(--header)', distance: height }).zone,
      ];
      window.story = lib.steps(scroller, { points: [box], line: height });
      start({ line: 'calc(var(--header) + 1px)' });
      window.ends = () => zones.map(({ to }) => to).join();`);
    await user.run('at(850)');
    expect(await user.run('[ends(), story.index, looks()]')).toEqual(['920,80,3000', -1, '0']);
    await user.run("document.documentElement.style.setProperty('--header', '10rem')");
    await user.until("ends() === '840,160,3000' && story.index === 0 && looks() === '~'");
    await user.run("document.documentElement.style.fontSize = '20px'");
    await user.until("ends() === '800,200,3000'");
  });

  test.each([
    'html { background: #fff 0 0/20px 20px !important }',
    '* { object-position: 1px 2px !important; transition: all 9s !important; animation: none !important }',
  ])('no page style changes a unit: %s', async (css) => {
    const user = await page('', css);
    const lengths = "['200vh', 'calc(200vh)'].map((distance) => scroller.zone({ from: 0, distance }).to)";
    expect(await user.run(lengths)).toEqual([1200, 1200]);
  });
});
