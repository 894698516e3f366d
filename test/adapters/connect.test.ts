// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { connect, scrollerFor, scrollMachine } from 'scroll-statechart';
import { scrollBox, scrollNatively, turnWheel } from './fake-dom';
import { collect, jump, logTo, microtasks, outcome, useRig } from './rig';

const { create, keep, frames, settle } = useRig();

function own(input = {}) {
  const actor = createActor(scrollMachine, { input: { mode: 'smooth', ...input } }).start();
  return { actor, scroller: keep(scrollerFor(actor)), target: scrollBox() };
}

test('an actor has one scroller', () => {
  const { actor, scroller } = own();
  expect(scrollerFor(actor)).toBe(scroller);
  expect(scroller.actor).toBe(actor);
  const created = create();
  expect(scrollerFor(created.actor)).toBe(created);
});

test('connect measures the target and starts from where it is, without a scroll event', () => {
  const { actor, scroller, target } = own();
  const scrolls = collect(scroller, 'scroll');
  target.scrollTop = 1250;
  expect(scroller.element).toBe(null);
  connect(actor, { target });
  settle();
  expect(scroller.element).toBe(target);
  expect(scroller.range.y).toEqual([0, 5000]);
  expect(scroller.viewport).toEqual({ x: 400, y: 500 });
  expect([scroller.position.y, scroller.progress, scroller.state]).toEqual([1250, 0.25, 'idle']);
  expect(scrolls).toEqual([]);
});

test('start, or a goTo before connect, brings the page to the position', () => {
  const started = own({ start: 700 });
  const moved = own();
  jump(moved.scroller, 900);
  for (const { actor, target } of [started, moved]) connect(actor, { target });
  expect([started.target.scrollTop, moved.target.scrollTop]).toEqual([700, 900]);
});

test('events sent straight to a connected actor move the page', () => {
  const { actor, target } = own();
  connect(actor, { target });
  actor.send({ type: 'goTo', to: { y: 800 } });
  settle();
  expect(target.scrollTop).toBe(800);
});

test('an actor can be connected before it is started', () => {
  const actor = createActor(scrollMachine, { input: { mode: 'smooth' } });
  const target = scrollBox();
  target.scrollTop = 300;
  connect(actor, { target });
  keep(scrollerFor(actor.start()));
  turnWheel(120, {}, target);
  settle();
  expect(target.scrollTop).toBe(420);
});

test('disconnect interrupts a goTo, lets go of input, and leaves the actor running', async () => {
  const { actor, scroller, target } = own();
  const disconnect = connect(actor, { target });
  const move = scroller.goTo(3000);
  frames(3);
  disconnect();
  const left = target.scrollTop;
  expect(turnWheel(120, {}, target).defaultPrevented).toBe(false);
  settle();
  expect(await outcome(move)).toBe('interrupted');
  expect([target.scrollTop, scroller.state, scroller.element]).toEqual([left, 'idle', null]);
  expect(actor.getSnapshot().status).toBe('active');
});

test('after reconnecting, a notch moves once from where the page now is, and listeners stay', () => {
  const { actor, scroller, target } = own();
  const ends = collect(scroller, 'scrollend');
  const stale = connect(actor, { target });
  stale();
  connect(actor, { target });
  stale();
  turnWheel(120, {}, target);
  settle();
  expect(target.scrollTop).toBe(120);
  expect(ends.map(({ y }) => y)).toEqual([120]);
});

test('an actor can move to another target', () => {
  const { actor, scroller, target } = own();
  const disconnect = connect(actor, { target });
  jump(scroller, 2000);
  disconnect();
  const other = Object.assign(scrollBox(), { scrollHeight: 1500, scrollTop: 40 });
  connect(actor, { target: other });
  scrollNatively(target, 10);
  settle();
  expect([scroller.position.y, other.scrollTop, scroller.range.y]).toEqual([40, 40, [0, 1000]]);
});

test('zones outlast a disconnect, and hear only what changed meanwhile', async () => {
  const { actor, scroller, target } = own();
  const log = [];
  const disconnect = connect(actor, { target });
  for (const [name, from] of Object.entries({ a: 100, b: 300, c: 500 }))
    scroller.zone({ from, to: from + 100, ...logTo(log, name) });
  jump(scroller, 350);
  log.length = 0;
  disconnect();
  connect(actor, { target })();
  await microtasks();
  expect(log).toEqual([]);
  target.scrollTop = 700;
  connect(actor, { target });
  expect(log).toEqual(['leave b 1', 'enter c 1', 'leave c 1']);
});

test('zones catch up in travel order with a page that went back while disconnected', () => {
  const { actor, scroller, target } = own();
  const log = [];
  const disconnect = connect(actor, { target });
  scroller.zone({ from: 100, to: 200, ...logTo(log, 'a') });
  scroller.zone({ from: 300, to: 400, ...logTo(log, 'b') });
  jump(scroller, 500);
  log.length = 0;
  disconnect();
  target.scrollTop = 0;
  connect(actor, { target });
  expect(log).toEqual(['enter b -1', 'leave b -1', 'enter a -1', 'leave a -1']);
});

test('disconnecting and reconnecting inside a listener keeps the scroller and its zones working', () => {
  const { actor, scroller, target } = own();
  const log = [];
  const disconnect = connect(actor, { target });
  scroller.zone({ from: 1000, to: 1100, ...logTo(log, 'a') });
  const off = scroller.on('scroll', () => {
    off();
    disconnect();
    connect(actor, { target });
  });
  scroller.goTo(500);
  settle();
  jump(scroller, 2000);
  expect([target.scrollTop, log]).toEqual([2000, ['enter a 1', 'leave a 1']]);
});

test('stopping an owned actor destroys its scroller', async () => {
  const { actor, scroller, target } = own();
  connect(actor, { target });
  const destroys = collect(scroller, 'destroy');
  scroller.zone({ from: 0, to: 100 });
  const move = scroller.goTo(3000);
  actor.stop();
  expect(await outcome(move)).toBe('interrupted');
  expect(destroys).toHaveLength(1);
  expect(turnWheel(120, {}, target).defaultPrevented).toBe(false);
});

test('destroy stops the actor only if createScroller made it', () => {
  const scrollers = [own().scroller, create()];
  for (const scroller of scrollers) scroller.destroy();
  expect(scrollers.map(({ actor }) => actor.getSnapshot().status)).toEqual(['active', 'stopped']);
});

test('a second connect, and anything but an actor of scrollMachine, is refused', () => {
  const { actor, target } = own();
  connect(actor, { target });
  expect(() => connect(actor, { target })).toThrow(/the actor must be .*connected/);
  for (const other of [undefined, null, {}, scrollMachine, createActor(createMachine({}))])
    expect(() => connect(other)).toThrow(/the actor must be .*scrollMachine/);
});

test('a connect that throws leaves the actor free to connect', () => {
  const { actor, scroller, target } = own();
  expect(() => connect(actor, { target: '#missing' })).toThrow(/target must be/);
  expect(() => connect(actor, { target, lerp: 5 })).toThrow(/lerp must be/);
  connect(actor, { target, lerp: 0.5 });
  expect([scroller.element, scroller.options.lerp]).toEqual([target, 0.5]);
});
