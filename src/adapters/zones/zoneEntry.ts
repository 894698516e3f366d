import { mainAxis } from '../../machines/options';
import { clamp, FAR } from '../../machines/range';
import { check, FUNCTION } from '../../machines/rules';
import type { ZoneSpec } from '../../machines/zoneIndex';
import { zoneProgress, type ZoneState } from '../../machines/zoneMachine';
import { attempt } from '../common/attempt';
import type { Undo } from '../common/cleanup';
import type { Core, Geometry } from '../scroller/core';
import { reflectOn, type Reflection } from './reflection';
import type { Zone, ZoneEvent, ZoneOptions } from './types';
import { findEdges, locateEdge, type FoundEdges } from './zoneEdges';

const STATES: readonly ZoneState[] = ['before', 'inside', 'after'];
const OUT_OF_REACH = 2 * FAR;

/**
 * One zone on the adapter's side: its edges in the page, and what its callbacks have been told.
 * It is a class because there may be many thousands, and closures for each are slow to make.
 */
export class ZoneEntry implements Zone {
  /** As last sent to the chart. */
  spec?: ZoneSpec;
  /** It has not yet caught up with the position at which it was added. */
  isNew = true;
  /** It was removed, or it is a `once` zone that has been left. */
  isOver = false;

  #state: ZoneState = 'before';
  #progress = 0;
  #isSpent = false;
  #isRemoved = false;
  #subscribers?: Set<{ listener(event: ZoneEvent): void; onRemove?: Undo }>;
  #core: Core;
  #options: ZoneOptions;
  #edges: FoundEdges;
  #reflection?: Reflection;

  constructor(
    readonly id: string,
    core: Core,
    options: ZoneOptions,
  ) {
    this.#edges = findEdges(options, core.connection?.page);
    this.#core = core;
    this.#options = options;
    const { resume } = options;
    if (resume) {
      check('resume', resume, [(zone) => zone instanceof ZoneEntry, 'a zone']);
      const past = resume as ZoneEntry;
      this.#state = past.#state;
      this.#progress = past.#progress;
      this.isNew = past.isNew;
      this.isOver = this.#isSpent = past.#isSpent && !!options.once;
    }
    if (options.reflect) this.#reflection = reflectOn(this.#edges.element!);
    this.#reflect();
  }

  get state(): ZoneState {
    return this.#preview()[0];
  }

  get progress(): number {
    return this.#preview()[1];
  }

  /** The elements that its edges depend on. */
  elements(): Element[] {
    return this.#edges.elements;
  }

  subscribe(listener: (event: ZoneEvent) => void, onRemove?: Undo): Undo {
    check('the listener', listener, FUNCTION);
    const subscriber = { listener, onRemove };
    if (this.isOver) attempt(onRemove);
    else (this.#subscribers ??= new Set()).add(subscriber);
    return () => void this.#subscribers?.delete(subscriber);
  }

  remove = (): void => {
    if (this.#isRemoved) return;
    this.#isRemoved = this.isOver = true;
    this.#core.zones.withdraw(this, true);
    this.#reflection?.undo();
    this.#dismissSubscribers();
  };

  measure(geometry: Geometry): ZoneSpec {
    const { name } = this.#options;
    const axis = this.#options.axis ?? mainAxis(this.#core.context().options);
    let from = clamp(locateEdge(this.#edges.from, axis, geometry), -OUT_OF_REACH, OUT_OF_REACH);
    let to = clamp(locateEdge(this.#edges.to, axis, geometry), -OUT_OF_REACH, OUT_OF_REACH);
    // A hidden element keeps its last place; one that was never seen is out of reach.
    if (isNaN(from + to)) [from, to] = [this.spec?.from ?? OUT_OF_REACH, this.spec?.to ?? OUT_OF_REACH];
    return { id: this.id, name, axis, from, to };
  }

  /** Takes one step towards its actor's state, and calls the callbacks for that step. */
  step(goal: ZoneState, goalProgress: number): void {
    const { once, onEnter, onProgress, onLeave } = this.#options;
    const turn = Math.sign(STATES.indexOf(goal) - STATES.indexOf(this.#state));
    const direction = turn || Math.sign(goalProgress - this.#progress);
    if (!direction) return;
    const state = (this.#state = STATES[STATES.indexOf(this.#state) + turn]!);
    const isPassing = state !== goal;
    const isLeaving = state !== 'inside';
    const progress = isPassing ? this.#progress : (this.#progress = goalProgress);
    if (isLeaving && once) {
      this.isOver = this.#isSpent = true;
      this.#core.zones.withdraw(this);
    }
    this.#reflect();

    const event: ZoneEvent = { zone: this, state, progress, direction, initial: this.isNew };
    if (turn && !isLeaving) attempt(onEnter, event);
    if (!isPassing && !this.#isRemoved) attempt(onProgress, progress, event);
    if (isLeaving && !this.#isRemoved) attempt(onLeave, event);
    this.#subscribers?.forEach(({ listener }) => attempt(listener, event));
    if (this.isOver) this.#dismissSubscribers();
  }

  // Zones reach the chart in batches. Until then, this works out what the chart will find.
  #preview(): [ZoneState, number] {
    if (!this.isNew || this.isOver || this.#state !== 'before') return [this.#state, this.#progress];
    const { axis, from, to } = this.spec ?? this.measure(this.#core.geometry());
    const at = this.#core.context().position[axis];
    return [STATES[at < from ? 0 : at < to ? 1 : 2]!, zoneProgress(at, from, to)];
  }

  // What a `once` zone revealed stays revealed.
  #reflect(): void {
    this.#reflection?.show(
      this.#isSpent && this.#state === 'before' ? 'inside' : this.#state,
      this.#progress,
    );
  }

  #dismissSubscribers(): void {
    const subscribers = [...(this.#subscribers ?? [])];
    this.#subscribers?.clear();
    for (const { onRemove } of subscribers) attempt(onRemove);
  }
}
