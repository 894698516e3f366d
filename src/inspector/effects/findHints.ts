import { cssName, isInFixedBox } from '../../internals';
import { labelOfElement } from '../format';
import { animatedBy, propertiesOf } from './animatedBy';
import { findOverridden } from './findOverridden';
import { findSlips } from './findSlips';
import { edgeOf, locate } from './locate';
import type { Animated, Effect } from './types';

const TRANSFORMS = /^(transform|translate|rotate|scale)$/;
const REPLACED = /^(img|video|canvas|iframe|embed|object)$/;
const TIMING = /^(--|(easing|composite|offset|computedOffset|cssOffset|cssFloat)$)/;
/** Enough to find a mistake that all targets share. */
const MAX_TARGETS = 3;

/** The browser drops what it cannot read without a word. */
function ofKeyframeValue(key: string, value: unknown): string[] {
  if (TIMING.test(key) || value == null) return [];
  if (!(key in document.documentElement.style) || key.includes('-'))
    return [`'${key}' in its keyframes is no CSS property. Use CSS's names, in camel case.`];
  return CSS.supports(cssName(key), `${value}`)
    ? []
    : [`'${value}' is no valid ${key}. Does it lack a unit?`];
}

function ofOptions({ options, kind }: Effect): string[] {
  return [options, ...(options.sequence ?? [])].flatMap(({ keyframes, duration }) => {
    const fields =
      typeof keyframes === 'object' ? [keyframes].flat().flatMap((frame) => Object.entries(frame ?? {})) : [];
    const hints = fields.flatMap(([key, values]) =>
      [values].flat().flatMap((value) => ofKeyframeValue(key, value)),
    );
    if (kind === 'reveal' && duration && duration < 10)
      hints.push(`It lasts ${duration} ms. Durations are in milliseconds.`);
    return hints;
  });
}

function ofTarget(animated: Animated): string[] {
  const { target } = animated;
  if (!('offsetTop' in target)) return [];
  const properties = propertiesOf([animated]);
  const { display, position } = getComputedStyle(target);
  const label = labelOfElement(target);
  const inset = properties.find((each) => /^(top|right|bottom|left)$/.test(each));
  const hints: string[] = [];
  if (
    display === 'inline' &&
    !REPLACED.test(target.localName) &&
    properties.some((each) => TRANSFORMS.test(each))
  )
    hints.push(`${label} is inline, so a transform does nothing to it. Give it display: inline-block.`);
  if (properties.some((each) => /^[xy]$/.test(each)))
    hints.push(`x and y do not move ${label}. Use translate.`);
  if (inset && position === 'static')
    hints.push(`${label} has position: static, so ${inset} does nothing to it. Use translate.`);
  return hints;
}

function playsOutOfView(effect: Effect): boolean {
  const { kind, source, axis, span } = effect;
  const animated = animatedBy(effect);
  if (kind !== 'scrub' || !animated.length || animated.length > MAX_TARGETS || !(span[1] > span[0]))
    return false;
  if (source.motion().isVirtual || animated.some(({ target }) => isInFixedBox(target))) return false;
  // It may be what brings them into view.
  if (
    propertiesOf(animated).some((property) => /^(transform|translate|top|bottom|left|right)$/.test(property))
  )
    return false;
  const crossings = animated.map(({ target }) => ({
    axis,
    edges: { from: edgeOf(target, 0, '100%'), to: edgeOf(target, 1, '0%'), elements: [target] },
  }));
  return locate(source, crossings).every(([entry, exit]) => span[1] <= entry + 1 || span[0] >= exit - 1);
}

/** Likely mistakes that have no problem code, because a page may mean them. */
export function findHints(effect: Effect): string[] {
  const { kind, element, options, offBecause } = effect;
  if (offBecause) return [];
  const animated = animatedBy(effect);
  const some = animated.slice(0, MAX_TARGETS);
  const hints = [...findSlips(effect), ...ofOptions(effect), ...some.flatMap(ofTarget)];
  if (kind === 'scrub') hints.push(...some.flatMap(findOverridden));
  if (playsOutOfView(effect))
    hints.push(
      "It plays while its target is out of view. To play it on the way through the viewport, use range: 'cover'.",
    );
  if (element && (options.keyframes || options.sequence) && !animated.length)
    hints.push(`It has no target in ${labelOfElement(element)}.`);
  return [...new Set(hints)];
}
