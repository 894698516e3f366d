import type { Axis } from '../../../machines/motion/vector';
import { ancestorsOf } from '../../page/ruler';
import { isScrollBox } from '../../page/sticky';
import { across, SIZES } from './gauge';
import type { Styles } from './styles';

/** Nobody can scroll this box, and nobody has. Often it is one with `overflow-x: hidden`. */
export function onlyClips(box: Element): boolean {
  const { overflowX, overflowY } = getComputedStyle(box);
  const scrolls = (overflow: string, excess: number): boolean =>
    overflow !== 'hidden' &&
    (excess > 1 || box.clientWidth < (box as HTMLElement).offsetWidth - bordersOf(box) - 1);
  return (
    CSS.supports('overflow', 'clip') &&
    !box.scrollTop &&
    !box.scrollLeft &&
    !scrolls(overflowX, box.scrollWidth - box.clientWidth) &&
    !scrolls(overflowY, box.scrollHeight - box.clientHeight)
  );
}

function bordersOf(box: Element): number {
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(box);
  return parseFloat(borderLeftWidth) + parseFloat(borderRightWidth);
}

/** Makes a box no scroll box. It goes on containing margins and floats, and shrinking in a flex or grid layout. */
export function stopScrolling(styles: Styles, box: Element, overflow: 'clip' | 'visible' = 'clip'): void {
  const style = getComputedStyle(box);
  const unbounded = ['min-width', 'min-height'].filter((name) => style.getPropertyValue(name) === 'auto');
  if (style.display === 'block') styles.set(box, 'display', 'flow-root');
  for (const name of unbounded) styles.set(box, name, '0');
  styles.set(box, 'overflow-x', overflow);
  styles.set(box, 'overflow-y', overflow);
}

/** Unlike `hidden`, `clip` makes no box that the browser would scroll to a link or the focus. */
export function clipTrack(styles: Styles, section: Element, track: Element, axis: Axis): void {
  const cross = across(axis);
  if (isScrollBox(track)) stopScrolling(styles, track, 'visible');
  for (const box of [...ancestorsOf(track, section), section]) {
    if (isScrollBox(box)) stopScrolling(styles, box);
    styles.set(box, `min-${SIZES[cross]}`, '0');
  }
  styles.set(section, `overflow-${cross}`, 'clip');
}
