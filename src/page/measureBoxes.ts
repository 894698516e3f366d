import { createCleanup, type Cleanup } from '../common/cleanup';
import type { Axis } from '../common/vector';
import { holdsOf, isHeldSticky, isMovedByEffect, type PageHold } from './holds';
import type { Box, Page } from './page';
import { createRulers, isHidden, NOWHERE, parentOf, positionOf, type Ruler } from './ruler';
import { correctForSticking, unstick, type StuckRanges } from './sticky';
import { hasOffsets, untransform } from './untransform';

export type BoxOf = (element: Element, axis: Axis, how?: keyof Ruler) => Box;

/** What keeps an element from moving with the page. The element itself counts. */
interface Holders {
  /** Innermost first. */
  sticky: readonly Element[];
  /** Those of effects, innermost first. */
  holds: readonly PageHold[];
  isTranslated: boolean;
}

const NO_HOLDERS: Holders = { sticky: [], holds: [], isTranslated: false };

/** For each of the elements and their ancestors. */
function findHolders(elements: readonly Element[]): Map<Element, Holders> {
  const found = new Map<Element, Holders>();
  function visit(node?: Element): Holders {
    if (!node) return NO_HOLDERS;
    let holders = found.get(node);
    if (holders) return holders;
    holders = visit(parentOf(node));
    if (positionOf(node) === 'sticky' || isHeldSticky(node))
      holders = { ...holders, sticky: [node, ...holders.sticky] };
    const holds = holdsOf(node);
    if (holds.length) holders = { ...holders, holds: [...holds, ...holders.holds] };
    if (isMovedByEffect(node) || holds.some((hold) => hold.isTranslated))
      holders = { ...holders, isTranslated: true };
    found.set(node, holders);
    return holders;
  }
  for (const element of elements) visit(element);
  return found;
}

function createBoxOf(
  page: Page,
  holders: Map<Element, Holders>,
  stuckRanges: StuckRanges,
  cleanup: Cleanup,
): BoxOf {
  const rulers = createRulers(page);
  let isUntransformed = false;

  /** What moves with each scroll, or with a transform, is followed by way of what holds it. */
  function followedFor(element: Element, { sticky }: Holders): Element {
    let followed = (sticky.length && parentOf(sticky.at(-1)!)) || element;
    while (!hasOffsets(followed) && parentOf(followed)) followed = parentOf(followed)!;
    return followed;
  }

  function measure(element: Element, axis: Axis, asked: keyof Ruler): Box {
    const held = holders.get(element) ?? NO_HOLDERS;
    const how = held.isTranslated ? 'laidOut' : asked;
    const followed = followedFor(element, held);
    let box = rulers[axis].laidOut(followed);
    const wasHidden = isHidden(followed);
    page.measured.set(followed, { axis, box, wasHidden });
    if (followed === element ? wasHidden : isHidden(element)) return NOWHERE;
    if (how === 'laidOut' && !hasOffsets(element) && !isUntransformed) {
      isUntransformed = true;
      untransform(
        page,
        [...holders.keys()].filter((node) => !hasOffsets(node)),
        cleanup,
      );
    }
    if (followed !== element || how !== 'laidOut') box = rulers[axis][how](element);
    const onTheWay = held.sticky
      .flatMap((node) => stuckRanges.get(node) ?? [])
      .filter((stuck) => stuck.axis === axis);
    if (onTheWay.length) box = [box[0], box[1], correctForSticking(onTheWay)];
    let isNested = false;
    for (const hold of held.holds) {
      const corrected: Box | undefined = hold.correct?.(box, element, axis, isNested);
      isNested ||= !!corrected;
      box = corrected ?? box;
    }
    return box;
  }

  // Each edge of each zone on an element asks for its box.
  const boxes = { x: new Map<Element, Box>(), y: new Map<Element, Box>() };
  return (element, axis, how = 'laidOut') => {
    if (how === 'drawn') return measure(element, axis, how);
    const box = boxes[axis].get(element) ?? measure(element, axis, how);
    boxes[axis].set(element, box);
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
  const cleanup = createCleanup();
  try {
    return work(createBoxOf(page, holders, unstick(page, depths, cleanup), cleanup));
  } finally {
    cleanup.run();
  }
}
