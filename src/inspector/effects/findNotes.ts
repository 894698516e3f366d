import { labelOfElement, pixels } from '../format';
import { animatedBy, propertiesOf } from './animatedBy';
import { labelOf } from './labelOf';
import type { Animated, Effect } from './types';

const MAX_TARGETS = 3;

function ofTarget(animated: Animated, rivals: readonly Effect[]): string[] {
  const { target } = animated;
  const label = labelOfElement(target);
  if (!target.getClientRects().length) return [`${label} is not rendered.`];
  return rivals.flatMap((rival) => {
    const theirs = propertiesOf(animatedBy(rival).filter((each) => each.target === target));
    const shared = theirs.find((property) => propertiesOf([animated]).includes(property));
    return shared ? [`Another ${rival.kind}, ${labelOf(rival)}, also sets ${shared} on ${label}.`] : [];
  });
}

/** What is common on a sound page, but may still explain what an effect does. */
export function findNotes(effect: Effect, all: readonly Effect[]): string[] {
  const { kind, axis, span } = effect;
  const { range, reducedMotion, isDisabled } = effect.source.motion();
  // Scrubs take turns at a property, so they only get in each other's way where they overlap.
  const overlaps = (other: Effect): boolean =>
    kind !== 'scrub' ||
    other.kind !== 'scrub' ||
    other.source !== effect.source ||
    (other.span[0] < span[1] && span[0] < other.span[1]);
  const rivals = all.filter((other) => other.callKey !== effect.callKey && overlaps(other));
  const notes = animatedBy(effect)
    .slice(0, MAX_TARGETS)
    .flatMap((animated) => ofTarget(animated, rivals));
  const early = range[axis][0] - span[0];
  if (kind === 'scrub' && early > 1)
    notes.push(`It starts ${pixels(early)} before the page does, so its beginning is never seen.`);
  if (kind === 'reveal' && reducedMotion)
    notes.push('The reader prefers reduced motion, so it shows without playing.');
  if (isDisabled) notes.push('The scroller is disabled, so the panel cannot move the page.');
  return [...new Set(notes)];
}
