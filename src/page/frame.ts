import { attempt } from '../common/attempt';
import type { Cleanup, Undo } from '../common/cleanup';

/**
 * All deferred work runs in this order, in an animation frame as in a microtask.
 *
 * - `select`: selectors and refs are looked up again.
 * - `fit`: pins change the layout.
 * - `read`: the position is read, and zones are measured.
 * - `scroll`: scrollers advance, and write the position.
 * - `animate`: effects show what follows from all that.
 */
const PHASES = ['select', 'fit', 'read', 'scroll', 'animate'] as const;

export type Phase = (typeof PHASES)[number];
type Task = () => void;
type FrameTask = (time: number) => void;

const due = /* @__PURE__ */ new Map<FrameTask, Phase>();
const inNextFrameOnly = /* @__PURE__ */ new Map<FrameTask, Phase>();
const inEachFrame = /* @__PURE__ */ new Map<FrameTask, Phase>();
let request: number | undefined;
let willRunDue = false;

/** Work for an earlier phase goes first, also if a later phase has asked for it. */
function runDue(last: Phase, time: number): void {
  for (let index = 0; index <= PHASES.indexOf(last); index++) {
    for (const [task, phase] of due) {
      if (phase !== PHASES[index]) continue;
      due.delete(task);
      attempt(task, time);
      index = -1;
      break;
    }
  }
}

function runFrame(time: number): void {
  willRunDue = true;
  for (const [task, phase] of inNextFrameOnly) due.set(task, phase);
  inNextFrameOnly.clear();
  for (const running of PHASES) {
    // Whoever an earlier phase has woken still gets this frame.
    for (const [task, phase] of inEachFrame) if (phase === running) due.set(task, phase);
    runDue(running, time);
  }
  willRunDue = false;
  request = undefined;
  updateRequest();
}

/** There is one request for all, and none while nobody wants a frame. */
function updateRequest(): void {
  if (typeof requestAnimationFrame !== 'function') return;
  if (inEachFrame.size || inNextFrameOnly.size) {
    request ??= requestAnimationFrame(runFrame);
  } else if (request !== undefined) {
    cancelAnimationFrame(request);
    request = undefined;
  }
}

/** Whether a router is handling Back or Forward, after which the browser restores the position. */
export const isTraversing = (): boolean =>
  (globalThis as { navigation?: { transition?: { navigationType: string } } }).navigation?.transition
    ?.navigationType === 'traverse';

/** No layout may be forced now: see `afterScroll`. The microtasks that follow a listener are still inside its event. */
export const isInScrollEvent = (): boolean =>
  globalThis.event?.type === 'scroll' && globalThis.event.isTrusted;

/** Runs `task` once, however often it is asked for: later in the running frame, or else when the running script has ended. */
export function beforePaint(phase: Phase, task: Task): void {
  due.set(task, phase);
  if (willRunDue) return;
  // A layout between a router's swap and the browser's restoring the position can make the browser forget that.
  if (isTraversing()) {
    inNextFrame(phase, task);
    return;
  }
  willRunDue = true;
  queueMicrotask(() => {
    // The frame that follows the event runs all that is due.
    if (isInScrollEvent()) inNextFrame('select', () => {});
    else runDue('animate', NaN);
    willRunDue = false;
  });
}

/** Takes back all requests for `task`. */
export function cancel(task: FrameTask): void {
  for (const tasks of [due, inNextFrameOnly, inEachFrame]) tasks.delete(task);
  updateRequest();
}

/** Runs `task` once in the next animation frame, unless the result is called first. */
export function inNextFrame(phase: Phase, task: Task): Undo {
  inNextFrameOnly.set(task, phase);
  updateRequest();
  return () => cancel(task);
}

/** Starts or stops running `task` in each animation frame. */
export function wantFrames(phase: Phase, task: FrameTask, isWanted: boolean): void {
  if (isWanted === inEachFrame.has(task)) return;
  if (!isWanted) return cancel(task);
  inEachFrame.set(task, phase);
  updateRequest();
}

/**
 * The only way to hear a `scroll` event, because one layout inside its listener turns WebKit's scroll anchoring off for
 * good. `listener` runs in the animation frame that follows the event, before the same paint.
 * With `accepts`, it also hears of the boxes that scroll inside `target`. That function must not read the layout.
 */
export function afterScroll(
  target: EventTarget,
  listener: () => void,
  cleanup: Cleanup,
  accepts?: (scrolling: Node) => boolean,
): void {
  function onScroll(event: Event): void {
    if (accepts?.(event.target as Node) === false) return;
    // No frame is on its way after an event from a script, such as an app's test.
    if (event.isTrusted) inNextFrame('read', listener);
    else listener();
  }
  cleanup.listen(target, 'scroll', onScroll, { capture: !!accepts, passive: true });
  cleanup.add(() => cancel(listener));
}
