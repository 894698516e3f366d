import { holdStyles } from '../../page/heldStyles';
import { cssName, needsLayer, propertiesOf, stylesAt, type Styles } from '../keyframes';
import { restsOnKeyframes, runOnFrames, stopRunning, type Clip } from './clip';
import type { Holder } from './holdWithoutLayer';

// A parked clip's animation is idle, and its first or last keyframe is held instead. All work here is on many
// clips at once, reads before writes, so that the browser works out styles twice and not twice for each.

/** It looks as `none` does, but would be painted above the animated elements before it, which takes a layer. */
const IDENTITY = 'matrix(1, 0, 0, 1, 0, 0)';

const endStyles = ({ shownFrames, moment }: Clip): Styles => stylesAt(shownFrames!, moment.progress);

function computedStyles({ target, shownFrames }: Clip): Styles {
  const style = getComputedStyle(target!);
  const styles: Styles = {};
  for (const property of propertiesOf(shownFrames!))
    styles[property] = style.getPropertyValue(cssName(property));
  return styles;
}

const plain = (value?: string): string | undefined => (value === IDENTITY ? 'none' : value);

function isIdentity(transform = 'none'): boolean {
  try {
    return transform !== 'none' && new DOMMatrix(transform).isIdentity;
  } catch {
    // It has a unit or a variable that depends on the page.
    return false;
  }
}

/** Even a transform that does nothing is what positioned descendants are placed in. An image or a word has none. */
const mayContainBoxes = (element: Element): boolean =>
  !!(element.firstElementChild ?? element.shadowRoot) ||
  element.localName.includes('-') ||
  ['::before', '::after'].some((pseudo) => getComputedStyle(element, pseudo).position !== 'static');

/** As the keyframe has it, so that `vw` and `var()` go on following the page. */
function parkedStyles(clip: Clip, animated: Styles): Styles {
  const styles = endStyles(clip);
  if (clip.runner.type === 'nobody') return styles;
  // An animation turns `none` into a value that does nothing, such as `blur(0px)`. Any is the same on every page.
  for (const property in styles)
    if (styles[property] === 'none') styles[property] = plain(animated[property])!;
  return styles;
}

/** Whether its keyframe alone says what its animation would show, so that it need not run to be parked. */
function showsKeyframe(clip: Clip): boolean {
  const styles = endStyles(clip);
  const isExact = (property: string): boolean => styles[property] !== 'none' || property === 'transform';
  return Object.keys(styles).every(isExact) && restsOnKeyframes(clip);
}

const areSame = (before: Styles, after: Styles): boolean =>
  Object.keys(before).every((property) => plain(before[property]) === plain(after[property]));

/** The page's own rules can outrank what is held with no layer. One that has changed a value has not been outranked. */
const haveTakenEffect = (held: Styles, before: Styles, after: Styles): boolean =>
  Object.keys(held).every(
    (property) =>
      !needsLayer(property) || after[property] !== before[property] || after[property] === held[property],
  );

/** A clip that has just been parked with `held`, and its target's values before that. */
interface Trial {
  clip: Clip;
  wasRunning: boolean;
  before: Styles;
  held: Styles;
}

/** Parks the clips on trial. `confirmParking` has to follow, and lays the page out, so make other changes first. */
export function park(clips: readonly Clip[], layerless?: Holder): Trial[] {
  for (const clip of clips) {
    const { type } = clip.runner;
    if (type === 'timeline' || (type === 'nobody' && !showsKeyframe(clip))) runOnFrames(clip);
  }
  const trials = clips.map((clip) => {
    const before = computedStyles(clip);
    const held = parkedStyles(clip, before);
    // Each hit test goes through all transformed elements: 300 of them make a frame an eighth slower.
    if (layerless && isIdentity(held.transform) && !mayContainBoxes(clip.target!)) held.transform = 'none';
    return { clip, wasRunning: clip.runner.type === 'frames', before, held };
  });
  for (const { clip, wasRunning, held } of trials) {
    const removeStyles = (layerless ?? holdStyles)(clip.target!, held);
    if (wasRunning) stopRunning(clip);
    clip.runner = { type: 'parked', time: clip.time, removeStyles };
  }
  return trials;
}

/** Unparks those whose values are wrong now. One that ran is compared with its animation, and any other with the page. */
export function confirmParking(trials: readonly Trial[], layerless?: Holder): void {
  const failed = trials.filter(({ clip, wasRunning, before, held }) =>
    wasRunning
      ? !areSame(before, computedStyles(clip))
      : !haveTakenEffect(held, before, computedStyles(clip)),
  );
  for (const { clip, wasRunning } of failed) {
    if (wasRunning) clip.unparkableAt = clip.time;
    runOnFrames(clip);
  }
  // These may just have the page's own values. Now that they run, they can be compared.
  const unsure = failed.flatMap(({ clip, wasRunning }) => (wasRunning ? [] : clip));
  if (unsure.length) confirmParking(park(unsure, layerless), layerless);
}
