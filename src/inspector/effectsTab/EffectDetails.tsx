/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { zoneProgress } from '../../common/zoneState';
import { animatedBy, propertiesOf } from '../effects/animatedBy';
import { findNotes } from '../effects/findNotes';
import type { Meeting } from '../effects/locateMeetings';
import type { Animated, Effect } from '../effects/types';
import type { LiveEffects } from '../effects/watchEffects';
import { formatLength, formatValue, labelOfElement, pixels } from '../format';
import { useOverlay } from '../panel/hooks';
import { Terms } from '../panel/widgets';

const MAX_TARGETS = 3;

function describeMeeting(
  { source, axis }: Effect,
  position: number,
  { edgeName, lineName }: Meeting,
): string {
  const [start, end] = source.motion().range[axis];
  let place = `at ${formatLength(position)}`;
  if (position < start - 1) place = `${pixels(start - position)} before the page starts`;
  if (position > end + 1) place = `never: it would be ${pixels(position - end)} after the page ends`;
  return edgeName ? `${place}, when ${edgeName} meets the ${lineName} line` : place;
}

/** What the browser has made of the keyframes, which tells whether anything overrides them. */
function describeNow(animated: Animated): string {
  const style = getComputedStyle(animated.target);
  const valueOf = (property: string): string =>
    (style.getPropertyValue(property) || (style as unknown as Record<string, string>)[property]!).replace(
      /\d+\.\d{3,}/g,
      (number) => `${+(+number).toFixed(2)}`,
    );
  const values = propertiesOf([animated]).map((property) => `${property}: ${valueOf(property)}`);
  return `${labelOfElement(animated.target)} { ${values.join('; ')} }`;
}

function factsOf(live: LiveEffects, effect: Effect): [term: string, text: string][] {
  const { kind, span, options } = effect;
  const facts: [string, string][] = [];
  if (!isNaN(span[0] + span[1])) {
    const terms = kind === 'reveal' ? ['In view', 'Plays'] : ['Starts', 'Ends'];
    for (const [index, meeting] of live.meetingsOf(effect).entries())
      facts.push([terms[index]!, describeMeeting(effect, span[index]!, meeting)]);
  }
  const animated = animatedBy(effect);
  const rest = animated.length > MAX_TARGETS ? [`and ${animated.length - MAX_TARGETS} more`] : [];
  if (animated.length)
    facts.push(['Now', [...animated.slice(0, MAX_TARGETS).map(describeNow), ...rest].join('\n')]);
  if (kind !== 'zone') facts.push(['Options', formatValue(options)]);
  return facts.concat(findNotes(effect, live.effects).map((note) => ['Note', note]));
}

/** What the selected row shows: a slider that moves the page through the effect, and all that is known of it. */
export function EffectDetails({ effect }: { effect: Effect }): VNode {
  const { live } = useOverlay();
  const slider = useRef<HTMLInputElement>(null);
  const [from, to] = effect.span;
  useLayoutEffect(() => {
    slider.current!.closest('li')!.scrollIntoView({ block: 'nearest' });
  }, []);
  useLayoutEffect(() => {
    const input = slider.current!;
    const progress = 100 * zoneProgress(effect.source.motion().position[effect.axis], from, to);
    // The page rounds its position, which must not take back a step of the slider.
    if (Math.abs(progress - input.valueAsNumber) > 100 / (to - from)) input.valueAsNumber = progress;
  });
  return (
    <div id="effect-details">
      <input
        type="range"
        ref={slider}
        aria-label="Move the page through this effect"
        hidden={!(to > from)}
        onInput={(event) => live.goInto(effect, event.currentTarget.valueAsNumber / 100)}
      />
      <Terms terms={factsOf(live, effect)} />
    </div>
  );
}
