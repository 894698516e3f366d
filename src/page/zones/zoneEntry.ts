import { attempt, callEach } from '../../common/attempt';
import { addTo, createCleanup, type Cleanup, type Undo } from '../../common/cleanup';
import { areSame } from '../../common/lists';
import { clamp, type Span } from '../../common/range';
import { check, FUNCTION } from '../../common/rules';
import type { Axis, Vector } from '../../common/vector';
import { zoneProgress, zoneStateAt, type ZoneSpec, type ZoneState } from '../../common/zoneState';
import type { Lookup } from '../findElements';
import type { Geometry } from '../geometry';
import { measureBoxes, type BoxOf } from '../measureBoxes';
import type { ScrollSource } from '../source';
import { locateEdges, type FoundEdges } from './locateEdges';
import type { Reflection } from './reflectOnElement';
import type { Zone, ZoneEvent, ZoneOptions } from './types';
import { createEdgeFinder, type EdgeFinder } from './zoneEdges';

const STATES: readonly ZoneState[] = ['before', 'inside', 'after'];
/** Past the end of any range. */
const OUT_OF_REACH = 2e15;

const haveSameElements = (a?: FoundEdges, b?: FoundEdges): boolean =>
  a && b ? a.element === b.element && areSame(a.elements, b.elements) : a === b;

export interface ZoneOwner {
  source: ScrollSource;
  /** For `reflect`, which the zones of effects do not have. */
  reflectOn?(element: Element): Reflection;
  admit(entry: ZoneEntry): void;
  withdraw(entry: ZoneEntry, forGood?: boolean): void;
}

/**
 * One zone: its edges in the page, and what its callbacks have been told.
 * It is a class because there may be many thousands, and closures for each are slow to make.
 */
export class ZoneEntry implements Zone {
  /** As last measured. It has none until its batch has been committed. */
  spec?: ZoneSpec;
  /** While its element is not rendered it has none, and waits: its callbacks hear nothing. */
  hasPlace = false;
  /** It has not yet caught up with the position at which it was added. */
  isNew = true;
  /** It was removed, or it is a `once` zone that has been left. */
  isOver = false;
  /** The effect that it belongs to is running. While it is off, it is neither measured nor moved. */
  isOn = true;

  #state: ZoneState = 'before';
  #progress = 0;
  #isSpent = false;
  #isRemoved = false;
  #subscribers?: Set<{ listener(event: ZoneEvent): void; onRemove?: Undo }>;
  #owner: ZoneOwner;
  #options: ZoneOptions;
  #finder: EdgeFinder;
  #edges?: FoundEdges;
  #watching?: Cleanup;
  #followers?: Set<() => void>;
  #reflection?: Reflection;

