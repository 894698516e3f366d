import type { Cleanup } from '../../common/cleanup';
import type { Parts } from '../../scroller/parts';
import type { Zone, ZoneEvent } from '../../zones/types';
import { createAnimation, driveAnimation } from './driveAnimation';
import { trail } from './trail';

type Keyframes = Keyframe[] | PropertyIndexedKeyframes;

/** Plays keyframes on `target` through a zone. */
export function driveKeyframes(
  parts: Parts,
  { target, keyframes, zone, lag }: { target: Element; keyframes: Keyframes; zone: Zone; lag?: number },
  cleanup: Cleanup,
): { setKeyframes(keyframes: Keyframes): void } {
  const animation = createAnimation(target, keyframes, {}, cleanup);
  const draw = driveAnimation(parts, animation, lag ? undefined : zone, cleanup);
  let progress = 0;
  function show(next: number): void {
    progress = next;
    draw(next);
  }
  show(0);
  const follow = lag
    ? trail(parts, lag, () => progress, show, cleanup)
    : (event: ZoneEvent) => show(event.progress);
  cleanup.add(zone.subscribe(follow));
  return { setKeyframes: (next) => (animation?.effect as KeyframeEffect | undefined)?.setKeyframes(next) };
}
