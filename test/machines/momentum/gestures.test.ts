import { describe, expect, test } from 'vitest';
import { drag, flick, notchedWheel, sequence, tail } from '../../support/synthetic-gestures';
import { loadRecording } from '../../support/wheel-recordings';
import { distanceOf, FRAME, startChart } from '../chart';

const ONE_FLICK = ['user-scrolling', 'inertial', 'idle'];
const wide = (options = {}) => startChart({ range: [-50_000, 50_000], ...options });

describe('the wheel', () => {
  test.each(['swipe-up-trackpad', 'swipe-down-trackpad', 'swipe-up-fast-trackpad'])(
    '%s goes through user-scrolling, inertial and idle, and loses no pixel',
    (name) => {
      const chart = wide().play(loadRecording(name)).rest();
      expect(chart.states).toEqual(ONE_FLICK);
      expect(chart.y).toBeCloseTo(distanceOf(loadRecording(name)));
      expect(chart.context.gesture.id).toBe(1);
    },
  );

  test('a second swipe inside a tail goes back to user-scrolling', () => {
    const chart = wide({ axis: 'x' }).play(loadRecording('double-swipe-right')).rest();
    expect(chart.states).toEqual(['user-scrolling', 'inertial', ...ONE_FLICK]);
    expect(chart.context.gesture.id).toBe(2);
  });

  test.each([15, 60, 150])('notches %i ms apart are never inertial', (gap) => {
    expect(wide().play(notchedWheel({ gap })).rest().states).toEqual(['user-scrolling', 'idle']);
  });

  test('the gesture reports its latest input', () => {
    expect(wide().wheel(-40).wait(10).wheel(-20).context.gesture).toMatchObject({
      id: 1,
      source: 'wheel',
      timestamp: 10,
      delta: -20,
      deltas: [-40, -20],
      direction: -1,
      inertial: false,
      averageEnd: 20,
    });
  });

  test('middlewares change the movement, but momentum is judged on the raw input', () => {
    const chart = wide();
    for (const { dy } of flick()) chart.wait(FRAME).wheel(dy, { move: { x: 0, y: -1 } });
    expect([chart.rest().y, chart.states]).toEqual([-flick().length, ONE_FLICK]);
  });
});

describe('WheelEvent.momentum', () => {
  const flagged = (steps) => steps.map((step) => ({ ...step, momentum: step.tail }));

  test('true wins on the first event that has it', () => {
    const chart = wide();
    chart.play(flagged(flick()), (index) => expect(chart.state === 'inertial').toBe(flick()[index].tail));
  });

  test('false proves nothing until a true has been seen', () => {
    const denied = flick().map((step) => ({ ...step, momentum: false }));
    const chart = wide().play(denied).rest();
    expect(chart.states.splice(0)).toEqual(ONE_FLICK);
    chart.play(flagged(flick())).rest().states.splice(0);
    expect(chart.play(denied).rest().states).toEqual(['user-scrolling', 'idle']);
  });

  test('false after true is a new gesture, with no gap needed', () => {
    const chart = wide().play(flagged(flick()).slice(0, 20)).wait(FRAME).wheel(45, { momentum: false });
    expect([chart.state, chart.context.gesture.id]).toEqual(['user-scrolling', 2]);
  });

  test('a tail that stalls on a busy page is still the same gesture', () => {
    const chart = wide().play(flagged(flick()).slice(0, 20)).goTo(0, { animated: false });
    expect(chart.wait(600).wheel(200, { momentum: true }).rest().y).toBe(0);
  });
});

describe('options', () => {
  const eventsUntilInertial = (options) => {
    const chart = wide(options);
    let count = 0;
    chart.play(tail(), () => (count += +!chart.states.includes('inertial')));
    return count;
  };

  test('samples is how many deltas are kept and compared', () => {
    expect(wide({ samples: 5 }).play(tail()).context.gesture.deltas).toHaveLength(5);
    const offsetWith = (samples) => wide({ samples }).play(tail().slice(0, 30)).context.gesture.offset;
    expect(offsetWith(24)).toBeLessThan(offsetWith(8));
  });

  test('a higher deltaThreshold needs a steeper decay', () => {
    expect(eventsUntilInertial({})).toBeLessThan(10);
    expect(eventsUntilInertial({ deltaThreshold: 0.9 })).toBe(tail().length);
  });

  test('input below minDelta moves nothing yet, but adds up', () => {
    const chart = wide({ minDelta: 5 }).wheel(2).wait(FRAME).wheel(2).wait(FRAME);
    expect([chart.state, chart.context.target.y]).toEqual(['idle', 0]);
    expect(chart.wheel(2).rest().y).toBe(6);
  });

  test.each([0.4, 0.05])('50 wheel events of %s add up', (size) => {
    const chart = wide();
    for (let count = 0; count < 50; count++) chart.wheel(size).wait(8);
    expect(chart.rest().y).toBeCloseTo(50 * size);
  });

  test.each([
    [100, 2],
    [400, 1],
  ])('with resetTime %i, notches 300 ms apart are %i gestures', (resetTime, id) => {
    const chart = wide({ resetTime, lerp: 1 }).wheel(100).wait(300);
    expect(chart.context.gesture.active).toBe(id === 1);
    expect(chart.wheel(100).context.gesture.id).toBe(id);
  });

  test('a finger drags only past dragThreshold, and then loses no pixel', () => {
    const chart = wide({ dragThreshold: 20 }).drag(6, 3);
    expect([chart.state, chart.context.target.y]).toEqual(['idle', 0]);
    expect(chart.input('touch', 6).input('touch', 1).context.target.y).toBe(25);
  });

  test('taps that wobble do not add up to a drag', () => {
    const chart = wide();
    for (let taps = 0; taps < 5; taps++) chart.drag(5, 1).now('release');
    expect([chart.rest().y, chart.states]).toEqual([0, []]);
  });

  test('ignoreMomentum reports the tail, but does not follow it', () => {
    const chart = wide({ ignoreMomentum: true }).play(flick()).rest();
    expect(chart.states).toEqual(ONE_FLICK);
    expect(chart.y).toBeGreaterThanOrEqual(distanceOf(flick().filter((step) => !step.tail)));
    expect(chart.y).toBeLessThan(distanceOf(flick()) / 3);
    expect(wide({ ignoreMomentum: true }).drag(30, 10).now('release').rest().y).toBe(300);
  });

  test('listenOnly reports gestures, and moves nothing', () => {
    const chart = wide({ listenOnly: true }).snap('page', [0, 800]);
    chart
      .play(sequence(400, flick(), drag()))
      .rest()
      .drag(30, 10)
      .now('release')
      .rest();
    expect(chart.states.slice(0, 3)).toEqual(ONE_FLICK);
    expect([chart.y, chart.context.gesture.id]).toEqual([0, 3]);
  });
});

