import { expect, test } from 'vitest';
import { useEngine } from '../support/engine';

const open = useEngine();
const GOAL =
  '<div style="height: 700px"></div><div id="goal" style="height: 90px; scroll-margin: 12px">x</div>';
const SHADOW = `<div><template shadowrootmode="open">
  <div style="position: relative; padding: 130px; zoom: 1.5"><slot></slot></div></template>${GOAL}</div>`;

/** Each is the page's CSS, and what the element is inside. */
const CASES = {
  'padding with calc': ['html { scroll-padding: calc(10% + 20px) }', GOAL],
  'padding with min and max': ['html { scroll-padding: min(30%, 100px) 0 max(5%, 10px) }', GOAL],
  zoom: ['', `<div style="zoom: 2">${GOAL}</div>`],
  'two zooms': [
    '',
    `<div style="zoom: 2; position: relative; border: 5px solid"><div style="zoom: 0.75">${GOAL}</div></div>`,
  ],
  'a transform': ['', `<div style="transform: translateY(140px) scale(0.5)">${GOAL}</div>`],
  'a table': ['', `<table border="7" cellpadding="9"><tr><td>${GOAL}</td></tr></table>`],
  columns: ['', `<div style="columns: 2; column-fill: auto; height: 500px">${GOAL}</div>`],
  'a shadow tree': ['', SHADOW],
  SVG: [
    '',
    '<svg height="900" viewBox="0 0 100 300"><rect id="goal" y="200" width="50" height="20" /></svg>',
  ],
  'a box that scrolls': [
    '',
    `<div id="inner" style="height: 300px; overflow: auto">${GOAL}<div style="height: 900px"></div></div>`,
  ],
  'a fixed box': ['', `<div style="position: fixed; top: -500px">${GOAL}</div>`],
  'a hidden box': ['', `<div hidden>${GOAL}</div>`],
};

test.each(Object.keys(CASES))('goTo brings an element where scrollIntoView would, with %s', async (name) => {
  const [css, inner] = CASES[name];
  const body = `<div style="height: 1500px"></div>${inner}<div class="column"></div>`;
  const user = await open({ options: { mode: 'smooth' }, body, css });
  for (const align of ['start', 'center', 'end']) {
    const [ours, browsers] = await user.run(async (block) => {
      const tops = [];
      for (const move of [
        () => scroller.goTo(goal, { align: block, lerp: 0.8 }),
        () => goal.scrollIntoView({ block }),
      ]) {
        await scroller.goTo(100, { animated: false });
        window.inner?.scrollTo(0, 0);
        await move();
        tops.push([scrollY, goal.getBoundingClientRect().top]);
      }
      return tops;
    }, align);
    expect(Math.abs(ours[0] - browsers[0]), `${align}: ${ours} for ${browsers}`).toBeLessThan(2);
    expect(Math.abs(ours[1] - browsers[1]), `${align}: ${ours} for ${browsers}`).toBeLessThan(2);
  }
});

test('a zone inside a zoom is where its element is drawn', async () => {
  const user = await open({
    body: `<div style="height: 1500px"></div><div style="zoom: 2">${GOAL}</div><div class="column"></div>`,
    script: 'scroller.zone({ element: goal })',
  });
  expect(await user.run('scroller.actor.getSnapshot().context.zones.list')).toMatchObject([
    { from: 2300, to: 3080 },
  ]);
});

test.each(['zoom: 2', 'transform: scale(0.5)'])(
  'goTo finds an element in a target with %s',
  async (style) => {
    const body = `<div id="pane" style="${style}; height: 200px; overflow: auto">${GOAL}<div class="column"></div></div>`;
    const user = await open({ options: { target: '#pane' }, body });
    await user.run('scroller.goTo(goal, { animated: false })');
    expect(await user.run('pane.scrollTop')).toBe(688);
  },
);
