import { Suspense } from 'react';
import { ScrollProvider, useScroll, useScroller, useZone } from 'scroll-statechart/react';

function Status({ gate }) {
  if (gate?.isClosed) throw gate.opened;
  globalThis.scroller = useScroller();
  const position = useScroll(({ context }) => context.position.y);
  const { ref, state } = useZone({ reflect: true });
  return <output ref={ref}>{`${position} ${state}`}</output>;
}

/** Rendered in Node and hydrated in the browser, where `gate` holds back the second status. */
export function Article({ gate }) {
  return (
    <ScrollProvider mode="smooth">
      <Status />
      <Suspense>
        <Status gate={gate} />
      </Suspense>
      <div className="column" />
    </ScrollProvider>
  );
}
