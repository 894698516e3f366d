// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest';
import { snap } from 'scroll-statechart';
import { scrollBox, turnWheel } from './fake-dom';
import { collect, fail, microtasks, outcome, useRig } from './rig';

const { create, settle, takeErrors } = useRig();
const EVENTS = ['scroll', 'scrollend', 'input', 'gesturestart', 'gestureend', 'state', 'resize'];

/** Every place where the library calls an app. */
const HOOKS = Object.entries({
  ...Object.fromEntries(EVENTS.map((type) => [type, (scroller, call) => scroller.on(type, call)])),
  ...Object.fromEntries(
    ['onEnter', 'onLeave', 'onProgress'].map((name) => [
      name,
      (scroller, call) => scroller.zone({ from: 100, to: 200, [name]: call }),
    ]),
  ),
  'a new zone that catches up': (scroller, call) => scroller.zone({ from: -2, to: -1, onEnter: call }),
  "a zone's subscriber": (scroller, call) => scroller.zone({ from: 100, to: 200 }).subscribe(call),
  'a middleware': (scroller, call) => scroller.use(call),
  between: (scroller, call) => scroller.between(100, 200, call),
  onceOver: (scroller, call) => scroller.onceOver(100, call),
  "when's condition": (scroller, call) => scroller.when(call, () => {}),
  "snap's change": (scroller, call) => snap(scroller, { points: [0, 1000] }).on('change', call),
});

function exercise(scroller, target) {
  scroller.configure({ range: [0, 4000] });
  turnWheel(1000, {}, target);
  settle();
}

describe.each(HOOKS)('%s', (_, hook) => {
  test('throws: that is reported, and scrolling and the other callbacks go on', () => {
    const target = scrollBox();
    const scroller = create({ mode: 'smooth', target });
    const [broken, onLeave] = [vi.fn(fail), vi.fn()];
    hook(scroller, broken);
    scroller.zone({ from: 100, to: 200, onLeave });
    const heard = EVENTS.map((type) => collect(scroller, type));
    exercise(scroller, target);
    expect(broken).toHaveBeenCalled();
    expect(takeErrors()).toEqual(broken.mock.calls.map(() => 'from a callback'));
    expect(heard.filter((events) => !events.length)).toEqual([]);
    expect([target.scrollTop, scroller.state, onLeave.mock.calls.length]).toEqual([1000, 'idle', 1]);
  });

  test('destroys the scroller: nothing is called, moved or left after that', async () => {
    const target = scrollBox();
    const scroller = create({ mode: 'smooth', target });
    const log = [];
    let move, top;
    hook(scroller, () => {
      move = scroller.goTo(3000);
      scroller.destroy();
      top = target.scrollTop;
    });
    for (const [name, other] of HOOKS.slice(0, -1)) other(scroller, () => void log.push(name));
    scroller.on('destroy', () => log.push('destroy'));
    exercise(scroller, target);
    await microtasks();
    expect(log.slice(log.indexOf('destroy'))).toEqual(['destroy']);
    expect(await outcome(move)).toBe('interrupted');
    expect([target.scrollTop, vi.getTimerCount()]).toEqual([top, 0]);
    expect(scroller.actor.getSnapshot().status).toBe('stopped');
    expect(turnWheel(100, {}, target).defaultPrevented).toBe(false);
  });
});

test('destroy fires once, past a listener that throws and one that destroys again', () => {
  const scroller = create();
  scroller.on('destroy', fail);
  scroller.on('destroy', scroller.destroy);
  const destroys = collect(scroller, 'destroy');
  scroller.destroy();
  scroller.destroy();
  expect([destroys.length, takeErrors()]).toEqual([1, ['from a callback']]);
});

test('every method is harmless after destroy', async () => {
  const scroller = create({ start: 50 });
  const call = vi.fn();
  scroller.destroy();
  for (const [, hook] of HOOKS) hook(scroller, call);
  for (const method of ['stop', 'disable', 'enable', 'trigger', 'update', 'refresh']) scroller[method]();
  exercise(scroller, document.body);
  await microtasks();
  expect(call).not.toHaveBeenCalled();
  expect([scroller.position.y, vi.getTimerCount()]).toEqual([50, 0]);
});

test('where there is no reportError, an error is thrown from a task of its own', () => {
  vi.stubGlobal('reportError', undefined);
  const scroller = create();
  scroller.on('state', fail);
  scroller.disable();
  expect(() => vi.runAllTimers()).toThrow('from a callback');
});
