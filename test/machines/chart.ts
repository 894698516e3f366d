import { createActor } from 'xstate';
import { scrollMachine } from 'scroll-statechart';
import type { WheelStep } from '../support/wheel-recordings';

export const FRAME = 1000 / 60;

/** Each zone's state and progress, read from its actor. */
export const zonesOf = ({ children }) =>
  Object.fromEntries(
    Object.entries(children).map(([id, child]) => {
      const { value, context } = child.getSnapshot();
      return [id, { state: value, progress: context.progress }];
    }),
  );

/** The chart alone, with a clock that a test moves by hand. Virtual, 0 to 10,000, unless told otherwise. */
export function startChart(options = {}, { frame = FRAME, machine = scrollMachine, ...actorOptions } = {}) {
  const input = { mode: 'virtual', range: [0, 10_000], ...options };
  const actor = createActor(machine, { input, ...actorOptions });
  const states: string[] = [];
  const ends: [id: number | null, result: string][] = [];
  const errors: unknown[] = [];
  let state = 'idle';
  let frames = 0;
  actor.subscribe({
    next: ({ value }) => value !== state && states.push((state = value)),
    error: (error) => errors.push(error),
  });
  actor.on('goToEnd', ({ id, result }) => ends.push([id, result]));
  actor.start();

  const chart = {
    actor,
    /** Each state that was entered, in order. */
    states,
    /** Each `goToEnd` that was emitted. */
    ends,
    time: 0,
    get state() {
      return actor.getSnapshot().value;
    },
    get context() {
      return actor.getSnapshot().context;
    },
    get y() {
      return chart.context.position.y;
    },
    get zones() {
      return zonesOf(actor.getSnapshot());
    },

    send(event) {
      actor.send(event);
      if (errors.length) throw errors[0];
      return chart;
    },
    now: (type: string, fields = {}) => chart.send({ type, time: chart.time, ...fields }),
    input: (source: string, y: number, fields = {}) =>
      chart.now('input', { source, delta: { x: 0, y }, ...fields }),
    wheel: (y: number, fields = {}) => chart.input('wheel', y, fields),
    goTo: (to, fields = {}) => chart.now('goTo', { to, ...fields }),
    pageAt: (y: number) => chart.now('scroll', { position: { x: 0, y } }),
    configure: (changed) => chart.send({ type: 'configure', options: changed }),
    snap: (type: string, points: number[], fields = {}) =>
      chart.send({ type: 'snap', snap: { type, axis: 'y', points, ...fields } }),

    /** Lets time pass, with a tick for each frame in it. */
    wait(duration: number, afterTick?: () => void) {
      chart.time += duration;
      while ((frames + 1) * frame <= chart.time + 1e-6) {
        chart.send({ type: 'tick', time: ++frames * frame });
        afterTick?.();
      }
      return chart;
    },
    /** Runs frames until nothing moves and the gesture has ended. */
    rest(afterTick?: () => void) {
      const deadline = chart.time + 60_000;
      while (chart.state !== 'disabled' && (chart.state !== 'idle' || chart.context.gesture.active)) {
        if (chart.time > deadline) throw new Error(`Still ${chart.state} at ${chart.y} after a minute`);
        chart.wait(frame, afterTick);
      }
      return chart;
    },
    /** Plays wheel events with their own timing, from now. */
    play(steps: readonly WheelStep[], afterStep?: (index: number) => void) {
      const start = chart.time - steps[0].t;
      steps.forEach(({ t, dx, dy, momentum }, index) => {
        chart
          .wait(start + t - chart.time)
          .now('input', { source: 'wheel', delta: { x: dx, y: dy }, momentum });
        afterStep?.(index);
      });
      return chart;
    },
    /** Puts a finger down and moves it by `step` in each of `count` frames. */
    drag(step: number, count: number, fields = {}) {
      chart.now('press');
      for (let moves = 0; moves < count; moves++) chart.wait(FRAME).input('touch', step, fields);
      return chart;
    },
  };
  return chart;
}

export const distanceOf = (steps: readonly WheelStep[]) => steps.reduce((sum, { dy }) => sum + dy, 0);
