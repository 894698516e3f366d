// @vitest-environment jsdom
import { connect, createScroller, scrollbar, scrollerFor, scrollMachine } from 'scroll-statechart';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createActor } from 'xstate';

const OPTIONS = { mode: 'virtual', range: [0, 1000], autoUpdate: false };
let scroller;
beforeEach(() => void (scroller = createScroller(OPTIONS)));
afterEach(() => {
  scroller.destroy();
  vi.useRealTimers();
});

test.each([
  [{ position: 'middle' }, /position must be one of 'top', 'right', 'bottom', 'left'/],
  [{ width: 0 }, /width must be a number above 0/],
  [{ width: '6px' }, /width must be a number above 0/],
  [{ distanceFromEdge: -1 }, /distanceFromEdge must be a number, 0 or more/],
  [{ handleSize: 10 }, /handleSize must be a number between 0 and 1/],
  [{ fadeOutDelay: true }, /fadeOutDelay must be false or a number/],
  [{ styles: 'color: red' }, /styles must be { track, handle }/],
  [{ styles: { color: 'red' } }, /styles must be { track, handle }/],
  [{ className: [] }, /className must be a string/],
  [{ label: 1 }, /label must be a string/],
  ['left', /options must be an object/],
])('%j is refused, and nothing is added', (options, message) => {
  expect(() => scrollbar(scroller, options)).toThrow(message);
  expect(document.body.children).toHaveLength(0);
});

test('markup in the label stays text', () => {
  const { track } = scrollbar(scroller, { label: '"><img>' }).elements;
  expect(track.getAttribute('aria-label')).toBe('"><img>');
  expect(document.querySelector('img')).toBeNull();
});

test('the id that aria-controls needs lasts until the last bar goes', () => {
  const root = document.documentElement;
  const bars = [scrollbar(scroller), scrollbar(scroller, { position: 'top' })];
  bars[0].remove();
  bars[0].remove();
  expect(document.getElementById(bars[1].elements.track.getAttribute('aria-controls'))).toBe(root);
  bars[1].remove();
  expect(root.hasAttribute('id')).toBe(false);
});

test('it is in the page while its scroller is connected', () => {
  const actor = createActor(scrollMachine, { input: OPTIONS }).start();
  const { track } = scrollbar(scrollerFor(actor)).elements;
  for (let round = 0; round < 2; round++) {
    expect(track.isConnected).toBe(false);
    const disconnect = connect(actor);
    expect(track.isConnected).toBe(true);
    disconnect();
  }
  actor.stop();
});

test('a destroyed scroller gets no bar', () => {
  scroller.destroy();
  expect(scrollbar(scroller).elements.track.isConnected).toBe(false);
});

test('a range with no end has nothing to show', () => {
  const { track } = scrollbar(scroller).elements;
  scroller.configure({ range: [0, Infinity] });
  expect(track.style.display).toBe('none');
});

test('the delay counts from the end of a movement, and removal clears it', () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const bar = scrollbar(scroller, { fadeOutDelay: 500, styles: { track: { opacity: 0.8 } } });
  const opacityAfter = (time) => vi.advanceTimersByTime(time) && bar.elements.track.style.opacity;
  expect([opacityAfter(499), opacityAfter(1)]).toEqual(['0.8', '0']);

  scroller.goTo(500);
  expect(opacityAfter(5000)).toBe('0.8');
  scroller.stop();
  expect([opacityAfter(499), opacityAfter(1)]).toEqual(['0.8', '0']);

  scroller.goTo(900, { animated: false });
  expect(opacityAfter(1)).toBe('0.8');
  bar.remove();
  expect(vi.getTimerCount()).toBe(0);
});
