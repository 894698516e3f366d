import type { Clock } from './clock';
import { wantFrames } from './frameLoop';

/** One scroller's frames: from the shared loop while there is work, or from the app's own loop. */
export interface Frames {
  isAutomatic(): boolean;
  setAutomatic(isAutomatic: boolean): void;
  /** Runs a frame of the app's own loop. */
  update(time: number): void;
  /** Asks for frames or lets them go, as the work needs. */
  schedule(): void;
}

export function createFrames(clock: Clock, hasWork: () => boolean, runFrame: (time: number) => void): Frames {
  let isAutomatic = true;
  const onBrowserFrame = (time: number): void => runFrame(clock.frame(time, false));

  return {
    isAutomatic: () => isAutomatic,
    setAutomatic(wanted) {
      isAutomatic = wanted;
    },
    update: (time) => runFrame(clock.frame(time, true)),
    schedule: () => wantFrames(onBrowserFrame, isAutomatic && hasWork()),
  };
}
