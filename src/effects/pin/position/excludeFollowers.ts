import { holdStyles } from '../../../page/heldStyles';
import type { Page } from '../../../page/page';
import { createRuler, ROUNDING } from '../../../page/ruler';
import { renewBrowsersAnchor } from '../../../page/scrollAnchoring';
import { NEAR } from '../hold/translate';
import { elementsAfter } from '../measure/layoutNeighbours';
import type { ActivePin, PositionListener } from '../types';

/**
 * Until a hold has ended, the browser must not anchor to what follows the section: a scrub of the section's size would
 * move the reader, and so itself.
 */
export function excludeFollowers(page: Page, pin: ActivePin): PositionListener {
  let isOn = false;
  return (position, isNew) => {
    const { span, hold, section } = pin;
    const viewport = page.viewport[pin.axis()];
    const isWanted = !!span && !!hold && position > span[0] - NEAR * viewport && position < span[1];
    if (isWanted === isOn && !isNew) return;
    const hasEnded = isOn && !isWanted;
    isOn = isWanted;
    const followers = isWanted ? elementsAfter(page, section, hold.axis, viewport) : [];
    pin.exclusions.run();
    // What begins level with the section is beside it, and is what the reader is reading.
    const isAfter = (element: Element): boolean =>
      createRuler(page, hold!.axis).laidOut(element)[0] > span![0] + hold!.line + ROUNDING;
    for (const element of followers.filter(isAfter))
      pin.exclusions.add(holdStyles(element, { 'overflow-anchor': 'none' }));
    if (hasEnded) renewBrowsersAnchor(page);
  };
}
