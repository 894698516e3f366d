// The browser restores a position, or goes to the address's target, while the page is still empty: a scene is
// imported and built later. So the demo does both itself, as any app that renders on the client has to.
import type { Scroller, Vector } from 'scroll-statechart';

const keyOf = (scene: string): string => `place in ${scene}`;

export function savePlace(scene: string, scroller: Scroller): void {
  try {
    sessionStorage.setItem(keyOf(scene), JSON.stringify(scroller.position));
  } catch {
    // Storage may be forbidden. The scene then starts at its top.
  }
}

function savedPlace(scene: string): Vector | null {
  try {
    return JSON.parse(sessionStorage.getItem(keyOf(scene)) ?? 'null') as Vector | null;
  } catch {
    return null;
  }
}

/** `isReturn` says that the reader came by a reload or through the history. */
export function restorePlace(scene: string, scroller: Scroller, isReturn: boolean): void {
  const place = (isReturn && savedPlace(scene)) || document.getElementById(location.hash.slice(1));
  if (place) void scroller.goTo(place, { animated: false });
}
