import { isObject, reject, type Rule } from '../../machines/checks/rules';
import { warnOnce } from '../../machines/checks/unknownOptions';

/** As for `element.animate`. */
export type Keyframes = Keyframe[] | PropertyIndexedKeyframes;

/** Keyframes, or a function that gives each element its own. */
export type KeyframesFor = Keyframes | ((element: HTMLElement, index: number) => Keyframes);

/** Values by the names that keyframes use for properties. */
export type Styles = Record<string, string>;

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

export const isCssEasing = (value: unknown): boolean =>
  typeof value === 'string' && createsEffect(() => new KeyframeEffect(null, null, { easing: value }));

/** There are none in a DOM such as that of an app's unit tests. */
export const hasWebAnimations = (): boolean => typeof KeyframeEffect === 'function';

function createsEffect(create: () => KeyframeEffect): boolean {
  try {
    return !hasWebAnimations() || !!create();
  } catch {
    return false;
  }
}

export function checkKeyframes(keyframes: unknown): void {
  if (isObject(keyframes) && createsEffect(() => new KeyframeEffect(null, keyframes as Keyframes))) return;
  reject('keyframes', 'as for element.animate, with offsets in order from 0 to 1 and CSS easings', keyframes);
}

/** The keyframes for one element. Those that are not a function's are for `checkKeyframes`, once for all. */
export function keyframesOf(given: KeyframesFor, element: Element, index: number, owner: object): Keyframes {
  const keyframes = typeof given === 'function' ? given(element as HTMLElement, index) : given;
  if (typeof given === 'function') checkKeyframes(keyframes);
  // In CSS these two place an SVG shape, and do nothing to any other element.
  const movesByXOrY = [keyframes].flat().some((frame) => frame && ('x' in frame || 'y' in frame));
  if (movesByXOrY && 'offsetTop' in element) {
    warnOnce("keyframes of x or y do not move an HTML element; use translate: ['0 40px', '0 0']", owner);
  }
  return keyframes;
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

export const propertiesOf = (frames: readonly Frame[]): string[] => [
  ...new Set(frames.flatMap((frame) => Object.keys(frame.styles))),
];

/** A property's name in CSS, from its name in keyframes. */
export function cssName(property: string): string {
  if (property.startsWith('--')) return property;
  const name = property.replace(/[A-Z]/g, '-$&').toLowerCase();
  return name.replace(/^css-/, '').replace(/^webkit-/, '-webkit-');
}
