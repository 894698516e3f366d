// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { jump, microtasks, useRig } from '../rig';

const { create, frames } = useRig();
const COUNT = 10_000;

/** Counts the events that the chart and its zones receive. */
function counted() {
  const counts = { chart: 0, zones: 0 };
  const scroller = create({
    range: [0, COUNT * 100],
    inspect({ type, event, actorRef }) {
      if (type === '@xstate.event' && !event.type.startsWith('xstate.'))
        counts[actorRef.id.startsWith('zone') ? 'zones' : 'chart']++;
    },
  });
  async function cost(act) {
    Object.assign(counts, { chart: 0, zones: 0 });
    await act();
    await microtasks();
    frames();
    return { ...counts, alive: Object.keys(scroller.actor.getSnapshot().children).length };
  }
  const add = (index, options = {}) =>
    scroller.zone({ from: index * 100 + 10, to: index * 100 + 90, ...options });
  return { scroller, cost, add };
}

test('10,000 zones come and go in one event each way, and a move reaches only those it touches', async () => {
  const { scroller, cost, add } = counted();
  let zones;
  expect(await cost(() => (zones = Array.from({ length: COUNT }, (_, index) => add(index))))).toEqual({
    chart: 1,
    zones: 0,
    alive: COUNT,
  });
  expect((await cost(() => jump(scroller, 150))).zones).toBe(3);
  expect((await cost(() => jump(scroller, 160))).zones).toBe(1);
  expect(await cost(() => zones.forEach((zone) => zone.remove()))).toEqual({ chart: 1, zones: 0, alive: 0 });
});

test('awaiting between the calls does not make it one event a zone', async () => {
  const { cost, add } = counted();
  const zones = [];
  const adding = await cost(async () => {
    for (let index = 0; index < COUNT; index++) zones.push(await add(index));
  });
  const removing = await cost(async () => {
    for (const zone of zones) await zone.remove();
  });
  expect([adding.alive, removing.alive]).toEqual([COUNT, 0]);
  expect(adding.chart + removing.chart).toBeLessThan(300);
});

test('once zones that one jump uses up leave together', async () => {
  const { scroller, cost, add } = counted();
  let leaves = 0;
  await cost(() =>
    Array.from({ length: 1000 }, (_, index) => add(index, { once: true, onLeave: () => leaves++ })),
  );
  const { chart, alive } = await cost(() => jump(scroller, COUNT * 100));
  expect([leaves, alive]).toEqual([1000, 0]);
  expect(chart).toBeLessThanOrEqual(3);
});
