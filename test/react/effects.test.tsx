// @vitest-environment jsdom
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { ScrollProvider, usePin, useReveal, useScrub, useSnap, useSteps } from 'scroll-statechart/react';
import { expect, test } from 'vitest';
import { effects, partsOf } from '../../src/internals';
import { describeBothModes, Grab, Hook, step, VIRTUAL } from './harness';

test('the effects render on the server with their initial values', () => {
  function Page() {
    const values = [
      usePin({ distance: 100 }).state,
      useScrub({ keyframes: [] }).getProgress(),
      useSteps({ points: 'p' }).index,
      useSnap({ points: 'p' }).index,
    ];
    return values.join();
  }
  const page = (
    <ScrollProvider>
      <Page />
    </ScrollProvider>
  );
  expect(renderToString(page)).toBe('before,0,-1,-1');
});

const EFFECT_HOOKS = [
  ['useReveal', useReveal, { elements: 'p' }],
  ['useScrub', useScrub, { element: 'p', keyframes: { opacity: [0, 1] } }],
  ['usePin', usePin, { element: 'p', distance: 100 }],
  ['useSteps', useSteps, { points: 'p' }],
];

const followedElements = () => [...effects].map(({ source }) => source.page()?.element);

describeBothModes('the effect hooks', ({ render, failure, frame, jump }) => {
  test('useSnap tells of each new index once, also when its points change', async () => {
    const seen = { changes: [] };
    function Pages({ points }) {
      seen.snap = useSnap({ points, onChange: ({ index }) => seen.changes.push(index) });
      return <Grab into={seen} />;
    }
    const app = (points) => (
      <ScrollProvider {...VIRTUAL}>
        <Pages points={points} />
      </ScrollProvider>
    );
    const { rerender } = await render(app([0, 1000]));
    await step(() => seen.snap.next({ animated: false }));
    await rerender(app([0, 1000]));
    await rerender(app([0, 500, 1000]));
    await jump(seen.scroller, 0);
    expect([seen.snap.index, seen.changes]).toEqual([0, [1, 2, 0]]);
  });

  test.each(EFFECT_HOOKS)(
    "%s follows its container, and without one the provider's scroller",
    async (_, use, options) => {
      const seen = {};
      const box = createRef();
      const app = (container, key) => (
        <ScrollProvider>
          <Grab into={seen} />
          <Hook use={() => use({ ...options, container })} />
          {key && (
            <main key={key} ref={box}>
              <p />
            </main>
          )}
        </ScrollProvider>
      );
      const { rerender, unmount } = await render(app(box));
      expect(followedElements()).toEqual([undefined]);

      for (const [container, key] of [
        [box, 'mounts late'],
        [box, 'is replaced'],
        ['main', 'is selected'],
      ]) {
        await rerender(app(container, key));
        await frame();
        expect(followedElements(), key).toHaveLength(1);
        expect(followedElements()[0], key).toBe(box.current);
      }
      await rerender(app(null, 'is not mounted'));
      expect(followedElements()).toEqual([undefined]);
      await rerender(app(box.current, 'is not mounted'));
      expect(followedElements()[0]).toBe(box.current);

      await rerender(app(undefined, 'is not followed'));
      expect([...effects].map(({ source }) => source === partsOf(seen.scroller).source)).toEqual([true]);
      await unmount();
      expect(effects.size).toBe(0);
    },
  );

  test.each([...EFFECT_HOOKS, ['useSnap', useSnap, { points: [0, 100] }]])(
    '%s ends with its signal, until it gets another',
    async (_, use, options) => {
      const [first, second] = [new AbortController(), new AbortController()];
      const app = (signal, name) => (
        <ScrollProvider>
          <Hook use={() => use({ ...options, signal, name })} />
          <p />
        </ScrollProvider>
      );
      const names = () => [...effects].map((effect) => effect.options.name);
      const { rerender } = await render(app(first.signal, 'first'));
      expect(names()).toEqual(['first']);

      await step(() => first.abort());
      expect(names()).toEqual([]);
      await rerender(app(first.signal, 'first'));
      await rerender(app(first.signal, 'changed'));
      expect(names()).toEqual([]);

      await rerender(app(second.signal, 'changed'));
      expect(names()).toEqual(['changed']);
      await step(() => second.abort());
      expect(names()).toEqual([]);
    },
  );

  test.each([
    [() => useSteps({ points: 'p', onChange: 1 }), 'onChange must be a function'],
    [() => useScrub(), "useScrub's options must be an object"],
    [() => usePin({ element: 'body', distance: 9 }), "got 'virtual'"],
  ])('a bad option reaches the error boundary: %#', async (use, message) => {
    const app = (
      <ScrollProvider {...VIRTUAL}>
        <Hook use={use} />
      </ScrollProvider>
    );
    expect(await failure(app)).toContain(message);
  });
});
