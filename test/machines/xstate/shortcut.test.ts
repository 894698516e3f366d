import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { and, createActor, createMachine, not } from 'xstate';
import { scrollMachine } from 'scroll-statechart';
import { eventsWithJunk, options, runs } from '../arbitrary-events';

/** The same chart with nothing added to XState. */
const plainCopy = (machine) => createMachine(machine.config, machine.implementations);

/** All that can be seen of a run: snapshots, zones, emitted events, and what an inspector is told. */
function observe(machine, input, events, isInspected) {
  const log = [];
  const actor = createActor(machine, { id: 'chart', input }).start();
  actor.on('*', (emitted) => log.push(emitted));
  if (isInspected) {
    actor.system.inspect(({ type, actorRef, sourceRef, event, action, snapshot }) =>
      log.push([type, actorRef.id, sourceRef?.id, event, action?.type, snapshot?.value]),
    );
  }
  for (const event of events) {
    const before = actor.getSnapshot();
    actor.send(event);
    const snapshot = actor.getSnapshot();
    const zones = Object.values(snapshot.children).map((zone) => zone.getSnapshot());
    log.push([
      snapshot.value,
      snapshot.context,
      snapshot === before,
      zones.map(({ value, context }) => [value, context]),
    ]);
  }
  return log;
}

const isLarge = ({ event }) => Math.abs(event.delta.y) > 50;

describe.each([
  ['as it comes', scrollMachine],
  ['with a guard replaced', scrollMachine.provide({ guards: { isMomentum: isLarge } })],
  ['with a composed guard', scrollMachine.provide({ guards: { isMomentum: and([not(isLarge)]) } })],
])('the machine %s', (_, machine) => {
  test.each([false, true])('does exactly what XState does, for any events (inspected: %s)', (isInspected) => {
    const plain = plainCopy(machine);
    fc.assert(
      fc.property(options, eventsWithJunk, (input, events) => {
        expect(observe(machine, input, events, isInspected)).toEqual(
          observe(plain, input, events, isInspected),
        );
      }),
      runs(isInspected ? 20 : 80),
    );
  });
});

test('a steady scroll through a zone needs XState only to change state, also with a guard replaced', () => {
  const machine = scrollMachine.provide({ guards: { isMomentum: () => false } });
  const lookUp = vi.spyOn(machine, 'getTransitionData');
  const actor = createActor(machine, { input: { mode: 'virtual' } }).start();
  actor.send({ type: 'zones', zones: [{ id: 'zone-1', axis: 'y', from: 0, to: 5000 }] });
  for (let time = 0; time < 1000; time += 20) {
    actor.send({ type: 'input', source: 'wheel', time, delta: { x: 0, y: 100 } });
    actor.send({ type: 'tick', time: time + 10 });
  }
  expect(actor.getSnapshot().children['zone-1'].getSnapshot().context.progress).toBeGreaterThan(0.5);
  expect(lookUp.mock.calls.map(([, event]) => event.type)).toEqual(['zones', 'input']);
});
