/** CSS properties by their camel-case or CSS names, custom properties included. */
export type ScrollbarStyle = Readonly<Record<string, string | number | undefined>>;

export type Side = 'top' | 'right' | 'bottom' | 'left';

export interface ScrollbarOptions {
  /** Defaults to `'right'`, or to `'bottom'` if the scroller's axis is `'x'`. */
  position?: Side;
  /** Its thickness in pixels. Defaults to 6. */
  width?: number;
  /** In pixels. Defaults to 3. */
  distanceFromEdge?: number;
  /** A share of the track, above 0 and below 1. Defaults to the share of the content that is in view. */
  handleSize?: number;
  /** Milliseconds at rest before it fades. By default it stays. */
  fadeOutDelay?: number | false;
  /** Applied over the defaults. */
  styles?: { track?: ScrollbarStyle; handle?: ScrollbarStyle };
  /** For the track. */
  className?: string;
  /** Its accessible name. */
  label?: string;
}

export interface Scrollbar {
  /** The handle is a child of the track. */
  readonly elements: { readonly track: HTMLElement; readonly handle: HTMLElement };
  remove(): void;
}
