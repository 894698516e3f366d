import { describe, expect, it } from 'vitest';
import { coalesce, HZ_60, jitter } from '../../support/synthetic-gestures';
import { loadRecording, RECORDING_NAMES, type WheelStep } from '../../support/wheel-recordings';
import { detect, firstInertial, phasesOf, startsOf } from './detect';

/** The index of each recording's first momentum event. Model-labelled, from the deltas and their timing. */
const SWIPES = {
  'win-chrome-fast-right-ptp': 7,
  'win-chrome-right-ptp': 8,
  'swipe-down-fast-trackpad': 9,
  'swipe-down-trackpad': 27,
  'swipe-left-fast-trackpad': 8,
  'swipe-left-mouse-FF': 9,
  'swipe-left-trackpad': 15,
  'swipe-right': 11,
  'swipe-up-fast-trackpad': 11,
  'swipe-up-trackpad': 14,
};
const MICE = ['mac-FF', 'mac-chrome', 'mac-safari', 'win-Chrome', 'win-Edge', 'win-FF'];
const TRACKPADS = RECORDING_NAMES.filter((name) => !MICE.includes(name));

describe('real recordings', () => {
  it.each(Object.entries(SWIPES))(
    '%s is one gesture, whose tail is noticed soon and kept',
    (name, tailFrom) => {
      const verdicts = detect(loadRecording(name));
      expect(startsOf(verdicts)).toEqual([0]);
      expect(phasesOf(verdicts)).toEqual(['user', 'inertial']);
      expect(firstInertial(verdicts)).toBeGreaterThanOrEqual(tailFrom);
      // This tail opens by falling as steeply as fingers do.
      const lag = name === 'win-chrome-right-ptp' ? 7 : 5;
      expect(firstInertial(verdicts)).toBeLessThanOrEqual(tailFrom + lag);
    },
  );

  it('finds a second swipe on its first event, inside the tail of the first', () => {
    const verdicts = detect(loadRecording('double-swipe-right'));
    expect(startsOf(verdicts)).toEqual([0, 32]);
    expect(phasesOf(verdicts)).toEqual(['user', 'inertial', 'user', 'inertial']);
  });

  it('tells a swipe from the end of a tail that was already running', () => {
    expect(startsOf(detect(loadRecording('swipe-right-fast')))).toEqual([0, 10]);
  });

  it.each(['slow-drag-right', 'square-move-trackpad'])('%s stays with the fingers', (name) => {
    const verdicts = detect(loadRecording(name));
    expect(verdicts.filter(({ reading }) => reading.inertial).length / verdicts.length).toBeLessThan(0.03);
    // The square ends with a pause and a step back, which is a reversal.
    expect(startsOf(verdicts.slice(0, -1))).toEqual([0]);
  });

  it.each(MICE)('the wheel of %s is notched and never inertial', (name) => {
    const verdicts = detect(loadRecording(name));
    const turning = verdicts.filter(({ starts }) => !starts);
    expect(phasesOf(verdicts)).toEqual(['user']);
    expect(turning.filter(({ notched }) => notched).length / turning.length).toBeGreaterThan(0.8);
  });

  it.each(TRACKPADS)('%s is never notched', (name) => {
    expect(detect(loadRecording(name)).filter(({ notched }) => notched)).toEqual([]);
  });
});

describe('altered copies', () => {
  const scaled = (factor: number) => (event: WheelStep) => ({
    ...event,
    dx: event.dx * factor,
    dy: event.dy * factor,
  });

  it.each([
    ['halved', scaled(0.5)],
    ['tripled', scaled(3)],
    ['mirrored', scaled(-1)],
    ['on the other axis', ({ t, dx, dy }: WheelStep) => ({ t, dx: dy, dy: dx })],
  ])('%s, swipes get the same verdicts', (_, alter) => {
    const answers = (events: WheelStep[]) =>
      detect(events).map(({ starts, reading }) => [starts, reading.inertial]);
    // The grain of that one is at first coarser than MAX_ROUNDING, which is in pixels.
    const names = Object.keys(SWIPES).filter((name) => name !== 'win-chrome-right-ptp');
    for (const name of [...names, 'double-swipe-right']) {
      const events = loadRecording(name);
      expect(answers(events.map(alter)), name).toEqual(answers(events));
    }
  });

  it.each<[string, (events: WheelStep[], seed: number) => WheelStep[]]>([
    ['jittered by 3 ms', (events, seed) => jitter(events, 3, seed)],
    ['merged per frame', (events, seed) => coalesce(events, ({ t }) => Math.floor((t + seed / 3) / HZ_60))],
    [
      'with a stall of 3 to 6 events',
      (events, seed) => coalesce(events, (_, i) => (i > seed && i < seed + 3 + (seed % 4) ? seed : i)),
    ],
  ])('%s, swipes keep their count and do not flicker', (_, deliver) => {
    const single = loadRecording('swipe-up-trackpad');
    const double = loadRecording('double-swipe-right');
    for (let seed = 0; seed < 60; seed++) {
      const verdicts = detect(deliver(single, seed));
      expect(startsOf(verdicts), `seed ${seed}`).toEqual([0]);
      expect(phasesOf(verdicts), `seed ${seed}`).toEqual(['user', 'inertial']);
      expect(startsOf(detect(deliver(double, seed))), `seed ${seed}`).toHaveLength(2);
    }
  });
});
