import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NO_READING } from '../../../src/machines/momentum';
import { detect, phasesOf } from './detect';

const RUNS = { seed: 1, numRuns: 200 };

const delta = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.double({ min: -1e9, max: 1e9, noNaN: true }));
const gap = fc.oneof(fc.constantFrom(0, 8, 17), fc.double({ min: 0, max: 300, noNaN: true }));
const momentum = fc.option(fc.boolean(), { nil: undefined, freq: 2 });

const timed = <Step extends { gap: number }>(steps: Step[]) => {
  let t = 0;
  return steps.map((step) => ({ ...step, t: (t += step.gap) }));
};
const stream = fc
  .array(fc.record({ gap, dx: delta, dy: delta, momentum }), { maxLength: 60, size: 'max' })
  .map(timed);

describe('for any stream', () => {
  it('readings are bounded and survive JSON unchanged', () => {
    fc.assert(
      fc.property(stream, fc.integer({ min: 4, max: 20 }), (events, samples) => {
        for (const { reading } of detect(events, { samples })) {
          expect(JSON.parse(JSON.stringify(reading))).toEqual(reading);
          expect(Object.keys({ ...reading, age: 0 })).toEqual([...Object.keys(NO_READING), 'age']);
          expect(reading.deltas.length).toBeLessThanOrEqual(samples);
          expect(reading.gaps).toHaveLength(reading.deltas.length);
        }
      }),
      RUNS,
    );
  });

  it('later events leave earlier readings as they were', () => {
    fc.assert(
      fc.property(stream, fc.nat(60), (events, count) => {
        expect(detect(events).slice(0, count)).toEqual(detect(events.slice(0, count)));
      }),
      RUNS,
    );
  });

  it('mirroring changes no verdict', () => {
    fc.assert(
      fc.property(stream, (events) => {
        const answers = (sign: number) =>
          detect(events.map((event) => ({ ...event, dx: sign * event.dx, dy: sign * event.dy }))).map(
            ({ starts, notched, reading }) => [starts, notched, reading.inertial],
          );
        expect(answers(-1)).toEqual(answers(1));
      }),
      RUNS,
    );
  });
});

it('whole notches are never inertial, however they are timed or merged', () => {
  const turns = fc.array(fc.record({ gap, notches: fc.integer({ min: 1, max: 4 }) }), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(turns.map(timed), fc.constantFrom(40, 53, 100, 120), (steps, notch) => {
      const events = steps.map(({ t, notches }) => ({ t, dx: 0, dy: notches * notch }));
      expect(phasesOf(detect(events))).toEqual(['user']);
    }),
    RUNS,
  );
});
