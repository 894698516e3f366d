import { restyle, applyStyles, withoutTransitions } from '../inlineStyles';
import { cssName, stylesAt, propertiesOf, type Styles } from '../keyframes';
import { runOnFrames, type Clip } from './clip';

// A parked clip has no animation: inline styles hold its first or last keyframe. All work here is on many clips at
// once, reads before writes, so that the browser works out styles twice and not twice for each.

const targetsOf = (clips: readonly Clip[]): Element[] => clips.map((clip) => clip.target!);

/** It looks as `none` does, but would be painted above the animated elements before it, which takes a layer. */
const IDENTITY = 'matrix(1, 0, 0, 1, 0, 0)';

function computedStyles({ target, shownFrames }: Clip): Styles {
  const style = getComputedStyle(target!);
  const styles: Styles = {};
  for (const property of propertiesOf(shownFrames!)) {
    const value = style.getPropertyValue(cssName(property));
    styles[property] = value === IDENTITY ? 'none' : value;
  }
  return styles;
}

/** As the keyframe has it, so that `vw` and `var()` go on following the page. */
function parkedStyles(clip: Clip, animated: Styles): Styles {
  const styles = stylesAt(clip.shownFrames!, clip.moment.progress);
  // An animation turns `none` into a value that does nothing, such as `blur(0px)`. Any is the same on every page.
  for (const property in styles) if (styles[property] === 'none') styles[property] = animated[property]!;
  return styles;
}

export function unpark(clips: readonly Clip[]): void {
  restyle(targetsOf(clips), () => {
    for (const clip of clips) {
      clip.parked?.removeStyles();
      clip.parked = undefined;
      runOnFrames(clip);
    }
  });
}

/** Parks those for which that changes no value. The browser says which they are, so no property is special. */
export function park(clips: readonly Clip[]): void {
  for (const clip of clips) if (clip.onTimeline) runOnFrames(clip);
  const animated = clips.map(computedStyles);
  restyle(targetsOf(clips), () => {
    for (const [index, clip] of clips.entries()) {
      const removeStyles = applyStyles(clip.target!, parkedStyles(clip, animated[index]!));
      clip.parked = { time: clip.time, removeStyles };
      clip.animation.cancel();
    }
  });
  const changed = clips.filter(
    (clip, index) => JSON.stringify(computedStyles(clip)) !== JSON.stringify(animated[index]),
  );
  for (const clip of changed) clip.unparkableAt = clip.time;
  unpark(changed);
}

/** Takes the clips' styles off their targets, be those animations or inline styles, and leaves none on a timeline. */
export function strip(clips: readonly Clip[]): void {
  const parked = clips.filter((clip) => clip.parked);
  withoutTransitions(targetsOf(parked), () => {
    for (const clip of clips) {
      if (clip.onTimeline) runOnFrames(clip);
      clip.parked?.removeStyles();
      clip.parked = undefined;
      // The app's own animation is not ours to cancel.
      if (clip.frames) clip.animation.cancel();
    }
  });
}
