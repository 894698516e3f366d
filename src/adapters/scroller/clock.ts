import { FRAME } from '../../machines/motion/glide';

/** Puts input times and frame times on one timeline, whatever clock an app's own loop counts in. */
export interface Clock {
  /** For an event's `timeStamp`, or for now. */
  stamp(time?: number): number;
  frame(time: number, isOwnLoop: boolean): number;
}

/** Two clocks that differ by less than this are the same clock, read at different moments. */
const SLACK = 50;

export function createClock(): Clock {
  let latest = -Infinity;
  let ownLoopOrigin: number | undefined;
  let inputOffset = 0;
  let frameOffset = 0;
  let wasBehind = false;

  return {
    stamp(time = performance.now()) {
      latest = Math.max(latest, time + inputOffset);
      return time + inputOffset;
    },
    frame(time, isOwnLoop) {
      if (isOwnLoop) {
        const now = performance.now();
        ownLoopOrigin ??= now - time;
        time += ownLoopOrigin;
        // A loop that runs ahead of real time, such as an offline render, takes the input along.
        if (time - now > inputOffset + FRAME) inputOffset = time - now;
      }
      const isBehind = time + frameOffset < latest - SLACK;
      // One late browser frame is a busy page. A second means that its clock is a different one.
      if (isBehind && (isOwnLoop || wasBehind)) frameOffset = latest + FRAME - time;
      wasBehind = isBehind;
      latest = Math.max(latest, time + frameOffset);
      return time + frameOffset;
    },
  };
}
