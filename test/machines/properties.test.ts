import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { events, eventsWithJunk, options, runs } from './arbitrary-events';
import { startChart } from './chart';

const ORDER = ['before', 'inside', 'after'];

/** Lifts the finger, then runs half a minute of frames. */
function leaveAlone(chart, sent) {
  const start = Math.max(0, ...sent.map(({ time }) => (Number.isFinite(time) && time < 1e9 ? time : 0)));
  chart.send({ type: 'release', time: start });
  for (let time = start + 250; time < start + 30_000; time += 250) chart.send({ type: 'tick', time });
}

function numbersIn(value) {
  if (typeof value === 'number') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [];
}

describe.each([
  ['well-formed events', events],
  ['events of which some are malformed', eventsWithJunk],
])('for any %s', (_, sequences) => {
  const always = (check) => fc.assert(fc.property(options, sequences, check), runs(100));

  test('the actor keeps running, its numbers are finite, and the position is in range', () => {
    always((input, sent) => {
      const chart = startChart(input);
      for (const event of sent) {
        const { position, target, range, progress, delta, velocity, acceleration } =
          chart.send(event).context;
        expect(chart.actor.getSnapshot().status).toBe('active');
        expect(numbersIn([position, target, delta, velocity, acceleration]).every(Number.isFinite)).toBe(
          true,
        );
        for (const axis of ['x', 'y']) {
          const [min, max] = range[axis];
          // In a loop, the target may be laps ahead.
          const points = chart.context.options.loop ? [position] : [position, target];
          expect(points.every((point) => min <= point[axis] && point[axis] <= max)).toBe(true);
          expect(progress[axis]).toBeCloseTo(max > min ? (position[axis] - min) / (max - min) : 0, 9);
        }
      }
    });
  });

  test('it comes to rest on its target once input stops', () => {
    always((input, sent) => {
      const chart = startChart(input);
      sent.forEach(chart.send);
      chart.send({ type: 'enable' });
      leaveAlone(chart, sent);
      const { position, target, velocity, gesture, locked } = chart.context;
      expect({ state: chart.state, position, velocity, active: gesture.active, locked }).toEqual({
        state: 'idle',
        position: target,
        velocity: { x: 0, y: 0 },
        active: false,
        locked: false,
      });
    });
  });

  test('whenever it is idle, it is on its target', () => {
    always((input, sent) => {
      const chart = startChart(input);
      for (const event of sent) {
        if (chart.send(event).state === 'idle') expect(chart.context.position).toEqual(chart.context.target);
      }
    });
  });

  test('the gesture id changes only on input, and by one', () => {
    always((input, sent) => {
      const chart = startChart(input);
      for (const event of sent) {
        const { id } = chart.context.gesture;
        expect(event.type === 'input' ? [id, id + 1] : [id]).toContain(chart.send(event).context.gesture.id);
      }
    });
  });

  test('each goTo ends exactly once', () => {
    always((input, sent) => {
      const chart = startChart(input);
      sent.forEach(chart.send);
      leaveAlone(chart, sent);
      const ended = chart.ends.map(([id]) => id).filter((id) => id !== null);
      const asked = sent.filter(({ type }) => type === 'goTo').map(({ id }) => id);
      expect(ended.sort((a, b) => a - b)).toEqual(asked);
    });
  });

  test("each zone's enters and leaves alternate, and it ends up where the position puts it", () => {
    always((input, sent) => {
      const lastState = new Map();
      const strides = new Set([0, 1]);
      const inspect = ({ type, actorRef, snapshot, event }) => {
        if (type !== '@xstate.snapshot' || !actorRef.id.startsWith('zone')) return;
        if (event.type !== 'lap')
          strides.add(Math.abs(ORDER.indexOf(snapshot.value) - (lastState.get(actorRef) ?? 0)));
        lastState.set(actorRef, ORDER.indexOf(snapshot.value));
      };
      const chart = startChart(input, { inspect });
      for (const event of sent) {
        const { zones, position } = chart.send(event).context;
        const expected = zones.list.map(({ id, axis, from, to }) => {
          const at = position[axis];
          const progress = at >= to ? 1 : at <= from ? 0 : (at - from) / (to - from);
          return [id, { state: ORDER[+(at >= from) + +(at >= to)], progress }];
        });
        expect(chart.zones).toEqual(Object.fromEntries(expected));
      }
      expect([...strides]).toEqual([0, 1]);
    });
  });

  test('no event changes an earlier context, or the event itself', () => {
    always((input, sent) => {
      const chart = startChart(input);
      const untouched = structuredClone(sent);
      const contexts = sent.map((event) => [chart.send(event).context, JSON.stringify(chart.context)]);
      expect(contexts.map(([context]) => JSON.stringify(context))).toEqual(contexts.map(([, text]) => text));
      expect(sent).toEqual(untouched);
    });
  });
});
