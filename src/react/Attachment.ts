import type { Scroller } from '../adapters/scroller/types';
import { callEach } from '../common/attempt';
import { addTo, type Undo } from '../common/cleanup';
import { isObject } from '../common/rules';
import type { ElementRef } from '../page/findElements';
import { matchAgain } from '../page/watchMatches';
import type { Zone } from '../page/zones/types';
import type { HookOptions } from './types';

export interface HookEffect {
  readonly progress?: number;
  remove(): void;
}

/** The core follows a ref to whatever that holds, be it an element, a list, a selector or another ref. */
const refTo = (read: () => unknown): ElementRef<unknown> => ({
  get current() {
    return read();
  },
});

/** What a hook keeps while its effect comes and goes. `value` is the one thing that renders the component. */
export class Attachment<Options extends HookOptions, Effect extends HookEffect, Value> {
  /** There is none until the component has mounted. */
  effect?: Effect;
  /** The latest effect, also once it has been removed. */
  last?: Effect;
  /** The element that has the hook's `ref`. */
  readonly attached = { current: null as Element | null };
  /** That, or else the hook's `scope`. */
  readonly own = refTo(() => this.attached.current ?? this.latest.current.scope);
  readonly zone = { current: null as Zone | null };
  #elements = refTo(() => (this.latest.current as { elements?: unknown }).elements);
  #listeners = new Set<() => void>();

  constructor(
    readonly latest: { readonly current: Options },
    /** There is none outside a provider, or with `container`. */
    readonly scroller: Scroller | undefined,
    public value: Value,
  ) {}

  /**
   * The hook's `elements` as they are at any time. A list that grows then adds to its effect, and does not start it again.
   * A selector stays as it is, so that the core can say when it matches nothing.
   */
  get elements(): unknown {
    return isObject(this.#elements.current) ? this.#elements : this.#elements.current;
  }

  ref = (element: Element | null): void => {
    this.attached.current = element;
    matchAgain();
  };

  getProgress = (): number => this.effect?.progress ?? 0;

  subscribe = (listener: () => void): Undo => addTo(this.#listeners, listener);

  /** Renders the component, if the value is a new one. */
  setValue(value: Value): void {
    if (value === this.value) return;
    this.value = value;
    callEach(this.#listeners);
  }

  /** Tells the hooks that follow the zone, wherever they are in the tree, and renders none of them. */
  setZone(zone: Zone | null): void {
    if (zone === this.zone.current) return;
    this.zone.current = zone;
    matchAgain();
  }
}
