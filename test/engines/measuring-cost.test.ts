import { expect, test } from 'vitest';
import { useEngine } from '../support/engine';

const open = useEngine();

/** `measured` has the cards whose place was read, and `reads` counts the reads of anything's place. */
const COUNT_READS = `window.reads = 0;
  window.measured = new Set();
  const offsetTop = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'offsetTop').get;
  const { getBoundingClientRect } = Element.prototype;
  const counting = (read) => function () { reads++; measured.add(this); return read.call(this) };
  Object.defineProperty(HTMLElement.prototype, 'offsetTop', { get: counting(offsetTop) });
  Element.prototype.getBoundingClientRect = counting(getBoundingClientRect);
  window.topOf = (element) => offsetTop.call(element);`;

const cards = (count) => ({
  body: `<main><div id="panel"></div>${'<div class="card"><h2>Title</h2><p>Text</p></div>'.repeat(count)}</main>`,
  css: '#panel { height: 0 } .card { height: 200px; overflow: clip }',
});
const ADD_ZONES = `window.log = [];
  window.zones = [...document.querySelectorAll('.card')].map((element, index) => ({
    element,
    zone: scroller.zone({ element, onEnter: () => log.push(index), onLeave: () => log.push(index) }),
  }));
  window.countWrong = (isInQuestion = () => true) => zones.filter(({ element, zone }) =>
    isInQuestion(topOf(element) - scrollY) && Math.abs(zone.from - (topOf(element) - 600)) > 1).length;`;

const OPENINGS = {
  'a transition': "panel.style.transition = 'height 1s linear'; panel.style.height = '900px'",
  'a Web Animation': "panel.animate({ height: '900px' }, { duration: 1000, fill: 'forwards' })",
  'an inline height': `let height = 0;
    (function grow() { panel.style.height = (height += 15) + 'px'; if (height < 900) requestAnimationFrame(grow) })()`,
};

/** Runs in the page. It looks at each frame once that is laid out and observed, as the reader will see it. */
async function watchOpening() {
  const frames = [];
  const observer = new ResizeObserver(() => {
    const isInView = (top) => top > -200 && top < 600;
    frames.push({ wrong: countWrong(isInView), measured: measured.size });
    measured.clear();
  });
  observer.observe(panel);
  while (panel.offsetHeight < 900) await new Promise(requestAnimationFrame);
  observer.disconnect();
  return frames;
}

test.each(Object.keys(OPENINGS))(
  'under %s, zones are right in view in each frame and all right at rest, and far ones are seldom measured',
  async (kind) => {
    for (const start of [0, 30_050]) {
      const user = await open({ ...cards(300), options: { start }, script: COUNT_READS + ADD_ZONES });
      await user.rest();
      const frames = await user.run(`log.length = 0; ${OPENINGS[kind]}; (${watchOpening})()`);
      expect(frames.filter(({ wrong }) => wrong)).toEqual([]);
      const measured = frames.map((frame) => frame.measured).sort((a, b) => a - b);
      expect(measured[measured.length >> 1]).toBeLessThan(60);
      await user.until('countWrong() === 0');
      const { pageY } = await user.rest();
      // Where the browser has kept the reader's place, nothing has come or gone.
      if (pageY === start + 900) expect(await user.run('log')).toEqual([]);
    }
  },
);

test.each([
  ['a goTo', 'scroller.goTo(zones[250].element, { animated: false })'],
  ["a script's jump", 'scrollTo(0, topOf(zones[250].element))'],
])('%s in the middle of an animated height finds the far zones in their places', async (_, jump) => {
  const user = await open({ ...cards(300), script: COUNT_READS + ADD_ZONES });
  await user.run(`${OPENINGS['an inline height'].replace('height < 900', '!window.isOver')}`);
  await user.until('panel.offsetHeight > 600');
  await user.run(`new Promise(requestAnimationFrame).then(() => { window.isOver = true; ${jump} })`);
  await user.rest();
  await user.until('countWrong() === 0');
  expect(await user.run('Math.max(...log)')).toBeLessThanOrEqual(253);
});

test('while the browser scrolls a page that holds still, few places are read', async () => {
  const user = await open({ ...cards(300), script: COUNT_READS + ADD_ZONES });
  await user.rest();
  const reads = await user.run(async () => {
    scroller.configure({ resetTime: 5000 });
    for (let frame = 0; frame < 70; frame++) {
      if (frame === 10) window.reads = 0;
      scrollBy(0, 20);
      await new Promise(requestAnimationFrame);
    }
    return window.reads;
  });
  expect(reads).toBeLessThan(60 * 3);
});

test('1,000 element zones that are added in one task are measured in one go', async () => {
  const user = await open({ ...cards(1000), script: COUNT_READS });
  await user.rest();
  await user.run(`reads = 0; window.events = 0; scroller.actor.subscribe(() => events++); ${ADD_ZONES}`);
  await user.rest();
  const [reads, events, wrong] = await user.run('[reads, events, countWrong()]');
  expect([events, wrong]).toEqual([1, 0]);
  expect(reads).toBeLessThan(2200);
});
