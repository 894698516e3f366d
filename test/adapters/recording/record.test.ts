import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createActor } from 'xstate';
import { createScroller, record, replay, scrollerFor, scrollMachine, snap } from 'scroll-statechart';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { replayed, watch } from './live';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

function setUp(options = {}) {
  const middlewares = [({ trigger }) => ({ x: 0, y: trigger })];
  const scroller = createScroller({
    mode: 'virtual',
    range: [0, 5000],
    autoUpdate: false,
    middlewares,
    ...options,
  });
  function frames(count) {
    for (let frame = 0; frame < count; frame++) {
      vi.advanceTimersByTime(16);
      scroller.update();
    }
  }
  return { scroller, frames, live: watch(scroller.actor) };
}

const lastStep = (recording) => [...replay(recording)].at(-1);

describe('a replay equals the live run', () => {
  test('with goTo, a custom easing, middlewares, snap, zones and a change of range', () => {
    const { scroller, frames, live } = setUp();
    const recorder = record(scroller);
    scroller.zone({ from: 100, to: 900 });
    scroller.zone({ from: 300, to: 400, once: true });
    scroller.goTo(1500, { duration: 400, easing: (time) => Math.sin(time * 2) / Math.sin(2) });
    frames(15);
    scroller.use(({ delta }) => ({ x: 0, y: delta.y * Math.random() }));
    scroller.trigger(-300);
    frames(10);
    scroller.configure({ range: [0, 1200] });
    snap(scroller, { points: [0, 500, 1000] });
    frames(120);
    expect(new Set(live.map(({ value }) => value)).size).toBe(3);
    expect(replayed(recorder.stop())).toEqual(live);
  });

  test.each([
    ['mid-glide', (scroller) => scroller.trigger(2000)],
    [
      'mid-goTo',
      (scroller) => scroller.goTo(2000, { duration: 900, easing: (time) => time ** 3, lock: true }),
    ],
    [
      'while disabled',
      (scroller) => (scroller.goTo(250, { animated: false }), scroller.disable({ lock: true })),
    ],
  ])('when it starts %s', (_, begin) => {
    const { scroller, frames, live } = setUp();
    for (const from of [0, 200, 1500]) scroller.zone({ from, to: from + 100 });
    begin(scroller);
    frames(5);
    const { position } = scroller;
    live.length = 0;
    const recorder = record(scroller);
    frames(10);
    scroller.enable();
    scroller.trigger(100);
    frames(90);
    expect(replayed(recorder.stop())).toEqual(live);
    expect(replay(recorder.stop()).start.snapshot.context.position).toEqual(position);
  });

  test('when it starts inside a callback that also sends events', () => {
    const { scroller, frames, live } = setUp();
    let recorder, from;
    function onEnter() {
      scroller.goTo(50);
      // The event under way reaches `live` after this callback, and is part of the starting state.
      from ??= live.length + 1;
      recorder ??= record(scroller);
    }
    scroller.zone({ from: 500, to: 600, onEnter });
    scroller.trigger(1000);
    frames(100);
    expect(recorder.stop().events[0].type).toBe('goTo');
    expect(replayed(recorder.stop())).toEqual(live.slice(from));
  });

  test('when it stops inside a callback', () => {
    const { scroller, frames } = setUp();
    const recorder = record(scroller);
    scroller.on('state', ({ state }) => state === 'idle' && recorder.stop());
    scroller.trigger(300);
    frames(100);
    scroller.goTo(0, { animated: false });
    expect(lastStep(recorder.stop()).snapshot).toMatchObject({
      value: 'idle',
      context: { position: { y: 300 } },
    });
  });

  test('when it stops after the scroller was destroyed', () => {
    const { scroller, frames } = setUp();
    const recorder = record(scroller);
    scroller.trigger(300);
    frames(5);
    scroller.destroy();
    expect(lastStep(recorder.stop()).snapshot.context.position).toEqual(scroller.position);
    expect(record(scroller).stop().events).toEqual([]);
  });

  test('for an actor of your own, recorded before it starts', () => {
    const actor = createActor(scrollMachine, { input: { mode: 'virtual', start: 5 } });
    const recorder = record(scrollerFor(actor));
    actor.send({ type: 'goTo', to: 70, animated: false });
    actor.start().stop();
    expect(replayed(recorder.stop()).map(({ position }) => position.y)).toEqual([70]);
  });

  test('with values that JSON lacks', () => {
    const { scroller, frames, live } = setUp({ range: [-Infinity, Infinity], lerp: 0.5, start: -0 });
    const recorder = record(scroller);
    scroller.actor.send({ type: 'configure', options: { lerp: undefined, range: { y: [-0, Infinity] } } });
    scroller.actor.send({
      type: 'input',
      source: 'wheel',
      time: 0,
      delta: { x: -0, y: 1e6 },
      move: undefined,
    });
    frames(20);
    expect(JSON.parse(JSON.stringify(recorder.stop()))).toStrictEqual(recorder.stop());
    expect(replayed(recorder.stop())).toEqual(live);
    expect(lastStep(recorder.stop()).snapshot.context.options.lerp).toBe(null);
  });
});

