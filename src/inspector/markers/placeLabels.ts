import { clamp } from '../../common/range';

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

const GAP = 3;

const overlap = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width + GAP && b.x < a.x + a.width + GAP && a.y < b.y + b.height && b.y < a.y + a.height;

/** How far a label may be moved off its line, in its own heights. */
const SHIFTS = [0, -1, 1, -2, 2, -3, 3];

/**
 * Finds each label a free place within `bounds`: where it wants to be, further along its line, or near that line.
 * One for which there is none gets `undefined`.
 */
export function placeLabels(
  wanted: readonly Rect[],
  bounds: Rect,
  obstacles: readonly Rect[],
): (Rect | undefined)[] {
  const taken = [...obstacles];
  const right = bounds.x + bounds.width;

  function freePlaceInRow(label: Rect): Rect | undefined {
    const place = { ...label, x: Math.max(bounds.x, Math.min(label.x, right - label.width)) };
    while (place.x + place.width <= right) {
      const blocker = taken.find((other) => overlap(place, other));
      if (!blocker) return place;
      place.x = Math.ceil(blocker.x + blocker.width + GAP);
    }
  }

  return wanted.map((label) => {
    const lowest = bounds.y + bounds.height - label.height;
    for (const shift of SHIFTS) {
      const place = freePlaceInRow({ ...label, y: clamp(label.y + shift * label.height, bounds.y, lowest) });
      if (!place) continue;
      taken.push(place);
      return place;
    }
  });
}
