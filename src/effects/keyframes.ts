import { isObject, reject, type Rule } from '../common/rules';
import { warnOnce } from '../common/warnings';
import type { Styles } from '../page/heldStyles';
import { hasWebAnimations } from '../page/webAnimations';

/** As for `element.animate`. */
export type Keyframes = Keyframe[] | PropertyIndexedKeyframes;

/** Keyframes, or a function that gives each element its own. */
export type KeyframesFor = Keyframes | ((element: HTMLElement, index: number) => Keyframes);

export type { Styles };

/** A keyframe as the browser has read it. */
export interface Frame {
  offset: number;
  easing: string;
  composite: CompositeOperationOrAuto;
  styles: Styles;
}

export const KEYFRAMES: Rule = [
  (value) => isObject(value) || typeof value === 'function',
  'keyframes as for element.animate, or a function that gives them',
];

/** GSAP's and Motion's words for what CSS has another name for. */
const HABITS: [RegExp, string][] = [
  [/^(translate)?[xyz](Percent)?$/i, "translate: ['0 40px', '0 0'], which also takes percentages"],
  [/^scale[XY]$/, "scale: ['0 1', '1 1']"],
  [/^rotat/, "rotate: ['0deg', '90deg']"],
  [/^skew/, "transform: ['skew(9deg)', 'none']"],
  [/^autoAlpha$/, 'opacity and visibility'],
  [/^ease$/, 'easing'],
];

function warnOfUnknownKeys(keyframes: Keyframes, known: readonly string[], owner: object): void {
  for (const key of new Set([keyframes].flat().flatMap((frame) => Object.keys(frame ?? {})))) {
    if (known.includes(key) || /^(--|(easing|composite|offset|(css|computed)Offset)$)/.test(key)) continue;
    const inCamelCase = key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const habit = HABITS.find(([pattern]) => pattern.test(key))?.[1] ?? "CSS's names";
    const advice = inCamelCase in document.documentElement.style ? inCamelCase : habit;
    if (advice !== key) warnOnce(`'${key}' in keyframes is no CSS property; use ${advice}`, owner);
  }
}

/** In CSS these two place an SVG shape, and do nothing to any other element. */
export function warnOfXAndY(keyframes: Keyframes, target: Element, owner: object): void {
  if ([keyframes].flat().some((frame) => frame && ('x' in frame || 'y' in frame)) && 'offsetTop' in target)
    warnOnce(`keyframes of x or y do not move an HTML element; use ${HABITS[0]![1]}`, owner);
}

/** The effect from which each list of frames was read. To copy that is much quicker than to parse them again. */
const sources = /* @__PURE__ */ new WeakMap<readonly Frame[], KeyframeEffect>();

function parse(keyframes: Keyframes): Frame[] {
  const effect = new KeyframeEffect(null, keyframes);
  const frames = framesOf(effect);
  sources.set(frames, effect);
  return frames;
}

/** The effect with no target from which `readKeyframes` got these frames. */
export const sourceOf = (frames: readonly Frame[]): KeyframeEffect => sources.get(frames)!;

/** Checks keyframes, and has the browser read them. */
export function readKeyframes(name: string, keyframes: unknown, owner: object): Frame[] {
  let frames: Frame[] | undefined;
  try {
    if (isObject(keyframes)) frames = hasWebAnimations() ? parse(keyframes as Keyframes) : [];
  } catch {
    // Reported below, with the option's name.
  }
  if (!frames)
    reject(name, 'as for element.animate, with offsets in order from 0 to 1 and CSS easings', keyframes);
  if (process.env.NODE_ENV !== 'production' && hasWebAnimations())
    warnOfUnknownKeys(keyframes as Keyframes, propertiesOf(frames), owner);
  return frames;
}

export function framesOf(effect: KeyframeEffect): Frame[] {
  return effect.getKeyframes().map((frame) => {
    const { computedOffset, easing, composite, ...styles } = frame as Keyframe & ComputedKeyframe;
    delete (styles as Keyframe).offset;
    return { offset: computedOffset, easing, composite, styles: styles as Styles };
  });
}

export const toKeyframes = (frames: readonly Frame[]): Keyframe[] =>
  frames.map(({ styles, ...timing }) => ({ ...styles, ...timing }));

/** What the frames set at their start or their end. A property that they leave to the page there is not in it. */
export function stylesAt(frames: readonly Frame[], offset: number): Styles {
  const atOffset = frames.filter((frame) => frame.offset === offset).map((frame) => frame.styles);
  return Object.assign({}, ...atOffset);
}

/** The frames with only some of their properties. */
export const filterProperties = (frames: readonly Frame[], isKept: (property: string) => boolean): Frame[] =>
  frames.map((frame) => ({
    ...frame,
    styles: Object.fromEntries(Object.entries(frame.styles).filter(([property]) => isKept(property))),
  }));

/** In Chromium any animation of these, even a finished one, gives its element a layer that each frame pays for. */
export const needsLayer = (property: string): boolean =>
  /^(transform|translate|rotate|scale|filter|backdropFilter|clipPath)$/.test(property);

export const propertiesOf = (frames: readonly Frame[]): string[] => [
  ...new Set(frames.flatMap((frame) => Object.keys(frame.styles))),
];

export const movesTarget = (frames: readonly Frame[]): boolean => propertiesOf(frames).some(needsLayer);

/** A property's name in CSS, from its name in keyframes. */
export function cssName(property: string): string {
  if (property.startsWith('--')) return property;
  const name = property.replace(/[A-Z]/g, '-$&').toLowerCase();
  return name.replace(/^css-/, '').replace(/^webkit-/, '-webkit-');
}
