// @vitest-environment jsdom
import { useActorRef } from '@xstate/react';
import * as React from 'react';
import { createScroller, scrollerFor, scrollMachine } from 'scroll-statechart';
import { ScrollProvider, useComposer, useConnect, useScroll, useZone } from 'scroll-statechart/react';
import { describe, expect, test, vi } from 'vitest';
import { setup } from 'xstate';
import { outcome } from '../adapters/rig';
import { describeBothModes, Grab, Hook, step, VIRTUAL } from './harness';

const { Activity, Suspense, useEffect } = React;
const wheel = (deltaY = 120) => dispatchEvent(new WheelEvent('wheel', { deltaY, cancelable: true }));

const Provided = ({ into, children, ...props }) => (
  <ScrollProvider {...VIRTUAL} {...props}>
    <Grab into={into} />
    {children}
  </ScrollProvider>
);
const Unconnected = (props) => <Provided {...props} target={null} />;
function Owned({ into, children }) {
  into.scroller = scrollerFor(useActorRef(scrollMachine, { input: VIRTUAL }));
  return children;
}

const parentMachine = setup({ actors: { scrollMachine } }).createMachine({
  invoke: { id: 'scroll', src: 'scrollMachine', input: VIRTUAL },
});
function Invoked({ into, children }) {
  into.scroller = useConnect(useActorRef(parentMachine).getSnapshot().children.scroll);
  return children;
}

describeBothModes('owning the machine', ({ render, frame, frames, reported }) => {
  const QUICK = { duration: 50 };

  describe.each([
    ['a provider', Provided],
    ['a provider with no target', Unconnected],
    ['scrollerFor(useActorRef())', Owned],
    ['an invoked child', Invoked],
  ])('%s', (_, Owner) => {
    test('resolves a goTo, and one after the unmount', async () => {
      const got = {};
      const app = await render(<Owner into={got} />);
      const move = got.scroller.goTo(500, QUICK);
      await frame(6);
      expect([await outcome(move), got.scroller.position.y]).toEqual(['arrived', 500]);
      const cutOff = got.scroller.goTo(3000);
      await app.rerender(null);
      expect([await outcome(cutOff), await outcome(got.scroller.goTo(9))]).toEqual([
        'interrupted',
        'interrupted',
      ]);
    });

    test('runs its zones', async () => {
      const got = {};
      const log = [];
      const useLog = () =>
        useZone(
          { from: 100, to: 200, onEnter: () => log.push('in'), onLeave: () => log.push('out') },
          got.scroller,
        );
      await render(<Owner into={got} children={<Hook use={useLog} />} />);
      got.scroller.goTo(500, QUICK);
      await frame(6);
      expect(log).toEqual(['in', 'out']);
    });

    test("takes a goTo from a child's effect", async () => {
      const got = {};
      const moves = [];
      const useMove = () => useEffect(() => void moves.push(got.scroller.goTo(500, QUICK)), []);
      await render(<Owner into={got} children={<Hook use={useMove} />} />);
      await frame(6);
      expect(await Promise.all(moves.map(outcome))).not.toContain('pending');
      expect([await moves.at(-1), got.scroller.position.y]).toEqual(['arrived', 500]);
    });

    test.runIf(Activity)('in a hidden Activity, refuses a goTo for good', async () => {
      const got = {};
      const tree = (mode) => <Activity mode={mode} children={<Owner into={got} />} />;
      const app = await render(tree('visible'));
      const cutOff = got.scroller.goTo(3000);
      await app.rerender(tree('hidden'));
      const moves = [cutOff, got.scroller.goTo(700), got.scroller.goTo(900, { animated: false })];
      expect(await Promise.all(moves.map(outcome))).toEqual(Array(3).fill('interrupted'));
      await frame();
      expect(frames.size).toBe(0);
      await app.rerender(tree('visible'));
      await frame(3);
      expect([got.scroller.position.y, got.scroller.state]).toEqual([0, 'idle']);
      expect(await outcome(got.scroller.goTo(40, { animated: false }))).toBe('arrived');
    });
  });

  test('a provider that unmounts while suspended is destroyed', async () => {
    const got = {};
    const forever = new Promise(() => {});
    const useSuspend = () => {
      throw forever;
    };
    const tree = (isSuspended) => (
      <Suspense>
        <Provided into={got} />
        {isSuspended && <Hook use={useSuspend} />}
      </Suspense>
    );
    const app = await render(tree(false));
    const onDestroy = vi.fn();
    got.scroller.on('destroy', onDestroy);
    await app.rerender(tree(true));
    await app.rerender(null);
    expect(onDestroy).toHaveBeenCalledOnce();
  });

  test("a provider follows its machine's guards, and leaves the machine that it was given alone", async () => {
    const got = {};
    const judging = (verdict) => scrollMachine.provide({ guards: { isMomentum: () => verdict } });
    const first = judging(true);
    const { isMomentum } = first.implementations.guards;
    const app = await render(<Provided into={got} machine={first} />);
    await step(wheel);
    expect(got.scroller.state).toBe('inertial');
    await app.rerender(<Provided into={got} machine={judging(false)} />);
    await step(wheel);
    expect(got.scroller.state).toBe('user-scrolling');
    expect(first.implementations.guards.isMomentum).toBe(isMomentum);
  });

  test('a provider carries on from a snapshot', async () => {
    const old = createScroller({ ...VIRTUAL, start: 1500 });
    const snapshot = JSON.parse(JSON.stringify(old.actor.getPersistedSnapshot()));
    old.destroy();
    const got = {};
    await render(<Provided into={got} snapshot={snapshot} />);
    expect(got.scroller.position.y).toBe(1500);
  });

  test('a provider whose actor dies lets go, and reports the error once', async () => {
    const isMomentum = () => JSON.parse('');
    const useState = () => useScroll(({ value }) => value);
    const machine = scrollMachine.provide({ guards: { isMomentum } });
    await render(<Provided into={{}} machine={machine} children={<Hook use={useState} />} />);
    await step(wheel);
    expect([wheel(), reported.splice(0).length]).toEqual([true, 1]);
  });

  test('an unknown prop or option gets one warning', async () => {
    const warn = vi.mocked(console.warn).mockImplementation(() => {});
    function useSlips() {
      useZone({ from: 0, to: 9, onse: true });
      useComposer(() => {}, { oder: 1 });
    }
    await render(<Provided into={{}} mdoe="smooth" children={<Hook use={useSlips} />} />);
    expect(warn.mock.calls.map(([message]) => message.match(/'\w+'/g).join()).sort()).toEqual([
      "'mdoe','mode'",
      "'oder','order'",
      "'onse','once'",
    ]);
    warn.mockClear();
  });
});
