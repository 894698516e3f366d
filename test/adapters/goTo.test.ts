import { describe, expect, test } from 'vitest';
import { feed, FRAME, jump, outcome, useRig } from './rig';

const { create, frames, settle } = useRig();
const PLANE = { axis: 'both', range: { x: [-1000, 1000], y: [0, 5000] }, start: { x: 50, y: 60 } };

test.each([
  ['a number', 500, {}, { x: 50, y: 500 }],
  ['x alone', { x: -300 }, {}, { x: -300, y: 60 }],
  ['both axes', { x: 1, y: 2 }, {}, { x: 1, y: 2 }],
  ['a number with an offset', 500, { offset: -80 }, { x: 50, y: 420 }],
  ['an offset per axis', { x: 0, y: 0 }, { offset: { x: 5, y: 7 } }, { x: 5, y: 7 }],
  ['where it already is', 60, {}, { x: 50, y: 60 }],
  ['past the range', { x: -1e9, y: 1e9 }, {}, { x: -1000, y: 5000 }],
  ['the largest number', Number.MAX_VALUE, {}, { x: 50, y: 5000 }],
  ['a sum that overflows', Number.MAX_VALUE, { offset: Number.MAX_VALUE }, { x: 50, y: 5000 }],
  ['a place, with an easing that overshoots', 5000, { easing: (t) => t * (3 - 2 * t) }, { x: 50, y: 5000 }],
  ['a place, with a huge easing', 500, { easing: (t) => t * 1e300 }, { x: 50, y: 500 }],
  ['a place, with options left empty', 500, { lerp: null, duration: undefined }, { x: 50, y: 500 }],
])('goes to %s', async (_, destination, options, position) => {
  const scroller = create(PLANE);
  const move = scroller.goTo(destination, options);
  settle();
  expect(await outcome(move)).toBe('arrived');
  expect([scroller.position, scroller.state]).toEqual([position, 'idle']);
});

test.each([{ animated: false }, { duration: 0 }])('%o arrives with no frame', async (options) => {
  const scroller = create();
  const move = scroller.goTo(700, options);
  expect([scroller.position.y, scroller.state, await outcome(move)]).toEqual([700, 'idle', 'arrived']);
});

test('duration and easing pace the move, which resolves on arrival and no sooner', async () => {
  const scroller = create();
  const move = scroller.goTo(1000, { duration: 10 * FRAME, easing: (time) => time ** 2 });
  frames(5);
  expect(scroller.position.y).toBeCloseTo(250);
  frames(4);
  expect([scroller.state, await outcome(move)]).toEqual(['animating-goTo', 'pending']);
  frames();
  expect([scroller.position.y, await outcome(move)]).toEqual([1000, 'arrived']);
});

test("a move's own lerp replaces the scroller's", () => {
  const scroller = create({ lerp: 0.01 });
  scroller.goTo(1000, { lerp: 0.5 });
  frames();
  expect(scroller.position.y).toBeCloseTo(1000 * (1 - 0.5 ** ((FRAME * 60) / 1000)));
});

describe('resolves as interrupted', () => {
  test.each(
    Object.entries({
      'another goTo': (scroller) => scroller.goTo(10),
      'a jump': (scroller) => jump(scroller, 10),
      input: (scroller) => feed(scroller, 120),
      stop: (scroller) => scroller.stop(),
      disable: (scroller) => scroller.disable(),
      destroy: (scroller) => scroller.destroy(),
      "the actor's stop": (scroller) => scroller.actor.stop(),
    }),
  )('by %s', async (_, interrupt) => {
    const scroller = create();
    const move = scroller.goTo(4000);
    frames(3);
    interrupt(scroller);
    expect(await outcome(move)).toBe('interrupted');
    settle();
    expect(scroller.position.y).toBeLessThan(2000);
  });

  test.each(['disable', 'destroy'])('and moves nothing, after %s', async (method) => {
    const scroller = create();
    scroller[method]();
    const moves = [scroller.goTo(500), jump(scroller, 500)];
    expect(await outcome(Promise.all(moves))).toEqual(['interrupted', 'interrupted']);
    scroller.enable();
    settle();
    expect(scroller.position.y).toBe(0);
  });

  test('for all but the last of many', async () => {
    const scroller = create();
    const moves = [100, 200, 300].map((to) => scroller.goTo(to));
    settle();
    expect(await outcome(Promise.all(moves))).toEqual(['interrupted', 'interrupted', 'arrived']);
  });
});

test('a lock keeps input out, but not another goTo, and ends with the move', async () => {
  const scroller = create();
  const locked = scroller.goTo(4000, { lock: true });
  feed(scroller, -120);
  frames(3);
  expect(await outcome(locked)).toBe('pending');
  scroller.goTo(1000, { lock: true });
  settle();
  feed(scroller, 120);
  settle();
  expect([await outcome(locked), scroller.position.y]).toEqual(['interrupted', 1120]);
});

test('a range that shrinks mid-move ends it at the new limit', async () => {
  const scroller = create();
  const move = scroller.goTo(4000, { duration: 500 });
  frames(3);
  scroller.configure({ range: [0, 300] });
  settle();
  expect([await outcome(move), scroller.position.y]).toEqual(['arrived', 300]);
});

describe.each(['scroll', 'scrollend', 'state', 'gesturestart', 'input', 'gestureend'])(
  'from a %s listener',
  (type) => {
    function callOnce(act) {
      const scroller = create(PLANE);
      const moves = [];
      const off = scroller.on(type, () => (off(), moves.push(...act(scroller))));
      feed(scroller, 120);
      settle();
      settle();
      return { scroller, results: outcome(Promise.all(moves)) };
    }

    test('the last of two moves arrives', async () => {
      const { scroller, results } = callOnce((scroller) => [scroller.goTo(900), scroller.goTo(2000)]);
      expect([await results, scroller.position.y]).toEqual([['interrupted', 'arrived'], 2000]);
    });

    test('a move resolves although disable or destroy follows', async () => {
      for (const method of ['disable', 'destroy']) {
        const { results } = callOnce((scroller) => [
          scroller.goTo(900),
          scroller[method](),
          scroller.goTo(5),
        ]);
        expect(await results).toEqual(['interrupted', undefined, 'interrupted']);
      }
    });

    test('a move along one axis keeps the one just made along the other', () => {
      const { scroller } = callOnce((scroller) => [jump(scroller, { x: 100 }), jump(scroller, { y: 200 })]);
      expect(scroller.position).toEqual({ x: 100, y: 200 });
    });
  },
);
