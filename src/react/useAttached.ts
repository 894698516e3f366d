import { useMemo, useSyncExternalStore } from 'react';
import type { Scroller, Zone } from '../index';
import { createBinding, useBinding } from './binding';
import { checkArgument, isObject } from './checkArgument';
import { useLatest } from './effects';
import type { Lookup, ScopeSource } from './lookup';
import { useScrollerOf } from './useScroller';
import { withStableFunctions } from './withStableFunctions';
import { setZone } from './zoneRef';

/** What an effect's hook is given to describe and start it. */
export interface Surroundings<Options, Value> {
  scroller: Scroller;
  latest: { readonly current: Options };
  /** The element that has the hook's `ref`. */
  attached: Element | null;
  value: Value;
  /** Renders the component, if the value is a new one. */
  setValue(value: Value): void;
}

/** One kind of effect, such as a pin. `Value` is the one thing about it that renders the component. */
export interface Kind<Options, Description, Effect, Value> {
  hook: string;
  /** Also on the server. */
  initial: Value;
  /** The options with their elements looked up. The effect is made again when this changes in content. */
  describe(around: Surroundings<Options, Value>, lookup: Lookup): Description;
  start(around: Surroundings<Options, Value>, description: Description): Effect;
  /** The zone that other hooks may follow. */
  zoneOf?(effect: Effect): Zone;
}

export interface Attachment<Effect> {
  ref: (element: Element | null) => void;
  /** There is none while an element has yet to mount. */
  effect?: Effect;
  zone: { current: Zone | null };
}

/** Keeps an effect running while the component and the effect's elements are mounted. */
export function useAttached<
  Options extends ScopeSource,
  Description,
  Effect extends { remove(): void },
  Value,
>(
  kind: Kind<Options, Description, Effect, Value>,
  options: Options,
  given?: Scroller,
): [Attachment<Effect>, Value] {
  const scroller = useScrollerOf(kind.hook, given);
  checkArgument(`${kind.hook}'s options`, options, isObject(options), 'an object');
  const latest = useLatest(options);
  const store = useMemo(() => createStore(kind, scroller, latest), [kind, scroller, latest]);
  useBinding(store.binding);
  return [store.attachment, useSyncExternalStore(store.subscribe, store.getValue, () => kind.initial)];
}

function createStore<Options extends ScopeSource, Description, Effect extends { remove(): void }, Value>(
  kind: Kind<Options, Description, Effect, Value>,
  scroller: Scroller,
  latest: { readonly current: Options },
) {
  const listeners = new Set<() => void>();
  const around: Surroundings<Options, Value> = {
    scroller,
    latest,
    attached: null,
    value: kind.initial,
    setValue(value) {
      if (value === around.value) return;
      around.value = value;
      for (const listener of listeners) listener();
    },
  };
  const attachment: Attachment<Effect> = {
    zone: { current: null },
    ref(element) {
      around.attached = element;
      binding.recheck();
    },
  };
  const binding = createBinding(
    (lookup) => {
      const scope = lookup.find(latest.current.scope, scroller.element);
      if ((scope as Node | null)?.nodeType === 1) lookup.scope = scope as Element;
      return withStableFunctions({ ...kind.describe(around, lookup), scope }, latest, scroller.refresh);
    },
    (description) => {
      const effect = kind.start(around, description);
      attachment.effect = effect;
      if (kind.zoneOf) setZone(attachment.zone, kind.zoneOf(effect));
      return () => {
        attachment.effect = undefined;
        effect.remove();
        if (kind.zoneOf) setZone(attachment.zone, null);
      };
    },
  );
  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => {
      listeners.delete(listener);
    };
  }
  return { attachment, binding, subscribe, getValue: () => around.value };
}
