import type { Cleanup } from '../../common/cleanup';
import type { Sync } from '../../scroller/connection';
import type { Doubt } from './staleness';

/** Long enough for the next frame, in which an app often finishes what it began. */
const FIRST_WAIT = 20;
/** A page that keeps changing at rest is probed this often, and one that was still for as long is quiet. */
const PAUSE = 100;

export interface RestCheck {
  /** Asks for a look at the page. With `isRepaint`, that may wait until the painting has paused. */
  request(isRepaint?: boolean): void;
  /** To be called with each snapshot, since one may end the frames. */
  resume(): void;
}

interface RestCheckParts {
  sync: Sync;
  /** What is left to find out. */
  doubt(): Doubt;
  isMoving(): boolean;
  ownsFrames(): boolean;
}

/** Each frame looks at the page. At rest there are none, so after a change a timer does, until no doubt is left. */
export function checkAtRest(
  { sync, doubt, isMoving, ownsFrames }: RestCheckParts,
  cleanup: Cleanup,
): RestCheck {
  const hasFrames = (): boolean => isMoving() && ownsFrames();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let checkedAt = -Infinity;
  let isOwed = false;
  let isRepainting = false;
  let isOver = false;

  function run(): void {
    timer = undefined;
    checkedAt = performance.now();
    const mayWait = isRepainting && doubt() === 'none';
    isRepainting = false;
    if (hasFrames()) return;
    if (!mayWait) sync(doubt() === 'probed' && !isMoving() ? 'remeasure' : 'nearLayout');
    isOwed = mayWait || doubt() !== 'none';
    schedule();
  }

  function schedule(): void {
    if (isOwed && !isOver)
      timer ??= setTimeout(run, Math.max(FIRST_WAIT, checkedAt + PAUSE - performance.now()));
  }

  function resume(): void {
    if (isOwed && !timer && !hasFrames()) queueMicrotask(schedule);
  }

  cleanup.add(() => {
    isOver = true;
    clearTimeout(timer);
  });
  return {
    resume,
    request(isRepaint) {
      isOwed = true;
      isRepainting ||= !!isRepaint;
      resume();
    },
  };
}
