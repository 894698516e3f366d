import type { Axis } from '../../../machines/motion/vector';
import type { Page } from '../../page/page';
import { ancestorsOf } from '../../page/ruler';
import { isScrollBox } from '../../page/sticky';
import { across, SIZES } from './gauge';
import type { Styles } from './styles';

/** For x and for y. Neither value makes a scroll box. */
type Overflow = readonly ['clip' | 'visible', 'clip' | 'visible'];

function hasScrollbar(box: Element): boolean {
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(box);
  const borders = parseFloat(borderLeftWidth) + parseFloat(borderRightWidth);
  return (box as HTMLElement).offsetWidth - borders - box.clientWidth > 1;
}

/** What can replace the `overflow` of a scroll box with no change to the page. Nothing can if it is there to scroll. */
export function harmlessOverflow(page: Page, box: Element): Overflow | undefined {
  const { overflowX, overflowY } = getComputedStyle(box);
  if (!CSS.supports('overflow', 'clip') || box.scrollTop || box.scrollLeft || hasScrollbar(box)) return;
  if (overflowX !== 'hidden' && box.scrollWidth - box.clientWidth > 1) return;
  if (overflowY === 'hidden' || box.scrollHeight - box.clientHeight <= 1) return ['clip', 'clip'];
  // `overflow-x: hidden` makes a wrapper scroll by accident, when something at its end sticks out.
  if (overflowX === 'hidden' && box.clientHeight > page.viewport.y) return ['clip', 'visible'];
}

/** Makes a box no scroll box. It goes on containing margins and floats, and shrinking in a flex or grid layout. */
export function stopScrolling(styles: Styles, box: Element, [x, y]: Overflow = ['clip', 'clip']): void {
  const style = getComputedStyle(box);
  const unbounded = ['min-width', 'min-height'].filter((name) => style.getPropertyValue(name) === 'auto');
  if (style.display === 'block') styles.set(box, 'display', 'flow-root');
  for (const name of unbounded) styles.set(box, name, '0');
  styles.set(box, 'overflow-x', x);
  styles.set(box, 'overflow-y', y);
}

/** Unlike `hidden`, `clip` makes no box that the browser would scroll to a link or the focus. */
export function clipTrack(styles: Styles, section: Element, track: Element, axis: Axis): void {
  const cross = across(axis);
  if (isScrollBox(track)) stopScrolling(styles, track, ['visible', 'visible']);
  for (const box of [...ancestorsOf(track, section), section]) {
    if (isScrollBox(box)) stopScrolling(styles, box);
    styles.set(box, `min-${SIZES[cross]}`, '0');
  }
  styles.set(section, `overflow-${cross}`, 'clip');
}
