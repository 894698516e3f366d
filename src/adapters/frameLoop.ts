import { attempt } from './attempt';

type OnFrame = (time: number) => void;

// One loop for every scroller on the page. It runs only while one of them wants frames.
const awake = new Set<OnFrame>();
let request: number | undefined;
let isRunning = false;

function runFrame(time: number): void {
  request = undefined;
  isRunning = true;
  for (const onFrame of [...awake]) if (awake.has(onFrame)) attempt(onFrame, time);
  isRunning = false;
  schedule();
}

function schedule(): void {
  if (isRunning || typeof requestAnimationFrame !== 'function') return;
  if (awake.size) request ??= requestAnimationFrame(runFrame);
  else if (request !== undefined) request = void cancelAnimationFrame(request);
}

export function wantFrames(onFrame: OnFrame, wanted: boolean): void {
  if (wanted === awake.has(onFrame)) return;
  if (wanted) awake.add(onFrame);
  else awake.delete(onFrame);
  schedule();
}
