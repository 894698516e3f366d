import { afterEach, beforeEach, expect, vi } from 'vitest';
import { createScroller, type CreateScrollerOptions, type Scroller } from 'scroll-statechart';

/** The fake clock's frames are this far apart. */
export const FRAME = 16;

/**
 * Gives each test a fake clock, and destroys its scrollers.
 * A test fails if an error was reported, or a warning logged, that it did not take.
 */
export function useRig() {
  const scrollers: Scroller[] = [];
  const errors: string[] = [];
  const takeErrors = () => errors.splice(0);

  beforeEach(() => {
    vi.useFakeTimers();
    vi.stubGlobal('reportError', (error) => errors.push(error.message));
    vi.spyOn(console, 'warn').mockImplementation((message) => errors.push(message));
  });
  afterEach(async () => {
    for (const scroller of scrollers.splice(0)) scroller.destroy();
    await microtasks();
    globalThis.document?.body.replaceChildren();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    vi.useRealTimers();
    expect(takeErrors()).toEqual([]);
  });

  function keep(scroller: Scroller) {
    scrollers.push(scroller);
    return scroller;
  }

  /** Runs frames: the browser's in jsdom, and in Node, which has none, an app's own. */
  function frames(count = 1) {
    for (let frame = 0; frame < count; frame++) {
      vi.advanceTimersByTime(FRAME);
      if (typeof window === 'undefined') for (const scroller of scrollers) scroller.update(performance.now());
    }
  }

  return {
    keep,
    frames,
    takeErrors,
    /** Long enough for any glide in these tests to land, and any gesture to end. */
    settle: () => frames(200),
    /** Virtual, from 0 to 5000, unless the options say otherwise. */
    create: (options: CreateScrollerOptions = {}) =>
      keep(
        createScroller({
          mode: 'virtual',
          range: (options.mode ?? 'virtual') === 'virtual' ? [0, 5000] : undefined,
          autoUpdate: typeof window !== 'undefined',
          ...options,
        }),
      ),
  };
}

export async function microtasks() {
  for (let turn = 0; turn < 5; turn++) await Promise.resolve();
}

export const jump = (scroller: Scroller, to) => scroller.goTo(to, { animated: false });

/** What a promise has resolved to, or `'pending'`, so that one which hangs fails at once. */
export const outcome = (promise: Promise<unknown>) =>
  Promise.race([promise, microtasks().then(() => 'pending')]);

export function collect(scroller: Scroller, type) {
  const events = [];
  scroller.on(type, (event) => events.push(event));
  return events;
}

/** Wheel input for a scroller that has no DOM. */
export const feed = (scroller: Scroller, y: number, x = 0) =>
  scroller.actor.send({ type: 'input', source: 'wheel', time: performance.now(), delta: { x, y } });

/** Zone callbacks that write entries such as `'enter a 1'` (the last word is the direction) to `log`. */
export const logTo = (log: string[], name: string) => ({
  onEnter: ({ direction }) => void log.push(`enter ${name} ${direction}`),
  onLeave: ({ direction }) => void log.push(`leave ${name} ${direction}`),
});

export function fail(): never {
  throw new Error('from a callback');
}
