import type { Cleanup } from '../../common/cleanup';
import type { Page } from '../page';

/** Calls `listener` with each element in the page that takes the focus. */
export function watchFocus(
  { view, events }: Page,
  cleanup: Cleanup,
  listener: (element: Element) => void,
): void {
  // The focus also comes back with the window, to an element that the reader may have scrolled away from.
  let blurredFrom: Element | null = null;
  cleanup.listen(view, 'blur', () => {
    blurredFrom = view.document.activeElement;
  });
  cleanup.listen(events, 'focusin', ({ target }) => {
    if (target !== blurredFrom) listener(target as Element);
    blurredFrom = null;
  });
}
