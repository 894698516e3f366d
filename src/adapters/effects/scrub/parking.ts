import { restyle, wear, withoutTransitions } from '../inlineLook';
import { cssName, lookAt, propertiesOf, type Look } from '../keyframes';
import { runOnFrames, type Clip } from './clip';

// A parked clip has no animation: inline styles hold its first or last keyframe. All work here is on many clips at
// once, reads before writes, so that the browser works out styles twice and not twice for each.

const targetsOf = (clips: readonly Clip[]): Element[] => clips.map((clip) => clip.target!);

/** It looks as `none` does, but would be painted above the animated elements before it, which takes a layer. */
const IDENTITY = 'matrix(1, 0, 0, 1, 0, 0)';

function computedLook({ target, shownFrames }: Clip): Look {
  const style = getComputedStyle(target!);
  const look: Look = {};
  for (const property of propertiesOf(shownFrames!)) {
    const value = style.getPropertyValue(cssName(property));
    look[property] = value === IDENTITY ? 'none' : value;
  }
  return look;
}

/** As the keyframe has it, so that `vw` and `var()` go on following the page. */
function parkedLook(clip: Clip, animated: Look): Look {
  const look = lookAt(clip.shownFrames!, clip.moment.progress);
  // An animation turns `none` into a value that does nothing, such as `blur(0px)`. Any is the same on every page.
  for (const property in look) if (look[property] === 'none') look[property] = animated[property]!;
  return look;
}

export function unpark(clips: readonly Clip[]): void {
  restyle(targetsOf(clips), () => {
    for (const clip of clips) {
      clip.parked?.takeOff();
      clip.parked = undefined;
      runOnFrames(clip);
    }
  });
}

/** Parks those for which that changes no value. The browser says which they are, so no property is special. */
export function park(clips: readonly Clip[]): void {
  for (const clip of clips) if (clip.handed) runOnFrames(clip);
  const animated = clips.map(computedLook);
  restyle(targetsOf(clips), () => {
    for (const [index, clip] of clips.entries()) {
      const takeOff = wear(clip.target!, parkedLook(clip, animated[index]!));
      clip.parked = { time: clip.time, takeOff };
      clip.animation.cancel();
    }
  });
  const changed = clips.filter(
    (clip, index) => JSON.stringify(computedLook(clip)) !== JSON.stringify(animated[index]),
  );
  for (const clip of changed) clip.unparkableAt = clip.time;
  unpark(changed);
}

/** Takes the clips' looks off their targets, be those animations or inline styles, and leaves none on a timeline. */
export function strip(clips: readonly Clip[]): void {
  const parked = clips.filter((clip) => clip.parked);
  withoutTransitions(targetsOf(parked), () => {
    for (const clip of clips) {
      if (clip.handed) runOnFrames(clip);
      clip.parked?.takeOff();
      clip.parked = undefined;
      // The app's own animation is not ours to cancel.
      if (clip.frames) clip.animation.cancel();
    }
  });
}
