// @vitest-environment jsdom
import { useActorRef, useMachine } from '@xstate/react';
import { useEffect, useRef } from 'react';
import { scrollerFor, scrollMachine } from 'scroll-statechart';
import { useComposer, useConnect, useScroll, useScrollFrame, useZone } from 'scroll-statechart/react';
import { expect, test } from 'vitest';
import { createActor } from 'xstate';
import { countConnections, describeBothModes, Hook, step, VIRTUAL, zoneActors } from './harness';

describeBothModes('useConnect', ({ render, failure, frame, jump }) => {
  test('connects useMachine, and every hook takes its scroller', async () => {
    const got = { enters: 0, frames: [] };
    function App() {
      const [snapshot, , actor] = useMachine(scrollMachine, { input: VIRTUAL });
      const scroller = useConnect(actor, { lerp: 1, range: [0, 4000] });
      const { state } = useZone({ from: 100, to: 200, onEnter: () => got.enters++ }, scroller);
      const end = useScroll(({ context }) => context.range.y[1], undefined, scroller);
      useScrollFrame(({ y }) => got.frames.push(y), scroller);
      Object.assign(got, { actor, scroller, trigger: useComposer(() => ({ x: 0, y: 30 }), {}, scroller) });
      return `${snapshot.context.position.y} of ${end} ${state}`;
    }
    const app = await render(<App />);
    const connections = countConnections();
    await step(() => dispatchEvent(new WheelEvent('wheel', { deltaY: 120, cancelable: true })));
    await frame(2);
    expect(app.container.textContent).toBe('30 of 4000 before');
    await jump(got.scroller, 150);
    expect(app.container.textContent).toBe('150 of 4000 inside');
    expect([got.enters, got.frames.at(-1), connections()]).toEqual([1, 150, 0]);
    expect(got.scroller).toBe(scrollerFor(got.actor));
  });

  test('a ref target is connected before the children’s effects', async () => {
    const seen = new Set();
    function Child({ scroller }) {
      useEffect(() => void seen.add(scroller.element?.tagName), [scroller]);
      return null;
    }
    function App() {
      const target = useRef(null);
      const scroller = useConnect(useActorRef(scrollMachine), { target });
      return <main ref={target} children={<Child scroller={scroller} />} />;
    }
    await render(<App />);
    expect(seen).toEqual(new Set(['MAIN']));
  });

  test('a zone catches up once, although the actor is restarted under it', async () => {
    const log = [];
    function App() {
      const scroller = useConnect(useActorRef(scrollMachine, { input: { ...VIRTUAL, start: 150 } }));
      const { state } = useZone(
        { from: 100, to: 200, onEnter: ({ initial }) => log.push(initial) },
        scroller,
      );
      // Any event takes waiting zones into the chart, here before StrictMode runs the effects again.
      useEffect(() => scroller.stop(), [scroller]);
      return state;
    }
    const app = await render(<App />);
    expect([app.container.textContent, log]).toEqual(['inside', [true]]);
  });

  test('moves to another actor, and leaves an actor of the app’s usable', async () => {
    const actors = [0, 1].map(() => createActor(scrollMachine, { input: VIRTUAL }).start());
    const [first, second] = actors.map(scrollerFor);
    const App = ({ actor }) => useZone({ from: 100, to: 200 }, useConnect(actor)).state;
    const app = await render(<App actor={actors[0]} />);
    await jump(first, 150);
    await app.rerender(<App actor={actors[1]} />);
    expect([first.element, zoneActors(first)]).toEqual([null, []]);
    expect([second.element, app.container.textContent]).toEqual([document.documentElement, 'before']);
    await app.rerender(<App actor={actors[0]} />);
    expect(app.container.textContent).toBe('inside');
  });

  test('a goTo after the owner of the actor has unmounted resolves as interrupted', async () => {
    const got = {};
    const useOwnActor = () => (got.scroller = useConnect(useActorRef(scrollMachine, { input: VIRTUAL })));
    await (await render(<Hook use={useOwnActor} />)).unmount();
    expect(await got.scroller.goTo(500)).toBe('interrupted');
  });

  test('a goTo of an actor that outlives the component still arrives', async () => {
    const actor = createActor(scrollMachine, { input: VIRTUAL }).start();
    const useGivenActor = () => useConnect(actor);
    await (await render(<Hook use={useGivenActor} />)).unmount();
    const move = scrollerFor(actor).goTo(500, { duration: 50 });
    await step();
    await frame(6);
    expect(await move).toBe('arrived');
  });

  test('refuses what is not an actor, and passes on the error of a bad input', async () => {
    const useNothing = () => useConnect(undefined);
    const useBadInput = () => useConnect(useActorRef(scrollMachine, { input: { lerp: 5 } }));
    expect(await failure(<Hook use={useNothing} />)).toContain('the actor must be');
    expect(await failure(<Hook use={useBadInput} />)).toContain('lerp must be');
  });
});
