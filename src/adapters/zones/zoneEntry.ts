import { clamp, FAR } from '../../machines/range';
import type { Axis } from '../../machines/vector';
import type { ZoneSpec } from '../../machines/zoneIndex';
import { zoneProgress, type ZoneState } from '../../machines/zoneMachine';
import { attempt } from '../attempt';
import type { Undo } from '../cleanup';
import { overrideStyle } from '../dom/overrideStyle';
import type { Core, Geometry } from '../scroller/core';
import type { Zone, ZoneEvent, ZoneOptions } from './types';
import { findEdges, locateEdge } from './zoneEdges';

const STATES: readonly ZoneState[] = ['before', 'inside', 'after'];
const PROGRESS_VARIABLE = '--zone-progress';
const STATE_ATTRIBUTE = 'data-zone';

/** One zone on the adapter's side: its edges in the page, and what its callbacks have been told. */
export interface ZoneEntry {
  zone: Zone;
  /** The elements that its edges depend on. */
  elements: Element[];
  /** As last sent to the chart. */
  spec?: ZoneSpec;
  /** It has not yet caught up with the position at which it was added. */
  isNew: boolean;
  /** A `once` zone that has been left. */
  isSpent: boolean;
  measure(geometry: Geometry): ZoneSpec;
  /** Takes one step towards its actor's state, calling the callbacks for that step. */
  step(state: ZoneState, progress: number): void;
}

export function createZoneEntry(
  core: Core,
  id: string,
  options: ZoneOptions,
  axis: Axis,
  retire: Undo,
  forget: Undo,
): ZoneEntry {
  const { from, to, element } = findEdges(options, core.connection?.page);
  const reflected = options.reflect ? (element as HTMLElement) : undefined;
  const unreflect = reflected && overrideStyle(reflected, PROGRESS_VARIABLE, '0', '');
  let subscribers: Set<{ listener(event: ZoneEvent): void; onRemove?: Undo }> | undefined;
  let state: ZoneState = 'before';
  let progress = 0;
  let isRemoved = false;
  reflected?.setAttribute(STATE_ATTRIBUTE, state);

  // Zones reach the chart in batches. Until then, this works out what the chart will find.
  function preview(): [ZoneState, number] {
    if (!entry.isNew || isRemoved || entry.spec) return [state, progress];
    const spec = entry.measure(core.geometry());
    const at = core.context().position[axis];
    return [STATES[+(at >= spec.from) + +(at >= spec.to)]!, zoneProgress(at, spec.from, spec.to)];
  }

  const zone: Zone = {
    id,
    get state() {
      return preview()[0];
    },
    get progress() {
      return preview()[1];
    },
    subscribe(listener, onRemove) {
      const subscriber = { listener, onRemove };
      if (isRemoved) attempt(onRemove);
      else (subscribers ??= new Set()).add(subscriber);
      return () => void subscribers?.delete(subscriber);
    },
    remove() {
      if (isRemoved) return;
      isRemoved = true;
      forget();
      unreflect?.();
      reflected?.removeAttribute(STATE_ATTRIBUTE);
      subscribers?.forEach(({ onRemove }) => attempt(onRemove));
      subscribers = undefined;
    },
  };

  const entry: ZoneEntry = {
    zone,
    elements: [from, to].flatMap((edge) => (typeof edge === 'object' ? edge.element : [])),
    isNew: true,
    isSpent: false,

    measure(geometry) {
      const start = locateEdge(from, axis, geometry);
      const end = locateEdge(to, axis, geometry);
      // A hidden element keeps its last place; one that was never seen is out of reach.
      if (isNaN(start) || isNaN(end))
        return entry.spec ?? { id, name: options.name, axis, from: 2 * FAR, to: 2 * FAR };
      return {
        id,
        name: options.name,
        axis,
        from: clamp(start, -2 * FAR, 2 * FAR),
        to: clamp(end, -2 * FAR, 2 * FAR),
      };
    },

    step(goal, goalProgress) {
      const turn = Math.sign(STATES.indexOf(goal) - STATES.indexOf(state));
      const direction = turn || Math.sign(goalProgress - progress);
      if (!direction) return;
      state = STATES[STATES.indexOf(state) + turn]!;
      const isPassing = state !== goal;
      const isLeaving = state !== 'inside';
      if (!isPassing) progress = goalProgress;
      if (isLeaving && options.once) retire();

      // What a `once` zone revealed stays revealed.
      if (reflected && !(entry.isSpent && state === 'before')) {
        reflected.style.setProperty(PROGRESS_VARIABLE, `${progress}`);
        if (turn) reflected.setAttribute(STATE_ATTRIBUTE, state);
      }
      const event: ZoneEvent = { zone, state, progress, direction, initial: entry.isNew };
      if (turn && !isLeaving) attempt(options.onEnter, event);
      if (!isPassing && !isRemoved) attempt(options.onProgress, progress, event);
      if (isLeaving && !isRemoved) attempt(options.onLeave, event);
      subscribers?.forEach(({ listener }) => attempt(listener, event));
    },
  };
  return entry;
}
