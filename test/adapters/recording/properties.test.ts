import fc from 'fast-check';
import { createScroller, record, replay } from 'scroll-statechart';
import { expect, test } from 'vitest';
import { damage, events, eventsWithJunk, options, runs, spoil } from '../../machines/arbitrary-events';
import { zonesOf } from '../../machines/chart';
import { outcome, replayed, watch, withoutRepeats } from './live';

function run(input, sent, from, bounds?) {
  const scroller = createScroller({ mode: 'virtual', range: [0, 10_000], ...input, autoUpdate: false });
  const { actor } = scroller;
  for (const event of sent.slice(0, from)) actor.send(event);
  const first = outcome(actor.getSnapshot(), zonesOf(actor.getSnapshot()));
  const live = watch(actor);
  const recorder = record(scroller, bounds);
  for (const event of sent.slice(from)) actor.send(event);
  return { first, live, recording: recorder.stop() };
}

test('a replay equals the live run, event for event, wherever the recording starts', () => {
  fc.assert(
    fc.property(options, events, fc.nat(30), (input, sent, from) => {
      const { live, recording } = run(input, sent, from);
      expect(replayed(recording)).toEqual(live);
      expect(JSON.parse(JSON.stringify(recording))).toStrictEqual(recording);
    }),
    runs(100),
  );
});

test('the zones’ actors of a replay are those of the live run, from whichever step they are read', () => {
  fc.assert(
    fc.property(options, events, fc.nat(30), fc.nat(30), (input, sent, from, firstRead) => {
      const { live, recording } = run(input, sent, from);
      let index = 0;
      let children;
      for (const step of replay(recording)) {
        // Read once, so that they have to follow by themselves.
        if (index === firstRead) ({ children } = step.snapshot);
        if (children) expect(outcome(step.snapshot, zonesOf({ children }))).toEqual(live[index]);
        index++;
      }
    }),
    runs(100),
  );
});

test('a replay equals a live run that had malformed events', () => {
  fc.assert(
    fc.property(options, eventsWithJunk, fc.nat(30), (input, sent, from) => {
      const { first, live, recording } = run(input, sent, from);
      const { snapshot, zones } = replay(recording).start;
      expect(withoutRepeats([outcome(snapshot, zones), ...replayed(recording)])).toEqual(
        withoutRepeats([first, ...live]),
      );
      expect(JSON.parse(JSON.stringify(recording))).toStrictEqual(recording);
    }),
    runs(100),
  );
});

test('a bounded recording replays the end of the live run', () => {
  fc.assert(
    fc.property(options, events, fc.integer({ min: 1, max: 30 }), (input, sent, maxEvents) => {
      const { live, recording } = run(input, sent, 0, { maxEvents });
      expect(replayed(recording)).toEqual(live.slice(-maxEvents));
    }),
    runs(100),
  );
});

test('a damaged recording is either refused by name or replays with finite positions', () => {
  fc.assert(
    fc.property(
      options,
      events,
      fc.constantFrom('start', 'events'),
      damage,
      (input, sent, part, [picks, junk]) => {
        const { recording } = run(input, sent, 20);
        const { start } = recording;
        const damaged =
          part === 'start'
            ? { ...recording, start: { ...start, context: spoil(start.context, picks, junk) } }
            : { ...recording, events: spoil(recording.events, picks, junk) };
        let steps;
        try {
          steps = replay(damaged);
        } catch (error) {
          return void expect(error.message).toMatch(/^scroll-statechart: the file is damaged: \S+ must be /);
        }
        for (const { snapshot } of steps) {
          expect(snapshot.status).toBe('active');
          expect(Object.values(snapshot.context.position).every(Number.isFinite)).toBe(true);
        }
      },
    ),
    runs(100),
  );
});
