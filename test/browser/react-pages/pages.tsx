import { useMachine } from '@xstate/react';
import { Profiler, StrictMode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { scrollbar, scrollMachine, snap } from 'scroll-statechart';
import {
  ScrollProvider,
  useConnect,
  useScroll,
  useScroller,
  useScrollFrame,
  useZone,
} from 'scroll-statechart/react';
import { Article } from './Article';

const log = (window.log = []);
const BOX = { height: 300, width: 400, overflow: 'auto' };

function Expose({ as = 'scroller' }) {
  window[as] = useScroller();
  return null;
}

function StateLabel() {
  const state = useScroll((snapshot) => snapshot.value);
  useScrollFrame(({ y }) => (window.framesSeen ??= []).push(y));
  // No dependencies: it logs each render.
  useEffect(() => void log.push(state));
  return null;
}

function Row({ index }) {
  const { ref, state } = useZone({ reflect: true, onEnter: () => log.push(index) });
  return <div ref={ref} className={state} style={{ height: 100 }} />;
}

function Late({ children }) {
  const [isShown, setShown] = useState(false);
  window.show = setShown;
  return isShown && children;
}

function Extras() {
  const scroller = useScroller();
  useEffect(() => {
    const bar = scrollbar(scroller);
    const pages = snap(scroller, { type: 'page', points: [0, 700, 1400] });
    const zone = scroller.zone({ element: '#goal', onEnter: () => log.push('enter') });
    scroller.goTo('#goal').then((result) => (window.result = result));
    return () => [bar, pages, zone].forEach((extra) => extra.remove());
  }, [scroller]);
  return null;
}

const PAGES = {
  Plain: (options) => (
    <ScrollProvider {...options}>
      <Expose />
      <StateLabel />
      <div className="column" />
    </ScrollProvider>
  ),
  Machine() {
    const [snapshot, , actor] = useMachine(scrollMachine, { input: { mode: 'smooth' } });
    const scroller = useConnect(actor);
    window.scroller = scroller;
    const { state } = useZone({ from: 100, to: 500, onEnter: () => log.push('enter') }, scroller);
    return <div className="column">{`${snapshot.context.position.y} ${state}`}</div>;
  },
  List: ({ count }) => (
    <ScrollProvider mode="smooth">
      <Expose />
      <Profiler id="rows" onRender={() => window.commits++}>
        {Array.from({ length: count }, (_, index) => (
          <Row key={index} index={index} />
        ))}
      </Profiler>
    </ScrollProvider>
  ),
  Nested() {
    const box = useRef(null);
    return (
      <ScrollProvider mode="smooth">
        <Expose as="outer" />
        <ScrollProvider mode="smooth" target={box}>
          <Expose />
          <div id="box" ref={box} style={BOX}>
            <div style={{ height: 400 }} />
            <Row index={0} />
            <div className="column" />
          </div>
        </ScrollProvider>
        <div className="column" />
      </ScrollProvider>
    );
  },
  OnMount({ isLate }) {
    const ref = useRef(null);
    const box = (
      <div id="box" ref={ref} style={BOX}>
        <Extras />
        <div style={{ height: 700 }} />
        <div id="goal" className="column" />
      </div>
    );
    return (
      <ScrollProvider mode="smooth" target={ref}>
        <Expose />
        {isLate ? <Late>{box}</Late> : box}
      </ScrollProvider>
    );
  },
};

let root;

export function render(name, props) {
  const Page = PAGES[name];
  root ??= createRoot(document.getElementById('root'));
  flushSync(() => root.render(<StrictMode>{Page && <Page {...props} />}</StrictMode>));
}

export function hydrate() {
  const gate = { isClosed: true };
  gate.opened = new Promise((resolve) => (window.openGate = () => resolve((gate.isClosed = false))));
  hydrateRoot(
    document.getElementById('root'),
    <StrictMode>
      <Article gate={gate} />
    </StrictMode>,
  );
}
