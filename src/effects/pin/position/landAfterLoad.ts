import type { Cleanup } from '../../../common/cleanup';
import { inNextFrame } from '../../../page/frame';
import { findLinkTarget } from '../../../page/linkTargets';
import { createRuler } from '../../../page/ruler';
import { movePageTo } from '../../../page/sync/movePageTo';
import { readerInputsOf } from '../../../page/sync/position/readerInputs';
import { targetShowerOf } from '../../../page/sync/showTargets';
import type { Watcher } from '../../../page/sync/types';
import type { SavedPosition } from './savedPosition';

/** Until the page has loaded, the browser may jump to the address's target at any time, and as if there were no pin. */
export function landAfterLoad(watcher: Watcher, saved: SavedPosition, cleanup: Cleanup): void {
  const { page } = watcher;
  const { view } = page;
  const targets = targetShowerOf(watcher, cleanup);
  const readerInputs = readerInputsOf(watcher, cleanup);
  const inputs = readerInputs();
  let timer = 0;

  /** The address's target, if the browser may just have jumped to it and the reader has not scrolled since. */
  function hasJumped(isAnywhere: boolean): boolean {
    const target = findLinkTarget(view.document, view.location.href);
    if (!target || readerInputs() !== inputs) return false;
    const axis = watcher.axis();
    const [start] = createRuler(page, axis).drawn(target);
    return isAnywhere || Math.abs(start - page.read()[axis]) <= 2 * page.viewport[axis];
  }

  function returnTo(position: number, isAnywhere: boolean): void {
    if (hasJumped(isAnywhere)) movePageTo(watcher, () => ({ [watcher.axis()]: position }), false);
  }

  function land(): void {
    const restored = saved.restored();
    if (restored === undefined) {
      if (hasJumped(page.hasCssSmooth) && !saved.isReturn()) targets.showLinkTarget(false);
      return;
    }
    returnTo(restored, page.hasCssSmooth);
    // WebKit can restore the position, and then jump to the target in a task after this frame.
    timer = view.setTimeout(() => cleanup.add(inNextFrame('scroll', () => returnTo(restored, false))));
  }

  cleanup.listen(view, 'load', () => cleanup.add(inNextFrame('scroll', land)));
  cleanup.add(() => view.clearTimeout(timer));
}
