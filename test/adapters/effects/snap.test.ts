import { describe, expect, test } from 'vitest';
import { snap } from 'scroll-statechart';
import { feed, FRAME, jump, outcome, useRig } from '../rig';

const { create, frames, settle } = useRig();
const points = [0, 800, 1600, 2400];

function restAfter(scroller, act) {
  act();
  settle();
  return scroller.position.y;
}

test.each([
  ['mandatory', 0, 120, 800],
  ['mandatory', 800, -120, 0],
  ['mandatory', 0, 1700, 1600],
  ['mandatory', 2400, 300, 2400],
  ['proximity', 0, 120, 120],
  ['proximity', 0, 700, 800],
  ['proximity', 0, 900, 800],
  ['proximity', 800, 50, 850],
  ['page', 0, 2000, 800],
  ['page', 1600, -5, 800],
  ['page', 2400, 300, 2400],
])('%s: from %d, a wheel of %d rests at %d', (type, start, delta, rest) => {
  const scroller = create({ start });
  snap(scroller, { type, points, distance: 150 });
  expect(restAfter(scroller, () => feed(scroller, delta))).toBe(rest);
  expect(scroller.state).toBe('idle');
});

describe('next, previous and goTo', () => {
  test('count from where the scroller is heading, and stop at the ends', async () => {
    const scroller = create();
    const pages = snap(scroller, { type: 'page', points: new Set([1600, 0, 2400, 800]) });
    const changes = [];
    pages.on('change', ({ previous, index }) => changes.push([previous, index]));
    const moves = [pages.next(), pages.next()];
    expect([pages.index, pages.points]).toEqual([2, points]);
    settle();
    expect(await outcome(Promise.all(moves))).toEqual(['interrupted', 'arrived']);
    const acts = [pages.previous, () => pages.goTo(99), pages.next, () => pages.goTo(-1), pages.previous];
    expect(acts.map((act) => restAfter(scroller, act))).toEqual([800, 2400, 2400, 0, 0]);
    expect(changes).toEqual([
      [0, 1],
      [1, 2],
      [2, 1],
      [1, 3],
      [3, 0],
    ]);
  });

  test.each([
    ['next', 700],
    ['previous', 900],
  ])('%s from %d, between points, skips none', (method, start) => {
    const scroller = create({ start });
    expect(restAfter(scroller, snap(scroller, { type: 'proximity', points })[method])).toBe(800);
  });

  test('get past points that lie outside the range', () => {
    const scroller = create({ range: [0, 500] });
    const { next, previous } = snap(scroller, { points: [-300, -100, 200, 600, 900] });
    const acts = [next, next, next, previous, previous];
    expect(acts.map((act) => restAfter(scroller, act))).toEqual([200, 500, 500, 200, 0]);
  });

  test("take the snap's pace, unless they are given one", () => {
    const scroller = create();
    const pages = snap(scroller, { points, duration: 10 * FRAME, easing: (time) => time });
    pages.next();
    frames(5);
    expect(scroller.position.y).toBeCloseTo(400);
    pages.next({ animated: false });
    expect(scroller.position.y).toBe(1600);
    pages.next({ lerp: 1 });
    frames();
    expect(scroller.position.y).toBe(2400);
  });

  test('do nothing without points', async () => {
    const scroller = create({ start: 50 });
    const pages = snap(scroller, { points: [] });
    expect([pages.index, await outcome(pages.next()), scroller.position.y]).toEqual([-1, 'arrived', 50]);
    expect(restAfter(scroller, () => feed(scroller, 120))).toBe(170);
  });
});

test("the scroller's own goTo is not snapped, and the index follows it", () => {
  const scroller = create();
  const pages = snap(scroller, { points });
  expect([restAfter(scroller, () => jump(scroller, 1500)), pages.index]).toEqual([1500, 2]);
});

test('a new snap replaces the old, whose remove then does nothing', () => {
  const scroller = create();
  const old = snap(scroller, { points });
  const current = snap(scroller, { points: [0, 300] });
  old.remove();
  expect(restAfter(scroller, () => feed(scroller, 120))).toBe(300);
  current.remove();
  expect(restAfter(scroller, () => feed(scroller, 120))).toBe(420);
});

test('on a plane, only the snap axis is snapped', () => {
  const scroller = create({ axis: 'both' });
  snap(scroller, { points, axis: 'x' });
  restAfter(scroller, () => feed(scroller, 70, 120));
  expect(scroller.position).toEqual({ x: 800, y: 70 });
});

test('on a plane, paging one axis leaves the other free', () => {
  const scroller = create({ axis: 'both' });
  snap(scroller, { type: 'page', points, axis: 'x' });
  expect(restAfter(scroller, () => feed(scroller, 120))).toBe(120);
});

test('decks live side by side; one within the same zone, or within none, replaces', () => {
  const scroller = create();
  const [a, b] = [1000, 3000].map((from) => scroller.zone({ from, to: from + 600 }));
  const known = () => {
    const { snap, snaps } = scroller.actor.getSnapshot().context;
    return (snaps ?? [snap]).map((each) => each?.points);
  };
  snap(scroller, { within: a, points: ['0%', '100%'] });
  const second = snap(scroller, { within: b, points: ['0%'] });
  snap(scroller, { within: a, points: ['50%'] });
  expect(known()).toEqual([[3000], [1300]]);
  second.remove();
  expect(known()).toEqual([[1300]]);
  snap(scroller, { points });
  expect(known()).toEqual([points]);
  snap(scroller, { within: b, points: ['0%'] }).remove();
  expect(known()).toEqual([undefined]);
});

test.each([
  [{ points: ['120%'] }, "a point must be a share from '0%' to '100%'; got '120%'"],
  [{ points, within: 5 }, 'within must be an element, a selector or a zone; got 5'],
  [{ points, media: 800 }, 'media must be a media query'],
])('%j is refused, and the snap before it stays', (options, message) => {
  const scroller = create();
  snap(scroller, { points: [0, 300] });
  expect(() => snap(scroller, options)).toThrow(message);
  expect(restAfter(scroller, () => feed(scroller, 120))).toBe(300);
});
