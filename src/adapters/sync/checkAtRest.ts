import type { Cleanup } from '../common/cleanup';

/** Long enough for the next frame, in which an app often finishes what it began. */
const FIRST_WAIT = 20;
/** A page that keeps changing at rest is probed this often, and one that was still for as long is quiet. */
const PAUSE = 100;

/** No frames run at rest, so a change calls the result. `check` then runs until it says that all is done. */
export function checkAtRest(cleanup: Cleanup, check: () => boolean): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let checkedAt = -Infinity;
  let isOver = false;

  function run(): void {
    timer = undefined;
    checkedAt = performance.now();
    if (!check()) schedule();
  }

  function schedule(): void {
    if (!isOver) timer ??= setTimeout(run, Math.max(FIRST_WAIT, checkedAt + PAUSE - performance.now()));
  }

  cleanup.add(() => {
    isOver = true;
    clearTimeout(timer);
  });
  return () => {
    if (!timer) queueMicrotask(schedule);
  };
}
