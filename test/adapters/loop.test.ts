// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { record, replay, snap } from 'scroll-statechart';
import { runs } from '../machines/arbitrary-events';
import { pressKey, scrollBox, turnWheel } from './fake-dom';
import { collect, jump, logTo, microtasks, useRig } from './rig';

const { create, frames, settle } = useRig();
const looping = (options) => create({ range: [0, 3000], loop: true, ...options });
const sum = (events) => Math.round(events.reduce((total, { delta }) => total + delta, 0));

test.each([1, -1])('over the seam, direction %i, it moves just as it does without a loop', (sign) => {
  const scrollers = [looping({ start: 1500 }), create({ range: [-9000, 9000], start: 1500 })];
  const [looped, straight] = scrollers.map((scroller) => collect(scroller, 'scroll'));
  for (const scroller of scrollers)
    scroller.actor.send({ type: 'input', source: 'wheel', time: 0, delta: { x: 0, y: 5000 * sign } });
  frames(60);
  expect(looped).toHaveLength(straight.length);
  looped.forEach(({ y, delta, velocity, direction }, index) => {
    expect([y >= 0 && y < 3000, direction]).toEqual([true, sign]);
    expect(delta).toBeCloseTo(straight[index].delta, 6);
    expect(velocity).toBeCloseTo(straight[index].velocity, 3);
  });
  settle();
  expect(scrollers[0].position.y).toBe(sign > 0 ? 500 : 2500);
});

test('zones fire on each lap, in travel order, also several laps in one frame', async () => {
  const scroller = looping({ lerp: 1, start: 1500 });
  const log = [];
  const zones = Object.entries({ a: 0, b: 2500 }).map(([name, from]) =>
    scroller.zone({ from, to: from + 500, ...logTo(log, name) }),
  );
  await microtasks();
  const after = (deltaY) => ((log.length = 0), turnWheel(deltaY), settle(), log.join());
  expect(after(1750)).toBe('enter b 1,leave b 1,enter a 1');
  expect(zones.map(({ state, progress }) => [state, progress])).toEqual([
    ['inside', 0.5],
    ['before', 0],
  ]);
  expect(after(6000)).toBe(Array(2).fill('leave a 1,enter b 1,leave b 1,enter a 1').join());
  expect(after(-500)).toBe('leave a -1,enter b -1');
});

test('for any moves, a zone is entered as often as it is reached', () => {
  const moves = fc.array(
    fc.integer({ min: -70, max: 70 }).map((steps) => steps * 100),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(moves, (deltas) => {
      const scroller = looping({ lerp: 0.6 });
      let crossings = 0;
      const zone = scroller.zone({
        from: 1050,
        to: 1050,
        onEnter: ({ direction }) => (crossings += direction),
      });
      for (const deltaY of deltas) {
        turnWheel(deltaY);
        frames(2);
      }
      frames(30);
      const total = deltas.reduce((all, delta) => all + delta, 0);
      expect(crossings).toBe(Math.floor((total - 1050) / 3000) + 1);
      expect(scroller.position.y).toBeCloseTo(((total % 3000) + 3000) % 3000, 6);
      expect(zone.state).toBe(scroller.position.y < 1050 ? 'before' : 'after');
      scroller.destroy();
    }),
    runs(40),
  );
});

test('goTo takes the short way', async () => {
  const scroller = looping({ start: 200 });
  const scrolls = collect(scroller, 'scroll');
  const move = scroller.goTo(2800);
  settle();
  expect([await move, scroller.position.y, sum(scrolls.splice(0))]).toEqual(['arrived', 2800, -400]);
  jump(scroller, 100);
  frames();
  expect([scroller.position.y, sum(scrolls)]).toEqual([100, 300]);
});

test("a snap's next always goes forward, and previous back", () => {
  const scroller = looping({ start: 500 });
  const slides = snap(scroller, { type: 'page', points: [0, 500] });
  const scrolls = collect(scroller, 'scroll');
  const after = (act) => (act(), settle(), [slides.index, scroller.position.y, sum(scrolls.splice(0))]);
  expect(after(slides.next)).toEqual([0, 0, 2500]);
  expect(after(slides.previous)).toEqual([1, 500, -2500]);
  expect(after(() => [slides.next(), slides.next(), slides.next()])).toEqual([0, 0, 5500]);
  expect(after(() => turnWheel(-120))).toEqual([1, 500, -2500]);
  expect(after(() => pressKey('Home'))).toEqual([0, 0, -500]);
});

test('mandatory snap settles across the seam', () => {
  const scroller = looping({ start: 2000 });
  snap(scroller, { points: [0, 1000, 2000] });
  turnWheel(120);
  settle();
  expect(scroller.position.y).toBe(0);
});

test('it can be switched in mid-glide', () => {
  const scroller = looping({ start: 2500 });
  turnWheel(2000);
  frames();
  scroller.configure({ loop: false });
  settle();
  expect(scroller.position.y).toBe(3000);
  scroller.configure({ loop: true });
  turnWheel(120);
  settle();
  expect(scroller.position.y).toBe(120);
});

test('a real page loops in smooth mode, and keeps the wheel at its ends', () => {
  const target = scrollBox();
  looping({ mode: 'smooth', range: null, target });
  expect(turnWheel(-120, {}, target).defaultPrevented).toBe(true);
  settle();
  expect(target.scrollTop).toBe(4880);
});

test('a recording that starts after a lap replays exactly', () => {
  const scroller = looping();
  snap(scroller, { type: 'page', points: [1000, 1500], within: document.body });
  turnWheel(-2500);
  frames(5);
  const recorder = record(scroller);
  for (const deltaY of [-120, -120, -4000]) {
    settle();
    turnWheel(deltaY);
  }
  frames(20);
  const { context } = [...replay(JSON.stringify(recorder.stop()))].at(-1).snapshot;
  expect({ ...context, zones: null }).toEqual({ ...scroller.actor.getSnapshot().context, zones: null });
});

test('where it makes no sense, it is refused and nothing changes', () => {
  expect(() => create({ mode: 'native', loop: true })).toThrow(/loop must be used in 'smooth' mode/);
  expect(() => looping({ range: [0, Infinity] })).toThrow(/a range that has two ends/);
  const scroller = looping();
  expect(() => scroller.configure({ mode: 'native' })).toThrow(/loop must be/);
  expect(scroller.options.mode).toBe('virtual');
});
