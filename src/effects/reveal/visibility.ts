import type { Axis } from '../../common/vector';
import type { Styles } from '../../page/heldStyles';
import type { Page } from '../../page/page';
import { createRulers, parentOf } from '../../page/ruler';
import type { Motion } from '../../page/source';

/** Returns what says whether any of an element is in the viewport. It lasts only while nothing changes. */
export function createViewportTest(
  page: Page,
  { isVirtual, position }: Motion,
): (element: Element) => boolean {
  // In virtual mode the app moves the content, and may not have yet.
  const at = isVirtual ? position : page.read();
  const rulers = createRulers(page);

  function isWithin(element: Element, axis: Axis): boolean {
    const [start, size] = rulers[axis][isVirtual ? 'laidOut' : 'drawn'](element);
    // While a phone's URL bar is hidden, more is in view than the viewport that zones go by.
    const visible = Math.max(page.viewport[axis], page.isRoot && axis === 'y' ? page.view.innerHeight : 0);
    return start <= at[axis] + visible && start + size > at[axis];
  }
  return (element) => isWithin(element, 'y') && isWithin(element, 'x');
}

/** As a page hides `.card:not([data-revealed])`, so that its first screen plays in. */
export function isHiddenByCss(element: Element): boolean {
  const { opacity, visibility } = getComputedStyle(element);
  return opacity === '0' || visibility === 'hidden';
}

/** For each property, the computed values with which CSS hides an element that keeps its box, and one that shows it. */
const HIDING = {
  opacity: [/^0$/, '1'],
  visibility: [/hidden|collapse/, 'visible'],
  scale: [/^(\S+ )?0( |$)/, '1'],
  transform: [/^matrix\((0, 0,|\S+ 0, 0, 0,)/, 'none'],
  clipPath: [/^(inset\([^)]*100%|circle\(0(px|%))/, 'none'],
} as const;

const isAnimated = (element: Element, property: string): boolean =>
  element
    .getAnimations()
    .some(({ effect }) => (effect as KeyframeEffect).getKeyframes().some((frame) => property in frame));

/** To ask the computed style for a transform lays the page out. */
const hasNoTransform = (element: Element): boolean =>
  `${element.computedStyleMap?.().get('transform')}` === 'none';

/** The styles that show an element which the page's CSS hides. What a transition or a scrub does to it is left to those. */
export function findUnhidingStyles(element: Element): Styles | undefined {
  const style = getComputedStyle(element);
  // It is inherited, as in a menu that is closed.
  const isParentHidden = (): boolean =>
    getComputedStyle(parentOf(element) ?? element).visibility !== 'visible';
  const found = Object.entries(HIDING).filter(
    ([property, [hiding]]) =>
      !(property === 'transform' && hasNoTransform(element)) &&
      hiding.test(style[property as keyof typeof HIDING]) &&
      !(property === 'visibility' && isParentHidden()) &&
      !isAnimated(element, property),
  );
  if (found.length) return Object.fromEntries(found.map(([property, [, showing]]) => [property, showing]));
}

/** Whether any of an element's boxes is in the window, whatever may clip it. */
export const isInWindow = (element: Element): boolean =>
  [...element.getClientRects()].some(
    ({ top, right, bottom, left }) => bottom >= 0 && right >= 0 && top < innerHeight && left < innerWidth,
  );

/** Returns what says whether an element is in a box with CSS columns. It lasts only while nothing changes. */
export function createColumnsTest(): (element: Element) => boolean {
  const known = new Map<Element, boolean>();
  return function isInColumns(element): boolean {
    const parent = parentOf(element);
    if (parent && !known.has(parent)) {
      const { columnCount, columnWidth } = getComputedStyle(parent);
      known.set(parent, /\d/.test(columnCount + columnWidth) || isInColumns(parent));
    }
    return !!known.get(parent!);
  };
}
