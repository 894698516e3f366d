import { describe, expect, test } from 'vitest';
import { drag, flick, HZ_120, notchedWheel, sequence } from '../../support/synthetic-gestures';
import { loadRecording, RECORDING_NAMES } from '../../support/wheel-recordings';
import { distanceOf, FRAME, startChart } from '../chart';

const PAGE = 800;
const POINTS = Array.from({ length: 41 }, (_, index) => (index - 20) * PAGE);
const snapping = (type, { axis = 'y', ...options } = {}, fields = {}) =>
  startChart({ range: [-16_000, 16_000], axis, ...options }).snap(type, POINTS, { axis, ...fields });
const pagesOf = (chart) => chart.rest().y / PAGE;

test.each([0, false, '', 'page', {}])('a snap event that holds %j is dropped', (snap) => {
  const chart = startChart().snap('page', [0, 800]).send({ type: 'snap', snap });
  expect(chart.context.snap).toMatchObject({ type: 'page', points: [0, 800] });
});

describe("'page'", () => {
  function pagesTurned(name) {
    const steps = loadRecording(name);
    const across = steps.reduce((sum, { dx }) => sum + dx, 0);
    const axis = Math.abs(across) > Math.abs(distanceOf(steps)) ? 'x' : 'y';
    const moved = snapping('page', { axis }).play(steps).rest().context.position[axis];
    return (moved / PAGE) * Math.sign(axis === 'x' ? across : distanceOf(steps));
  }

  // This one starts with the end of an earlier swipe.
  const SWIPES = RECORDING_NAMES.filter(
    (name) => /^swipe|ptp$|^slow-drag/.test(name) && name !== 'swipe-right-fast',
  );
  test.each(SWIPES)('%s turns one page', (name) => expect(pagesTurned(name)).toBe(1));

  test('a double swipe turns two', () => expect(pagesTurned('double-swipe-right')).toBe(2));

  test.each([1, 5, 9])('%i flicks, each inside the last tail, turn as many pages', (count) => {
    for (const gap of [FRAME, HZ_120]) {
      const flicks = Array.from({ length: count }, (_, seed) =>
        flick({ seed, gap }).filter(({ t }) => t < 350),
      );
      expect(pagesOf(snapping('page').play(sequence(70, ...flicks)))).toBe(count);
    }
  });

  test('a long drag turns one page', () => {
    expect(pagesOf(snapping('page').play(drag({ count: 400 })))).toBe(1);
  });

  test('a swipe back during the animation returns', () => {
    const back = flick().map((step) => ({ ...step, dy: -step.dy }));
    expect(pagesOf(snapping('page').play(sequence(FRAME, flick().slice(0, 20), back)))).toBe(0);
  });

  test.each([4, 100, 120])('one notch of %i turns one page', (notch) => {
    expect(pagesOf(snapping('page').wheel(notch))).toBe(1);
  });

  test.each([20, 60, 150, 250])('notches %i ms apart keep paging, 1.5 to 4 pages a second', (gap) => {
    const pages = pagesOf(snapping('page').play(notchedWheel({ gap, count: (4000 / gap) | 0 })));
    expect(pages / 4).toBeGreaterThanOrEqual(1.5);
    expect(pages / 4).toBeLessThanOrEqual(4);
  });

  test('fingers that only rest on the pad turn nothing', () => {
    expect(pagesOf(snapping('page').wheel(1).wait(30).wheel(1))).toBe(0);
  });

  test('each key press turns a page, however fast they come', () => {
    const chart = snapping('page');
    for (let presses = 0; presses < 4; presses++) chart.input('key', 40).wait(30);
    expect(pagesOf(chart)).toBe(4);
  });

  test('a held key pages at a pace that can be followed', () => {
    const chart = snapping('page').input('key', 40);
    for (let repeats = 0; repeats < 33; repeats++) chart.wait(30).input('key', 40, { repeat: true });
    expect(pagesOf(chart)).toBe(3);
  });

  test('a custom trigger in each frame, as from a gamepad, pages like a held key', () => {
    const chart = snapping('page');
    for (let frames = 0; frames < 60; frames++) chart.input('custom', 5).wait(FRAME);
    expect(pagesOf(chart)).toBe(3);
  });

  test('End and Home go all the way', () => {
    const chart = snapping('page');
    expect(pagesOf(chart.input('key', 1e5, { toEdge: true }))).toBe(20);
    expect(pagesOf(chart.input('key', -1e5, { toEdge: true }))).toBe(-20);
  });

  test('each touch swipe turns one page, flung or not', () => {
    const chart = snapping('page').drag(60, 10).now('release').wait(50);
    expect(pagesOf(chart.drag(10, 100).wait(200).now('release'))).toBe(2);
  });

  test('past the last page nothing moves, and the way back is open at once', () => {
    const chart = snapping('page', { start: 16_000 }).play(flick().slice(0, 20));
    expect(chart.states).toEqual([]);
    expect(pagesOf(chart.wait(FRAME).wheel(-30))).toBe(19);
  });

  test.each(SWIPES)('%s turns no page along the other axis', (name) => {
    const axis = /up|down/.test(name) ? 'x' : 'y';
    expect(snapping('page', { axis }).play(loadRecording(name)).rest().context.position[axis]).toBe(0);
  });

  test('from between two pages, a swipe goes to the next one in its direction', () => {
    expect(pagesOf(snapping('page', { start: 790 }).wheel(100))).toBe(1);
    expect(pagesOf(snapping('page', { start: 790 }).wheel(-100))).toBe(0);
  });

  test('the scrollbar moves freely, and settles on a page when let go', () => {
    const chart = snapping('page').now('press').input('scrollbar', 2500).wait(1000);
    expect(chart.y).toBe(2500);
    expect(pagesOf(chart.now('release'))).toBe(3);
  });

  test('stays on its page when the layout moves the points, also mid-turn', () => {
    const resize = { type: 'layout', points: POINTS.map((point) => point / 2) };
    expect(snapping('page', { start: 1600 }).send(resize).y).toBe(800);
    expect(snapping('page').wheel(100).wait(50).send(resize).rest().y).toBe(400);
  });
});

