import { Suspense, useRef } from 'react';
import { ScrollProvider, usePin, useScroller } from 'scroll-statechart/react';

function Title({ end }) {
  globalThis.scroller = useScroller();
  const { ref } = usePin({ from: { edge: 'center', line: '50%' }, to: { element: end, line: '100%' } });
  return <section id="title" ref={ref} style={{ height: 200 }} />;
}

function Late({ gate }) {
  if (gate?.isClosed) throw gate.opened;
  return <div id="late" style={{ height: 900, marginTop: 20 }} />;
}

/** A pin before a boundary that `gate` holds back. */
export function Story({ gate, mode }) {
  const end = useRef(null);
  return (
    <ScrollProvider mode={mode}>
      <div style={{ height: 1000 }} />
      <Title end={end} />
      <Suspense fallback={<div id="fallback" style={{ height: 900, marginTop: 20 }} />}>
        <Late gate={gate} />
      </Suspense>
      <div ref={end} className="column" />
    </ScrollProvider>
  );
}
