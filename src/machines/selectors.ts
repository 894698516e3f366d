import type { InputSource } from './events';
import type { ScrollSnapshot } from './scrollMachine';

// What the chart asks of its adapters.

export const isMoving = ({ value }: ScrollSnapshot): boolean => value !== 'idle' && value !== 'disabled';

export const needsFrames = (snapshot: ScrollSnapshot): boolean =>
  snapshot.value === 'idle'
    ? snapshot.context.heardAt !== null && !snapshot.context.press
    : snapshot.value !== 'disabled';

/** Whether the position is to be written to the real page. */
export const drivesPage = ({ value, context }: ScrollSnapshot): boolean =>
  context.driver === 'chart' && context.options.mode !== 'virtual' && value !== 'disabled';

/** Whether the chart, not the browser, scrolls for input from `source`. */
export function takesInput({ value, context }: ScrollSnapshot, source: InputSource): boolean {
  const { mode, listenOnly, smoothTouch } = context.options;
  if (value === 'disabled' || listenOnly || mode === 'native') return false;
  // The browser's own fling would run over several pages.
  return mode === 'virtual' || source !== 'touch' || smoothTouch || context.snap?.type === 'page';
}

/** Whether input has to be kept from the browser even if the chart does not take it. */
export const shutsOutInput = ({ value, context: { locked, gesture, options } }: ScrollSnapshot): boolean =>
  !options.listenOnly && (locked || (value !== 'disabled' && gesture.active && gesture.spentAt !== null));
