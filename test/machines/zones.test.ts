import { describe, expect, test } from 'vitest';
import { FRAME, startChart } from './chart';

const zone = (name, from, to, axis = 'y') => ({ id: `zone-${name}`, axis, from, to });
const ABC = [zone('a', 100, 200), zone('b', 200, 300), zone('c', 500, 600)];

/** `changes` lists each zone's changes of state; `told` each event that a zone's actor got. */
function withZones(zones, options = {}) {
  const changes = [];
  const told = [];
  const states = new Map();
  function inspect({ type, actorRef, snapshot }) {
    if (type !== '@xstate.snapshot' || !actorRef.id.startsWith('zone')) return;
    const name = actorRef.id.slice(5);
    told.push(name);
    if (snapshot.value !== (states.get(actorRef) ?? 'before')) changes.push(`${name} ${snapshot.value}`);
    states.set(actorRef, snapshot.value);
  }
  const chart = startChart(options, { inspect }).send({ type: 'zones', zones });
  const jump = (to) => {
    changes.length = told.length = 0;
    chart.goTo(to, { animated: false });
    return changes;
  };
  return { chart, changes, told, jump };
}

describe('a zone', () => {
  test.each([
    [99.9, 'before', 0],
    [100, 'inside', 0],
    [175, 'inside', 0.75],
    [200, 'after', 1],
  ])('from 100 to 200, at %s, is %s with progress %s', (start, state, progress) => {
    expect(withZones(ABC, { start }).chart.zones['zone-a']).toEqual({ state, progress });
  });

  test('is a child actor in the snapshot, which stops when it is removed', () => {
    const { chart } = withZones(ABC);
    const child = chart.actor.getSnapshot().children['zone-b'];
    chart
      .send({ type: 'zones', remove: ['zone-b', 'zone-unknown'] })
      .goTo(250)
      .rest();
    expect(Object.keys(chart.zones)).toEqual(['zone-a', 'zone-c']);
    expect(child.getSnapshot()).toMatchObject({ status: 'stopped', value: 'before' });
  });

  test('follows the position in each frame, not the target', () => {
    const { chart } = withZones([zone('a', 0, 1000)]);
    expect(chart.wheel(1000).wait(FRAME).zones['zone-a'].progress).toBeCloseTo(0.1);
  });

  test('follows its own axis', () => {
    const { jump } = withZones([zone('x', 100, 200, 'x'), zone('y', 100, 200)], { axis: 'both' });
    expect(jump({ x: 150 })).toEqual(['x inside']);
  });

  test('with no length is still entered and left', () => {
    const { jump } = withZones([zone('line', 100, 100)]);
    expect(jump(100)).toEqual(['line inside', 'line after']);
    expect(jump(99)).toEqual(['line inside', 'line before']);
  });

  test('follows its edges when the layout moves them, by way of inside', () => {
    const { chart, changes, jump } = withZones(ABC);
    jump(400).length = 0;
    chart.send({ type: 'layout', zones: [zone('a', 700, 800), zone('c', 300, 700)] });
    expect(changes).toEqual(['a inside', 'a before', 'c inside']);
    expect(chart.zones['zone-c'].progress).toBe(0.25);
  });

  test('follows a position that a shrinking range pushes back', () => {
    const { chart } = withZones(ABC, { start: 900 });
    expect(chart.configure({ range: [0, 550] }).zones['zone-c']).toEqual({ state: 'inside', progress: 0.5 });
  });

  test('that comes after the last one was removed starts from the present position', () => {
    const { chart } = withZones([ABC[0]]);
    chart.send({ type: 'zones', remove: ['zone-a'] }).goTo(550, { animated: false });
    expect(chart.send({ type: 'zones', zones: ABC }).zones).toMatchObject({
      'zone-a': { state: 'after' },
      'zone-c': { state: 'inside' },
    });
  });
});

describe('several zones', () => {
  test('one jump enters and leaves each in travel order, both ways', () => {
    const { jump } = withZones([...ABC].reverse());
    expect(jump(900)).toEqual(['a inside', 'a after', 'b inside', 'b after', 'c inside', 'c after']);
    expect(jump(0)).toEqual(['c inside', 'c before', 'b inside', 'b before', 'a inside', 'a before']);
  });

  test('one inside another is left first', () => {
    const { jump } = withZones([zone('outer', 100, 900), zone('inner', 300, 400)]);
    expect(jump(1000)).toEqual(['outer inside', 'inner inside', 'inner after', 'outer after']);
  });

  test('wait while the chart is disabled, and catch up on enable', () => {
    const { chart, changes } = withZones(ABC, { mode: 'smooth' });
    chart.send({ type: 'disable' }).pageAt(250);
    expect(changes).toEqual([]);
    chart.send({ type: 'enable' });
    expect(changes).toEqual(['a inside', 'a after', 'b inside']);
  });

  test('of 10,000, a move tells only those that it touches', () => {
    const many = Array.from({ length: 10_000 }, (_, index) => zone(index, index * 100, index * 100 + 100));
    const { told, jump } = withZones(many, { range: [0, 1e6], start: 5050 });
    jump(5150);
    expect(told).toEqual(['50', '51']);
  });
});
