import { checkFields } from '../common/rules';
import type { Scroller } from '../index';
import { checkBrowser, isOptions, OPTIONS, runningScroller } from './arguments';
import { onAbort } from './dom';
import { mountPanel } from './panel/mountPanel';
import type { Inspector, InspectorOptions } from './types';

/** Lays a panel over the page, which lists all effects. */
export function inspector(options?: InspectorOptions): Inspector;
/** It also shows the live chart and the zones of a running scroller. */
export function inspector(scroller: Scroller, options?: InspectorOptions): Inspector;
export function inspector(first?: Scroller | InspectorOptions, second?: InspectorOptions): Inspector {
  const isAlone = second === undefined && isOptions(first);
  const watched = isAlone ? undefined : runningScroller(first as Scroller);
  const options = (isAlone ? first : second) ?? {};
  checkFields(options, OPTIONS);
  checkBrowser();

  // Every part ends its listeners, observers and frames on this one signal.
  const life = new AbortController();
  const remove = (): void => life.abort();
  if (watched) onAbort(life.signal, watched.on('destroy', remove));
  try {
    mountPanel(watched, options, life.signal);
  } catch (error) {
    remove();
    throw error;
  }
  return { remove };
}
