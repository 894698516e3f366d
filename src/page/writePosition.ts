import { createCleanup } from '../common/cleanup';
import { magnitude, type Vector } from '../common/vector';
import { unobserved } from './mutations';
import type { Page } from './page';
import { zoomOf } from './ruler';
import { setInlineStyle } from './setInlineStyle';

// `scrollTo` moves only the layout viewport. `scrollIntoView` moves both, to the area that the margins make.
function scrollBothViewports({ view, element: root }: Page, { x, y }: Vector): void {
  const { width, height } = view.visualViewport!;
  const { top, right, bottom, left } = root.getBoundingClientRect();
  const areaLeft = x - view.scrollX;
  const areaTop = y - view.scrollY;
  const margins = [top - areaTop, areaLeft + width - right, areaTop + height - bottom, left - areaLeft];
  const zoom = zoomOf(root);
  const styles = createCleanup();
  styles.add(setInlineStyle(root, 'scroll-padding', '0'));
  styles.add(setInlineStyle(root, 'scroll-margin', margins.map((margin) => `${margin / zoom}px`).join(' ')));
  root.scrollIntoView({ block: 'start', inline: 'start', behavior: 'instant' });
  styles.run();
}

/** Moves the reader on a page that is wider than the phone. */
function panTo(page: Page, left: number, top: number): void {
  const visual = page.view.visualViewport!;
  // Chromium keeps a fraction hidden in each of the two, and the next move is then a pixel off.
  const x = Math.round(left);
  const y = Math.round(top);
  page.view.scrollTo({ left: x - visual.offsetLeft, top: y - visual.offsetTop, behavior: 'instant' });
  const isThere = Math.abs(visual.pageLeft - x) < 1 && Math.abs(visual.pageTop - y) < 1;
  if (!isThere) unobserved(() => scrollBothViewports(page, { x, y }));
}

// Chromium keeps a fraction hidden and ignores a later write to the same pixel. At an end, it then spends
// a key press on the rest, instead of passing it on.
function wholeAtEnds({ view }: Page, length: number, limit: number): number {
  if (Math.abs(length) >= 1 && Math.abs(length) <= limit - 1) return length;
  const pixelRatio = view.devicePixelRatio || 1;
  return Math.round(length * pixelRatio) / pixelRatio;
}

/** Scrolls the page at once. */
export function writePosition(page: Page, position: Vector): void {
  const { x: left, y: top } = page.flip(position);
  if (page.isEnlarged) return panTo(page, left, top);
  const box = page.isRoot ? page.view.document.scrollingElement : page.element;
  // The setters cost less than `scrollTo`, but obey `scroll-behavior`, which only our own styles pin down.
  if (box && (page.isRestyled || !('scrollTo' in box))) {
    if (page.limit.x) box.scrollLeft = wholeAtEnds(page, left, page.limit.x);
    box.scrollTop = wholeAtEnds(page, top, page.limit.y);
  } else (page.events as Element).scrollTo({ left, top, behavior: 'instant' });
}

/** By a difference, which also suits a page that is wider than the phone. Any write would end the app's smooth scroll. */
export function scrollPageBy(page: Page, by: Vector): void {
  const { x: left, y: top } = page.flip(by);
  if (magnitude(by) >= 0.5) (page.events as Element).scrollBy({ left, top, behavior: 'instant' });
}
