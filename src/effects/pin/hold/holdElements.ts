import { areSame } from '../../../common/lists';
import type { Span } from '../../../common/range';
import type { Page } from '../../../page/page';
import { whyNoScrollTimeline } from '../../../page/scrollTimeline';
import { hasWebAnimations } from '../../../page/webAnimations';
import { isShort } from '../fit/makeSticky';
import { setLength } from '../fit/spaceStyles';
import type { Values } from '../measure/fitInputs';
import type { ActivePin, HeldElement, PositionListener } from '../types';
import { containsPositioned, NEAR, translate } from './translate';

// Sticky knows nothing of the distance: it holds until the end of the parent. So past the hold, the element becomes
// `position: relative`, offset by the distance. The compositor may scroll past that point before a script hears of it,
// or sticky may let go too early. A translate on the browser's timeline makes up the difference.

/** What has to be added to the element's own offset to get that of the hold, and between which positions it changes. */
function findDifference(
  { range, distance, isSticky }: HeldElement,
  [from, to]: Span,
  isPast: boolean,
): [shifts: Span, span: Span] {
  if (isSticky && isPast)
    return [
      [-distance, 0],
      [from, to],
    ];
  const stickyEnd = to - distance + range;
  return [[0, distance - range], range < distance ? [stickyEnd, to] : [to, stickyEnd]];
}

/** Like sticky it goes by the real position, and not by the zone, which stands still while a scroller is disabled. */
export function holdElements(page: Page, pin: ActivePin): PositionListener {
  let shown: Values | undefined;
  let draws: ReturnType<typeof translate>[] = [];

  let lastPosition = 0;

  function follow(position: number, isNew?: boolean): void {
    lastPosition = position;
    const { hold, span, styles, translates } = pin;
    if (!hold || !span || !hasWebAnimations()) return;
    const reach = NEAR * page.viewport[hold.axis];
    const isPast = position > span[1];
    const isNear = position > span[0] - reach && position < span[1] + reach;
    const isOnTimeline = !page.frozenBy && !whyNoScrollTimeline(page, hold.axis);
    // Under a zoom, a timeline's range is a share of the limit.
    const state = [hold, isPast, isNear, isOnTimeline, ...span, page.limit[hold.axis]];

    function show(held: HeldElement): ReturnType<typeof translate> {
      const { element, metrics, isSticky, inset, range, distance } = held;
      if (isSticky) {
        styles.set(element, 'position', isPast ? 'relative' : 'sticky');
        setLength(held, element, metrics.near, isPast ? distance : inset);
        if (!isNear || (!isPast && range === distance)) return;
        // What is fixed stays fixed, at the price of letting go a frame late.
        const isHolding = !isPast && isShort(held);
        if (!isHolding && (!isOnTimeline || containsPositioned(element, /fixed/))) return;
      }
      return translate(
        held,
        ...findDifference(held, span!, isPast),
        { position, isOnTimeline, onStopped },
        translates,
      );
    }

    if (isNew || !areSame(state, shown)) {
      shown = state;
      translates.run();
      draws = hold.elements.map(show);
    } else for (const draw of draws) draw?.(position);
  }

  function onStopped(): void {
    // An animation also finishes when the reader is far past its hold, and would do so again.
    if (pin.span && lastPosition < pin.span[1] + NEAR * page.viewport[pin.axis()]) follow(lastPosition, true);
  }

  return follow;
}
