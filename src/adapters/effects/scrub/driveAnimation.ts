import type { Cleanup } from '../../common/cleanup';
import type { Parts } from '../../scroller/parts';
import { framesOf, hasWebAnimations, type Keyframes } from '../keyframes';
import { createClip, CLIP_LENGTH, type Playing } from './clip';
import { playValue } from './driveValue';
import type { Moment } from './playhead';
import { schedulerOf } from './scrubScheduler';

export interface KeyframesDriver {
  show(moment: Moment): void;
  setKeyframes(keyframes: Keyframes): void;
}

export function playKeyframes(
  parts: Parts,
  target: Element,
  keyframes: Keyframes,
  { cssEasing: easing, ...settings }: Playing,
  cleanup: Cleanup,
): KeyframesDriver {
  if (!hasWebAnimations()) return { show: playValue(settings, () => {}), setKeyframes() {} };
  const effect = new KeyframeEffect(target, keyframes, { duration: CLIP_LENGTH, fill: 'both', easing });
  const clip = createClip(new Animation(effect, target.ownerDocument.timeline), settings, framesOf(effect));
  const scheduler = schedulerOf(parts);
  return {
    show: scheduler.add(clip, cleanup),
    setKeyframes(next) {
      effect.setKeyframes(next);
      clip.frames = framesOf(effect);
      clip.shownFrames = undefined;
      scheduler.rearrange();
    },
  };
}

/** Plays the app's own animation with its ends held, and gives it back as it was. */
export function playBorrowed(
  parts: Parts,
  animation: Animation,
  { cssEasing, ...settings }: Playing,
  cleanup: Cleanup,
): (moment: Moment) => void {
  const { currentTime, playState, playbackRate, effect } = animation;
  const { fill, easing } = effect!.getTiming();
  effect!.updateTiming({ easing: cssEasing ?? easing, fill: 'both' });
  animation.playbackRate = 1;
  cleanup.add(() => {
    effect!.updateTiming({ fill, easing });
    animation.playbackRate = playbackRate;
    if (playState === 'idle') return animation.cancel();
    animation.currentTime = currentTime;
    if (playState === 'running') animation.play();
    if (playState === 'finished') animation.finish();
  });
  return schedulerOf(parts).add(createClip(animation, settings), cleanup);
}
