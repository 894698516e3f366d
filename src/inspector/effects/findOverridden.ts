import { cssName } from '../../internals';
import { labelOfElement } from '../format';
import { propertiesOf } from './animatedBy';
import type { Animated } from './types';

/** For any other, `getComputedStyle` may lay the page out, and that could scroll it. */
const NEEDS_NO_LAYOUT = /^(opacity|translate|rotate|scale|filter|visibility|color|background-color|--.*)$/;

function computedValue(target: Element, name: string): string | undefined {
  if (NEEDS_NO_LAYOUT.test(name)) return getComputedStyle(target).getPropertyValue(name);
  return target.computedStyleMap?.().get(name)?.toString();
}

/** Only `!important` beats an animation, so each value is tried. Rules from other origins could not be read. */
export function findOverridden(animated: Animated): string[] {
  const { target, frames } = animated;
  return propertiesOf([animated]).flatMap((property) => {
    const name = cssName(property);
    const now = CSS.supports(name, 'initial') && computedValue(target, name);
    const others = frames.flatMap(({ styles }) => styles[property] ?? []).filter((value) => value !== now);
    function changesIt(value: string): boolean {
      const trial = target.animate({ [property]: [value, value] }, { fill: 'both' });
      const tried = computedValue(target, name);
      trial.cancel();
      return tried !== now;
    }
    if (!now || !others.length || [...others, 'initial'].some(changesIt)) return [];
    return `${labelOfElement(target)} keeps ${name}: ${now}, whatever the keyframes say. Take !important off that rule.`;
  });
}
