import { isStopped, onStartOrStop } from '../../machines/xstate/lifecycle';
import type { ScrollActor, ScrollSnapshot } from '../../machines/scrollMachine';
import { needsFrames } from '../../machines/selectors';
import { report } from '../common/attempt';
import { createCleanup, type Undo } from '../common/cleanup';
import { createZones, type Zones } from '../zones/createZones';
import { createAnnouncer, EVENT_TYPES, type Announcer } from './announcer';
import { createChart, type Chart } from './chart';
import { createClock } from './clock';
import type { Socket, Sync } from './connection';
import { createEmitter, type Emitter } from './emitter';
import { createFrames, type Frames } from './frames';
import { createMeasurers, type Measurers } from './measurers';
import { createMoves, type Moves } from './moves';
import { createPipeline, type Pipeline } from './pipeline';
import type { ScrollerEvents } from './types';

type Watcher = (snapshot: ScrollSnapshot) => void;

/** What a scroller is made of. `connect` and each extra take the parts that they need, and hand on only those. */
export interface Parts {
  readonly actor: ScrollActor;
  readonly chart: Chart;
  readonly emitter: Emitter<ScrollerEvents>;
  readonly announcer: Announcer;
  readonly pipeline: Pipeline;
  readonly frames: Frames;
  readonly measurers: Measurers;
  readonly zones: Zones;
  readonly moves: Moves;
  readonly socket: Socket;
  /** With no page, only what depends on the range can have changed. */
  readonly sync: Sync;
  /** Work that will change the layout and has been put off. Each is called before the page is looked at. */
  readonly beforeSync: Set<() => void>;
  /** `watcher` is called with each snapshot, after the page and the listeners. */
  watch(watcher: Watcher): Undo;
  isDestroyed(): boolean;
  destroy(): void;
}

/** Builds the parts around an actor, and sets the order in which they hear of a frame and a snapshot. */
export function createParts(actor: ScrollActor): Parts {
  const socket: Socket = {};
  const watchers = new Set<Watcher>();
  const beforeSync = new Set<() => void>();
  const subscriptions = createCleanup();
  let { options } = actor.getSnapshot().context;
  let isTicking = false;
  let hasEnded = false;
  const isDestroyed = (): boolean => hasEnded;

  const clock = createClock();
  const chart = createChart(actor, clock.stamp, () => zones.flush(), isDestroyed);
  const emitter = createEmitter<ScrollerEvents>(EVENT_TYPES);
  const announcer = createAnnouncer(emitter, chart.snapshot());
  const pipeline = createPipeline();
  const measurers = createMeasurers(chart.context, socket);
  const frames = createFrames(
    clock,
    () => !hasEnded && !isStopped(actor) && (wantsTick() || zones.isPending()),
    runFrame,
  );
  const moves = createMoves({ actor, chart, measurers, socket, sync, isDestroyed });
  const zones = createZones({
    actor,
    sync,
    isDestroyed,
    geometry: measurers.geometry,
    requestFrame: frames.schedule,
    isBetweenPages: () => !!socket.connection?.isBetweenPages(),
  });
  measurers.add(zones.measure);

  function sync(depth?: Parameters<Sync>[0]): void {
    for (const settle of beforeSync) settle();
    if (socket.connection) return socket.connection.sync(depth);
    const layout = depth === 'everything' ? measurers.measure() : {};
    if (Object.keys(layout).length) chart.send({ type: 'layout', ...layout });
  }

  function wantsTick(): boolean {
    const snapshot = chart.snapshot();
    return needsFrames(snapshot) || announcer.owesScroll(snapshot);
  }

  function runFrame(time: number): void {
    sync();
    zones.flush();
    if (hasEnded || isStopped(actor) || !wantsTick()) return frames.schedule();
    // Also after a jump, when the chart ignores it: listeners then run inside the actor's queue, as always.
    isTicking = true;
    actor.send({ type: 'tick', time });
  }

  function publish(snapshot: ScrollSnapshot): void {
    const isFrame = isTicking;
    isTicking = false;
    socket.connection?.render(snapshot);
    // New options can mean a new range, on which zones and snap points may depend.
    if (options !== snapshot.context.options) {
      options = snapshot.context.options;
      sync('everything');
    }
    zones.notify(snapshot);
    announcer.announce(snapshot, isFrame);
    for (const watcher of watchers) watcher(snapshot);
    frames.schedule();
  }

  function onError(error: unknown): void {
    destroy();
    report(error);
  }

  function subscribe(): void {
    subscriptions.run();
    subscriptions.add(actor.subscribe({ next: publish, complete: destroy, error: onError }).unsubscribe);
    subscriptions.add(actor.on('goToEnd', ({ id, result }) => moves.settle(id, result)).unsubscribe);
  }

  function destroy(): void {
    if (hasEnded) return;
    hasEnded = true;
    subscriptions.run();
    socket.connection?.disconnect();
    pipeline.clear();
    zones.clear();
    moves.interruptAll();
    frames.schedule();
    emitter.emit('destroy', undefined);
    emitter.clear();
  }

  function watch(watcher: Watcher): Undo {
    watchers.add(watcher);
    return () => {
      watchers.delete(watcher);
    };
  }

  // StrictMode starts the actor again at once. If it is still stopped later, it is hidden or gone.
  function letGoIfStopped(): void {
    if (hasEnded || !isStopped(actor)) return;
    socket.connection?.disconnect();
    actor.send({ type: 'stop' });
    moves.interruptAll();
  }
  onStartOrStop(actor, () => {
    if (isStopped(actor)) queueMicrotask(letGoIfStopped);
    else if (!hasEnded) subscribe();
  });

  subscribe();
  // A restored chart may be in the middle of a glide.
  frames.schedule();
  return {
    actor,
    chart,
    emitter,
    announcer,
    pipeline,
    frames,
    measurers,
    zones,
    moves,
    socket,
    sync,
    beforeSync,
    watch,
    isDestroyed,
    destroy,
  };
}
