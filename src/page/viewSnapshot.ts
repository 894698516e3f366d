import type { Axis } from '../common/vector';
import { isHeldSticky } from './holds';
import type { Box, Page } from './page';
import { createRuler, positionOf } from './ruler';

/** An element that was in or near the view, and where it was. */
export interface AnchorCandidate {
  element: Element;
  neighbours: (Element | null)[];
  laidOut: Box;
  drawn: number;
  size: number;
}

/** What was around the view at one position, outermost first. */
export interface ViewSnapshot {
  axis: Axis;
  at: number;
  /** It looked only inside boxes that are longer than the viewport. */
  isCoarse: boolean;
  candidates: AnchorCandidate[];
}

/** A view snapshot reaches this share of the viewport past each end, so that it lasts for some frames. */
export const VIEW_MARGIN = 0.5;
const MOST_CANDIDATES = 100;
/** In a long list, this many children out of view in a row mean that the rest are too. */
const MOST_MISSES = 16;
const MOST_COARSE_MISSES = 2;

export const movesWithPage = (element: Element): boolean =>
  !/fixed|sticky/.test(positionOf(element)) && !isHeldSticky(element);

export function takeViewSnapshot(page: Page, axis: Axis, at: number, isCoarse: boolean): ViewSnapshot {
  const ruler = createRuler(page, axis);
  const from = at - page.viewport[axis] * VIEW_MARGIN;
  const to = at + page.viewport[axis] * (1 + VIEW_MARGIN);
  const candidates: AnchorCandidate[] = [];

  /** Long lists are nearly always in order. For one that is not, this is merely a poor place to start. */
  function firstInView(children: HTMLCollection, mostMisses: number): number {
    let low = 0;
    let high = children.length;
    while (high - low > mostMisses) {
      const middle = (low + high) >> 1;
      if (ruler.drawn(children[middle]!)[0] < from) low = middle;
      else high = middle;
    }
    return low;
  }

  const parents: ParentNode[] = [page.element];
  for (const { children } of parents) {
    const mostMisses = isCoarse && children.length > MOST_MISSES ? MOST_COARSE_MISSES : MOST_MISSES;
    const first = firstInView(children, mostMisses);
    let misses = -Infinity;
    for (let step = 0; step < children.length && misses < mostMisses; step++) {
      if (candidates.length >= MOST_CANDIDATES) break;
      const element = children[(first + step) % children.length]!;
      const [drawn, ownSize] = ruler.drawn(element);
      // Content can outgrow its box, as with `body { height: 100% }`.
      const size = Math.max(ownSize, axis === 'y' ? element.scrollHeight : element.scrollWidth);
      misses++;
      if (isNaN(drawn)) {
        if (getComputedStyle(element).display === 'contents') parents.push(element);
      } else if (drawn <= to && drawn + size >= from && movesWithPage(element)) {
        misses = 0;
        const neighbours = [element.previousElementSibling, element.nextElementSibling];
        candidates.push({ element, neighbours, drawn, size, laidOut: ruler.laidOut(element) });
        if (isCoarse && size <= page.viewport[axis]) continue;
        parents.push(element);
        if (element.shadowRoot) parents.push(element.shadowRoot);
      }
    }
  }
  return { axis, at, isCoarse, candidates };
}

/** What was in view has left the document, as when a router shows another page. */
export const isReplaced = ({ candidates }: ViewSnapshot): boolean =>
  candidates.at(-1)?.element.isConnected === false;
