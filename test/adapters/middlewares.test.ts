// @vitest-environment jsdom
import { expect, test, vi } from 'vitest';
import { key, touch, wheel } from 'scroll-statechart';
import { flick } from '../support/synthetic-gestures';
import { pressKey, scrollBox, turnWheel } from './fake-dom';
import { collect, fail, useRig } from './rig';

const { create, frames, settle, takeErrors } = useRig();
const double = ({ delta }) => ({ x: 0, y: delta.y * 2 });
const addTen = ({ delta }) => ({ x: 0, y: delta.y + 10 });
const fromNumber = ({ trigger }) => (typeof trigger === 'number' ? { x: 0, y: trigger } : undefined);

function distance(scroller, act = () => turnWheel(100)) {
  const { y } = scroller.position;
  act();
  settle();
  return scroller.position.y - y;
}

test('the built-in ones are on by default, and null brings them back', () => {
  const scroller = create();
  expect(scroller.middlewares).toEqual([wheel, touch, key]);
  scroller.configure({ middlewares: [key] });
  expect([distance(scroller), distance(scroller, () => pressKey('ArrowDown'))]).toEqual([0, 40]);
  scroller.configure({ middlewares: null });
  expect(distance(scroller)).toBe(100);
});

test('each gets the position, the trigger and the delta of the one before', () => {
  const [first, last] = [vi.fn(), vi.fn()];
  create({ start: 70, middlewares: [first, wheel, double, last] });
  const trigger = turnWheel(100);
  const given = { value: { x: 0, y: 70 }, trigger, source: 'wheel', raw: { x: 0, y: 100 } };
  expect(first.mock.calls).toMatchObject([[{ ...given, delta: { x: 0, y: 0 } }]]);
  expect(last.mock.calls).toMatchObject([[{ ...given, delta: { x: 0, y: 200 } }]]);
});

test('they can be reordered, added and removed while running', () => {
  const scroller = create({ middlewares: [wheel, double, addTen] });
  expect(distance(scroller)).toBe(210);
  scroller.configure({ middlewares: [wheel, addTen, double] });
  expect(distance(scroller)).toBe(220);
  const removeLast = scroller.use(addTen);
  const removeEarly = scroller.use(double, { order: 0.5 });
  expect(distance(scroller)).toBe(430);
  removeEarly();
  removeEarly();
  expect(distance(scroller)).toBe(230);
  removeLast();
  expect(scroller.middlewares).toEqual([wheel, addTen, double]);
});

test('an added one keeps its place when the list is replaced', () => {
  const scroller = create({ middlewares: [wheel, addTen] });
  scroller.use(double, { order: 1 });
  const before = scroller.middlewares;
  scroller.configure({ middlewares: [wheel, addTen] });
  expect(scroller.middlewares).toEqual(before);
});

test('one that removes itself still lets the rest run', () => {
  const scroller = create();
  const remove = scroller.use((input) => (remove(), double(input)));
  scroller.use(addTen);
  expect([distance(scroller), distance(scroller)]).toEqual([210, 110]);
});

test('trigger feeds in any value, except while disabled', () => {
  const scroller = create();
  const inputs = collect(scroller, 'input');
  scroller.use(fromNumber);
  scroller.use(double);
  const moved = (value) => distance(scroller, () => scroller.trigger(value));
  expect([moved(150), moved('unknown'), moved(undefined), moved(-0.25)]).toEqual([300, 0, 0, -0.5]);
  expect(inputs.map(({ source }) => source)).toEqual(['custom', 'custom']);
  scroller.disable();
  expect(moved(150)).toBe(0);
});

test('in native mode they run, but their delta moves nothing', () => {
  const target = scrollBox();
  const scroller = create({ mode: 'native', target });
  const spy = vi.fn(addTen);
  scroller.use(spy);
  expect(turnWheel(100, {}, target).defaultPrevented).toBe(false);
  scroller.trigger('go');
  settle();
  expect(spy).toHaveBeenCalledTimes(2);
  expect([scroller.position.y, target.scrollTop, scroller.state]).toEqual([0, 0, 'idle']);
});

test.each([
  ['is left to the browser without the wheel middleware', { middlewares: [key] }, false],
  ['is swallowed by a middleware that returns zero', { middlewares: [wheel, () => ({ x: 0, y: 0 })] }, true],
  ['is swallowed by a multiplier of zero', { wheelMultiplier: 0 }, true],
])('in smooth mode the wheel %s', (_, options, isPrevented) => {
  const target = scrollBox();
  create({ mode: 'smooth', target, ...options });
  expect(turnWheel(100, {}, target).defaultPrevented).toBe(isPrevented);
  settle();
  expect(target.scrollTop).toBe(0);
});

test('one can turn the wheel onto the other axis', () => {
  const scroller = create({ axis: 'both', middlewares: [wheel, ({ delta }) => ({ x: delta.y, y: 0 })] });
  distance(scroller);
  expect(scroller.position).toEqual({ x: 100, y: 0 });
});

test('momentum is judged on the raw input', () => {
  function classify(middlewares) {
    const scroller = create({ middlewares });
    const inputs = collect(scroller, 'input');
    for (const { dy } of flick()) {
      frames();
      turnWheel(dy);
    }
    scroller.destroy();
    return inputs.map(({ id, inertial, delta }) => ({ id, inertial, delta }));
  }
  const plain = classify([wheel]);
  expect(plain.at(-1).inertial).toBe(true);
  expect(classify([() => ({ x: 0, y: 7 })])).toEqual(plain);
});

test.each([
  ['throws', fail, /from a callback/],
  ['returns NaN', () => ({ x: 0, y: NaN }), /a middleware's result must be/],
  ['returns a number', () => 5, /a middleware's result must be/],
  ['is async', async () => ({ x: 0, y: 1 }), /a middleware's result must be/],
])('one that %s is reported and skipped', (_, broken, message) => {
  expect(distance(create({ middlewares: [wheel, broken, double] }))).toBe(200);
  expect(takeErrors()).toEqual([expect.stringMatching(message)]);
});

// Last, because a failure could spoil the library's shared state.
test('one that changes its delta in place affects that event only', () => {
  const scroller = create({ middlewares: [({ delta }) => ((delta.y += 10), delta)] });
  expect([distance(scroller), distance(scroller)]).toEqual([10, 10]);
  expect(create().position).toEqual({ x: 0, y: 0 });
});
