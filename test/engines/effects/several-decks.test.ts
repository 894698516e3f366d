import { describe, expect, test } from 'vitest';
import { useEngine } from '../../support/engine';

const open = useEngine();
const slide = (id) => `<section class="slide"><h2 id="${id}" tabindex="-1">${id}</h2></section>`;
const body = `<nav>${['a2', 'b2', 'b3'].map((id) => `<a id="to-${id}" href="#${id}">${id}</a>`).join(' ')}</nav>
  <div class="text" id="intro"></div><div id="a">${slide('a1')}${slide('a2')}</div>
  <div class="text"></div><div id="b">${slide('b1')}${slide('b2')}${slide('b3')}</div><div class="column"></div>`;
const css = `nav { position: fixed; z-index: 1 } .text { height: 1000px }
  .slide { height: 600px; position: relative } h2 { position: absolute; top: 70%; margin: 0 }`;
const script = `window.deck = (options) => lib.snap(scroller, { type: 'page', points: '.slide', lerp: 0.6, ...options });
  window.first = deck({ within: '#a' }); window.second = deck({ within: b });`;

describe.each(['smooth', 'native'])('in %s mode', (mode) => {
  async function openDecks() {
    const user = await open({ options: { mode, lerp: mode === 'native' ? 1 : 0.6 }, body, css, script });
    const restsAt = (pageY) => expect.poll(user.rest).toMatchObject({ pageY });
    return { user, restsAt };
  }

  test('two decks both page and follow the layout, and a replay does the same', async () => {
    const { user, restsAt } = await openDecks();
    await user.run('void (window.recorder = lib.record(scroller))');
    for (const [delta, y] of [
      [1200, 1000],
      [120, 1600],
      [120, 1720],
      [1800, 3200],
      [120, 3800],
    ]) {
      await user.wheel(delta);
      await restsAt(y);
    }
    await user.run("void (intro.style.height = '500px')");
    await restsAt(3300);
    expect(await user.run('[first.points, first.index, second.index]')).toEqual([[500, 1100], 1, 1]);
    const [replayed, live] = await user.run(() =>
      [[...lib.replay(JSON.stringify(recorder.stop()))].at(-1).snapshot, scroller.actor.getSnapshot()].map(
        ({ context: { position, snap, snaps } }) => JSON.parse(JSON.stringify({ position, snap, snaps })),
      ),
    );
    expect(replayed).toEqual(live);
  });

  test('a link, a router or the focus that goes to the lower part of a slide rests on that slide', async () => {
    const { user, restsAt } = await openDecks();
    for (const [id, y] of [
      ['b2', 3800],
      ['a2', 1600],
      ['b3', 4400],
    ]) {
      await user.click(`#to-${id}`);
      await restsAt(y);
    }
    await user.run("history.pushState(null, '', '#b1'), b1.scrollIntoView()");
    await restsAt(3200);
    await user.run('a1.focus()');
    await restsAt(1000);
  });
});

test('points may be shares of a zone, of an element or of the range, and follow the layout', async () => {
  const user = await open({ options: { mode: 'smooth', lerp: 0.6 }, body, css, script });
  const pointsOf = (within) => user.run(`deck({ within: ${within}, points: ['0%', '50%', '100%'] }).points`);
  const [height, end] = await user.run('[scroller.viewport.y, scroller.range.y[1]]');
  expect(await pointsOf('b')).toEqual([3200, 3200 + (1800 - height) / 2, 5000 - height]);
  expect(await pointsOf('null')).toEqual([0, end / 2, end]);

  await user.run(`window.zone = scroller.zone({ from: a, to: b });
    void (window.scenes = deck({ within: zone, points: ['0%', '50%', '100%', 9000] }))`);
  expect(await user.run('scenes.points')).toEqual([1000, 2100, 3200]);
  await user.run('scenes.goTo(1, { animated: false })');
  await user.run("void (intro.style.height = '500px')");
  await expect.poll(user.rest).toMatchObject({ pageY: 1600 });
  await user.run('zone.remove()');
  expect(await user.run('[scenes.points, scenes.index, scroller.actor.getSnapshot().context.snap]')).toEqual([
    [],
    -1,
    null,
  ]);
});
