import type { Vector } from '../../common/vector';
import type { Watcher } from './types';

/** Scrolls the page, by way of its scroller if it has one. */
export function movePageTo(watcher: Watcher, place: () => Partial<Vector>, animated: boolean): void {
  const { page } = watcher;
  const scroller = watcher.scroller();
  if (scroller) return scroller.goTo(place, animated);
  const { x: left, y: top } = page.flip({ ...page.read(), ...place() });
  (page.events as Element).scrollTo({ left, top, behavior: animated ? 'smooth' : 'instant' });
}
