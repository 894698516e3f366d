import type { Cleanup, Undo } from '../../common/cleanup';
import { equals, type Vector } from '../../common/vector';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { isMoving, isMovingPage } from '../../machines/selectors';
import { inNextFrame } from '../../page/frame';
import type { Page } from '../../page/page';

/**
 * To the browser each frame of a glide is a scroll of its own, and ends with a `scrollend`. This keeps those from the
 * page, and lets it hear one when the move is over. Call the result with each snapshot.
 */
export function mergeScrollEnds(page: Page, cleanup: Cleanup): (snapshot: ScrollSnapshot) => void {
  const { view, element, isRoot } = page;
  const target = isRoot ? element.ownerDocument : element;
  let isOurMove = false;
  let isOwed = false;
  /** Where the page was when we sent the event ourselves. The browser's own may yet follow. */
  let sentAt: Vector | undefined;
  let stopWaiting: Undo | undefined;

  function onScrollEnd(event: Event): void {
    if (event.target !== target || !event.isTrusted) return;
    if (isOurMove || (sentAt && equals(sentAt, page.read()))) event.stopImmediatePropagation();
    isOwed = isOurMove;
    sentAt = undefined;
  }

  // The last frames of a glide may move less than a pixel, and the browser then has nothing to end.
  function sendIfOwed(): void {
    if (!isOwed || isOurMove) return;
    isOwed = false;
    sentAt = page.read();
    target.dispatchEvent(new view.Event('scrollend', { bubbles: isRoot }));
  }

  // The event does not leave a shadow tree.
  const root = element.getRootNode();
  cleanup.listen(root === element.ownerDocument ? view : root, 'scrollend', onScrollEnd, {
    capture: true,
    passive: true,
  });
  cleanup.add(() => stopWaiting?.());

  return (snapshot) => {
    isOurMove = isMovingPage(snapshot);
    if (isOwed && !isMoving(snapshot)) stopWaiting = inNextFrame('animate', sendIfOwed);
  };
}
