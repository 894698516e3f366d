import { describe, expect, it } from 'vitest';
import {
  drag,
  flick,
  HZ_120,
  HZ_60,
  jitter,
  notchedWheel,
  sequence,
  tail,
  type LabelledStep,
} from '../../support/synthetic-gestures';
import { detect, firstInertial, phasesOf, startsOf } from './detect';

const SEEDS = Array.from({ length: 25 }, (_, seed) => seed);
const upwards = (events: LabelledStep[]) => events.map((event) => ({ ...event, dy: -event.dy }));
const fromSizes = (sizes: number[], gap: number) => sizes.map((dy, i) => ({ t: i * gap, dx: 0, dy }));

describe.each([
  ['60 Hz', HZ_60],
  ['120 Hz', HZ_120],
])('at %s', (_, gap) => {
  const shapes = [0.9, 0.93, 0.95, 0.97].flatMap((decay) =>
    [40, 120, 600].flatMap((peak) => [true, false].map((rounded) => ({ decay, peak, rounded, gap }))),
  );

  it('notices a plain tail within 130 ms, and keeps to it', () => {
    for (const shape of shapes) {
      const verdicts = detect(tail(shape));
      const label = JSON.stringify(shape);
      expect(startsOf(verdicts), label).toEqual([0]);
      expect(phasesOf(verdicts), label).toEqual(['user', 'inertial']);
      expect(firstInertial(verdicts) * gap, label).toBeLessThan(130);
    }
  });

  it('takes a flick for one gesture that ends in momentum', () => {
    for (const seed of SEEDS) {
      const events = jitter(flick({ ...shapes[seed % shapes.length], seed }), 2, seed);
      const verdicts = detect(events);
      expect(startsOf(verdicts), `seed ${seed}`).toEqual([0]);
      const lift = events.findIndex((event) => event.tail);
      // Fast fingers that happen to fall a little pass for a tail, for that one event.
      const mistaken = verdicts.slice(0, lift).filter(({ reading }) => reading.inertial);
      expect(mistaken.length, `seed ${seed}`).toBeLessThanOrEqual(1);
      expect(phasesOf(verdicts.slice(lift)), `seed ${seed}`).toEqual(['user', 'inertial']);
    }
  });

  it.each([gap, 30, 60, 120])('finds each new flick %d ms into a cut-off tail', (pause) => {
    for (const seed of SEEDS) {
      const parts = [0, 1, 2].map((n) => flick({ seed: seed + n, gap }).slice(0, 35));
      expect(startsOf(detect(sequence(pause, ...parts))), `seed ${seed}`).toHaveLength(3);
    }
  });

  it('starts a gesture on a reversal', () => {
    const first = flick({ gap }).slice(0, 25);
    expect(startsOf(detect(sequence(gap, first, upwards(flick({ gap })))))).toEqual([0, 25]);
  });

  it('keeps a ragged drag as one gesture, mostly of fingers', () => {
    const runs = SEEDS.map((seed) => detect(drag({ seed, gap, size: 10 + 2 * seed })));
    const verdicts = runs.flat();
    expect(runs.map(startsOf)).toEqual(SEEDS.map(() => [0]));
    expect(verdicts.filter(({ reading }) => reading.inertial).length / verdicts.length).toBeLessThan(0.05);
  });

  it.each([0.4, 1, 7, 25.3])('never takes a constant %d px for momentum', (size) => {
    const verdicts = detect(fromSizes(Array<number>(80).fill(size), gap));
    expect(phasesOf(verdicts)).toEqual(['user']);
    expect(startsOf(verdicts)).toEqual([0]);
  });

  it('revokes its verdict on fingers that slow down and go on, within the same gesture', () => {
    const slowing = tail({ peak: 40, decay: 0.97 })
      .slice(0, gap < HZ_60 ? 16 : 7)
      .map(({ dy }) => dy);
    const verdicts = detect(fromSizes([1, 8, 20, ...slowing, 38, 46, 40, 50], gap));
    expect(phasesOf(verdicts)).toEqual(['user', 'inertial', 'user']);
    expect(startsOf(verdicts)).toEqual([0]);
  });
});

