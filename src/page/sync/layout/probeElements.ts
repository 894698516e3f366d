import type { Axis, Vector } from '../../../common/vector';
import type { Box, Measurement, Page } from '../../page';
import { createRulers, isHidden, type Ruler } from '../../ruler';

/** No frame but a jump goes further than this many viewports. */
const MOST_REACH = 4;

/** How far the page may move before it is next looked at. */
export const reachOf = (page: Page, axis: Axis, position: Vector, target: Vector): number =>
  Math.min(Math.abs(target[axis] - position[axis]), MOST_REACH * page.viewport[axis]);

/** Which of the measured elements a probe looks at, beside those that are near the way ahead. */
export interface Sample {
  changed: ReadonlySet<Node>;
  /** `count` more, from the one at `first` on. */
  first: number;
  count: number;
}

const isSame = (a: Box, b: Box): boolean =>
  a[1] === b[1] && (Object.is(a[0], b[0]) || Math.abs(a[0] - b[0]) < 1);

export const isAsMeasured = (ruler: Ruler, element: Element, { box, wasHidden }: Measurement): boolean =>
  isSame(box, ruler.laidOut(element)) && isHidden(element) === wasHidden;

/** The probe: whether one of a few elements has moved, been hidden or been shown since it was measured. */
export function hasMovedElement(page: Page, position: Vector, target: Vector, sample: Sample): boolean {
  const { size: total } = page.measured;
  if (!total) return false;
  const rulers = createRulers(page);
  const reaches = { x: reachOf(page, 'x', position, target), y: reachOf(page, 'y', position, target) };
  let turn = total - sample.first;
  let hasMoved = false;
  page.measured.forEach((measurement, element) => {
    const { axis, box } = measurement;
    const ahead = box[0] - position[axis];
    const isNear = ahead < page.viewport[axis] + reaches[axis] && ahead + box[1] > -reaches[axis];
    const isInSample = turn % total < sample.count;
    turn++;
    if (isInSample || isNear || sample.changed.has(element)) {
      hasMoved ||= !isAsMeasured(rulers[axis], element, measurement);
    }
  });
  return hasMoved;
}
