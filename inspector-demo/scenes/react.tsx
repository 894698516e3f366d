// A React page that owns the actor. Under a <ScrollProvider>, the hooks need no `scroller` argument.
import { useMachine } from '@xstate/react';
import { memo, useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { scrollMachine, type Scroller } from 'scroll-statechart';
import { useComposer, useConnect, useScroll, useScrollFrame, useZone } from 'scroll-statechart/react';
import './react.css';

type Props = { scroller: Scroller };

function Card({
  scroller,
  name,
  text,
  children,
}: Props & { name: string; text: string; children?: ReactNode }): ReactElement {
  const { ref, state } = useZone({ name, band: ['35%', '65%'], reflect: true }, scroller);
  return (
    <section ref={ref}>
      <h2>{name}</h2>
      <span className="badge">{state}</span>
      <p>{text}</p>
      {children}
    </section>
  );
}

function Direction({ scroller }: Props): ReactElement {
  const isBack = useScroll(({ context }) => context.direction < 0, Object.is, scroller);
  return <samp>{isBack ? '↑ going up' : '↓ going down'}</samp>;
}

function Position({ scroller }: Props): ReactElement {
  const readout = useRef<HTMLElement>(null);
  useScrollFrame(({ y }) => (readout.current!.textContent = `${y.toFixed(1)} px`), scroller);
  return <samp ref={readout} />;
}

function Boost({ scroller }: Props): ReactElement {
  const [isOn, setOn] = useState(false);
  useComposer(
    ({ delta, source }) => (isOn && source === 'wheel' ? { x: delta.x, y: delta.y * 2 } : delta),
    {},
    scroller,
  );
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={() => setOn(!isOn)} /> Double the wheel
    </label>
  );
}

// `useMachine` renders its component with each snapshot, so the rest of the page is kept out of that.
const Cards = memo(function Cards({ scroller }: Props): ReactElement {
  return (
    <>
      <Card
        scroller={scroller}
        name="useZone"
        text="Each card is a zone, with an actor of its own. It renders when it goes from before to inside to after."
      />
      <Card
        scroller={scroller}
        name="useScroll"
        text="Selects from the snapshot, and renders only when the selection changes."
      >
        <Direction scroller={scroller} />
      </Card>
      <Card
        scroller={scroller}
        name="useScrollFrame"
        text="Runs once a frame and causes no render, for values that go straight to the DOM."
      >
        <Position scroller={scroller} />
      </Card>
      <Card
        scroller={scroller}
        name="useComposer"
        text="Adds a middleware between the input and the chart, for as long as it is mounted."
      >
        <Boost scroller={scroller} />
      </Card>
      <Card
        scroller={scroller}
        name="useConnect"
        text="Connects the actor to the page, and gives you the scroller."
      >
        <button onClick={() => void scroller.goTo(0)}>Back to the top</button>
      </Card>
    </>
  );
});

function Page({ onReady }: { onReady(scroller: Scroller): void }): ReactElement {
  const [snapshot, , actor] = useMachine(scrollMachine, { input: { mode: 'smooth' } });
  const scroller = useConnect(actor);
  useEffect(() => onReady(scroller), [onReady, scroller]);
  return (
    <div className="hooks">
      <header>
        <h1>One machine, a&nbsp;few hooks.</h1>
        <p>
          The chart is a plain XState machine, so <code>useMachine</code> runs it.
        </p>
        <p>
          Right now it is <b style={{ color: `var(--${snapshot.value})` }}>{snapshot.value}</b>
        </p>
      </header>
      <Cards scroller={scroller} />
    </div>
  );
}

export async function mount(element: HTMLElement): Promise<Scroller> {
  const root = createRoot(element);
  const scroller = await new Promise<Scroller>((resolve) => root.render(<Page onReady={resolve} />));
  scroller.on('destroy', () => root.unmount());
  return scroller;
}
