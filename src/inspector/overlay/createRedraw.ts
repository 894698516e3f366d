import { callEach } from '../../common/attempt';
import { addTo, type Undo } from '../../common/cleanup';
import { onAbort } from '../dom';

export type Subscribe = (listener: () => void) => Undo;

/** Says when to draw. It asks for a frame only after a change. */
export interface Redraw {
  /** For a change in the page or the chart. */
  soon(): void;
  /** For what the user has just done in the panel. */
  now(): void;
  onFrame: Subscribe;
  /** Like `onFrame`, but at most ten times a second. */
  onText: Subscribe;
}

/** Text cannot be read faster than this, and laying it out is the dearest part of a frame. */
const TEXT_PAUSE = 100;

export function createRedraw(signal: AbortSignal): Redraw {
  const frameListeners = new Set<() => void>();
  const textListeners = new Set<() => void>();
  let frame = 0;
  let textDrawnAt = -Infinity;

  function draw(time: number): void {
    frame = 0;
    callEach(frameListeners);
    if (time - textDrawnAt < TEXT_PAUSE) return soon();
    textDrawnAt = time;
    now();
  }

  function soon(): void {
    if (!signal.aborted) frame ||= requestAnimationFrame(draw);
  }

  function now(): void {
    if (!signal.aborted) callEach(textListeners);
  }

  onAbort(signal, () => cancelAnimationFrame(frame));
  const onFrame: Subscribe = (listener) => addTo(frameListeners, listener);
  const onText: Subscribe = (listener) => addTo(textListeners, listener);
  return { soon, now, onFrame, onText };
}
