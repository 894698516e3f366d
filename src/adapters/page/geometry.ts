import type { Range } from '../../machines/motion/range';
import type { Vector } from '../../machines/motion/vector';
import type { Page } from './page';

/** What it takes to turn an element or a share of the range into a position. */
export interface Geometry {
  page?: Page;
  /** Like the viewport, it does not change with a phone's URL bar. */
  range: Range;
  viewport: Vector;
}
