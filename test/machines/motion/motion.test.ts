import { describe, expect, test } from 'vitest';
import { flick } from '../../support/synthetic-gestures';
import { FRAME, startChart } from '../chart';

describe('the lerp', () => {
  test('three notches glide, and rest at exactly 360', () => {
    const chart = startChart().wheel(120).wait(60).wheel(120).wait(60).wheel(120);
    const path = [chart.y];
    chart.rest(() => path.push(chart.y));
    expect(path).toEqual([...path].sort((a, b) => a - b));
    expect(new Set(path).size).toBeGreaterThan(30);
    expect(chart.y).toBe(360);
    expect(chart.states).toEqual(['user-scrolling', 'idle']);
  });

  test.each([0.05, 0.1, 0.5, 1])('lerp %s is the share of the way covered in 1/60 s', (lerp) => {
    expect(startChart({ lerp }).wheel(1000).wait(FRAME).y).toBeCloseTo(1000 * lerp);
  });

  test.each([
    [{}, 40],
    [{ lerp: 0.05 }, 20],
    [{ lerp: 0.5 }, 100],
    [{ touchLerp: 0.25 }, 25],
  ])('with %o, a drag of 100 has moved %i after a frame', (options, y) => {
    expect(startChart(options).drag(100, 1).wait(FRAME).y).toBeCloseTo(y);
  });

  const MOVES = {
    'a notch': (chart) => chart.wheel(5000),
    'a flick': (chart) => chart.play(flick().filter(({ t }) => t < 450)),
    'a fling': (chart) => chart.drag(50, 8).now('release'),
    'a goTo with a lerp': (chart) => chart.goTo(9000, { lerp: 0.05 }),
    'a goTo with a duration': (chart) => chart.goTo(9000, { duration: 1000 }),
    'a page turn': (chart) => chart.snap('page', [0, 5000]).wheel(120),
  };

  test.each(Object.entries(MOVES))('after 500 ms of %s, 30 and 144 Hz are within 1 px', (_, move) => {
    const [slow, fast] = [30, 144].map((rate) => {
      const chart = move(startChart({}, { frame: 1000 / rate }));
      return chart.wait(500 - chart.time);
    });
    expect(slow.state).not.toBe('idle');
    expect(Math.abs(slow.y - fast.y)).toBeLessThan(1);
  });

  test('an interrupted goTo goes on from what is on the screen', () => {
    const chart = startChart().goTo(9000).wait(110);
    const shown = chart.y;
    expect(chart.wheel(-120).rest().y).toBeCloseTo(shown - 120);
  });

  test('a change of lerp mid-glide changes the speed, with no jump', () => {
    const chart = startChart().wheel(5000).wait(110).configure({ lerp: 0.02 });
    const { y } = chart;
    expect(chart.wait(FRAME).y - y).toBeCloseTo((5000 - y) * 0.02);
  });

  test('a gap of 5 s between frames lands on the target', () => {
    const chart = startChart().wheel(500).wait(FRAME).send({ type: 'tick', time: 5000 });
    expect([chart.y, chart.state]).toEqual([500, 'idle']);
  });

  test('after an hour at rest, the first frame is an ordinary one', () => {
    const chart = startChart().wheel(100).rest();
    chart.wheel(100, { time: 3_600_000 }).send({ type: 'tick', time: 3_600_000 + FRAME });
    expect(chart.y).toBeCloseTo(110);
    expect(chart.context.velocity.y).toBeGreaterThanOrEqual(299);
  });

  test('turning smoothing off mid-glide lands in the next frame', () => {
    expect(startChart().wheel(900).wait(50).configure({ lerp: 1 }).wait(FRAME).y).toBe(900);
  });

  test('with reduced motion, the wheel is 1:1 and goTo is instant', () => {
    const chart = startChart().send({ type: 'layout', reducedMotion: true });
    expect(chart.wheel(120).wait(FRAME).y).toBe(120);
    expect(chart.goTo(5000).y).toBe(5000);
  });

  test('a range of 0 to 1 glides as smoothly as one in pixels', () => {
    const chart = startChart({ range: [0, 1] }).goTo(1);
    expect(chart.wait(20 * FRAME).y).toBeCloseTo(1 - 0.9 ** 20);
    expect(chart.rest().y).toBe(1);
  });
});

