// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest';
import { turnWheel } from './fake-dom';
import { collect, fail, FRAME, jump, useRig } from './rig';

const { create, frames, settle, takeErrors } = useRig();

describe('the shared loop', () => {
  test('sleeps at rest, wakes for a move, and sleeps again', () => {
    const scroller = create();
    expect(vi.getTimerCount()).toBe(0);
    for (const move of [() => turnWheel(120), () => scroller.goTo(900), () => jump(scroller, 0)]) {
      move();
      expect(vi.getTimerCount()).toBe(1);
      settle();
      expect(vi.getTimerCount()).toBe(0);
    }
  });

  test('asks for one frame at a time, however many scrollers move', () => {
    const scrollers = [create(), create(), create()];
    for (const scroller of scrollers) scroller.goTo(1000);
    frames(3);
    expect(vi.getTimerCount()).toBe(1);
    scrollers[0].destroy();
    settle();
    expect(scrollers.map(({ position }) => position.y === 1000)).toEqual([false, true, true]);
  });

  test.each(['stop', 'disable', 'destroy'])('sleeps after %s mid-glide', (method) => {
    const scroller = create();
    scroller.goTo(1000);
    frames(3);
    scroller[method]();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("goes on when another scroller's listener throws", () => {
    const [first, second] = [create(), create()];
    first.on('scroll', fail);
    for (const scroller of [first, second]) scroller.goTo(1000);
    settle();
    expect([first.position.y, second.position.y]).toEqual([1000, 1000]);
    expect(takeErrors()).toContain('from a callback');
  });

  test('can be handed to the app and taken back mid-glide', () => {
    const scroller = create();
    scroller.goTo(1000);
    frames(3);
    scroller.configure({ autoUpdate: false });
    const { y } = scroller.position;
    expect(vi.getTimerCount()).toBe(0);
    frames(3);
    expect(scroller.position.y).toBe(y);
    scroller.configure({ autoUpdate: true });
    settle();
    expect(scroller.position.y).toBe(1000);
  });
});

describe("an app's own loop", () => {
  const lerped = (frameCount) => 1000 * (1 - 0.9 ** ((frameCount * FRAME * 60) / 1000));

  function ownLoop(origin) {
    vi.advanceTimersByTime(60_000);
    const scroller = create({ autoUpdate: false });
    const clock = { time: origin };
    function run(count, realStep = FRAME) {
      for (let frame = 0; frame < count; frame++) {
        vi.advanceTimersByTime(realStep);
        scroller.update((clock.time += FRAME));
      }
    }
    run(2);
    return { scroller, clock, run };
  }

  test.each([0, -5000, 60_000, 1.8e12])('glides at the same pace on a clock that starts at %d', (origin) => {
    const { scroller, run } = ownLoop(origin);
    turnWheel(1000);
    expect(vi.getTimerCount()).toBe(0);
    run(10);
    expect(scroller.position.y).toBeCloseTo(lerped(10), 3);
    run(200);
    expect([scroller.position.y, scroller.state]).toEqual([1000, 'idle']);
  });

  test('that was paused takes up new input without a stall or a jump', () => {
    const { scroller, run } = ownLoop(0);
    vi.advanceTimersByTime(30_000);
    turnWheel(1000);
    run(10);
    expect(scroller.position.y).toBeGreaterThan(lerped(9));
    expect(scroller.position.y).toBeLessThan(lerped(11));
  });

  test('that runs faster than real time, as an offline render does, sets the pace', () => {
    const { scroller, run } = ownLoop(0);
    run(301, 0);
    scroller.goTo(1000, { duration: 20 * FRAME, easing: (time) => time });
    run(10, 0);
    // The move may start up to a frame, or 50 px, early.
    expect(Math.abs(scroller.position.y - 500)).toBeLessThan(51);
  });

  test('whose clock restarts mid-glide keeps moving', () => {
    const { scroller, clock, run } = ownLoop(90_000);
    scroller.goTo(1000, { duration: 100 * FRAME, easing: (time) => time });
    run(50);
    clock.time = 0;
    run(10);
    expect(scroller.position.y).toBeGreaterThan(550);
    expect(scroller.position.y).toBeLessThan(620);
  });

  test('that ran ahead can hand a glide back to our loop', () => {
    const { scroller, run } = ownLoop(0);
    scroller.goTo(1000, { duration: 1000 * FRAME });
    run(990, 0);
    scroller.configure({ autoUpdate: true });
    frames(20);
    expect(scroller.state).toBe('idle');
  });

  test('need not pass a time, and fires nothing at rest', () => {
    const scroller = create({ autoUpdate: false });
    const scrolls = collect(scroller, 'scroll');
    scroller.update();
    expect(scrolls).toEqual([]);
    scroller.goTo(1000);
    frames(10);
    scroller.update();
    expect(scroller.position.y).toBeCloseTo(lerped(10), 3);
  });
});
