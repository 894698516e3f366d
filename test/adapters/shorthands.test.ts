import { expect, test, vi } from 'vitest';
import { jump, useRig } from './rig';

const { create, frames, settle } = useRig();

function visit(scroller, ...places) {
  for (const place of places) {
    jump(scroller, place);
    frames();
  }
}
const positions = (effect) => effect.mock.calls.map(([{ y }]) => y);

const SHORTHANDS = Object.entries({
  onScroll: (scroller, effect) => scroller.onScroll(effect),
  between: (scroller, effect) => scroller.between(100, 200, effect),
  onceOver: (scroller, effect) => scroller.onceOver(100, effect),
  onceUnder: (scroller, effect) => scroller.onceUnder(100, effect),
  when: (scroller, effect) => scroller.when(() => true, effect),
});

test.each(SHORTHANDS)('%s chains, and its effect can switch itself off', (_, add) => {
  const scroller = create();
  const effect = vi.fn((_, { disable }) => disable());
  expect(add(scroller, effect)).toBe(scroller);
  visit(scroller, 150, 0, 300, 0);
  expect(effect).toHaveBeenCalledTimes(1);
  expect(scroller.actor.getSnapshot().children).toEqual({});
});

test('onScroll runs in each frame that moved', () => {
  const effect = vi.fn();
  visit(create().onScroll(effect), 10, 10, 30);
  expect(positions(effect)).toEqual([10, 30]);
});

test('between gives the share travelled, and always ends on 0 or 1', () => {
  const shares = [];
  const scroller = create().between(1000, '40%', ({ y }, { getPercent }) => shares.push([y, getPercent()]));
  visit(scroller, 500, 1250, 1500, 3000, 4000, 0);
  expect(shares).toEqual([
    [1250, 0.25],
    [1500, 0.5],
    [3000, 1],
    [0, 0],
  ]);
});

test('onceOver and onceUnder run once for each crossing, in their own direction', () => {
  const [over, under] = [vi.fn(), vi.fn()];
  visit(create().onceOver(100, over).onceUnder(100, under), 50, 150, 200, 90, 10, 4000, 0);
  expect([positions(over), positions(under)]).toEqual([
    [150, 4000],
    [90, 0],
  ]);
});

test('starting past an edge is no crossing', () => {
  const [over, under] = [vi.fn(), vi.fn()];
  visit(create({ start: 500 }).onceOver(100, over).onceUnder(100, under), 600, 50);
  expect([positions(over), positions(under)]).toEqual([[], [50]]);
});

test('an effect hears of the frame that crossed', () => {
  const scroller = create();
  const [crossed, scrolled] = [vi.fn(), vi.fn()];
  scroller
    .onceOver(500, crossed)
    .when(({ y }) => y >= 500, scrolled, { once: true })
    .goTo(1000);
  settle();
  expect(crossed.mock.calls.map(([event]) => event)).toEqual([scrolled.mock.calls[0][0]]);
});

test('when runs in each frame in which its condition holds, or only in the first', () => {
  const [each, first] = [vi.fn(), vi.fn()];
  const isFar = ({ progress }) => progress > 0.5;
  visit(create().when(isFar, each).when(isFar, first, { once: true }), 100, 3000, 4000, 100, 5000);
  expect([positions(each), positions(first)]).toEqual([[3000, 4000, 5000], [3000]]);
});
