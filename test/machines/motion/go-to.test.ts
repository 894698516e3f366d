import { describe, expect, test } from 'vitest';
import { flick, notchedWheel } from '../../support/synthetic-gestures';
import { loadRecording } from '../../support/wheel-recordings';
import { distanceOf, FRAME, startChart } from '../chart';

describe('goTo', () => {
  test.each([{}, { lerp: 0.3 }, { duration: 400 }, { time: undefined }])(
    'with %o, animates and arrives',
    (pace) => {
      const chart = startChart()
        .goTo(777.7, { id: 1, ...pace })
        .wait(100);
      expect(chart.y).toBeGreaterThan(0);
      expect(chart.y).toBeLessThan(777);
      expect(chart.rest().y).toBe(777.7);
      expect([chart.states, chart.ends]).toEqual([['animating-goTo', 'idle'], [[1, 'arrived']]]);
    },
  );

  test.each([{ animated: false }, { duration: 0 }])('with %o, arrives with no frame', (pace) => {
    const chart = startChart().goTo(500, { id: 1, ...pace });
    expect([chart.y, chart.state, chart.ends]).toEqual([500, 'idle', [[1, 'arrived']]]);
  });

  test('follows its easing, for exactly its duration', () => {
    const chart = startChart().goTo(1000, { duration: 1000, easing: [0, 0.1, 1] });
    expect(chart.wait(500).y).toBeCloseTo(100);
    expect(chart.wait(250).y).toBeCloseTo(550);
    expect(chart.wait(230).state).toBe('animating-goTo');
    expect(chart.wait(40).state).toBe('idle');
  });

  test('may overshoot its destination, but not the range', () => {
    const chart = startChart({ range: [0, 1200] }).goTo(1000, { duration: 1000, easing: [0, 2, 1] });
    expect(chart.wait(500).y).toBe(1200);
    expect(chart.rest().y).toBe(1000);
  });

  test('stops at the end of the range, and counts that as arriving', () => {
    const chart = startChart().goTo(1e9, { id: 1 }).rest();
    expect([chart.y, chart.ends]).toEqual([10_000, [[1, 'arrived']]]);
  });

  test('leaves alone the axis that it does not name', () => {
    const chart = startChart({ axis: 'both', start: { x: 10, y: 20 } });
    expect(chart.goTo({ x: 300 }).rest().context.position).toEqual({ x: 300, y: 20 });
    expect(chart.goTo(400).rest().context.position).toEqual({ x: 300, y: 400 });
  });

  test('still animates when smoothing is off', () => {
    expect(startChart({ lerp: 1 }).goTo(1000).wait(FRAME).y).toBeCloseTo(100);
  });

  test('follows a destination that the layout moves', () => {
    const chart = startChart().goTo(1000, { id: 1 }).wait(100).send({ type: 'layout', destination: 1500 });
    expect([chart.rest().y, chart.ends]).toEqual([1500, [[1, 'arrived']]]);
  });

  test.each([
    ['another goTo', (chart) => chart.goTo(0, { id: 2 })],
    ['a notch', (chart) => chart.wheel(100)],
    ['a key', (chart) => chart.input('key', 40)],
    ['a drag', (chart) => chart.drag(10, 1).wait(200).now('release')],
    ['an outside scroll', (chart) => chart.pageAt(50)],
    ['stop', (chart) => chart.send({ type: 'stop' })],
    ['disable', (chart) => chart.send({ type: 'disable' })],
  ])('is interrupted by %s', (_, interrupt) => {
    const chart = startChart({ mode: 'smooth' }).goTo(9000, { id: 1 }).wait(50);
    interrupt(chart).rest();
    expect(chart.ends.filter(([id]) => id === 1)).toEqual([[1, 'interrupted']]);
    expect(chart.y).toBeLessThan(4000);
  });

  test('with a lock, ignores input until it has arrived', () => {
    const chart = startChart().goTo(3000, { id: 1, lock: true, duration: 1000 });
    chart
      .play(notchedWheel({ count: 5 }))
      .input('key', 40)
      .drag(20, 5)
      .now('release')
      .rest();
    expect([chart.y, chart.ends]).toEqual([3000, [[1, 'arrived']]]);
    expect(chart.wheel(100).rest().y).toBe(3100);
  });

  test('is refused if its duration would never end', () => {
    const chart = startChart().goTo(500, { id: 1, duration: 1e300 });
    expect([chart.state, chart.ends]).toEqual(['idle', [[1, 'interrupted']]]);
  });

  test('is refused while disabled', () => {
    const chart = startChart().send({ type: 'disable' }).goTo(500, { id: 1 });
    expect([chart.send({ type: 'enable' }).rest().y, chart.ends]).toEqual([0, [[1, 'interrupted']]]);
  });
});

