import { createCleanup, type Cleanup } from '../../common/cleanup';
import { overrideStyle } from '../../page/overrideStyle';

// An element with an animation of one of these gets a layer of its own, even while that stands still far out of view.
// Hundreds of layers make each frame slow, so among many scrubs, one at an end gives way to plain inline styles.
const LAYERED = /^(transform|translate|rotate|scale|opacity|filter)$/;
const MANY_SCRUBS = 24;

let scrubCount = 0;

/** Returns what parks the animation if the progress is 0 or 1, and otherwise brings it back. */
export function createParking(animation: Animation, cleanup: Cleanup): (progress?: number) => void {
  const effect = animation.effect as KeyframeEffect;
  const target = effect.target!;
  const frames = effect.getKeyframes();
  const parked = createCleanup();
  const stylesOf = (frame: ComputedKeyframe): [string, unknown][] =>
    Object.entries(frame).filter(([name]) => !/offset$|^easing|^composite/i.test(name));
  const isPlain = frames.every(
    (frame) =>
      !/step|linear\(|add|accumulate/.test(frame.easing + frame.composite) &&
      stylesOf(frame).every(([name]) => LAYERED.test(name)),
  );
  scrubCount++;
  cleanup.add(() => {
    scrubCount--;
    parked.run();
  });

  return (progress) => {
    parked.run();
    const isAtEnd = progress === 0 || progress === 1;
    if (!isAtEnd || !isPlain || scrubCount <= MANY_SCRUBS || effect.getComputedTiming().progress !== progress)
      return;
    // Inline styles would start a transition, and rank below the element's other animations.
    if (getComputedStyle(target).transitionDuration !== '0s' || target.getAnimations().length > 1) return;
    for (const frame of frames.filter(({ computedOffset }) => computedOffset === progress)) {
      for (const [name, value] of stylesOf(frame))
        parked.add(overrideStyle(target, name, value as string, ''));
    }
    animation.cancel();
  };
}
