// @vitest-environment jsdom
import { renderToString } from 'react-dom/server';
import { ScrollProvider, usePin, useScrub, useSnap, useSteps } from 'scroll-statechart/react';
import { expect, test } from 'vitest';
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

describeBothModes('the effect hooks', ({ render, failure, jump }) => {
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
