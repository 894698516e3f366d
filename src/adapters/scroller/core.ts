import type { ScrollContext } from '../../machines/context';
import type { InputEvent, LayoutEvent, ScrollMachineEvent } from '../../machines/events';
import { resolveRange } from '../../machines/options';
import type { Range } from '../../machines/range';
import type { ScrollActor, ScrollSnapshot } from '../../machines/scrollMachine';
import { needsFrames } from '../../machines/selectors';
import type { Vector } from '../../machines/vector';
import { createCleanup, type Undo } from '../common/cleanup';
import { createClock, type Clock } from './clock';
import type { Page } from '../page/page';
import { wantFrames } from './frameLoop';
import { createZones, type Zones } from '../zones/createZones';
import { createAnnouncer, EVENT_TYPES, type Announcer } from './announcer';
import { createEmitter, type Emitter } from './emitter';
import { createMoves, type Moves } from './moves';
import { createPipeline, type Pipeline } from './pipeline';
import type { ScrollerEvents } from './types';

/** What `connect` adds to a scroller. */
export interface Connection {
  page: Page;
  /** Tells the chart if the page is not where we left it, or, with `checkSize`, has changed size. */
  sync(checkSize?: boolean): void;
  /** Brings the page in line with a snapshot. */
  render(snapshot: ScrollSnapshot): void;
  measure(): void;
  /** Where the page's own CSS snap points would take a scroll to `position`, if it has any. */
  cssSnapped(position: Vector): Vector | undefined;
  disconnect: Undo;
}

/** What it takes to turn an element or a share of the range into a position. */
export interface Geometry {
  page?: Page;
  range: Range;
  viewport: Vector;
}

export type Layout = Omit<LayoutEvent, 'type'>;

/** The wiring around one actor, shared by the scroller's methods, `connect` and the extras. */
export interface Core {
  actor: ScrollActor;
  clock: Clock;
  emitter: Emitter<ScrollerEvents>;
  announcer: Announcer;
  pipeline: Pipeline;
  zones: Zones;
  moves: Moves;
  connection?: Connection;
  /** Each adds its part to the layout event. */
  measurers: Set<(geometry: Geometry) => Layout>;
  /** Called with each snapshot, after the page and the listeners. */
  watchers: Set<(snapshot: ScrollSnapshot) => void>;
  autoUpdate: boolean;
  isDestroyed: boolean;
  context(): ScrollContext;
  geometry(): Geometry;
  send(event: ScrollMachineEvent): void;
  /** Stamps the input with a time that never runs backwards, so that the chart drops no real input. */
  sendInput(input: Omit<InputEvent, 'type' | 'time'>, timeStamp?: number): void;
  relayout(layout?: Layout): void;
  /** Measures the page, if there is one, and all that depends on it or on the range. */
  measure(): void;
  runFrame(time: number): void;
  /** Asks for frames or lets them go, as the chart and the pending work need. */
  schedule(): void;
  subscribe: Undo;
  destroy: Undo;
}

export function createCore(actor: ScrollActor): Core {
  const emitter = createEmitter<ScrollerEvents>(EVENT_TYPES);
  const subscriptions = createCleanup();
  const announcer = createAnnouncer(emitter, actor.getSnapshot());
  let { options } = actor.getSnapshot().context;
  let isTicking = false;

  const onBrowserFrame = (time: number): void => core.runFrame(core.clock.frame(time, false));

  function publish(snapshot: ScrollSnapshot): void {
    const isFrame = isTicking;
    isTicking = false;
    core.connection?.render(snapshot);
    // New options can mean a new range, on which zones and snap points may depend.
    if (options !== (options = snapshot.context.options)) core.measure();
    core.zones.notify(snapshot);
    announcer.announce(snapshot, isFrame);
    for (const watch of core.watchers) watch(snapshot);
    core.schedule();
  }

  const parts: Omit<Core, 'zones' | 'moves'> = {
    actor,
    emitter,
    announcer,
    clock: createClock(),
    pipeline: createPipeline(),
    measurers: new Set(),
    watchers: new Set(),
    autoUpdate: true,
    isDestroyed: false,
    context: () => actor.getSnapshot().context,

    geometry() {
      const { options, range, viewport } = core.context();
      const page = core.connection?.page;
      // From the page, not the chart, which may not have heard of the latest measurements yet.
      return page
        ? { page, range: resolveRange(options, page.limit), viewport: page.viewport }
        : { range, viewport };
    },
    send(event) {
      core.zones.flush();
      if (!core.isDestroyed) actor.send(event);
    },
    sendInput(input, timeStamp) {
      const time = Math.max(core.clock.stamp(timeStamp), core.context().gesture.timestamp);
      const { source, delta, move, momentum, native, repeat, toEdge } = input;
      core.send({ type: 'input', source, time, delta, move, momentum, native, repeat, toEdge });
    },
    relayout(layout) {
      const event: LayoutEvent = { type: 'layout', ...layout };
      for (const measure of core.measurers) Object.assign(event, measure(core.geometry()));
      if (Object.keys(event).length > 1) core.send(event);
    },
    measure: () => (core.connection ? core.connection.measure() : core.relayout()),
    runFrame(time) {
      core.zones.flush();
      core.connection?.sync();
      const snapshot = actor.getSnapshot();
      if (core.isDestroyed || !(needsFrames(snapshot) || announcer.owesScroll(snapshot)))
        return core.schedule();
      // Also after a jump, when the chart ignores it: listeners then run inside the actor's queue, as always.
      isTicking = true;
      actor.send({ type: 'tick', time });
    },
    schedule() {
      const snapshot = actor.getSnapshot();
      const hasWork = needsFrames(snapshot) || announcer.owesScroll(snapshot) || core.zones.isPending();
      wantFrames(onBrowserFrame, hasWork && core.autoUpdate && !core.isDestroyed);
    },
    // Called again on each connect: React's StrictMode restarts an actor, which drops its listeners.
    subscribe() {
      subscriptions.run();
      for (const subscription of [
        actor.subscribe({ next: publish, complete: core.destroy }),
        actor.on('goToEnd', ({ id, result }) => core.moves.settle(id, result)),
      ]) {
        subscriptions.add(subscription.unsubscribe);
      }
    },
    destroy() {
      if (core.isDestroyed) return;
      core.isDestroyed = true;
      subscriptions.run();
      core.connection?.disconnect();
      core.pipeline.clear();
      core.zones.clear();
      core.moves.interruptAll();
      core.schedule();
      emitter.emit('destroy', undefined);
      emitter.clear();
    },
  };
  const core = parts as Core;
  core.zones = createZones(core);
  core.moves = createMoves(core);
  core.subscribe();
  return core;
}
