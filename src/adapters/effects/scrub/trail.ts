import { FRAME } from '../../../machines/motion/glide';
import type { Cleanup } from '../../common/cleanup';
import type { Parts } from '../../scroller/parts';
import type { ZoneEvent } from '../../zones/types';

/** After `lag`, e to the minus this is left of the way: 2%. */
const DECAY = 4;
const LANDING = 2e-4;

/** Returns a zone's listener. `show` approaches the zone's progress frame by frame, and reaches it exactly. */
export function trail(
  { frames, chart }: Parts,
  lag: number,
  shown: () => number,
  show: (progress: number) => void,
  cleanup: Cleanup,
): (event: ZoneEvent) => void {
  let goal = shown();
  let lastTime: number | undefined;

  function rest(): void {
    lastTime = undefined;
    frames.followers.delete(onFrame);
    frames.schedule();
  }

  function onFrame(time: number): void {
    const elapsed = lastTime === undefined ? FRAME : Math.max(0, time - lastTime);
    const left = (shown() - goal) * Math.exp((-DECAY * elapsed) / lag);
    lastTime = time;
    if (Math.abs(left) > LANDING && !chart.context().reducedMotion) return show(goal + left);
    rest();
    show(goal);
  }

  cleanup.add(rest);
  return ({ progress, direction, initial }) => {
    // Only at a loop's seam does the progress go against the direction. To trail that would play it backwards.
    const isNewLap = (progress - goal) * direction < 0;
    goal = progress;
    if (initial || isNewLap || chart.context().reducedMotion) return show(goal);
    frames.followers.add(onFrame);
    frames.schedule();
  };
}
