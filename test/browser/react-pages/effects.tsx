import { StrictMode, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  ScrollProvider,
  usePin,
  useReveal,
  useScroller,
  useScrub,
  useSnap,
  useSteps,
  useZone,
} from 'scroll-statechart/react';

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

function Word({ zone }) {
  const { ref } = useExposed('faded', useScrub({ zone, keyframes: () => ({ opacity: [0, 1] }) }));
  return (
    <b id="word" ref={ref}>
      word
    </b>
  );
}

function Scenes({ distance = 1000 }) {
  const { ref, zone } = usePin({ distance });
  const later = useZone({ from: 2000, distance: 1000 });
  useExposed('scenes', useSnap({ type: 'page', within: zone, points: ['0%', '50%', '100%'], duration: 50 }));
  useScrub({ zone: later.zone, onProgress: (progress) => changes.push(`${progress} of ${distance}`) });
  return (
    <section ref={ref} style={{ height: 400 }}>
      <Word zone={zone} />
    </section>
  );
}

function Cards({ count = 3 }) {
  const onReveal = (_, index) => changes.push(`${index} of ${count}`);
  useReveal({ elements: '.card', duration: 60000, onReveal });
  const { ref } = useExposed('title', useReveal({ duration: 60000 }));
  return (
    <>
      <style>{'h1:not([data-revealed]) { opacity: 0 }'}</style>
      <h1 ref={ref} style={{ height: 100, margin: 0 }}>
        Title
      </h1>
      {Array.from({ length: count }, (_, index) => (
        <div key={index} className="card" style={{ height: 500 }} />
      ))}
    </>
  );
}

function Rows({ count = 3 }) {
  const rows = useRef([]);
  useExposed(
    'rows',
    useReveal({ elements: rows, duration: 60000, onReveal: (_, index) => changes.push(index) }),
  );
  return Array.from({ length: count }, (_, index) => (
    <p key={index} ref={(row) => void (rows.current[index] = row)} style={{ height: 50, margin: 0 }} />
  ));
}

/** Used twice, with nothing but one ref. All its functions are new in each render. */
function Panel({ distance }) {
  const scope = useRef(null);
  const sequence = [
    { targets: 'b', keyframes: () => ({ opacity: [0, 1] }), duration: 60000, easing: (progress) => progress },
    { targets: 'i', keyframes: { opacity: [0, 1] }, duration: 60000, at: '<' },
  ];
  const { zone } = usePin({ scope, element: 'article', distance: () => distance });
  useScrub({ scope, zone, sequence, easing: 'power1.in' });
  useReveal({ scope, targets: 'u', delay: 100, duration: 60000, fill: 'forwards', line: () => '50%' });
  return (
    <div ref={scope}>
      <article style={{ height: 400 }}>
        <b>b</b> <i>i</i> <u>u</u>
      </article>
    </div>
  );
}

function Panels({ distance = 400 }) {
  useExposed('panels', {});
  return (
    <>
      <div style={{ height: 500 }} />
      <Panel distance={distance} />
      <Panel distance={distance} />
    </>
  );
}

function Page({ name, ...props }) {
  const Content = { Fade, Gallery, Story, Deck, Scenes, Cards, Rows, Panels }[name];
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