describe('touch', () => {
  test("a fling runs on in inertial, leaving at the finger's speed", () => {
    const chart = wide().drag(30, 20).now('release');
    const { y } = chart.wait(FRAME);
    expect(chart.wait(FRAME).y - y).toBeGreaterThan(25);
    expect(chart.y - y).toBeLessThan(32);
    expect(chart.rest().y).toBeGreaterThan(1000);
    expect(chart.states).toEqual(ONE_FLICK);
  });

  test.each([
    ['stood still before it lifted', (chart) => chart.wait(150).now('release')],
    ['was cancelled', (chart) => chart.now('release', { cancelled: true })],
  ])('a finger that %s is not flung', (_, lift) => {
    const chart = lift(wide().drag(30, 10)).rest();
    expect([chart.y, chart.states]).toEqual([300, ['user-scrolling', 'idle']]);
  });

  test('a finger that rests mid-drag stays one gesture', () => {
    const chart = wide().drag(30, 5).wait(2000);
    expect(chart.state).toBe('user-scrolling');
    expect(chart.input('touch', 1).context.gesture.id).toBe(1);
  });

  test('a finger catches a fling where it is', () => {
    const chart = wide().drag(30, 10).now('release').wait(100);
    const { y } = chart;
    expect(chart.now('press').wait(300).now('release').rest().y).toBe(y);
  });

  test('a fling towards the end of the range stops there', () => {
    expect(
      startChart({ range: [0, 400] })
        .drag(30, 10)
        .now('release')
        .rest().y,
    ).toBe(400);
  });
});

describe('a real page', () => {
  test('in native mode the states are true, and only the page moves the position', () => {
    const chart = startChart({ mode: 'native' });
    let pageY = 0;
    expect(startChart({ mode: 'native' }).wheel(100).rest().y).toBe(0);
    chart.play(flick(), (index) => chart.pageAt((pageY += flick()[index].dy))).rest();
    expect([chart.y, chart.states]).toEqual([pageY, ONE_FLICK]);
  });

  test("in native mode the browser's own fling is inertial", () => {
    const chart = startChart({ mode: 'native' }).drag(30, 10).pageAt(300).now('release');
    for (let y = 320; y <= 900; y += 20) chart.wait(FRAME).pageAt(y);
    expect([chart.rest().y, chart.states]).toEqual([900, ONE_FLICK]);
  });

  test('in native mode with a lerp, the position trails the page', () => {
    const chart = startChart({ mode: 'native', lerp: 0.5 }).pageAt(100);
    expect([chart.wait(FRAME).y, chart.rest().y]).toEqual([50, 100]);
  });

  test('elastic overscroll is clamped', () => {
    const chart = startChart({ mode: 'native' });
    expect([chart.pageAt(-80).y, chart.pageAt(10_080).y]).toEqual([0, 10_000]);
  });

  test('an outside scroll mid-glide wins, and sticks', () => {
    expect(startChart({ mode: 'smooth' }).wheel(5000).wait(100).pageAt(20).rest().y).toBe(20);
  });

  test('virtual mode takes no notice of the page', () => {
    expect(startChart().pageAt(500).rest().y).toBe(0);
  });

  test('enable catches up with where the page went', () => {
    const chart = startChart({ mode: 'smooth' }).send({ type: 'disable' }).pageAt(700);
    expect(chart.y).toBe(0);
    expect([chart.send({ type: 'enable' }).y, chart.state]).toEqual([700, 'idle']);
  });

  test('content that grows above the viewport shifts a glide along', () => {
    const chart = startChart({ mode: 'smooth' }).wheel(1000).wait(100);
    const { y } = chart;
    expect(chart.send({ type: 'layout', shift: { x: 0, y: 250 } }).y).toBe(y + 250);
    expect(chart.rest().y).toBe(1250);
  });
});