describe('direction', () => {
  it('ignores a wobble of one pixel', () => {
    expect(startsOf(detect(fromSizes([1, 6, -1, 9, 14], 8)))).toEqual([0]);
  });

  it('notices a reversal that begins gently', () => {
    expect(startsOf(detect(fromSizes([4, 3, 1, -1, -1, -2, -4], 8)))).toEqual([0, 5]);
  });

  it('keeps a diagonal drag whole as its dominant axis changes', () => {
    const events = SEEDS.map((i) => ({ t: i * 8, dx: 10 + (i % 2) * 2, dy: -11 }));
    expect(startsOf(detect(events))).toEqual([0]);
  });
});

describe('a notched wheel', () => {
  it.each([40, 53, 100, 120])('of %d px is notched from its second notch, at any pace', (notch) => {
    for (const gap of [8, 16, 30, 60, 100, 150, 200]) {
      const verdicts = detect(notchedWheel({ notch, gap }));
      expect(verdicts.map(({ notched }) => notched)).toEqual(verdicts.map((_, i) => i > 0));
      expect(phasesOf(verdicts)).toEqual(['user']);
      expect(startsOf(verdicts)).toEqual([0]);
    }
  });

  it('is not inertial as it winds down through merged notches', () => {
    const verdicts = detect(fromSizes([100, 600, 500, 400, 300, 200, 100, 100], HZ_60));
    expect(phasesOf(verdicts)).toEqual(['user']);
  });

  it('starts a gesture inside the tail of a trackpad', () => {
    const verdicts = detect(sequence(HZ_60, flick().slice(0, 40), notchedWheel()));
    expect(startsOf(verdicts)).toEqual([0, 40]);
    expect(verdicts.at(-1)!.notched).toBe(true);
  });
});

describe("the browser's flag", () => {
  const flagged = (events: LabelledStep[]) => events.map((event) => ({ ...event, momentum: event.tail }));

  it('never starts a gesture when true, except the very first', () => {
    const events = sequence(500, tail(), upwards(tail()));
    expect(startsOf(detect(flagged(events)))).toEqual([0]);
  });

  it('starts a gesture when it turns false, with no other sign', () => {
    const events = tail().map((event, i) => ({ ...event, momentum: i < 20 }));
    expect(startsOf(detect(events))).toEqual([0, 20]);
  });

  it('overrules a gap while false, but not silence or a reversal', () => {
    const fast = drag({ size: 60, count: 20 });
    const slow = drag({ size: 3, count: 20 });
    expect(startsOf(detect(sequence(80, fast, slow)))).toEqual([0, 20]);
    expect(startsOf(detect(flagged(sequence(80, fast, slow))))).toEqual([0]);
    expect(startsOf(detect(flagged(sequence(300, fast, slow))))).toEqual([0, 20]);
    expect(startsOf(detect(flagged(sequence(8, fast, upwards(fast)))))).toEqual([0, 20]);
  });
});

describe('options', () => {
  it('samples sets how many deltas are kept and averaged', () => {
    const events = fromSizes([9, 9, 8, 7, 6, 5, 4, 3, 2], 8);
    expect(detect(events, { samples: 4 }).at(-1)!.reading).toMatchObject({
      deltas: [5, 4, 3, 2],
      averageEnd: 2,
      averageMiddle: 2.5,
      offset: expect.closeTo(-0.2),
    });
    expect(detect(events).at(-1)!.reading).toMatchObject({
      deltas: [9, 8, 7, 6, 5, 4, 3, 2],
      averageEnd: 2.5,
      averageMiddle: 3.5,
    });
  });

  it.each([4, 150, 1000])('a flick is still recognised with %d samples', (samples) => {
    const verdicts = detect(flick(), { samples });
    expect(phasesOf(verdicts)).toEqual(['user', 'inertial']);
    expect(startsOf(verdicts)).toEqual([0]);
  });

  it('deltaThreshold sets how steep a decay must be', () => {
    expect(phasesOf(detect(tail({ decay: 0.9, rounded: false }), { deltaThreshold: 0.08 }))).toContain(
      'inertial',
    );
    expect(phasesOf(detect(tail({ decay: 0.97, rounded: false }), { deltaThreshold: 0.08 }))).toEqual([
      'user',
    ]);
    expect(phasesOf(detect(flick(), { deltaThreshold: 1 }))).toEqual(['user']);
  });

  it('resetTime sets the silence that separates gestures', () => {
    const events = notchedWheel({ count: 3, gap: 300 });
    expect(startsOf(detect(events))).toEqual([0, 1, 2]);
    expect(startsOf(detect(events, { resetTime: 300 }))).toEqual([0]);
  });
});
