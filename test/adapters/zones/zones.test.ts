import { describe, expect, test, vi } from 'vitest';
import { jump, logTo, microtasks, useRig } from '../rig';

const { create, frames, settle } = useRig();
const children = (scroller) => scroller.actor.getSnapshot().children;
const read = ({ state, progress }) => [state, progress];

function addZones(scroller, spans) {
  const log = [];
  for (const [name, [from, to]] of Object.entries(spans)) scroller.zone({ from, to, ...logTo(log, name) });
  return log;
}

test('a zone covers from up to, but not including, to, and its actor agrees', () => {
  const scroller = create();
  const zone = scroller.zone({ from: 1000, to: 1500, name: 'hero' });
  for (const [at, ...expected] of [
    [999, 'before', 0],
    [1000, 'inside', 0],
    [1125, 'inside', 0.25],
    [1500, 'after', 1],
  ]) {
    jump(scroller, at);
    const { value, context } = children(scroller)[zone.id].getSnapshot();
    expect([read(zone), [value, context.progress]]).toEqual([expected, expected]);
  }
  expect(zone.id).toContain('hero');
});

test('a glide enters, reports rising progress up to 1, and leaves', () => {
  const scroller = create();
  const log = [];
  scroller.zone({ from: 200, to: 800, ...logTo(log, 'a'), onProgress: (progress) => log.push(progress) });
  scroller.goTo(1000);
  settle();
  const shares = log.slice(1, -1);
  expect([log[0], shares.at(-1), log.at(-1)]).toEqual(['enter a 1', 1, 'leave a 1']);
  expect(shares.length).toBeGreaterThan(5);
  expect(shares).toEqual([...new Set(shares)].sort());
});

test('callbacks come in travel order, for nested, touching and empty zones too', () => {
  const scroller = create();
  const log = addZones(scroller, {
    next: [400, 500],
    empty: [450, 450],
    inner: [200, 300],
    outer: [100, 400],
  });
  jump(scroller, 1000);
  expect(log.splice(0).join()).toBe(
    'enter outer 1,enter inner 1,leave inner 1,leave outer 1,enter next 1,enter empty 1,leave empty 1,leave next 1',
  );
  jump(scroller, 0);
  expect(log.join()).toBe(
    'enter next -1,enter empty -1,leave empty -1,leave next -1,enter outer -1,enter inner -1,leave inner -1,leave outer -1',
  );
});

test('a zone follows its own axis, and may be open-ended', () => {
  const scroller = create({ axis: 'both' });
  const across = scroller.zone({ from: 100, to: 300, axis: 'x' });
  const down = scroller.zone({ from: 100, to: Infinity });
  jump(scroller, { x: 200 });
  expect([read(across), down.state]).toEqual([['inside', 0.5], 'before']);
  jump(scroller, { y: 5000 });
  expect([read(across), down.state]).toEqual([['inside', 0.5], 'inside']);
});

describe('a new zone', () => {
  test('reads right at once, and calls back later, marked as initial', async () => {
    const scroller = create({ start: 500 });
    const onEnter = vi.fn();
    const zone = scroller.zone({ from: 100, to: 200, onEnter });
    expect([read(zone), onEnter.mock.calls]).toEqual([['after', 1], []]);
    await microtasks();
    jump(scroller, 150);
    expect(onEnter.mock.calls).toEqual([
      [expect.objectContaining({ zone, state: 'inside', direction: 1, initial: true })],
      [{ zone, state: 'inside', progress: 0.5, direction: -1, initial: false }],
    ]);
  });

  test('reads steadily while disabled, and calls back on enable', async () => {
    const scroller = create({ start: 500 });
    scroller.disable();
    const log = [];
    const zone = scroller.zone({ from: 100, to: 200, ...logTo(log, 'a') });
    const first = read(zone);
    await microtasks();
    expect([read(zone), log]).toEqual([first, []]);
    scroller.enable();
    expect([read(zone), log]).toEqual([
      ['after', 1],
      ['enter a 1', 'leave a 1'],
    ]);
  });

  test('can be added from a callback', () => {
    const scroller = create();
    const log = [];
    scroller.zone({
      from: 100,
      to: 200,
      onEnter: () => scroller.zone({ from: 300, to: 400, ...logTo(log, 'b') }),
    });
    jump(scroller, 350);
    frames();
    expect(log).toEqual(['enter b 1']);
  });
});

