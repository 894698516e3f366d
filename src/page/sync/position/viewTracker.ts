import type { Axis, Vector } from '../../../common/vector';
import type { Page } from '../../page';
import { VIEW_MARGIN, takeViewSnapshot, type ViewSnapshot, type AnchorCandidate } from '../../viewSnapshot';

/** Keeps a snapshot of what is in view, as evidence for when the page next moves. */
export interface ViewTracker {
  inView(): ViewSnapshot;
  /** Takes a new one if the layout has changed, if the last does not reach to `position`, or if it is too coarse. */
  updateFor(position: Vector, isStale?: boolean): void;
  /** It is coarse, and that no longer does. */
  isTooCoarse(): boolean;
  /** The children of `node` have changed. */
  noteRebuilt(node: Node): void;
  /** It is in view, and longer than the viewport, as a virtual list is. */
  isLongBox(node: Node): boolean;
  /** A long list in view has just had rows come or go. */
  isRecycling(): boolean;
}

/** In milliseconds: a few frames. */
const RECYCLING_TIME = 150;

export function createViewTracker(page: Page, axisNow: () => Axis, mayBeCoarse: () => boolean): ViewTracker {
  const snapshotAt = (position: Vector): ViewSnapshot =>
    takeViewSnapshot(page, axisNow(), position[axisNow()], mayBeCoarse());
  let inView = takeViewSnapshot(page, axisNow(), page.read()[axisNow()], false);
  let isRebuilt = false;
  let recycledAt = -Infinity;

  const candidateFor = (node: Node): AnchorCandidate | undefined =>
    inView.candidates.find(({ element }) => element === node);
  const isLongBox = (node: Node): boolean => (candidateFor(node)?.size ?? 0) > page.viewport[inView.axis];

  const isTooCoarse = (): boolean => inView.isCoarse && !mayBeCoarse();

  function updateFor(position: Vector, isStale?: boolean): void {
    const { axis, at } = inView;
    const isOutOfReach = Math.abs(position[axis] - at) > page.viewport[axis] * VIEW_MARGIN;
    if (isStale || isRebuilt || isOutOfReach || isTooCoarse()) inView = snapshotAt(position);
    isRebuilt = false;
  }

  return {
    updateFor,
    isLongBox,
    isTooCoarse,
    inView: () => inView,
    noteRebuilt(node) {
      isRebuilt ||= !!candidateFor(node) || node === page.element;
      if (isLongBox(node)) recycledAt = performance.now();
    },
    isRecycling: () => performance.now() - recycledAt < RECYCLING_TIME,
  };
}
