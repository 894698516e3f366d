// @vitest-environment jsdom
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { wheel } from 'scroll-statechart';
import { ScrollProvider, useScroller, useZone } from 'scroll-statechart/react';
import { expect, test } from 'vitest';
import { countConnections, describeBothModes, Grab, Hook, step, VIRTUAL } from './harness';

describeBothModes('ScrollProvider', ({ render, failure, frame, jump }) => {
  function setUp() {
    const got = {};
    const tree = (props, children) => (
      <ScrollProvider {...props}>
        <Grab into={got} />
        {children}
      </ScrollProvider>
    );
    return { got, tree };
  }

  test('connects to the window and renders no DOM', async () => {
    const { got, tree } = setUp();
    const app = await render(tree({}, 'text'));
    expect(got.scroller.element).toBe(document.documentElement);
    expect(app.container.innerHTML).toBe('text');
  });

  test('changed and removed props apply, with the same scroller, position and connection', async () => {
    const { got, tree } = setUp();
    const app = await render(tree({ ...VIRTUAL, lerp: 0.5, start: 100 }));
    const { scroller } = got;
    expect(scroller.position.y).toBe(100);
    await jump(scroller, 700);
    const connections = countConnections();

    await app.rerender(tree({ mode: 'virtual', range: { y: [0, 900] }, wheelMultiplier: 2, start: 200 }));
    expect(scroller.options).toMatchObject({ lerp: null, wheelMultiplier: 2 });
    expect(scroller.range.y).toEqual([0, 900]);
    expect(scroller.position.y).toBe(700);
    expect(got.scroller).toBe(scroller);
    expect(connections()).toBe(0);
  });

  test('equal inline props send nothing, and leave the app’s own configure alone', async () => {
    const { got, tree } = setUp();
    const props = () => ({ mode: 'virtual', lerp: 0.5, range: { y: [0, 900] }, middlewares: [wheel] });
    const app = await render(tree(props()));
    await step(() => got.scroller.configure({ lerp: 0.2 }));
    const snapshot = got.scroller.actor.getSnapshot();
    await app.rerender(tree(props()));
    expect(got.scroller.actor.getSnapshot()).toBe(snapshot);
    await app.rerender(tree({ ...props(), wheelMultiplier: 3 }));
    expect(got.scroller.options.lerp).toBe(0.2);
  });

  test('a render in mid-move does not interrupt it', async () => {
    const { got, tree } = setUp();
    const app = await render(tree(VIRTUAL));
    const move = got.scroller.goTo(1000, { duration: 100 });
    await frame(2);
    await app.rerender(tree({ ...VIRTUAL, lerp: 0.3, middlewares: [() => {}] }));
    await frame(12);
    expect(await move).toBe('arrived');
  });

  test('middlewares are those of the last render, and the defaults once removed', async () => {
    const { got, tree } = setUp();
    const by = (y) => tree({ ...VIRTUAL, lerp: 1, middlewares: [() => ({ x: 0, y })] });
    const app = await render(by(10));
    await app.rerender(by(70));
    await step(() => got.scroller.trigger());
    await frame(2);
    expect(got.scroller.position.y).toBe(70);
    await app.rerender(tree(VIRTUAL));
    expect(got.scroller.middlewares).toHaveLength(3);
  });

  test.each([
    ['passive', useEffect],
    ['layout', useLayoutEffect],
  ])('a child’s %s effect finds it connected, also with the scroller as a prop', async (_, useAnyEffect) => {
    const moves = [];
    function Mover({ scroller }) {
      useAnyEffect(() => {
        expect(scroller.element).toBe(document.documentElement);
        moves.push(scroller.goTo(300, { duration: 50 }));
      }, [scroller]);
      return null;
    }
    const Parent = () => <Mover scroller={useScroller()} />;
    const { got, tree } = setUp();
    await render(tree(VIRTUAL, <Parent />));
    await frame(10);
    expect(await moves.at(-1)).toBe('arrived');
    expect(got.scroller.position.y).toBe(300);
  });

  test('a changed prop applies before the children’s layout effects', async () => {
    function ToEnd({ end }) {
      const scroller = useScroller();
      useLayoutEffect(() => void scroller.goTo(end, { animated: false }), [scroller, end]);
      return null;
    }
    const { got, tree } = setUp();
    const upTo = (end) => tree({ mode: 'virtual', range: [0, end] }, <ToEnd end={end} />);
    const app = await render(upTo(100));
    await app.rerender(upTo(900));
    expect(got.scroller.position.y).toBe(900);
  });

  test('providers nest', async () => {
    const [outer, inner] = [setUp(), setUp()];
    await render(outer.tree(VIRTUAL, inner.tree({ ...VIRTUAL, target: '#box' }, <div id="box" />)));
    await jump(inner.got.scroller, 40);
    expect(inner.got.scroller.element.id).toBe('box');
    expect([outer.got.scroller.position.y, inner.got.scroller.position.y]).toEqual([0, 40]);
  });

  test.each(['inside', 'around', 'after'])(
    'a ref target %s it is connected before effects',
    async (place) => {
      const seen = [];
      function Child() {
        const scroller = useScroller();
        useEffect(() => void seen.push(scroller.element?.id), [scroller]);
        return null;
      }
      function App() {
        const ref = useRef(null);
        const box = (children) => <div id="box" ref={ref} children={children} />;
        const provider = (children) => <ScrollProvider target={ref} children={children} />;
        if (place === 'inside') return provider(box(<Child />));
        if (place === 'around') return box(provider(<Child />));
        return (
          <>
            {provider(<Child />)}
            {box()}
          </>
        );
      }
      const connections = countConnections();
      await render(<App />);
      expect(new Set(seen)).toEqual(new Set(['box']));
      expect(connections()).toBe(0);
    },
  );

  test.each(['ref', 'selector'])(
    'a %s target mounts late, changes and goes with no render of the provider',
    async (kind) => {
      const ref = { current: null };
      const seen = [];
      let show;
      function Child() {
        const scroller = useScroller();
        useEffect(() => void seen.push(scroller.element?.id), [scroller]);
        return null;
      }
      function Late() {
        const [id, setId] = useState();
        show = setId;
        return id && <div key={id} id={id} className="box" ref={ref} children={id === 'a' && <Child />} />;
      }
      const { got, tree } = setUp();
      await render(tree({ ...VIRTUAL, target: kind === 'ref' ? ref : '.box' }, <Late />));
      expect(got.scroller.element).toBe(null);
      await step(() => show('a'));
      expect(new Set(seen)).toEqual(new Set(['a']));
      await jump(got.scroller, 250);
      await step(() => show('b'));
      expect(got.scroller.element.id).toBe('b');
      expect(got.scroller.position.y).toBe(250);
      await step(() => show(undefined));
      expect(got.scroller.element).toBe(null);
    },
  );

  test('a zone with no axis of its own follows the axis prop', async () => {
    const Item = () => useZone({ from: 100, to: 200 }).state;
    const { got, tree } = setUp();
    const item = <Item />;
    const app = await render(tree(VIRTUAL, item));
    await app.rerender(tree({ ...VIRTUAL, axis: 'x' }, item));
    await jump(got.scroller, 150);
    expect(app.container.textContent).toBe('inside');
  });

  test('a null target waits, and a removed one is the window', async () => {
    const { got, tree } = setUp();
    const element = document.body.appendChild(document.createElement('div'));
    const app = await render(tree({ target: null }));
    expect(got.scroller.element).toBe(null);
    await app.rerender(tree({ target: element }));
    expect(got.scroller.element).toBe(element);
    await app.rerender(tree({}));
    expect(got.scroller.element).toBe(document.documentElement);
  });

  test('an inline ref callback on the target causes no reconnection', async () => {
    const ref = { current: null };
    const { tree } = setUp();
    const page = () => <div ref={(node) => void (ref.current = node)}>{tree({ target: ref })}</div>;
    const app = await render(page());
    const connections = countConnections(ref.current);
    await app.rerender(page());
    expect(connections()).toBe(0);
  });

  test.each([true, false])('inspect follows its prop (given at first: %s)', async (isGivenFirst) => {
    const { got, tree } = setUp();
    const [first, second] = [[], []];
    const app = await render(
      tree(isGivenFirst ? { ...VIRTUAL, target: window, inspect: (event) => first.push(event) } : VIRTUAL),
    );
    const start = first.find(({ event }) => event?.type === 'xstate.init');
    expect(start?.event.input).toEqual(isGivenFirst ? VIRTUAL : undefined);
    await app.rerender(tree({ ...VIRTUAL, inspect: { next: (event) => second.push(event) } }));
    await jump(got.scroller, 10);
    const moves = (events) =>
      events.filter(({ type, event }) => type === '@xstate.event' && event.type === 'goTo');
    expect([moves(first).length, moves(second).length]).toEqual([0, 1]);
  });

  test.each([
    [{ lerp: 5 }, 'lerp must be a number above 0, up to 1; got 5'],
    [{ range: [10, 0] }, 'range must be [min, max]'],
    [{ middlewares: [1] }, 'middlewares must be an array of functions'],
    [{ target: 42 }, 'target must be an element'],
    [{ target: '>>' }, 'target must be an element'],
    [{ inspect: 'yes' }, 'inspect must be a function or an observer'],
  ])('refuses %j', async (props, message) => {
    expect(await failure(<ScrollProvider {...props} />)).toContain(message);
  });

  test('useScroller outside it names itself and the cure', async () => {
    expect(await failure(<Hook use={useScroller} />)).toMatch(
      /useScroller was called outside a <ScrollProvider>.*useConnect/,
    );
  });
});