describe('once', () => {
  test.each([[[150, 0, 150]], [[500, 0, 500]]])(
    'ends with the first leave, on the way %j',
    async (places) => {
      const scroller = create();
      const log = [];
      scroller.zone({ from: 100, to: 200, once: true, ...logTo(log, 'a') });
      for (const place of places) jump(scroller, place);
      await microtasks();
      expect([log.map((entry) => entry.split(' ')[0]), children(scroller)]).toEqual([['enter', 'leave'], {}]);
    },
  );

  test('tells subscribers of the leave, and then that the zone is gone', async () => {
    const scroller = create();
    const log = [];
    const zone = scroller.zone({ from: 100, to: 200, once: true });
    zone.subscribe(
      ({ state }) => log.push(state),
      () => log.push('gone'),
    );
    jump(scroller, 500);
    await microtasks();
    expect(log).toEqual(['inside', 'after', 'gone']);
    zone.remove();
    expect(log).toHaveLength(3);
  });
});

describe('removal', () => {
  test('before the zone has reached the chart leaves no trace', async () => {
    const scroller = create({ start: 150 });
    const log = [];
    scroller.zone({ from: 100, to: 200, ...logTo(log, 'a') }).remove();
    await microtasks();
    expect([log, children(scroller)]).toEqual([[], {}]);
  });

  test.each(['onEnter', 'onProgress', 'onLeave'])('inside %s is the last that the zone hears', (name) => {
    const scroller = create();
    const log = [];
    const note = (called) => () => (log.push(called), called === name && zone.remove());
    const zone = scroller.zone({
      from: 100,
      to: 200,
      ...Object.fromEntries(['onEnter', 'onProgress', 'onLeave'].map((called) => [called, note(called)])),
    });
    zone.subscribe(note('subscriber'));
    jump(scroller, 500);
    jump(scroller, 0);
    expect([log.slice(log.indexOf(name)), children(scroller)]).toEqual([[name], {}]);
  });

  test('of a zone further along the same jump silences it, and no other', () => {
    const scroller = create();
    const log = addZones(scroller, { c: [500, 600] });
    scroller.zone({ from: 100, to: 200, onEnter: () => doomed.remove() });
    const doomed = scroller.zone({ from: 300, to: 400, ...logTo(log, 'b') });
    jump(scroller, 1000);
    expect(log).toEqual(['enter c 1', 'leave c 1']);
  });

  test('by a subscriber silences the other subscribers', () => {
    const scroller = create();
    const zone = scroller.zone({ from: 100, to: 200 });
    const log = [];
    zone.subscribe(zone.remove);
    zone.subscribe(
      ({ state }) => log.push(state),
      () => log.push('gone'),
    );
    jump(scroller, 150);
    expect(log).toEqual(['gone']);
  });
});

test('a jump from a callback waits until the first jump has been told in full', () => {
  const scroller = create();
  const log = addZones(scroller, { b: [300, 400] });
  scroller.zone({ from: 100, to: 200, once: true, onEnter: () => jump(scroller, 0) });
  jump(scroller, 1000);
  expect(log).toEqual(['enter b 1', 'leave b 1', 'enter b -1', 'leave b -1']);
});

describe('shares of the range, with no DOM', () => {
  test('count from its minimum', () => {
    const scroller = create({ range: [-1000, 1000], start: -250 });
    expect(read(scroller.zone({ from: '25%', to: '50%' }))).toEqual(['inside', 0.5]);
  });

  test('follow a new range', () => {
    const scroller = create({ range: [0, 1000] });
    const zone = scroller.zone({ from: '25%', to: '50%' });
    jump(scroller, 750);
    scroller.configure({ range: [0, 2000] });
    frames();
    expect(read(zone)).toEqual(['inside', 0.5]);
  });
});
