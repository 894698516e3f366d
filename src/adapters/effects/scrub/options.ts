import {
  AMOUNT,
  BOOLEAN,
  checkFields,
  DURATION,
  FUNCTION,
  KNOWN,
  reject,
  type Rules,
} from '../../../machines/checks/rules';
import { isFiniteNumber } from '../../../machines/motion/vector';
import type { Zone, ZoneOptions } from '../../zones/types';
import { placeRules } from '../../zones/zoneEdges';
import { isZone } from '../../zones/zoneEntry';
import type { Elements } from '../elementList';
import { checkKeyframes, isCssEasing, KEYFRAMES, type KeyframesFor } from '../keyframes';
import { MEDIA } from '../lifeCycle';

export interface ScrubOptions extends Pick<
  ZoneOptions,
  'element' | 'from' | 'to' | 'distance' | 'range' | 'band' | 'axis' | 'name'
> {
  /** In place of `element`: each gets a zone of its own. A selector follows elements that come and go. */
  elements?: Elements;
  /** A zone to follow, such as a pin's, in place of one of its own. */
  zone?: Zone;
  /** As for `element.animate`, or a function that gives each element its own. */
  keyframes?: KeyframesFor;
  animation?: Animation;
  video?: HTMLMediaElement | string;
  /** Gets the progress after `during`, `lag` and `easing`. With `elements`, it is told whose that is. */
  onProgress?: (progress: number, element?: Element) => void;
  /** What `keyframes` animate. Defaults to `element`. With `elements`, a selector within each. */
  target?: Element | string;
  /** In place of `target`: several, on one zone. */
  targets?: Elements;
  /** How far one of `targets` has got when the next begins: 0 is together, and 1 is one after another. */
  stagger?: number;
  /** The part of the zone that it takes, as two shares of it. */
  during?: readonly [number, number];
  /** A CSS easing, or a function from 0..1 to 0..1. */
  easing?: string | ((progress: number) => number);
  /** About how many milliseconds it takes to catch up with the scroll. */
  lag?: number;
  /** `false` keeps the animation from the browser's `ScrollTimeline`. */
  timeline?: boolean;
  /** It exists while this media query matches. */
  media?: string;
}

const isPart = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every(isFiniteNumber) &&
  value[0]! >= 0 &&
  value[0]! <= value[1]! &&
  value[1]! <= 1;

const scrubRules = (): Rules => ({
  ...placeRules(),
  elements: KNOWN,
  target: KNOWN,
  targets: KNOWN,
  video: KNOWN,
  keyframes: KEYFRAMES,
  animation: [
    (value) => isFinite((value as Animation).effect?.getComputedTiming().endTime as number),
    'a Web Animation that ends',
  ],
  onProgress: FUNCTION,
  zone: [isZone, 'a zone'],
  stagger: AMOUNT,
  during: [isPart, 'two shares from 0 to 1, in order, such as [0, 0.4]'],
  easing: [(value) => typeof value === 'function' || isCssEasing(value), 'a CSS easing or a function'],
  lag: DURATION,
  timeline: BOOLEAN,
  media: MEDIA,
});
const SCRUB_RULES = /* @__PURE__ */ scrubRules();

/** Each option, and those that it cannot be given with. */
const RIVALS: [keyof ScrubOptions, (keyof ScrubOptions)[]][] = [
  ['elements', ['element', 'zone', 'animation']],
  ['targets', ['target', 'animation', 'video']],
  ['range', ['zone', 'from', 'to', 'distance']],
  ['distance', ['zone', 'to']],
];

export function checkScrubOptions(options: ScrubOptions, owner: object): void {
  checkFields(options, SCRUB_RULES, owner);
  const { keyframes, animation, video, onProgress, targets, stagger } = options;
  const drivenCount = [keyframes, animation, video].filter(Boolean).length;
  if (drivenCount > 1 || (!drivenCount && !onProgress)) {
    reject("scrub's options", 'given one of keyframes, animation and video, or onProgress', options);
  }
  for (const [name, rivals] of RIVALS) {
    const rival = options[name] != null && rivals.find((other) => options[other] != null);
    if (rival) reject(name, `given without ${rival}`, options[name]);
  }
  if (stagger != null && targets == null)
    reject('stagger', 'given with targets, which share one zone', stagger);
  if (targets != null && !keyframes) reject('targets', 'given with keyframes', targets);
  if (keyframes && typeof keyframes !== 'function') checkKeyframes(keyframes);
  if (options.elements == null) return;
  for (const name of ['target', 'targets', 'video'] as const) {
    if (options[name] != null) checkSelector(name, options[name]);
  }
}

function checkSelector(name: string, selector: unknown): void {
  try {
    if (typeof selector !== 'string') throw new TypeError();
    document.documentElement.matches(selector);
  } catch {
    reject(name, 'a selector, to look up within each of elements', selector);
  }
}
