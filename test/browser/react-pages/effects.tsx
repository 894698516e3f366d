import { StrictMode, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ScrollProvider, usePin, useScroller, useScrub, useSnap, useSteps } from 'scroll-statechart/react';

const renders = (window.renders = {});
const changes = (window.changes = []);

/** Logs each render, and puts the hook's result on the window. */
function useExposed(name, result) {
  window.scroller = useScroller();
  useEffect(() => {
    window[name] = result;
    (renders[name] ??= []).push(result.state ?? result.index ?? null);
  });
  return result;
}

function Fade({ to = 1 }) {
  const { ref } = useExposed(
    'fade',
    useScrub({ band: [0, 0], keyframes: { opacity: [0, to] }, easing: (progress) => progress }),
  );
  return <div id="photo" ref={ref} style={{ height: 1000 }} />;
}

function Gallery({ hasTrack = true }) {
  const track = useRef(null);
  const { ref } = useExposed('held', usePin({ track }));
  return (
    <section ref={ref}>
      <div>{hasTrack && <div id="track" ref={track} style={{ width: 1500, height: 300 }} />}</div>
    </section>
  );
}

function Story({ count = 3 }) {
  const onChange = ({ index, previous }) => changes.push(`${previous}>${index} of ${count}`);
  useExposed('story', useSteps({ points: '.step', line: 0, links: 'nav a', onChange }));
  const ids = Array.from({ length: count }, (_, index) => `step${index}`);
  return (
    <>
      <nav style={{ height: 100 }}>
        {ids.map((id) => (
          <a key={id} href={`#${id}`} />
        ))}
      </nav>
      {ids.map((id) => (
        <div key={id} id={id} className="step" style={{ height: 500 }} />
      ))}
    </>
  );
}

function Deck() {
  const [within, first, second] = [useRef(null), useRef(null), useRef(null)];
  useExposed(
    'deck',
    useSnap({ type: 'page', points: [first, { element: second }], within, duration: 50, easing: (t) => t }),
  );
  return (
    <div ref={within} style={{ paddingTop: 1000 }}>
      <div ref={first} style={{ height: 400 }} />
      <div ref={second} style={{ height: 400 }} />
    </div>
  );
}

function Page({ name, ...props }) {
  const Content = { Fade, Gallery, Story, Deck }[name];
  const pane = useRef(null);
  return (
    <ScrollProvider mode="smooth" lerp={0.5} target={pane}>
      <div ref={pane} style={{ width: 500, height: 400, overflow: 'auto', scrollbarWidth: 'none' }}>
        {Content && <Content {...props} />}
        <div className="column" />
      </div>
    </ScrollProvider>
  );
}

let root;

export function render(props) {
  root ??= createRoot(document.getElementById('root'));
  flushSync(() =>
    root.render(
      <StrictMode>
        <Page {...props} />
      </StrictMode>,
    ),
  );
}
