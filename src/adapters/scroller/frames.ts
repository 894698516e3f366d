import type { Clock } from './clock';
import { wantFrames } from './frameLoop';

/** One scroller's frames: from the shared loop while there is work, or from the app's own loop. */
export interface Frames {
  /** Each is called after the chart in every frame, and there are frames for as long as there is one. */
  readonly followers: Set<(time: number) => void>;
  isAutomatic(): boolean;
  setAutomatic(isAutomatic: boolean): void;
  /** Runs a frame of the app's own loop. */
  update(time: number): void;
  /** Asks for frames or lets them go, as the work needs. */
  schedule(): void;
}

export function createFrames(clock: Clock, hasWork: () => boolean, runFrame: (time: number) => void): Frames {
  let isAutomatic = true;
  const followers: Frames['followers'] = new Set();
  const onBrowserFrame = (time: number): void => run(clock.frame(time, false));

  function run(time: number): void {
    runFrame(time);
    for (const follower of followers) follower(time);
  }

  return {
    followers,
    isAutomatic: () => isAutomatic,
    setAutomatic(wanted) {
      isAutomatic = wanted;
    },
    update: (time) => run(clock.frame(time, true)),
    schedule: () => wantFrames(onBrowserFrame, isAutomatic && (hasWork() || followers.size > 0)),
  };
}
