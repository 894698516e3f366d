import { useMachine } from '@xstate/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { scrollMachine } from 'scroll-statechart';
import {
  ScrollProvider,
  useComposer,
  useConnect,
  useScroll,
  useScroller,
  useScrollFrame,
  useZone,
} from 'scroll-statechart/react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

test('the provider and every hook render with no DOM and no warning', () => {
  const logged = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  function Page() {
    const { ref, state, getProgress } = useZone({ element: '#hero', reflect: true });
    useScrollFrame(() => {});
    useComposer(() => {});
    const chart = useScroll(({ value }) => value);
    return <p ref={ref}>{[chart, useScroller().position.y, state, getProgress()].join(' ')}</p>;
  }
  const html = renderToString(
    <StrictMode>
      <ScrollProvider mode="virtual" start={40} target="#box">
        <Page />
      </ScrollProvider>
    </StrictMode>,
  );
  expect(typeof window).toBe('undefined');
  expect(html).toBe('<p>idle 40 before 0</p>');
  expect(logged.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

test('so do useMachine and useConnect', () => {
  function Page() {
    const [snapshot, , actor] = useMachine(scrollMachine);
    return `${snapshot.value} ${useZone({ from: 0, to: 10 }, useConnect(actor)).state}`;
  }
  expect(renderToString(<Page />)).toBe('idle before');
});
