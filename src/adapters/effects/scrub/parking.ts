import type { Undo } from '../../common/cleanup';
import { cssName, stylesAt, propertiesOf, type Styles } from '../keyframes';
import { runOnFrames, type Clip } from './clip';

// A parked clip's animation is cancelled, and its first or last keyframe is held instead. All work here is on many
// clips at once, reads before writes, so that the browser works out styles twice and not twice for each.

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

function dropStyles(clip: Clip): void {
  clip.parked?.removeStyles();
  clip.parked = undefined;
}

export function unpark(clip: Clip): void {
  dropStyles(clip);
  runOnFrames(clip);
}

/** Parks those for which that changes no value. The browser says which they are, so no property is special. */
export function park(clips: readonly Clip[], hold: (element: Element, styles: Styles) => Undo): void {
  for (const clip of clips) if (clip.onTimeline) runOnFrames(clip);
  const animated = clips.map(computedStyles);
  for (const [index, clip] of clips.entries()) {
    clip.parked = { time: clip.time, removeStyles: hold(clip.target!, parkedStyles(clip, animated[index]!)) };
    clip.animation.cancel();
  }
  const changed = clips.filter(
    (clip, index) => JSON.stringify(computedStyles(clip)) !== JSON.stringify(animated[index]),
  );
  for (const clip of changed) clip.unparkableAt = clip.time;
  changed.forEach(unpark);
}

/** Takes a clip's styles off its target, parked or not, and leaves it on no timeline. */
export function strip(clip: Clip): void {
  if (clip.onTimeline) runOnFrames(clip);
  dropStyles(clip);
  // The app's own animation is not ours to cancel.
  if (clip.frames) clip.animation.cancel();
}