describe('the recording', () => {
  test('holds only known fields of well-formed events, as they were when sent', () => {
    const { scroller } = setUp();
    const recorder = record(scroller);
    const delta = { x: 0, y: 40, text: 'private' };
    scroller.actor.send({ type: 'input', source: 'key', time: 1, delta, key: 'p', target: { delta } });
    scroller.actor.send({ type: 'configure', options: { lerp: 1, title: 'private' } });
    scroller.actor.send({ type: 'typed', text: 'private' });
    scroller.actor.send({ type: 'tick', time: NaN });
    expect(JSON.stringify(record(scroller).stop())).not.toContain('private');
    delta.y = 0;
    expect(recorder.stop()).toMatchObject({ format: 'scroll-statechart-recording', version: 1 });
    expect(recorder.stop().events.filter(({ type }) => type !== 'layout')).toStrictEqual([
      { type: 'input', source: 'key', time: 1, delta: { x: 0, y: 40 } },
      { type: 'configure', options: { lerp: 1 } },
    ]);
  });

  test('ends at stop, which leaves nothing listening, while another recorder goes on', () => {
    const { scroller } = setUp();
    const { system } = scroller.actor;
    const inspect = system.inspect;
    let heard = 0;
    vi.spyOn(system, 'inspect').mockImplementationOnce((listener) =>
      inspect((event) => (heard++, listener(event))),
    );
    const [first, second] = [record(scroller), record(scroller)];
    scroller.disable();
    const recording = first.stop();
    const heardUntilStop = heard;
    scroller.enable();
    expect(heard).toBe(heardUntilStop);
    expect(first.stop()).toBe(recording);
    expect([recording.events.length, second.stop().events.length]).toEqual([1, 2]);
  });
});

describe('a bounded recording', () => {
  function longRun(bounds) {
    const { scroller, frames, live } = setUp();
    const recorder = record(scroller, bounds);
    scroller.zone({ from: 100, to: 4000 });
    for (let push = 0; push < 100; push++) {
      scroller.trigger(push % 3 ? 150 : -200);
      frames(10);
    }
    return { recording: recorder.stop(), live };
  }

  test.each([1, 255, 256, 257, 333, 5000])(
    'keeps the last %i events, and replays them exactly',
    (maxEvents) => {
      const { recording, live } = longRun({ maxEvents });
      expect(replayed(recording)).toEqual(live.slice(-maxEvents));
    },
  );

  test('keeps the last maxDuration milliseconds', () => {
    const { recording, live } = longRun({ maxDuration: 1000 });
    const { events } = recording;
    expect(events.at(-1).time - events[0].time).toBe(992);
    expect(replayed(recording)).toEqual(live.slice(-events.length));
  });

  test.each([{ maxEvents: 10 }, { maxDuration: 100 }])('with %o, lets go of the past', async (bounds) => {
    const { scroller, frames } = setUp();
    scroller.goTo(5000, { duration: 60_000 });
    frames(2);
    const past = new WeakRef(scroller.position);
    const recorder = record(scroller, bounds);
    frames(600);
    // A weak reference holds on until the end of the task that made it.
    await setImmediate();
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    expect(past.deref()).toBe(undefined);
    expect(recorder.stop().events.length).toBeLessThanOrEqual(10);
  });

  test('with both bounds, keeps the shorter stretch', () => {
    expect(longRun({ maxDuration: 1000, maxEvents: 10 }).recording.events).toHaveLength(10);
    expect(longRun({ maxDuration: 20, maxEvents: 10 }).recording.events).toHaveLength(2);
  });
});

test('a replay can be run twice, and watched by an inspector', () => {
  const { scroller } = setUp();
  const recorder = record(scroller);
  scroller.trigger(100);
  const taken = [];
  const steps = replay(recorder.stop(), { inspect: (event) => taken.push(...(event._transitions ?? [])) });
  expect([...steps, ...steps].map(({ snapshot }) => snapshot.context.target.y)).toEqual([100, 100]);
  expect(taken.map(({ target }) => target[0].key)).toEqual(['user-scrolling', 'user-scrolling']);
});

test.each([
  [(scroller) => record(scroller.actor), /the scroller must be/],
  [(scroller) => record(scroller, { maxEvents: 0 }), /maxEvents must be an integer from 1 to 500000; got 0/],
  [(scroller) => record(scroller, { maxDuration: '5s' }), /maxDuration must be a number of milliseconds/],
  [(scroller) => replay(record(scroller)), /the recording must be the result of `recorder.stop\(\)`/],
  [(scroller) => replay(record(scroller).stop(), { inspect: 1 }), /inspect must be a function/],
  [() => replay(undefined), /the recording must be/],
])('%s names the bad argument', (call, message) => {
  expect(() => call(setUp().scroller)).toThrow(message);
});
