import { expect, test } from 'vitest';
import {
  brakesPage,
  isCoasting,
  mayPreventInput,
  needsFrames,
  takesInput,
} from '../../../src/machines/selectors';
import { FRAME, startChart } from '../chart';

const BROWSERS = { native: true };
const onPage = (start, options = {}, type = 'page') =>
  startChart({ mode: 'smooth', range: null, start, ...options })
    .send({ type: 'layout', viewport: { x: 400, y: 800 }, limit: { x: 0, y: 20_000 } })
    .snap(type, [5000, 5800, 6600, 7400], { within: true });
const ask = (selector, chart, ...rest) => selector(chart.actor.getSnapshot(), ...rest);
const takes = (chart) => [-1, 1].map((y) => ask(takesInput, chart, 'touch', { x: 0, y }));

test.each([
  [0, false, false],
  [4990, false, false],
  [5000, false, true],
  [5800, true, true],
  [7400, true, false],
  [9000, false, false],
])('at %d, a touch that scrolls up is ours: %s; one that scrolls down: %s', (start, up, down) => {
  expect(takes(onPage(start))).toEqual([up, down]);
  expect(ask(mayPreventInput, onPage(start), 'touch')).toBe(up || down);
  expect(takes(onPage(start, {}, 'proximity'))).toEqual([false, false]);
  expect(takes(onPage(start, { mode: 'native' }))).toEqual([false, false]);
  expect(takes(onPage(start, { smoothTouch: true }))).toEqual([true, true]);
  expect(takes(onPage(start, { loop: true }))).toEqual([true, true]);
});

test('a touch stays with whoever got its first move', () => {
  expect(takes(onPage(4900).drag(30, 5, BROWSERS).pageAt(5300))).toEqual([false, false]);
  expect(takes(onPage(7300, {}, 'mandatory').drag(100, 5).wait(500))).toEqual([true, true]);
});

const flung = (start, options?) =>
  onPage(start, options)
    .drag(40, 5, BROWSERS)
    .pageAt(start + 200)
    .now('release');

test("a goTo holds the page until the browser's fling has ended, and does not push against it", () => {
  const chart = flung(1000).goTo(500, { id: 1 });
  for (const y of [1600, 1950]) {
    expect(chart.wait(FRAME).pageAt(y).y).toBe(y);
    expect(ask(brakesPage, chart)).toBe(true);
  }
  expect(ask(brakesPage, chart.wait(4 * FRAME))).toBe(false);
  expect([chart.rest().y, chart.ends]).toEqual([500, [[1, 'arrived']]]);
});

test.each([{ type: 'press', time: 0 }, { type: 'disable' }])('%j lets go of the page at once', (event) => {
  const chart = flung(1000).send({ type: 'stop' });
  expect([ask(brakesPage, chart), ask(needsFrames, chart)]).toEqual([true, true]);
  expect(ask(brakesPage, chart.send(event))).toBe(false);
});

test('in native mode a swipe that cuts a page turn short goes one slide further', () => {
  const chart = flung(5000, { mode: 'native' }).wait(300);
  expect([chart.state, chart.context.target.y]).toEqual(['animating-goTo', 5800]);
  const from = chart.drag(40, 1, BROWSERS).y;
  expect(
    chart
      .pageAt(from + 60)
      .now('release')
      .rest().y,
  ).toBe(6600);
});

test.each([6550, 6300])('a swipe back to %d counts from its slide, also if all slides then move', (y) => {
  const chart = onPage(6600, { mode: 'native' }).drag(-40, 3, BROWSERS).pageAt(y);
  expect(
    chart
      .send({ type: 'layout', points: [5000, 5744, 6488, 7232] })
      .now('release')
      .rest().y,
  ).toBe(5744);
});

test('events that a busy page gets late do not end their gesture', () => {
  const chart = onPage(4000).drag(40, 5, BROWSERS).pageAt(4200);
  const lifted = chart.time;
  chart.wait(400).send({ type: 'release', time: lifted }).wait(FRAME);
  expect(chart.pageAt(6000).rest().y).toBe(5000);

  const wheeled = onPage(0).send({
    type: 'input',
    source: 'wheel',
    time: 0,
    late: 400,
    delta: { x: 0, y: 9 },
  });
  expect(wheeled.send({ type: 'tick', time: 410 }).context.gesture.active).toBe(true);
  expect(wheeled.send({ type: 'tick', time: 610 }).context.gesture.active).toBe(false);
});

test('a throw coasts until it is all but over; a wheel and a goTo never do', () => {
  const chart = onPage(0).drag(40, 5).now('release');
  expect(ask(isCoasting, chart.wait(200))).toBe(true);
  expect(ask(isCoasting, chart.rest())).toBe(false);
  expect(ask(isCoasting, chart.goTo(0, { id: 1 }).wait(FRAME))).toBe(false);
  expect(ask(isCoasting, onPage(0).wheel(500, { momentum: true }))).toBe(false);
});

test('while a field is typed in, only input snaps', () => {
  const chart = onPage(5000).send({ type: 'layout', typing: true });
  expect(chart.pageAt(5500).wait(1000).y).toBe(5500);
  expect([chart.wheel(100).rest().y, chart.context.typing]).toEqual([5800, false]);
});
