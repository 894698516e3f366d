// Components use `useLayoutEffect` only. Preact would ask for a frame to run a `useEffect`.
import { createContext, type RefObject } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import type { LiveEffects } from '../effects/watchEffects';
import type { Placement } from '../overlay/createPlacement';
import type { Redraw, Subscribe } from '../overlay/createRedraw';
import type { Palette } from '../overlay/followTheme';

export interface Overlay {
  /** It covers the window, and holds the panel, the markers and the ruler. */
  layer: HTMLElement;
  placement: Placement;
  palette: Palette;
  redraw: Redraw;
  live: LiveEffects;
}

export const OverlayContext = createContext<Overlay | undefined>(undefined);

export const useOverlay = (): Overlay => useContext(OverlayContext)!;

/** Renders the component again after each call of the listener, before the next paint. */
export function useRenderOn(subscribe: Subscribe): void {
  const [, setCount] = useState(0);
  useLayoutEffect(() => subscribe(() => setCount((count) => count + 1)), [subscribe]);
}

/** It is 0 by 0 until the element has been laid out. */
export function useSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current!;
    const observer = new ResizeObserver(() =>
      setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
