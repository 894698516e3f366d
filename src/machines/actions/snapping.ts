import type { ScrollContext, Update } from '../context';
import type { LayoutEvent, SnapEvent } from '../events';
import { snapAt } from '../motion/decks';
import type { Snap } from '../motion/snapSettings';

/** A snap with an id replaces the one with that id, and any without. One without an id replaces all. */
export function setSnap(context: ScrollContext, { snap, id }: SnapEvent): Update {
  if (id == null) return { snap: snap ?? null, ...(context.snaps && { snaps: undefined }) };
  if (!snap && !context.snaps) return {};
  const others = (context.snaps ?? []).filter((other) => other.id !== id);
  const snaps = snap ? [...others, { ...snap, id }] : others;
  if (!snaps.length) return { snap: null, snaps: undefined };
  return { snaps, snap: snapAt({ ...context, snaps }, context.target) };
}

export const pickSnap = (context: ScrollContext): Update => ({ snap: snapAt(context, context.target) });

/** The snaps with the places that a layout event gives them. Its own `points` are those of the snap in force. */
export function placeSnaps({ snap, snaps }: ScrollContext, event: LayoutEvent): Update {
  function place(each: Snap): Snap {
    const own = event.snaps?.find(({ id }) => id === each.id);
    const { points, spans } = own ?? (each.id === snap?.id ? event : {});
    return points ? { ...each, points, spans: spans ?? [] } : each;
  }
  return { snap: snap && place(snap), ...(snaps && { snaps: snaps.map(place) }) };
}
