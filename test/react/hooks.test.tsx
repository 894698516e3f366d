// @vitest-environment jsdom
import { shallowEqual } from '@xstate/react';
import { Profiler, useEffect } from 'react';
import { ScrollProvider, useComposer, useScroll, useScrollFrame } from 'scroll-statechart/react';
import { expect, test, vi } from 'vitest';
import { describeBothModes, Grab, Hook, step, VIRTUAL } from './harness';

describeBothModes('hooks', ({ render, failure, frame, jump, reported }) => {
  async function setUp(useTested, argument) {
    const got = { commits: 0 };
    function Tested({ argument }) {
      got.result = useTested(argument);
      return null;
    }
    const tree = (child) => (
      <ScrollProvider {...VIRTUAL} lerp={1}>
        <Grab into={got} />
        <Profiler id="tested" onRender={() => got.commits++} children={child} />
      </ScrollProvider>
    );
    const app = await render(tree(<Tested argument={argument} />));
    got.commits = 0;
    got.change = (next) => app.rerender(tree(<Tested argument={next} />));
    got.remove = () => app.rerender(tree(null));
    return got;
  }

  test('useScroll renders only when the selection changes', async () => {
    const got = await setUp(useScroll, ({ value }) => value);
    await step(() => got.scroller.goTo(1000, { duration: 200 }));
    expect(got.result).toBe('animating-goTo');
    await frame(20);
    expect([got.result, got.commits]).toEqual(['idle', 2]);
  });

  test('useScroll follows a changed selector, and keeps a selection that compares equal', async () => {
    const usePast = (line) =>
      useScroll(({ context }) => ({ isPast: context.position.y > line }), shallowEqual);
    const got = await setUp(usePast, 500);
    const first = got.result;
    await jump(got.scroller, 300);
    expect(got.commits).toBe(0);
    await got.change(400);
    expect(got.result).toBe(first);
    await got.change(200);
    expect(got.result).toEqual({ isPast: true });
  });

  test('useScroll takes a selector that builds an object, without a compare', async () => {
    const usePosition = () => useScroll(({ context }) => ({ ...context.position }));
    const got = await setUp(usePosition);
    await jump(got.scroller, 300);
    expect(got.result).toEqual({ x: 0, y: 300 });
  });

  test('useScrollFrame calls the latest callback once a frame, with no render', async () => {
    const calls = [];
    const got = await setUp(useScrollFrame, ({ y }) => calls.push(`old ${y}`));
    await jump(got.scroller, 10);
    expect(got.commits).toBe(0);
    const on = vi.spyOn(got.scroller, 'on');
    await got.change(({ y }) => calls.push(`new ${y}`));
    await jump(got.scroller, 20);
    await got.remove();
    await jump(got.scroller, 30);
    expect(calls).toEqual(['old 10', 'new 20']);
    expect(on).not.toHaveBeenCalled();
  });

  const add = (y) => (input) => ({ x: 0, y: input.delta.y + (y ?? input.trigger) });
  const double = ({ delta }) => ({ x: 0, y: delta.y * 2 });
  async function distance(got, value) {
    const from = got.scroller.position.y;
    await step(() => got.result(value));
    await frame(2);
    return got.scroller.position.y - from;
  }

  test('useComposer takes none, one or many middlewares, behind one trigger', async () => {
    const got = await setUp(useComposer);
    const trigger = got.result;
    expect(await distance(got, 50)).toBe(0);
    await got.change(add());
    expect(await distance(got, 50)).toBe(50);
    await got.change([add(), double, add(1)]);
    expect(await distance(got, 50)).toBe(101);
    expect(got.result).toBe(trigger);
    await got.remove();
    expect(got.scroller.middlewares).toHaveLength(3);
  });

  test('useComposer keeps its stages for inline functions', async () => {
    const got = await setUp(useComposer, [add(10)]);
    const use = vi.spyOn(got.scroller, 'use');
    await got.change([add(30)]);
    expect(await distance(got)).toBe(30);
    expect(use).not.toHaveBeenCalled();
  });

  test('useComposer places its middlewares by order', async () => {
    function useBoth(order) {
      useComposer(add(10), { order: 5 });
      return useComposer(double, { order });
    }
    const got = await setUp(useBoth, 4);
    expect(await distance(got)).toBe(10);
    await got.change(6);
    expect(await distance(got)).toBe(20);
  });

  test('a middleware that throws leaves the others running', async () => {
    const got = await setUp(useComposer, [add(10), () => JSON.parse('{'), double]);
    expect(await distance(got)).toBe(20);
    expect(reported.splice(0)).toEqual([expect.any(SyntaxError)]);
  });

  test('trigger works in an effect on mount', async () => {
    function useJumpOnMount() {
      const trigger = useComposer(({ value }) => ({ x: 0, y: 80 - value.y }));
      useEffect(() => trigger(), [trigger]);
    }
    const got = await setUp(useJumpOnMount);
    await frame(2);
    expect(got.scroller.position.y).toBe(80);
  });

  test.each([
    ['useScroll', useScroll],
    ['useScrollFrame', useScrollFrame],
    ['useComposer', useComposer],
  ])('%s outside a provider names itself and the cure', async (name, hook) => {
    expect(await failure(<Hook use={() => hook(() => {})} />)).toContain(
      `${name} was called outside a <ScrollProvider>. Render one above this component, or pass a scroller`,
    );
  });

  test.each([
    ["useScroll's selector must be a function; got undefined", useScroll, []],
    ["useScroll's compare must be a function", useScroll, [String, true]],
    ["useScrollFrame's callback must be a function; got 'go'", useScrollFrame, ['go']],
    ["useScrollFrame's scroller must be from useConnect or createScroller", useScrollFrame, [String, {}]],
    ["useComposer's middlewares must be a function or an array of functions", useComposer, [[String, 1]]],
    ["useComposer's options must be an object", useComposer, [String, 1]],
    ['order must be a finite number', useComposer, [String, { order: 'first' }]],
  ])('%s', async (message, hook, args) => {
    expect(await failure(<ScrollProvider children={<Hook use={() => hook(...args)} />} />)).toContain(
      message,
    );
  });
});
