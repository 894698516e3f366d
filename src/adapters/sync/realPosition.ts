import { equals, type Vector } from '../../machines/vector';
import type { Page } from '../page/page';

/** Where the real page is, as far as we know. */
export interface RealPosition {
  /** The chart's position when the two last agreed, fraction and all. */
  meant: Vector;
  /** What the page said then. Browsers round it, and some stop short of their own limit. */
  seen: Vector;
  /** `seen` before our last write. */
  earlier: Vector;
  put(position: Vector): void;
  /** Takes note of a move that was not ours. */
  accept(real: Vector): void;
  /** Lets `work` scroll the page, and brings it back before the browser paints. */
  excursion<Result>(work: () => Result): Result;
}

export function createRealPosition(page: Page): RealPosition {
  const start = page.read();
  const position: RealPosition = {
    meant: start,
    seen: start,
    earlier: start,
    put(meant) {
      page.write(meant);
      position.meant = meant;
      position.earlier = position.seen;
      position.seen = page.read();
    },
    accept(real) {
      position.meant = position.seen = position.earlier = real;
    },
    excursion(work) {
      const here = page.read();
      const result = work();
      if (equals(here, page.read())) return result;
      // Writing back what was read would add a second rounding.
      if (equals(here, position.seen)) position.put(position.meant);
      else page.write(here);
      return result;
    },
  };
  return position;
}
