import type { Page } from '../page/page';
import { createRuler } from '../page/ruler';
import { isReplaced, type Survey, type Witness } from '../page/survey';
import { SMALL_CHANGE, type Testimony } from './whyMoved';

function hasBareText(element: Element): boolean {
  if (element.childNodes.length === element.childElementCount) return false;
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE && node.nodeValue!.trim()) return true;
  }
  return false;
}

const isContent = ({ size }: Witness, viewport: number): boolean => size < SMALL_CHANGE * viewport;

const hasLeftNeighbour = ({ element, neighbours }: Witness): boolean =>
  !element.isConnected && neighbours.some((neighbour) => neighbour?.isConnected);

/** Rows that go leave their neighbours behind. When a router shows another page, all go. */
export const isSamePage = (page: Page, survey: Survey): boolean =>
  !isReplaced(survey) ||
  survey.witnesses.some(
    (witness) => isContent(witness, page.viewport[survey.axis]) && hasLeftNeighbour(witness),
  );

/** Measures the witnesses that were in view at the position `from`, to see what has become of them. */
export function hearWitnesses(page: Page, survey: Survey, from: number, hasGrown: boolean): Testimony[] {
  const ruler = createRuler(page, survey.axis);
  const viewport = page.viewport[survey.axis];

  // Virtual lists place their rows with transforms. So does a parallax, but that makes no page grow.
  function drawnMoves({ element, drawn, size }: Witness): number[] {
    if (!hasGrown) return [];
    const [start, newSize] = ruler.drawn(element);
    // Bare text has no box of its own, and moves with the end of its parent.
    if (newSize !== size && hasBareText(element)) return [start - drawn, start + newSize - drawn - size];
    return [start - drawn];
  }

  return survey.witnesses
    .filter(({ drawn, size }) => drawn <= from + viewport && drawn + size >= from)
    .map((witness) => {
      const [start, size] = ruler.laidOut(witness.element);
      return {
        moved: start - witness.laidOut[0],
        alsoMoved: drawnMoves(witness),
        isResized: size !== witness.laidOut[1],
        isContent: isContent(witness, viewport),
      };
    });
}
