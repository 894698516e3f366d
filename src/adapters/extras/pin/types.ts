import type { Axis } from '../../../machines/vector';
import type { Line } from '../../zones/types';

/** A pin's options, checked and with their elements looked up. */
export interface Pinned {
  section: HTMLElement;
  track?: HTMLElement;
  distance?: Line;
  line: Line;
}

/** What fitting a pin to the layout found. */
export interface Hold {
  axis: Axis;
  /** In pixels. */
  distance: number;
  /** How far the track slides. */
  overflow: number;
  /** The child's size is set by us, so it does not show what the page's own CSS would make of it. */
  isSized: boolean;
}
