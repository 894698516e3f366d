// @vitest-environment jsdom
import { createBrowserInspector, createBrowserReceiver } from '@statelyai/inspect';
import { scrollMachine, snap } from 'scroll-statechart';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scrollBox, turnWheel } from './fake-dom';
import { useRig } from './rig';

const rig = useRig();
const asJson = (value) => JSON.parse(JSON.stringify(value));

let listening;
afterEach(() => listening.abort());

/** Stately's inspector and its receiver, in two stand-in windows, so that no address is ever opened. */
function connectStately(options) {
  listening = new AbortController();
  function createWindow() {
    const target = new EventTarget();
    return {
      addEventListener: (type, listener) =>
        target.addEventListener(type, listener, { signal: listening.signal }),
      // Like a browser, this refuses functions and elements.
      postMessage: (data) =>
        target.dispatchEvent(new MessageEvent('message', { data: structuredClone(data) })),
    };
  }
  const popup = createWindow();
  const app = { ...createWindow(), open: () => popup };
  const { inspect } = createBrowserInspector({ window: app, url: 'about:blank', ...options });
  const received = [];
  createBrowserReceiver({ window: { ...popup, opener: app } }).subscribe((event) => received.push(event));
  return { inspect, received };
}

/** Zones, a goTo to an element with an easing, and a wheel that ends in a snap. */
async function runScroller(options) {
  const { inspect, received } = connectStately(options);
  const box = scrollBox();
  const section = box.appendChild(document.createElement('section'));
  section.textContent = 'private words';
  const layout = { offsetTop: 2000, offsetHeight: 600, offsetWidth: 400, offsetParent: box };
  for (const [name, value] of Object.entries(layout)) Object.defineProperty(section, name, { value });
  section.getBoundingClientRect = () => new DOMRect(0, 2000 - box.scrollTop, 400, 600);
  section.getClientRects = () => [section.getBoundingClientRect()];

  const sent = [];
  const scroller = rig.create({ target: box, mode: 'smooth', middlewares: undefined, inspect });
  scroller.actor.system.inspect(({ type, event, snapshot, actorRef }) => {
    if (type === '@xstate.snapshot') sent.push(asJson({ event, snapshot, sessionId: actorRef.sessionId }));
  });
  scroller.zone({ name: 'section', element: section, onEnter() {} });
  scroller.zone({ from: 0, to: Infinity });
  const arrival = scroller.goTo(section, { duration: 200, easing: (time) => time * time });
  rig.settle();
  expect([await arrival, scroller.position.y]).toEqual(['arrived', 2000]);

  snap(scroller, { points: [0, 2000, 2500], duration: 100, easing: Math.sqrt });
  turnWheel(400, {}, box);
  rig.settle();
  expect(scroller.position.y).toBe(2500);

  // The package sends when the browser is idle.
  await vi.runAllTimersAsync();
  const snapshots = received.filter(({ type }) => type === '@xstate.snapshot').slice(-sent.length);
  return { scroller, sent, received, snapshots };
}

describe("Stately's inspector", () => {
  test('gets the chart, the zone actors, and every event and state', async () => {
    const { sent, received, snapshots } = await runScroller();
    const actors = received.filter(({ type }) => type === '@xstate.actor');
    expect(actors.map(({ definition }) => JSON.parse(definition).id)).toEqual(['scroll', 'zone', 'zone']);
    expect(JSON.parse(actors[0].definition).states).toEqual(asJson(scrollMachine.config.states));

    const essentials = ({ event, sessionId, snapshot }) => ({ event, sessionId, state: snapshot.value });
    expect(snapshots.map(essentials)).toEqual(sent.map(essentials));
    expect(snapshots.map(({ snapshot }) => snapshot.value)).toEqual(
      expect.arrayContaining(['animating-goTo', 'user-scrolling', 'idle', 'inside']),
    );
    expect(JSON.stringify(received)).not.toMatch(/private words|\[Circular\]/);
  });

  // By default the package cuts every object short after its tenth field, and the context has more.
  test('gets every context whole, given the limit that the docs name', async () => {
    const { sent, snapshots } = await runScroller({ serializationDepthLimit: 100 });
    const contexts = (list) => list.map(({ snapshot }) => snapshot.context);
    expect(contexts(snapshots)).toEqual(contexts(sent));
  });
});
