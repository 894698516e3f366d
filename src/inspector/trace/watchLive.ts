import type { ScrollActor } from '../../index';
import { onAbort } from '../dom';
import { createTrace, type Trace } from './createTrace';
import { HISTORY } from './types';

/** Follows a running actor, and keeps a bounded history of it. */
export function watchLive(actor: ScrollActor, signal: AbortSignal, onChange: () => void): Trace {
  const trace = createTrace(actor.getSnapshot(), onChange);
  const { steps, inspect } = trace;

  // Its parent, its siblings and its zones report to the same system.
  const subscription = actor.system.inspect((inspected) => {
    if (inspected.actorRef.sessionId !== actor.sessionId) return;
    // This runs inside the actor, which an exception would stop for good.
    try {
      inspect(inspected);
      if (steps.length > 1.1 * HISTORY) steps.splice(0, steps.length - HISTORY);
    } catch (error) {
      reportError(error);
    }
  });
  onAbort(signal, subscription.unsubscribe);
  return trace;
}
