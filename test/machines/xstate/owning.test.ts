import { describe, expect, test, vi } from 'vitest';
import { assign, createActor, createMachine, initialTransition, transition } from 'xstate';
import { scrollMachine } from 'scroll-statechart';
import { startChart } from '../chart';

// Older versions have no such entry, and a literal name would fail before the file runs.
const GRAPH = 'xstate/graph';
const { getShortestPaths } = await import(GRAPH).catch(() => ({}));

const input = { mode: 'virtual', range: [0, 5000] };
const wheel = (time, y = 100) => ({ type: 'input', source: 'wheel', time, delta: { x: 0, y } });
const saved = (actor) => JSON.parse(JSON.stringify(actor.getPersistedSnapshot()));

describe("XState's own tools", () => {
  test.runIf(transition)('the pure transition functions step it, and list the messages to zones', () => {
    let [snapshot] = initialTransition(scrollMachine, input);
    let actions;
    const zones = [{ id: 'zone-1', axis: 'y', from: 0, to: 500 }];
    for (const event of [{ type: 'zones', zones }, wheel(0), { type: 'tick', time: 16 }])
      [snapshot, actions] = transition(scrollMachine, snapshot, event);
    expect([snapshot.value, Math.round(snapshot.context.position.y)]).toEqual(['user-scrolling', 10]);
    expect(actions.map(({ type }) => type)).toEqual(['xstate.sendTo']);
  });

  test.runIf(getShortestPaths)('xstate/graph reaches every state', () => {
    const events = [
      wheel(0),
      { ...wheel(0), momentum: true },
      { type: 'goTo', to: 900, time: 0 },
      { type: 'disable' },
    ];
    const paths = getShortestPaths(scrollMachine, { input, events, serializeState: ({ value }) => value });
    expect(paths.map(({ state }) => state.value).sort()).toEqual(Object.keys(scrollMachine.states).sort());
  });

  test.each([
    ['invoked', { invoke: { id: 'scroll', src: scrollMachine, input } }],
    ['spawned', { entry: assign(({ spawn }) => ({ ref: spawn(scrollMachine, { id: 'scroll', input }) })) }],
  ])('it runs %s', (_, config) => {
    const { scroll } = createActor(createMachine({ context: {}, ...config }))
      .start()
      .getSnapshot().children;
    for (const event of [wheel(0), { type: 'tick', time: 5000 }]) scroll.send(event);
    expect(scroll.getSnapshot().context.position.y).toBe(100);
  });
});

describe('an override takes full effect', () => {
  const withGuards = (guards, options) => startChart(options, { machine: scrollMachine.provide({ guards }) });
  const isSmall = ({ event }) => event.delta.y < 50;

  test('isMomentum decides the state, the classification and ignoreMomentum', () => {
    const chart = withGuards({ isMomentum: isSmall }, { ignoreMomentum: true });
    const after = (y) => [
      chart.wait(16).wheel(y).state,
      chart.context.gesture.inertial,
      chart.context.target.y,
    ];
    expect([after(100), after(40), after(100)]).toEqual([
      ['user-scrolling', false, 100],
      ['inertial', true, 100],
      ['user-scrolling', false, 200],
    ]);
  });

  test('and what turns a page', () => {
    const chart = withGuards({ isMomentum: isSmall }).snap('page', [0, 800, 1600]);
    expect([chart.wheel(40).rest().y, chart.wheel(60).rest().y]).toEqual([0, 800]);
  });

  test("and outranks the browser's own flag", () => {
    const chart = withGuards({ isMomentum: () => false }).wheel(10, { momentum: true });
    expect([chart.state, chart.context.gesture.inertial]).toEqual(['user-scrolling', false]);
  });

  test('isTooSmall holds input back', () => {
    const chart = withGuards({ isTooSmall: isSmall });
    expect([chart.wheel(40).rest().y, chart.wheel(60).rest().y]).toEqual([0, 100]);
  });

  test('isFlung decides on a fling, and never sees a malformed release', () => {
    expect(
      withGuards({ isFlung: () => false })
        .drag(20, 10)
        .now('release')
        .rest().y,
    ).toBe(200);
    const eager = withGuards({ isFlung: () => true })
      .drag(20, 10)
      .send({ type: 'release', time: NaN });
    expect(eager.now('release').rest().y).toBeGreaterThan(400);
  });

  test('the empty actions are called at their moments', () => {
    const log = [];
    const names = ['onEnterIdle', 'onExitIdle', 'onArrive'];
    const actions = Object.fromEntries(names.map((name) => [name, () => log.push(name)]));
    startChart({}, { machine: scrollMachine.provide({ actions }) })
      .goTo(500)
      .rest();
    expect(log).toEqual(['onEnterIdle', 'onExitIdle', 'onArrive', 'onEnterIdle']);
  });

  test('so does a replaced action that runs in each frame', () => {
    const advanceLerp = vi.fn();
    const chart = startChart({}, { machine: scrollMachine.provide({ actions: { advanceLerp } }) });
    expect([chart.wheel(100).wait(50).y, advanceLerp.mock.calls.length]).toEqual([0, 3]);
  });
});

describe('saved at time 600,000, and restored under a fresh clock', () => {
  const late = (options) => Object.assign(startChart(options), { time: 600_000 });
  const restored = (chart) => startChart({}, { snapshot: saved(chart.actor) });

  test.each([
    ['at rest', (chart) => chart.goTo(1500, { animated: false })],
    ['in a glide', (chart) => chart.wheel(1500).now('tick', { time: 600_016 })],
    ['in a locked goTo', (chart) => chart.goTo(1500, { id: 1, lock: true, duration: 300 })],
    ['under a finger', (chart) => chart.now('press').input('touch', 1500)],
  ])('%s, it comes to rest and takes input', (_, act) => {
    const chart = restored(act(late()));
    expect([chart.rest().y, chart.wheel(120).rest().y]).toEqual([1500, 1620]);
    expect(chart.ends.filter(([id]) => id !== null)).toEqual([]);
  });

  test('an endless range stays endless', () => {
    const chart = restored(late({ range: [-Infinity, Infinity] })).configure({ lerp: 0.5 });
    expect(chart.wheel(-300).rest().y).toBe(-300);
  });

  test("the owner's own zones carry on", () => {
    const zones = [{ id: 'zone-hero', axis: 'y', from: 0, to: 1000 }];
    const chart = restored(late().send({ type: 'zones', zones }).goTo(1500, { animated: false }));
    expect(chart.zones['zone-hero'].state).toBe('after');
    expect(chart.goTo(500).rest().zones['zone-hero']).toEqual({ state: 'inside', progress: 0.5 });
  });
});
