// @vitest-environment jsdom
import { from, lastValueFrom, take, toArray } from 'rxjs';
import { createScroller, observeProgress, observeViewport, observeZone } from 'scroll-statechart';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let scroller;
let time;
beforeEach(() => {
  scroller = createScroller({ mode: 'virtual', range: [1000, 2000], autoUpdate: false });
  time = 0;
});
afterEach(() => {
  scroller.destroy();
  vi.unstubAllGlobals();
});

function jump(to) {
  scroller.goTo(to, { animated: false });
  scroller.update((time += 16));
}
const collect = (observable) => lastValueFrom(from(observable).pipe(toArray()));

test('progress starts with the current value, emits changes only, and completes on destroy', async () => {
  jump(1250);
  const values = collect(observeProgress(scroller));
  for (const to of [1500, 1500, 2000]) jump(to);
  scroller.refresh();
  scroller.update((time += 16));
  scroller.configure({ range: [1000, 3000] });
  scroller.destroy();
  expect(await values).toEqual([0.25, 0.5, 1, 0.5]);
});

test('the viewport follows the window, and not the range', async () => {
  const values = collect(observeViewport(scroller));
  scroller.configure({ range: [0, 10] });
  vi.stubGlobal('innerHeight', 500);
  dispatchEvent(new Event('resize'));
  scroller.destroy();
  expect(await values).toEqual([
    { x: 1024, y: 768 },
    { x: 1024, y: 500 },
  ]);
});

test('a zone emits every state that it passes through, and completes when it is removed', async () => {
  const zone = scroller.zone({ from: 1200, to: 1400 });
  const values = collect(observeZone(zone));
  for (const to of [1300, 1900, 1000]) jump(to);
  zone.remove();
  expect((await values).map(({ state, progress }) => `${state} ${progress}`)).toEqual([
    'before 0',
    'inside 0.5',
    'after 1',
    'inside 1',
    'before 0',
  ]);
});

test.each([
  [1300, { state: 'inside', progress: 0.5 }],
  [1900, { state: 'after', progress: 1 }],
])('a zone that is added at %d emits its value once', async (position, value) => {
  jump(position);
  const values = collect(observeZone(scroller.zone({ from: 1200, to: 1400 })));
  jump(position);
  scroller.destroy();
  expect(await values).toEqual([value]);
});

test('a `once` zone completes when it is left', () => {
  const complete = vi.fn();
  observeZone(scroller.zone({ from: 1200, to: 1400, once: true })).subscribe({ complete });
  jump(1900);
  expect(complete).toHaveBeenCalledOnce();
});

test('a source that is gone gives its last value and completes', async () => {
  const zone = scroller.zone({ from: 1200, to: 1400 });
  jump(1300);
  scroller.destroy();
  expect(await collect(observeProgress(scroller))).toEqual([0.3]);
  expect(await collect(observeZone(zone))).toEqual([{ state: 'inside', progress: 0.5 }]);
});

test('destroying from the first value completes once', () => {
  const complete = vi.fn();
  observeProgress(scroller).subscribe({ next: () => scroller.destroy(), complete });
  expect(complete).toHaveBeenCalledOnce();
});

test('unsubscribing ends one subscription, without completing it', async () => {
  const progress = observeProgress(scroller);
  const observer = { next: vi.fn(), complete: vi.fn() };
  const firstTwo = lastValueFrom(from(progress).pipe(take(2), toArray()));
  progress.subscribe(observer).unsubscribe();
  jump(1500);
  jump(2000);
  scroller.destroy();
  expect(await firstTwo).toEqual([0, 0.5]);
  expect(observer.next.mock.calls).toEqual([[0]]);
  expect(observer.complete).not.toHaveBeenCalled();
});

test('an observer that throws is reported, and goes on hearing', () => {
  vi.stubGlobal('reportError', vi.fn());
  observeProgress(scroller).subscribe((progress) => {
    throw progress;
  });
  jump(1500);
  expect(reportError.mock.calls).toEqual([[0], [0.5]]);
});

test('a polyfill of Symbol.observable is honoured, along with the string key', ({ onTestFinished }) => {
  Symbol.observable = Symbol('observable');
  onTestFinished(() => void delete Symbol.observable);
  const progress = observeProgress(scroller);
  expect(progress[Symbol.observable]()).toBe(progress);
  expect(progress['@@observable']()).toBe(progress);
});

test('bad arguments are named', () => {
  expect(() => observeProgress({})).toThrow(/the scroller must be/);
  expect(() => observeViewport(undefined)).toThrow(/the scroller must be/);
  expect(() => observeZone(scroller)).toThrow(/the zone must be/);
  expect(() => observeProgress(scroller).subscribe(5)).toThrow(/the observer must be a function or/);
  expect(() => observeProgress(scroller).subscribe({ next: 5 })).toThrow(/next must be a function/);
});
