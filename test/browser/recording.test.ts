import { replay } from 'scroll-statechart';
import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { loadRecording } from '../support/wheel-recordings';

const open = useChromium();

const body = `
  <input id="field"><p>Private page text</p>
  <div style="height: 100vh"></div><section id="part" style="height: 150vh"></section>
  <div class="column"></div>`;

/** Starts to record in the middle of a goTo. `live` is what the page saw after each event. */
const script = `
  scroller.zone({ element: '#part' });
  scroller.zone({ from: 100, to: 400 });
  scroller.use(({ delta }) => ({ x: delta.x, y: delta.y * 1.25 }));
  window.begin = () => {
    scroller.goTo(300, { duration: 300, easing: (time) => time * time });
    window.recorder = lib.record(scroller);
    window.live = [];
    scroller.actor.subscribe(({ value, context, children }) => {
      const zones = Object.entries(children).map(([id, child]) => {
        const { value, context } = child.getSnapshot();
        return [id, { state: value, progress: context.progress }];
      });
      live.push({ value, position: context.position, zones: Object.fromEntries(zones) });
    });
  };`;

// Engines may round Math.pow and Math.exp differently in the last digit.
const rounded = (steps) =>
  JSON.parse(JSON.stringify(steps), (_, value) =>
    typeof value === 'number' ? expect.closeTo(value, 6) : value,
  );

describe.each(['native', 'smooth', 'virtual'])('%s mode', (mode) => {
  test('Node replays real input to the same states, positions and zones', async () => {
    const options = { mode, range: [0, 9000], lerp: mode === 'native' ? 1 : 0.4 };
    const user = await open({ options, body, script, context: { hasTouch: true } });
    await user.run('begin()');
    await user.rest();
    await user.play(loadRecording('swipe-up-trackpad'));
    await user.rest();
    await user.press('PageDown');
    await user.page.setViewportSize({ width: 700, height: 500 });
    await user.rest();
    await user.drag({ x: 200, y: 400 }, { x: 0, y: -200 }, { fling: true });
    await user.rest();
    await user.run("void lib.snap(scroller, { type: 'page', points: [0, 700, 9000] })");
    await user.wheel(-120);
    await user.rest();
    await user.run('scroller.disable(), scroller.enable(), field.focus()');
    await user.page.keyboard.type('hunter two');
    const rest = await user.rest();

    const [text, live] = await user.run('[JSON.stringify(recorder.stop()), live]');
    const steps = [...replay(text)].map(({ snapshot: { value, context }, zones }) => ({
      value,
      position: context.position,
      zones,
    }));
    expect(steps).toEqual(rounded(live));
    expect(steps.at(-1).position.y).toBeCloseTo(rest.y, 6);
    expect(new Set(steps.map(({ value }) => value)).size).toBe(5);
    expect(new Set(steps.map(({ zones }) => zones['zone-1'].state)).size).toBe(3);
    expect(text).not.toMatch(/hunter|Private|PageDown|#part/);
  });
});