  constructor(
    readonly id: string,
    owner: ZoneOwner,
    options: ZoneOptions,
    readonly lookup: Lookup,
  ) {
    this.#finder = createEdgeFinder(options, owner.source, lookup);
    this.#owner = owner;
    this.#options = options;
    const { resume } = options;
    if (resume) {
      check('resume', resume, [isZone, 'a zone']);
      const past = entryOf(resume);
      this.#state = past.#state;
      this.#progress = past.#progress;
      this.isNew = past.isNew;
      this.#isSpent = past.#isSpent && !!options.once;
      this.isOver = this.#isSpent;
    }
    this.#setEdges(this.#finder.find());
    if (this.#finder.isFixed) return;
    this.#watching = createCleanup();
    lookup.watch(() => this.#findElements(), this.#watching);
  }

  #setEdges(edges?: FoundEdges): void {
    this.#edges = edges;
    this.#reflection?.undo();
    this.#reflection = edges && this.#options.reflect ? this.#owner.reflectOn?.(edges.element!) : undefined;
    this.#reflect();
  }

  /** With other elements, it catches up as a new zone does. */
  #findElements(): void {
    const edges = this.#finder.find();
    if (haveSameElements(edges, this.#edges)) return;
    this.#owner.withdraw(this);
    this.#setEdges(edges);
    this.isNew = true;
    this.#owner.admit(this);
    this.tellFollowers();
  }

  /** For effects. `listener` is called when the zone has other elements, or has been switched on or off. */
  follow(listener: () => void): Undo {
    this.#followers ??= new Set();
    return addTo(this.#followers, listener);
  }

  tellFollowers(): void {
    callEach(this.#followers ?? []);
  }

  /** Inside a proxy, such as Vue's, `this` is the proxy, which has no private fields. */
  itself = (): ZoneEntry => this;

  get state(): ZoneState {
    return this.itself().#preview()[0];
  }

  get progress(): number {
    return this.itself().#preview()[1];
  }

  get from(): number {
    return this.itself().#span()[0];
  }

  get to(): number {
    return this.itself().#span()[1];
  }

  get source(): ScrollSource {
    return this.itself().#owner.source;
  }

  /** It is to be measured and moved. */
  get isActive(): boolean {
    return this.isOn && !this.isOver && !!this.#edges;
  }

  /** Unless it follows the main axis. */
  get axis(): Axis | undefined {
    return this.#options.axis;
  }

  /** Where it was last measured. Unlike `from` and `to`, this never measures. */
  get edges(): ZoneSpec | undefined {
    return this.hasPlace ? this.spec : undefined;
  }

  /** For inspectors. */
  get definition(): { name?: string; edges?: FoundEdges } {
    return { name: this.#options.name, edges: this.#edges };
  }

  /** The elements that its edges depend on. */
  elements(): Element[] {
    return this.#edges?.elements ?? [];
  }

  subscribe(listener: (event: ZoneEvent) => void, onRemove?: Undo): Undo {
    check('the listener', listener, FUNCTION);
    const subscriber = { listener, onRemove };
    const entry = this.itself();
    if (entry.isOver) attempt(onRemove);
    else entry.#subscribers = (entry.#subscribers ?? new Set()).add(subscriber);
    return () => {
      entry.#subscribers?.delete(subscriber);
    };
  }

  remove = (): void => {
    if (this.#isRemoved) return;
    this.#isRemoved = true;
    this.isOver = true;
    this.#owner.withdraw(this, true);
    this.#watching?.run();
    this.#reflection?.undo();
    this.#dismissSubscribers();
  };

  /** Switched off, it is as it was when new. It catches up again once it is on. */
  setOn(isOn: boolean): void {
    if (isOn === this.isOn || this.isOver) return;
    this.isOn = isOn;
    if (isOn) return this.#owner.admit(this);
    this.#owner.withdraw(this);
    this.isNew = true;
    this.#state = 'before';
    this.#progress = 0;
    this.#tellSubscribers({ zone: this, state: 'before', progress: 0, direction: -1, initial: true });
  }

  /** Measures it. It lies along `mainAxis`, unless it has an axis of its own. */
  place(mainAxis: Axis, geometry: Geometry, boxOf: BoxOf): ZoneSpec {
    this.spec = this.#measure(mainAxis, geometry, boxOf);
    this.hasPlace = this.spec.from < OUT_OF_REACH;
    return this.spec;
  }

  #measure(mainAxis: Axis, geometry: Geometry, boxOf: BoxOf): ZoneSpec {
    const { name } = this.#options;
    const axis = this.#options.axis ?? mainAxis;
    const span = locateEdges(this.#edges!, axis, geometry, boxOf);
    const from = clamp(span[0], -OUT_OF_REACH, OUT_OF_REACH);
    const to = clamp(span[1], -OUT_OF_REACH, OUT_OF_REACH);
    return isNaN(from + to)
      ? { id: this.id, name, axis, from: OUT_OF_REACH, to: OUT_OF_REACH }
      : { id: this.id, name, axis, from, to };
  }

  /** Whether it has yet to hear of `position`. */
  isBehind(position: Vector): boolean {
    if (!this.hasPlace || !this.spec) return false;
    const { axis, from, to } = this.spec;
    const at = position[axis];
    return (
      this.isNew || zoneStateAt(at, from, to) !== this.#state || zoneProgress(at, from, to) !== this.#progress
    );
  }

  /** Takes one step towards a state, and calls the callbacks for that step. */
  step(goal: ZoneState, goalProgress: number): void {
    const { once, onEnter, onProgress, onLeave } = this.#options;
    const turn = Math.sign(STATES.indexOf(goal) - STATES.indexOf(this.#state));
    const direction = turn || Math.sign(goalProgress - this.#progress);
    if (!direction) return;
    const state = STATES[STATES.indexOf(this.#state) + turn]!;
    const isPassing = state !== goal;
    const isLeaving = state !== 'inside';
    const progress = isPassing ? this.#progress : goalProgress;
    this.#state = state;
    this.#progress = progress;
    if (isLeaving && once) {
      this.#isSpent = true;
      this.isOver = true;
      this.#owner.withdraw(this);
    }
    this.#reflect();

    const event: ZoneEvent = { zone: this, state, progress, direction, initial: this.isNew };
    if (turn && !isLeaving) attempt(onEnter, event);
    if (!isPassing && !this.#isRemoved) attempt(onProgress, progress, event);
    if (isLeaving && !this.#isRemoved) attempt(onLeave, event);
    this.#tellSubscribers(event);
    if (this.isOver) this.#dismissSubscribers();
  }

  /** Goes over a loop's seam. That is neither entering nor leaving, so only subscribers hear. */
  reset(direction: number, state: ZoneState, progress: number): void {
    this.#state = state;
    this.#progress = progress;
    this.#reflect();
    this.#tellSubscribers({ zone: this, state, progress, direction, initial: false });
  }

  #tellSubscribers(event: ZoneEvent): void {
    this.#subscribers?.forEach(({ listener }) => attempt(listener, event));
  }

  // Zones are measured in batches. Until then, this and the next two work out what will be found.
  #specNow(): ZoneSpec {
    if (this.spec) return this.spec;
    const geometry = this.source.geometry();
    const { axis } = this.source.motion();
    return measureBoxes(geometry.page, this.elements(), (boxOf) => this.#measure(axis, geometry, boxOf));
  }

  #span(): Span {
    if (!this.isActive) return [NaN, NaN];
    const { from, to } = this.#specNow();
    return from < OUT_OF_REACH ? [from, Math.max(from, to)] : [NaN, NaN];
  }

  #preview(): [ZoneState, number] {
    const isWaiting = this.isNew && this.isActive && this.#state === 'before';
    if (!isWaiting) return [this.#state, this.#progress];
    const { axis, from, to } = this.#specNow();
    const at = this.source.motion().position[axis];
    return [zoneStateAt(at, from, to), zoneProgress(at, from, to)];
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

export const isZone = (value: unknown): value is Zone => value instanceof ZoneEntry;

/** The entry behind a zone, also if that has come back inside a proxy. */
export const entryOf = (zone: Zone): ZoneEntry => (zone as ZoneEntry).itself();
