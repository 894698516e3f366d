import type { Axis } from '../../machines/motion/vector';
import { createCleanup } from '../common/cleanup';
import { unobserved } from './mutations';
import { overrideStyle } from './overrideStyle';
import type { Box, Page } from './page';
import { createRuler, NOWHERE, parentOf, positionOf, type Ruler } from './ruler';

export type BoxOf = (element: Element, axis: Axis, how?: keyof Ruler) => Box;

/** For each of the elements and their ancestors, the outermost sticky element around it, itself included. */
function findSticky(elements: readonly Element[], sticky: Element[]): Map<Element, Element | undefined> {
  const around = new Map<Element, Element | undefined>();
  function visit(node?: Element): Element | undefined {
    if (node && !around.has(node)) {
      const isSticky = positionOf(node) === 'sticky';
      if (isSticky) sticky.push(node);
      around.set(node, visit(parentOf(node)) ?? (isSticky ? node : undefined));
    }
    return around.get(node!);
  }
  elements.forEach(visit);
  return around;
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
  const sticky: Element[] = [];
  const stickyAround = findSticky(elements, sticky);
  const rulers = { x: createRuler(page, 'x'), y: createRuler(page, 'y') };

  const boxOf: BoxOf = (element, axis, how = 'laidOut') => {
    // What is stuck moves with each scroll, so what holds it is followed in its place.
    const stuck = stickyAround.get(element);
    const followed = (stuck && parentOf(stuck)) ?? element;
    const box = rulers[axis].laidOut(followed);
    page.measured.set(followed, { axis, box });
    // Closed details and `content-visibility: hidden` still report a box.
    if (element.checkVisibility?.() === false) return NOWHERE;
    let own = stuck || how !== 'laidOut' ? rulers[axis][how](element) : box;
    for (const corrector of page.correctors) own = corrector(own, element, axis);
    return own;
  };

  if (!sticky.length) return work(boxOf);
  return unobserved(() => {
    const cleanup = createCleanup();
    for (const node of sticky) {
      for (const side of ['top', 'right', 'bottom', 'left']) cleanup.add(overrideStyle(node, side, 'auto'));
    }
    const result = work(boxOf);
    cleanup.run();
    return result;
  });
}
