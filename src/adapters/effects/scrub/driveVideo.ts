import { reject } from '../../../machines/checks/rules';
import type { Cleanup } from '../../common/cleanup';
import { createAnimation, DURATION } from './driveAnimation';

/** A recorded stream does not know its duration until it has been asked for a time past its end. */
const PAST_THE_END = 1e9;

/** Returns what seeks the video to a share of its length. Of those asked for during a seek, the last follows it. */
export function driveVideo(
  element: Element,
  timing: OptionalEffectTiming,
  cleanup: Cleanup,
): (progress: number) => void {
  const video = element as HTMLMediaElement;
  if (!video.pause) reject('video', 'a video element', element);
  const { currentTime, paused, preload } = video;
  // The browser works out a CSS easing for us, on an animation of nothing.
  const curve = timing.easing && createAnimation(video, [], timing, cleanup);
  let wanted = 0;
  let asked: number | undefined;

  function seek(): void {
    const time = isFinite(video.duration) ? wanted * video.duration : PAST_THE_END;
    if (!video.readyState || video.seeking || time === asked) return;
    asked = time;
    video.currentTime = time;
  }

  function onNewSource(): void {
    asked = undefined;
    video.pause();
  }

  cleanup.add(() => {
    if (preload === 'none') video.preload = preload;
    if (video.readyState) video.currentTime = currentTime;
    if (!paused) video.play().catch(() => {});
  });
  cleanup.listen(video, 'loadstart', onNewSource);
  for (const type of ['loadedmetadata', 'durationchange', 'seeked']) cleanup.listen(video, type, seek);
  if (preload === 'none') video.preload = 'auto';
  video.pause();

  return (progress) => {
    if (curve) curve.currentTime = progress * DURATION;
    wanted = curve ? curve.effect!.getComputedTiming().progress! : progress;
    seek();
  };
}
