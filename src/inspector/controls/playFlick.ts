import type { Scroller } from '../../index';
import { mainAxis } from '../../internals';

const GAP = 1000 / 60;

/** A made-up trackpad flick: ragged fingers that speed up, then a tail that loses 6% with each event. */
const DELTAS = [
  ...[2, 5, 4, 11, 9, 19, 15, 28, 22, 37, 29, 46, 36, 55, 43],
  ...Array.from({ length: 66 }, (_, index) => Math.round(620 * 0.94 ** index) / 10),
];

/**
 * Sends the flick to the chart as wheel input, towards the end with more room. The events carry
 * their own times, so a busy page does not change the verdict. Any other input cuts it off.
 */
export function playFlick({ actor, options, position, range }: Scroller, signal: AbortSignal): void {
  const context = () => actor.getSnapshot().context;
  const axis = mainAxis(options);
  const [min, max] = range[axis];
  const sign = position[axis] - min > max - position[axis] ? -1 : 1;
  const start = performance.now();
  let heardAt = context().gesture.timestamp;
  let sent = 0;

  function sendWhatIsDue(): void {
    if (signal.aborted || context().gesture.timestamp !== heardAt) return;
    // Asked for first, so that it runs ahead of the chart's frame, which would take a stall for silence.
    if (sent < DELTAS.length) requestAnimationFrame(sendWhatIsDue);
    for (; sent < DELTAS.length && start + sent * GAP <= performance.now(); sent++) {
      const delta = { x: 0, y: 0, [axis]: sign * DELTAS[sent]! };
      // The browser knows nothing of this input, so the chart has to move the page in native mode too.
      actor.send({ type: 'input', source: 'wheel', time: start + sent * GAP, delta, native: false });
    }
    heardAt = context().gesture.timestamp;
  }
  sendWhatIsDue();
}
