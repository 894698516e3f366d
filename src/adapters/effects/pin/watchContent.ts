import type { Cleanup } from '../../common/cleanup';
import type { Page } from '../../page/page';

/** A pinned section's size is ours, so the scroller's own observers see nothing when its content changes. */
export function watchContent(
  { view }: Page,
  child: Element,
  track: Element | undefined,
  onChange: () => void,
  cleanup: Cleanup,
): void {
  const sizes = view.ResizeObserver && new view.ResizeObserver(onChange);
  const cards = new view.MutationObserver(observeSizes);

  // To observe a box anew also reports it once.
  function observeSizes(): void {
    sizes?.disconnect();
    for (const box of track ? [child, track, ...track.children] : [child]) {
      sizes?.observe(box, { box: 'border-box' });
    }
  }

  observeSizes();
  if (track) cards.observe(track, { childList: true });
  cleanup.add(() => {
    sizes?.disconnect();
    cards.disconnect();
  });
}