describe('a click', () => {
  const smooth = () => startChart({ mode: 'smooth' });
  const afterClick = (chart) => chart.wait(50).send({ type: 'click' }).rest().y;

  test.each([
    ['a notch', () => smooth().wheel(1000)],
    ['a key', () => smooth().input('key', 1000)],
    ['a tail', () => smooth().wheel(1000, { momentum: true })],
  ])('stops the glide after %s where it is', (_, start) => {
    expect(afterClick(start())).toBeCloseTo(271);
  });

  test.each([
    ['a goTo', () => smooth().goTo(1000)],
    ['a virtual scene', () => startChart().wheel(1000)],
    ['a glide that will snap', () => smooth().snap('mandatory', [0, 1000]).wheel(900)],
    ['a press on a scrollbar', () => smooth().input('scrollbar', 1000)],
    ['a trigger', () => smooth().input('custom', 1000)],
    ['a position that trails the page', () => startChart({ mode: 'native', lerp: 0.1 }).pageAt(1000)],
  ])('leaves %s alone', (_, start) => {
    expect(afterClick(start())).toBe(1000);
  });
});

describe.each([
  ['synthetic flick', flick()],
  ['swipe-up-trackpad', loadRecording('swipe-up-trackpad')],
  ['swipe-down-fast-trackpad', loadRecording('swipe-down-fast-trackpad')],
])('the tail of %s', (_, swipe) => {
  const MID_TAIL = 25;
  const wide = () => startChart({ range: [-50_000, 50_000] });
  const during = (chart, actions) => chart.play(swipe, (index) => actions[index]?.(chart));

  test.each([true, false])('moves nothing after a goTo with animated: %s', (animated) => {
    const chart = during(wide(), { [MID_TAIL]: (chart) => chart.goTo(300, { id: 1, animated }) }).rest();
    expect([chart.y, chart.ends]).toEqual([300, [[1, 'arrived']]]);
  });

  test('leaves a goTo to be interrupted by a fresh swipe', () => {
    const chart = wide().play(swipe.slice(0, MID_TAIL)).goTo(300, { id: 1, duration: 3000 });
    chart.wait(FRAME).play(swipe.slice(MID_TAIL, MID_TAIL + 10));
    expect(chart.ends).toEqual([]);
    expect(chart.wait(60).play(swipe).ends).toEqual([[1, 'interrupted']]);
  });

  test.each([true, false])('moves nothing after disable with lock: %s, and enable', (lock) => {
    let stoppedAt;
    const chart = during(wide(), {
      [MID_TAIL]: (chart) => (stoppedAt = chart.send({ type: 'disable', lock }).y),
      [MID_TAIL + 8]: (chart) => chart.send({ type: 'enable' }),
    });
    expect(chart.rest().y).toBe(stoppedAt);
    expect(chart.play(swipe).rest().y).toBeCloseTo(stoppedAt + distanceOf(swipe));
  });

  test('moves nothing after enable if the swipe began while disabled', () => {
    const chart = during(wide().send({ type: 'disable' }), {
      [MID_TAIL]: (chart) => chart.send({ type: 'enable' }),
    });
    expect([chart.rest().y, chart.states]).toEqual([0, ['disabled', 'idle']]);
  });

  test('moves nothing after stop', () => {
    let stoppedAt;
    const chart = during(wide(), { [MID_TAIL]: (chart) => (stoppedAt = chart.send({ type: 'stop' }).y) });
    expect(chart.rest().y).toBe(stoppedAt);
  });

  test('moves nothing after an outside scroll', () => {
    const chart = startChart({ mode: 'smooth', range: [0, 50_000], start: 25_000 });
    expect(during(chart, { [MID_TAIL]: (chart) => chart.pageAt(7000) }).rest().y).toBe(7000);
  });
});

test('a notched wheel has no tail: its next notch interrupts a goTo', () => {
  const chart = startChart()
    .play(notchedWheel({ count: 4 }))
    .goTo(9000, { id: 1 });
  expect(chart.wait(60).wheel(100).ends).toEqual([[1, 'interrupted']]);
});

test('input while disabled is not replayed after enable', () => {
  const chart = startChart().send({ type: 'disable' }).wheel(500).wait(300).wheel(0.04);
  expect(chart.send({ type: 'enable' }).rest().y).toBe(0);
  expect(chart.wait(300).wheel(100).rest().y).toBe(100);
});

test('a drag that a goTo used up is not flung', () => {
  const chart = startChart({ mode: 'smooth', smoothTouch: true }).now('press');
  chart.wait(16).input('touch', 40).goTo(500).pageAt(100);
  chart.wait(16).input('touch', 40).now('release');
  expect(chart.rest().y).toBe(100);
});
