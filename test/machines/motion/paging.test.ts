import { describe, expect, test } from 'vitest';
import {
  coalesce,
  flick,
  HZ_120,
  HZ_60,
  jitter,
  notchedWheel,
  sequence,
  stall,
  waveringDrag,
} from '../../support/synthetic-gestures';
import { loadRecording } from '../../support/wheel-recordings';
import { startChart } from '../chart';

const PAGE = 500;
const POINTS = Array.from({ length: 21 }, (_, index) => index * PAGE);
const pager = () => startChart().snap('page', POINTS);
const pagesFor = (events) => pager().play(events).rest().y / PAGE;
const atRate = (events, rate) => coalesce(events, ({ t }) => Math.floor((t * rate) / 1000));

/** As on a page that is really blocked, no frame runs between events. */
function pagesWithoutFrames(events) {
  const chart = pager();
  for (const { t, dy } of events) chart.wheel(dy, { time: t });
  return chart.wait(events.at(-1).t).rest().y / PAGE;
}

test('a real drag that slows down and picks up again turns one page', () => {
  const sizes = [8, 9, 9, 9, 9, 7, 7, 6, 6, 6, 5, 5, 5, 6, 6, 6, 7, 8, 9, 10, 10, 12];
  const chart = pager().play(sizes.map((dy, i) => ({ t: i * 17, dx: 0, dy })));
  expect(chart.context.gesture).toMatchObject({ id: 1, inertial: false });
  expect(chart.rest().y).toBe(PAGE);
});

describe.each([
  ['60 Hz', HZ_60],
  ['120 Hz', HZ_120],
])('at %s', (_, gap) => {
  test.each([3, 5, 8, 12, 20, 30])('a drag that wavers around %i px turns one page', (size) => {
    for (let seed = 0; seed < 6; seed++) {
      const events = jitter(waveringDrag({ seed: seed + 100 * size, size, gap }), seed % 3, seed);
      expect(pagesFor(events), `seed ${seed}`).toBe(1);
      expect(pagesFor(atRate(events, 60)), `seed ${seed} at 60 fps`).toBe(1);
    }
  });

  test.each([150, 250, 500])('a swipe with a stall of %i ms turns one page', (duration) => {
    for (const decay of [0.9, 0.95, 0.98]) {
      for (const peak of [25, 200]) {
        const swipe = flick({ seed: duration + peak, gap, decay, peak });
        for (let index = 0; index < Math.min(swipe.length, 60); index += 4) {
          const events = stall(swipe, index, duration);
          const label = JSON.stringify({ decay, peak, index });
          expect(pagesFor(events), label).toBe(1);
          expect(pagesWithoutFrames(events), label).toBe(1);
        }
      }
    }
  });

  test.each([220, 400, 900])('a new swipe after %i ms of true silence turns another', (pause) => {
    for (const length of [5, 20, 40, Infinity]) {
      const events = sequence(pause, flick({ gap }).slice(0, length), flick({ seed: 2, gap }));
      expect(pagesFor(events), `after ${length} events`).toBe(2);
    }
  });
});

test.each(['swipe-up-trackpad', 'swipe-down-trackpad', 'swipe-up-fast-trackpad'])(
  '%s turns one page wherever it stalls',
  (name) => {
    const swipe = loadRecording(name).map(({ t, dy }) => ({ t, dx: 0, dy: Math.abs(dy) }));
    for (let index = 0; index < swipe.length; index += 3) {
      for (const duration of [250, 500]) {
        expect(pagesFor(stall(swipe, index, duration)), `${duration} ms at ${index}`).toBe(1);
      }
    }
  },
);

test.each([60, 30, 20])('two swipes turn two pages at %i frames a second', (rate) => {
  const swipes = loadRecording('double-swipe-right').map(({ t, dx }) => ({ t, dx: 0, dy: Math.abs(dx) }));
  expect(pagesFor(atRate(swipes, rate))).toBe(2);
});

test('a notch soon after a tail has run out is not taken for the end of a stall', () => {
  expect(pagesFor(sequence(300, flick(), notchedWheel({ count: 1 })))).toBe(2);
});
