import type { Axis } from '../../machines/motion/vector';
import { createCleanup } from '../common/cleanup';
import { unobserved } from './mutations';
import type { Box, Page } from './page';
import { createRuler, NOWHERE, parentOf, positionOf, type Ruler } from './ruler';
import { correctForStays, pinnedElements, unstick, type Stay } from './sticky';

export type BoxOf = (element: Element, axis: Axis, how?: keyof Ruler) => Box;

/** What keeps an element from moving with the page. The element itself counts. */
interface Holders {
  /** Innermost first. */
  sticky: readonly Element[];
  isCarried: boolean;
}

const NO_HOLDERS: Holders = { sticky: [], isCarried: false };

/** For each of the elements and their ancestors. */
function findHolders(elements: readonly Element[]): Map<Element, Holders> {
  const found = new Map<Element, Holders>();
  function visit(node?: Element): Holders {
    if (!node) return NO_HOLDERS;
    let holders = found.get(node);
    if (holders) return holders;
    holders = visit(parentOf(node));
    if (positionOf(node) === 'sticky') holders = { ...holders, sticky: [node, ...holders.sticky] };
    if (pinnedElements.get(node) === 'carried') holders = { ...holders, isCarried: true };
    found.set(node, holders);
    return holders;
  }
  for (const element of elements) visit(element);
  return found;
}

function createBoxOf(page: Page, holders: Map<Element, Holders>, stays?: Map<Element, Stay[]>): BoxOf {
  const rulers = { x: createRuler(page, 'x'), y: createRuler(page, 'y') };
  return (element, axis, asked = 'laidOut') => {
    const { sticky, isCarried } = holders.get(element) ?? NO_HOLDERS;
    const how = isCarried ? 'laidOut' : asked;
    // What is stuck moves with each scroll, so what holds it is followed in its place.
    const stuck = sticky.at(-1);
    const followed = (stuck && parentOf(stuck)) ?? element;
    let box = rulers[axis].laidOut(followed);
    page.measured.set(followed, { axis, box });
    // Closed details and `content-visibility: hidden` still report a box.
    if (element.checkVisibility?.() === false) return NOWHERE;
    if (stuck || how !== 'laidOut') box = rulers[axis][how](element);
    const onTheWay = sticky.flatMap((node) => stays?.get(node) ?? []).filter((stay) => stay.axis === axis);
    if (onTheWay.length) box = [box[0], box[1], correctForStays(onTheWay)];
    for (const corrector of page.correctors) box = corrector(box, element, axis);
    return box;
  };
}

/**
 * Lets `work` measure `elements`, and notes them in `page.measured`, so that they are followed from now on.
 * Sticky elements report where they are stuck; this measures them where they belong.
 */
export function measureBoxes<Result>(
  page: Page | undefined,
  elements: readonly Element[],
  work: (boxOf: BoxOf) => Result,
): Result {
  if (!page || page.frozenBy || !elements.length) return work(() => NOWHERE);
  const holders = findHolders(elements);
  const depths = new Map<Element, number>();
  for (const [node, { sticky }] of holders) if (sticky[0] === node) depths.set(node, sticky.length);
  if (!depths.size) return work(createBoxOf(page, holders));
  return unobserved(() => {
    const cleanup = createCleanup();
    try {
      return work(createBoxOf(page, holders, unstick(page, depths, cleanup)));
    } finally {
      cleanup.run();
    }
  });
}
