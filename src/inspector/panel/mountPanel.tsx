/** @jsxImportSource preact */
import { render } from 'preact';
import type { Scroller } from '../../index';
import { Chart } from '../chartTab/Chart';
import { onAbort } from '../dom';
import { watchEffects } from '../effects/watchEffects';
import { containInput } from '../overlay/containInput';
import { createPlacement } from '../overlay/createPlacement';
import { createRedraw } from '../overlay/createRedraw';
import { followScreen } from '../overlay/followScreen';
import { followTheme } from '../overlay/followTheme';
import { mountLayer } from '../overlay/mountLayer';
import type { InspectorOptions } from '../types';
import { OverlayContext } from './hooks';
import { Panel } from './Panel';

/** Shows the panel until `signal` aborts. With no scroller, it has only the Effects tab. */
export function mountPanel(
  scroller: Scroller | undefined,
  options: InspectorOptions,
  signal: AbortSignal,
): void {
  const layer = mountLayer(signal);
  const redraw = createRedraw(signal);
  const placement = createPlacement(layer, options, redraw.now, signal);
  const palette = followTheme(layer, redraw.soon, signal);
  const live = watchEffects(scroller, redraw.soon, signal);
  const overlay = { layer, redraw, placement, palette, live };
  const chart = scroller && new Chart(scroller, overlay, signal);

  containInput(layer, placement, signal);
  followScreen(layer, signal);
  redraw.onText(live.update);
  onAbort(signal, live.onMove(redraw.soon));
  addEventListener('resize', redraw.soon, { signal });
  onAbort(signal, () => render(null, layer));
  render(
    <OverlayContext.Provider value={overlay}>
      <Panel chart={chart} marksAll={!!options.markers} />
    </OverlayContext.Provider>,
    layer,
  );
}
