import { describe, expect, test } from 'vitest';
import { flick, notchedWheel } from '../../support/synthetic-gestures';
import { startChart } from '../chart';

const deck = (type, start, options = {}, fields = {}) =>
  startChart({ start, ...options })
    .send({ type: 'layout', viewport: { x: 800, y: 600 } })
    .snap(type, [3000, 3600, 4200], { within: true, ...fields });
const restsAfter = (chart, ...deltas) => deltas.map((delta) => chart.wheel(delta).rest().y);
const hardFlick = (sign) => flick().map((step) => ({ ...step, dy: 6 * sign * step.dy }));

describe.each(['page', 'mandatory'])('a deck under %s', (type) => {
  test('leaves scrolling free before and after it', () => {
    expect(restsAfter(deck(type, 2500), 120, 120, -50)).toEqual([2620, 2740, 2690]);
    expect(restsAfter(deck(type, 4500), -120, 120)).toEqual([4380, 4500]);
  });

  test('is entered at its first slide, paged through, and left by the next gesture, both ways', () => {
    expect(restsAfter(deck(type, 2900), 5000, 120, 120, 120)).toEqual([3000, 3600, 4200, 4320]);
    expect(restsAfter(deck(type, 4300), -5000, -120, -120, -120)).toEqual([4200, 3600, 3000, 2880]);
  });

  test('stops a throw from either side on the first slide that it meets', () => {
    expect(deck(type, 2000).play(hardFlick(1)).rest().y).toBe(3000);
    expect(deck(type, 5200).play(hardFlick(-1)).rest().y).toBe(4200);
    for (const source of ['touch', 'drag']) {
      const chart = deck(type, 2000).now('press');
      for (let moves = 0; moves < 4; moves++) chart.wait(16).input(source, 150);
      expect(chart.now('release').rest().y).toBe(3000);
    }
  });

  test("catches the browser's own throw", () => {
    const chart = deck(type, 2800, { mode: 'native' })
      .wheel(150)
      .pageAt(2950)
      .wait(16)
      .wheel(150)
      .pageAt(3500);
    expect([chart.state, chart.rest().y]).toEqual(['animating-goTo', 3000]);
  });

  test("holds against the rest of the browser's fling", () => {
    const chart = deck(type, 2800, { mode: 'native' }).drag(30, 5).pageAt(2950).now('release');
    chart.wait(16).pageAt(3100);
    for (let frame = 0; frame < 90; frame++) chart.wait(16).pageAt(chart.y + 400 * 0.93 ** frame + 1);
    expect(chart.rest().y).toBe(3000);
  });

  test('stops a quick spin of the wheel too', () => {
    expect(
      deck(type, 2700)
        .play(notchedWheel({ gap: 25, count: 12 }))
        .rest().y,
    ).toBe(3000);
  });

  test('traps no finger, key or wheel that keeps turning', () => {
    expect(deck(type, 4200).drag(10, 10).wait(200).now('release').rest().y).toBe(4300);
    expect(deck(type, 3000).input('key', -40).rest().y).toBe(2960);
    expect(
      deck(type, 2500)
        .play(notchedWheel({ gap: 60, count: 60 }))
        .rest().y,
    ).toBeGreaterThan(4500);
  });

  test('lets a goTo, an outside scroll, End and the scrollbar through', () => {
    expect(deck(type, 0).goTo(7000).rest().y).toBe(7000);
    expect(deck(type, 0, { mode: 'smooth' }).pageAt(7000).rest().y).toBe(7000);
    expect(deck(type, 3600).input('key', 6401, { toEdge: true }).rest().y).toBe(10_000);
    expect(deck(type, 0).input('scrollbar', 7000).rest().y).toBe(7000);
  });

  test('with a tall first slide stops at its start, and reads through it', () => {
    const chart = deck(type, 2900, {}, { spans: [[3000, 3200]] });
    expect(restsAfter(chart, 500, 120, 120, 120)).toEqual([3000, 3120, 3200, 3600]);
  });

  test('with no slides is no obstacle', () => {
    expect(restsAfter(deck(type, 0, {}, { points: [] }), 5000, -120)).toEqual([5000, 4880]);
  });

  test('is met again on each lap of a loop', () => {
    const chart = deck(type, 4200, { loop: true, range: [0, 5000] });
    expect(restsAfter(chart, 1000, 9000, -9000)).toEqual([200, 3000, 4200]);
  });
});

test("in native mode, a deck under 'page' gives one gesture one slide", () => {
  const chart = deck('page', 3000, { mode: 'native' })
    .wheel(500)
    .pageAt(3500)
    .wait(16)
    .wheel(500)
    .pageAt(4000);
  expect(chart.rest().y).toBe(3600);
});
