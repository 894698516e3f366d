import type { Cleanup } from '../../common/cleanup';
import type { Span } from '../../common/range';
import type { Axis } from '../../common/vector';
import type { FoundEdges } from '../../page/zones/locateEdges';
import type { Line } from '../../page/zones/types';
import type { EffectItem } from '../lifeCycle';
import type { PinStyles } from './fit/pinStyles';
import type { AxisMetrics } from './measure/axisMetrics';

/**
 * `scrollBox`: a box between the section and the page really scrolls, so the section would stick to that.
 * `offset`: the section is `position: relative` with an inset. `layout`: its parent's layout leaves no way to give
 * sticky room for the whole distance, as among floats, inline content or wrapped flex rows.
 */
export type FallbackCause = 'scrollBox' | 'offset' | 'layout';

/** The section, or with `distance: 'css'` one of its children. */
export interface HeldElement extends Pick<Hold, 'distance' | 'space' | 'fallback'> {
  element: Element;
  /** The box that it is laid out in. */
  parent: Element;
  metrics: AxisMetrics;
  styles: PinStyles;
  isSticky: boolean;
  inset: number;
  /** How far sticky would hold it. */
  range: number;
}

/** Hears each position of the page. `isNew` says that the pin has been fitted again, or its content has changed. */
export type PositionListener = (position: number, isNew?: boolean) => void;

/** What fitting a pin to the layout found. Lengths are in the page's pixels. */
export interface Hold {
  axis: Axis;
  /** How far from the start of the viewport the section is held. */
  line: number;
  distance: number;
  /** By how much the pin makes the page longer: its distance, unless the page's CSS has left the space or none is wanted. */
  space: number;
  /** How far the track slides. */
  overflow: number;
  /** The size of the box that it slides in. */
  frame: number;
  /** Its cards do not fit into the viewport, so the track is left to be scrolled by hand. */
  isTooTall?: boolean;
  elements: HeldElement[];
  /** The boxes around it that would scroll sideways, were they not clipped for sticky's sake. */
  clipped?: Element[];
  /** Why sticky cannot hold them, and the element that is the cause. */
  fallback?: { cause: FallbackCause; element: Element };
}

/** A pin that is on: its options, with their elements looked up, and its state. */
export interface ActivePin {
  readonly section: HTMLElement;
  readonly track?: HTMLElement;
  readonly distance?: Line;
  readonly line?: Line;
  /** Only if `from` or `to` was given. They then take the place of `line`, and with `endsAtEdge` of `distance`. */
  readonly edges?: FoundEdges;
  readonly endsAtEdge: boolean;
  readonly addsSpace: boolean;
  axis(): Axis;
  /** Sets what the track does through the hold. */
  slide(keyframes: Keyframe[]): void;
  readonly styles: PinStyles;
  readonly translates: Cleanup;
  /** Lets the browser anchor to what follows the section again. */
  readonly exclusions: Cleanup;
  /** None while it holds nothing: in print, or while the section has no box. */
  hold?: Hold;
  /** The positions between which it holds. */
  span?: Span;
}

export interface PinItem extends EffectItem {
  /** There is none while the pin is off, or has no real page or no section. */
  active?: ActivePin;
}
