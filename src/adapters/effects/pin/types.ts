import type { Axis } from '../../../machines/motion/vector';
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
  /** The section does not simply follow its child, so only a new fit shows what the page's CSS now makes of it. */
  hidesChanges: boolean;
}
