import { describe, expect, test } from 'vitest';
import { flick, notchedWheel } from '../../support/synthetic-gestures';
import { startChart } from '../chart';

/** In a viewport of 600, the second slide is 1,500 long. */
const slides = (type, start = 600, points = [0, 600, 2100, 2700]) =>
  startChart({ start }).snap(type, points, { spans: [[600, 1500]] });
const restsAfter = (chart, ...deltas) => deltas.map((delta) => chart.wheel(delta).rest().y);

describe.each(['page', 'mandatory'])('a slide larger than the viewport, under %s', (type) => {
  test('is scrolled freely to its end, and left by the next gesture', () => {
    expect(restsAfter(slides(type, 0), 120, 120, 500, 400, 120)).toEqual([600, 720, 1220, 1500, 2100]);
  });

  test('is entered at its end from behind', () => {
    expect(restsAfter(slides(type, 2100), -120, -120, -900, -120)).toEqual([1500, 1380, 600, 0]);
  });

  test('is entered at its start even if its point is its centre', () => {
    expect(restsAfter(slides(type, 0, [0, 1050, 2100]), 120, 120)).toEqual([600, 720]);
  });

  test('keeps its place through disable and enable', () => {
    expect(slides(type, 900).send({ type: 'disable' }).send({ type: 'enable' }).rest().y).toBe(900);
  });

  test('keeps its place when the slide moves', () => {
    const layout = { type: 'layout', points: [0, 400, 1900, 2300], spans: [[400, 1500]] };
    expect(slides(type, 900).send(layout).y).toBe(700);
  });
});

describe("under 'page'", () => {
  test('a flick stops at the end of the slide, and does not page on', () => {
    expect(slides('page', 1400).play(flick()).rest().y).toBe(1500);
  });

  test('nor does a finger, dragged or flung', () => {
    expect(slides('page', 1400).drag(20, 30).now('release').rest().y).toBe(1500);
    expect(slides('page', 1000).drag(60, 5).now('release').rest().y).toBe(1500);
  });

  test('a wheel that keeps turning gets through', () => {
    expect(
      slides('page')
        .play(notchedWheel({ gap: 80, count: 30 }))
        .rest().y,
    ).toBe(2700);
  });

  test('a gesture during the turn to the slide reads on in it', () => {
    expect(slides('page', 0).input('key', 40).wait(100).input('key', 40).rest().y).toBe(640);
  });

  test('End goes past it', () => {
    expect(slides('page', 900).input('key', 9000, { toEdge: true }).rest().y).toBe(2700);
  });
});
