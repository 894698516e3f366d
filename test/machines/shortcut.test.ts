import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createActor } from 'xstate';
import { scrollMachine } from '../../src/machines/scrollMachine';
import { scrollSteps } from '../../src/machines/scrollSetup';
import { withShortcut } from '../../src/machines/shortcut';
import { eventsWithJunk, options, runs } from './arbitrary-events';

/** All that can be seen of a run: snapshots, zones, emitted events and the transitions that an inspector is told of. */
function observe(machine, input, events) {
  const log = [];
  const actor = createActor(machine, { input }).start();
  actor.on('*', (emitted) => log.push(emitted));
  actor.system.inspect((seen) => {
    if (seen.type === '@xstate.microstep' && seen.actorRef === actor)
      log.push(...seen._transitions.map(({ eventType, guard, actions }) => [eventType, guard, actions]));
  });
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

test('for any events, the shortcut does exactly what XState does', () => {
  const quick = withShortcut(scrollMachine, scrollSteps);
  fc.assert(
    fc.property(options, eventsWithJunk, (input, events) => {
      expect(observe(quick, input, events)).toEqual(observe(scrollMachine, input, events));
    }),
    runs(300),
  );
});

test('a steady scroll through a zone needs XState only to change state', () => {
  const machine = scrollMachine.provide({});
  const transition = vi.spyOn(machine, 'transition');
  const actor = createActor(withShortcut(machine, scrollSteps), { input: { mode: 'virtual' } }).start();
  actor.send({ type: 'zones', zones: [{ id: 'zone-1', axis: 'y', from: 0, to: 5000 }] });
  for (let time = 0; time < 1000; time += 20) {
    actor.send({ type: 'input', source: 'wheel', time, delta: { x: 0, y: 100 } });
    actor.send({ type: 'tick', time: time + 10 });
  }
  expect(actor.getSnapshot().children['zone-1'].getSnapshot().context.progress).toBeGreaterThan(0.5);
  expect(transition.mock.calls.map(([, event]) => event.type)).toEqual(['zones', 'input']);
});
