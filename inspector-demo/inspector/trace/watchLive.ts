import type { ScrollContext, ScrollSnapshot, ZoneActor } from 'scroll-statechart';
import { createTrace, zonesOf, type Trace } from './createTrace';
import { HISTORY, type View } from './types';

export interface Live extends Pick<Trace, 'inspect'> {
  /** `undefined` until the actor has started. */
  view(): View | undefined;
}

/** Follows a running actor, and keeps a bounded history of it. */
export function watchLive(onStep: (context: ScrollContext) => void): Live {
  let latest: ScrollSnapshot | undefined;
  const { steps, inspect } = createTrace((snapshot) => {
    latest = snapshot;
    if (steps.length > 1.1 * HISTORY) steps.splice(0, steps.length - HISTORY);
    onStep(snapshot.context);
  });

  function view(): View | undefined {
    if (!latest) return undefined;
    const { context, children } = latest;
    const zones = zonesOf(context, (id) => {
      const zone = (children[id] as ZoneActor).getSnapshot();
      return { state: zone.value, progress: zone.context.progress };
    });
    return { steps, context, zones, isLive: true };
  }

  return { inspect, view };
}
