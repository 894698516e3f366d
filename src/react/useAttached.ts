import { useMemo, useSyncExternalStore } from 'react';
import type { Scroller } from '../adapters/scroller/types';
import { check, OBJECT } from '../common/rules';
import type { EffectArguments } from '../effects/lifeCycle';
import { remeasureContainers } from '../page/container';
import { Attachment, type HookEffect } from './Attachment';
import { createBinding, useBinding, type Await, type Binding } from './binding';
import { useLatest } from './effects';
import { stableOptions } from './stableOptions';
import type { HookOptions } from './types';
import { useOptionalScroller } from './useScroller';

/** One kind of effect, such as a pin. */
export interface Kind<Options extends HookOptions, Description, Effect extends HookEffect, Value> {
  hook: string;
  /** Also on the server. */
  initial: Value;
  /** The options for the core. The effect is made again when they change in content. */
  describe(options: Options, attachment: Attachment<Options, Effect, Value>, need: Await): object;
  start(args: EffectArguments<Description>, attachment: Attachment<Options, Effect, Value>): Effect;
}

function bind<Options extends HookOptions, Description, Effect extends HookEffect, Value>(
  kind: Kind<Options, Description, Effect, Value>,
  attachment: Attachment<Options, Effect, Value>,
): Binding {
  const { latest, scroller } = attachment;
  const remeasure = scroller?.refresh ?? remeasureContainers;
  return createBinding(
    (need) =>
      stableOptions(kind.describe(latest.current, attachment, need) as Description, latest, remeasure),
    (description) => {
      const effect = kind.start(scroller ? [scroller, description] : [description], attachment);
      attachment.effect = effect;
      attachment.last = effect;
      return () => {
        attachment.effect = undefined;
        effect.remove();
        attachment.setZone(null);
      };
    },
  );
}

/** Keeps an effect or a zone running while the component is mounted. */
export function useAttached<Options extends HookOptions, Description, Effect extends HookEffect, Value>(
  kind: Kind<Options, Description, Effect, Value>,
  options: Options,
  given?: Scroller,
): [Attachment<Options, Effect, Value>, Value] {
  const found = useOptionalScroller(kind.hook, given);
  check(`${kind.hook}'s options`, options, OBJECT);
  const scroller = options.container === undefined ? found : given;
  const latest = useLatest(options);
  const [attachment, binding] = useMemo(() => {
    const created = new Attachment<Options, Effect, Value>(latest, scroller, kind.initial);
    return [created, bind(kind, created)];
  }, [kind, latest, scroller]);
  useBinding(binding);
  const getValue = (): Value => attachment.value;
  return [attachment, useSyncExternalStore(attachment.subscribe, getValue, () => kind.initial)];
}