describe("'mandatory'", () => {
  test.each([
    [100, 1],
    [-100, -1],
    [900, 1],
    [1300, 2],
  ])('a wheel of %i settles on point %i, never back where it started', (distance, page) => {
    expect(pagesOf(snapping('mandatory').wheel(distance))).toBe(page);
  });

  test('settles near where a tail would end, without waiting for it', () => {
    const chart = snapping('mandatory');
    let snappedAt;
    chart.play(flick(), (index) => chart.state === 'animating-goTo' && (snappedAt ??= index));
    expect(snappedAt).toBeLessThan(flick().length / 3);
    expect(pagesOf(chart)).toBe(Math.round(distanceOf(flick()) / PAGE));
    expect(chart.states).toEqual(['user-scrolling', 'inertial', 'animating-goTo', 'idle']);
  });

  test('flicks of any strength end on a point', () => {
    const chart = snapping('mandatory');
    for (const peak of [20, 50, 80, 200]) expect(pagesOf(chart.play(flick({ peak }))) % 1).toBe(0);
  });

  test('waits for a finger to lift', () => {
    const chart = snapping('mandatory').drag(20, 10).wait(1000);
    expect(chart.y).toBe(200);
    expect(pagesOf(chart.now('release'))).toBe(1);
  });

  test('a tap during the snap does not leave it between points', () => {
    expect(pagesOf(snapping('mandatory').wheel(100).wait(300).now('press').wait(50).now('release'))).toBe(1);
  });

  test('past the last point, it comes back', () => {
    expect(startChart().snap('mandatory', [0, 800]).wheel(3000).rest().y).toBe(800);
  });

  test('a point beyond the range counts as its end', () => {
    expect(
      startChart({ range: [0, 500] })
        .snap('mandatory', [0, 800])
        .wheel(100)
        .rest().y,
    ).toBe(500);
  });

  test('in native mode, it settles once the browser has finished', () => {
    const chart = snapping('mandatory', { mode: 'native' }).wheel(100).pageAt(100);
    expect(chart.wait(100).y).toBe(100);
    expect(pagesOf(chart)).toBe(1);
  });

  test('leaves goTo alone, and ends when it is removed', () => {
    const chart = snapping('mandatory');
    expect(chart.goTo(130).rest().y).toBe(130);
    expect(chart.send({ type: 'snap', snap: null }).wheel(100).rest().y).toBe(230);
  });

  test('with no points, it scrolls freely', () => {
    expect(startChart().snap('mandatory', []).wheel(100).rest().y).toBe(100);
  });
});

describe("'proximity'", () => {
  test.each([
    [700, 800],
    [850, 800],
    [400, 400],
    [50, 50],
    [-750, -800],
  ])('a wheel of %i rests at %i', (distance, y) => {
    expect(snapping('proximity', {}, { distance: 150 }).wheel(distance).rest().y).toBe(y);
  });

  test('reaches 30% of the viewport by default', () => {
    const restAfter = (distance) =>
      snapping('proximity')
        .send({ type: 'layout', viewport: { x: 0, y: 1000 } })
        .wheel(distance)
        .rest().y;
    expect([restAfter(490), restAfter(510)]).toEqual([490, 800]);
  });

  test('a flick that would end far from any point keeps its whole tail', () => {
    const chart = startChart().snap('proximity', [0, 300, 9000], { distance: 100 });
    expect(chart.play(flick()).rest().y).toBe(distanceOf(flick()));
  });
});

test('a page turn that disable cut short is settled by enable', () => {
  const chart = snapping('page').wheel(120).wait(200).send({ type: 'disable', lock: true });
  expect(chart.y).toBeLessThan(PAGE);
  chart.wait(5000).send({ type: 'enable' }).wait(50);
  expect(chart.state).toBe('animating-goTo');
  expect(pagesOf(chart)).toBe(1);
});

test("a snap keeps its own lerp when the scroller's changes", () => {
  const chart = snapping('page', {}, { lerp: 0.05 }).wheel(120).wait(50).configure({ lerp: 1 }).wait(50);
  expect(chart.y).toBeLessThan(PAGE / 2);
});