describe('what it reports', () => {
  test('delta, velocity and acceleration are per frame, per second and per second squared', () => {
    const chart = startChart()
      .wheel(1000)
      .wait(2 * FRAME);
    const before = chart.context;
    const { delta, velocity, acceleration } = chart.wait(FRAME).context;
    expect(delta.y).toBeCloseTo(81);
    expect(velocity.y).toBeCloseTo(81 * 60);
    expect(acceleration.y).toBeCloseTo((velocity.y - before.velocity.y) * 60);
  });

  test('at rest velocity is 0, and direction stays that of the last movement', () => {
    const chart = startChart({ start: 500 });
    expect(chart.context.direction).toBe(0);
    expect(chart.wheel(-100).rest().context).toMatchObject({
      velocity: { y: 0 },
      acceleration: { y: 0 },
      direction: -1,
    });
    expect(chart.goTo(900, { animated: false }).context.direction).toBe(1);
  });
});

describe('the range', () => {
  test('need not start at 0', () => {
    const chart = startChart({ range: [-200, 600], start: 200 });
    expect(chart.context.progress.y).toBe(0.5);
    expect(chart.wheel(-5000).rest().context).toMatchObject({ position: { y: -200 }, progress: { y: 0 } });
  });

  test.each([
    [{ range: [100, 600] }, 100],
    [{ range: [100, 600], start: 9000 }, 600],
    [{ start: { y: 30 } }, 30],
  ])('%o starts at %i', (options, y) => expect(startChart(options).y).toBe(y));

  test('after a wheel far past the end, one notch moves back at once', () => {
    const chart = startChart({ range: [0, 500] })
      .wheel(9000)
      .rest();
    expect(chart.wheel(-120).wait(FRAME).y).toBeCloseTo(488);
  });

  test.each([
    ['x', { x: 70, y: 0 }],
    ['y', { x: 0, y: 200 }],
    ['both', { x: 70, y: 200 }],
  ])("axis '%s' moves to %o", (axis, position) => {
    const chart = startChart({ axis, range: { x: [0, 70], y: [0, 500] } });
    expect(chart.wheel(0, { delta: { x: 100, y: 200 } }).rest().context.position).toEqual(position);
  });

  test('can shrink mid-glide, and grow again', () => {
    const chart = startChart()
      .wheel(5000)
      .wait(200)
      .configure({ range: [0, 1000] });
    expect(chart.y).toBe(1000);
    expect(chart.rest().configure({ range: [0, 4000] }).context).toMatchObject({
      position: { y: 1000 },
      progress: { y: 0.25 },
    });
  });

  test("on a real page, narrows the page's own", () => {
    const chart = startChart({ mode: 'smooth', range: [100, 9000] });
    expect(chart.send({ type: 'layout', limit: { x: 0, y: 3000 } }).context.range.y).toEqual([100, 3000]);
    expect(chart.configure({ range: undefined }).context.range.y).toEqual([0, 3000]);
  });
});

describe('bad events', () => {
  test.each([
    { type: 'input', source: 'wheel', time: 200, delta: { x: 0, y: NaN } },
    { type: 'input', source: 'wheel', time: 200, delta: { x: Infinity, y: 1 } },
    { type: 'input', source: 'wheel', time: 200, delta: { x: 0, y: 1 }, move: NaN },
    { type: 'input', source: 'wheel', time: 10, delta: { x: 0, y: 100 } },
    { type: 'input' },
    { type: 'tick', time: 10 },
    { type: 'tick', time: NaN },
    { type: 'goTo', to: 'far' },
    { type: 'configure', options: { lerp: 5 } },
    { type: 'configure', options: { range: [10, 0] } },
    { type: 'layout', limit: { x: 0, y: -1 } },
    { type: 'zones', zones: [null] },
    { type: 'snap', snap: { type: 'page' } },
    { type: 'unheard-of' },
  ])('%j changes nothing', (event) => {
    const chart = startChart().wait(100).wheel(500).wait(100);
    const { context } = chart;
    expect(chart.send(event).context).toEqual(context);
    expect(chart.rest().y).toBe(500);
  });
});
