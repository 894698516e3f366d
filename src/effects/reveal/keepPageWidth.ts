import { shared } from '../../common/shared';
import { holdStyles } from '../../page/heldStyles';
import { movesTarget } from '../keyframes';
import type { RevealEntry } from './revealAnimations';

const isVisibleOverflow = (element: Element): boolean => getComputedStyle(element).overflowX === 'visible';

/**
 * A target that slides in from the side would widen the page. This finds the elements to clip against that: those at
 * whose edges nothing is cut off that the window would have shown.
 */
function findBoxesAround(target: Element): Element[] {
  const { body, documentElement: root } = target.ownerDocument;
  // On a page that scrolls sideways by itself, the reader must still reach everything.
  if (root.scrollWidth > root.clientWidth) return [];
  let box = target.parentElement;
  while (box && box !== root && box.offsetWidth < root.clientWidth) box = box.parentElement;
  if (box && box !== root && box !== body) return isVisibleOverflow(box) ? [box] : [];
  if (![root, body].every(isVisibleOverflow)) return [];
  // The body hands its overflow on to the window, unless the root has one too.
  return box === body ? [root, body] : [body];
}

export const findBoxesToClip = (entries: readonly RevealEntry[]): Element[] =>
  entries
    .filter(({ frames, isDefault }) => !isDefault && movesTarget(frames))
    .flatMap(({ target }) => findBoxesAround(target));

export const clipSideways = /* @__PURE__ */ shared((box: Element, lifetime) => {
  lifetime.add(holdStyles(box, { overflowX: 'clip' }));
});
