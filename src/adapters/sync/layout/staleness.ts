import type { Vector } from '../../../machines/motion/vector';
import type { Box, Page } from '../../page/page';
import { createRuler, isHidden } from '../../page/ruler';
import { MOST_REACH } from './reflow';

// Which measurements are stale? A change only raises a suspicion. A cheap probe then looks at the elements
// that matter now, and all are measured again only if it finds one moved, or once the page has gone quiet.

/** `suspect`: the page has changed since the last probe. `probed`: that found nothing, but saw only a part. */
export type Doubt = 'none' | 'suspect' | 'probed';

export interface Staleness {
  doubt(): Doubt;
  /** Some elements have not had their turn since the last change, and it is time to look. */
  needsProbe(isUrgent: boolean): boolean;
  /** The next probe is not to wait. */
  hurry(): void;
  /** Something has changed, in or on `node` if that is known. */
  suspect(node?: Node): void;
  /** Whether an element has moved, come or gone that is near the way ahead, was itself changed, or whose turn it is. */
  probe(position: Vector, target: Vector): boolean;
  /** What is near is about to be measured. The rest is known to be stale, and takes no turns until `clear`. */
  postpone(): void;
  /** All is about to be measured. */
  clear(): void;
}

/** Far elements take turns, one for each millisecond since the last probe, so that none waits long. */
const MOST_TURNS = 200;

/** A page that changes in every frame is probed in every third. */
const PROBE_PAUSE = 40;

const isSame = (a: Box, b: Box): boolean =>
  a[1] === b[1] && (Object.is(a[0], b[0]) || Math.abs(a[0] - b[0]) < 1);

export function createStaleness(page: Page): Staleness {
  const changed = new Set<Node | undefined>();
  let doubt: Doubt = 'none';
  let probedAt = -Infinity;
  let nextTurn = 0;
  let turnsOwed = 0;
  let isPostponed = false;

  const isOwed = (): boolean => doubt === 'suspect' || turnsOwed > 0;

  return {
    doubt: () => doubt,
    needsProbe: (isUrgent) =>
      isOwed() && (isUrgent || changed.size > 0 || performance.now() - probedAt > PROBE_PAUSE),
    hurry() {
      probedAt -= PROBE_PAUSE;
    },
    suspect(node) {
      doubt = 'suspect';
      turnsOwed = isPostponed ? 0 : page.measured.size;
      if (page.measured.has(node as Element)) changed.add(node);
    },
    probe(position, target) {
      if (!isOwed()) return false;
      doubt = 'probed';
      const { size: count } = page.measured;
      const now = performance.now();
      const turns = isPostponed ? 0 : Math.min(Math.ceil(now - probedAt), MOST_TURNS);
      probedAt = now;
      if (!count) return false;
      const rulers = { x: createRuler(page, 'x'), y: createRuler(page, 'y') };
      let turn = count - nextTurn;
      let hasMoved = false;
      page.measured.forEach(({ axis, box, wasHidden }, element) => {
        const ahead = box[0] - position[axis];
        const size = page.viewport[axis];
        const reach = Math.min(Math.abs(target[axis] - position[axis]), MOST_REACH * size);
        const isNear = ahead < size + reach && ahead + box[1] > -reach;
        const hasTurn = turn % count < turns;
        turn++;
        if (hasTurn || isNear || changed.has(element)) {
          hasMoved ||= !isSame(box, rulers[axis].laidOut(element)) || isHidden(element) !== wasHidden;
        }
      });
      turnsOwed -= turns;
      nextTurn = (nextTurn + turns) % count;
      changed.clear();
      return hasMoved;
    },
    postpone() {
      doubt = 'probed';
      isPostponed = true;
      turnsOwed = 0;
      changed.clear();
    },
    clear() {
      isPostponed = false;
      doubt = 'none';
      nextTurn = 0;
      turnsOwed = 0;
      changed.clear();
      page.measured.clear();
    },
  };
}
