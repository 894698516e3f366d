/** @jsxImportSource preact */
import { createPortal, type ComponentChildren, type VNode } from 'preact';
import type { Axis, Scroller } from '../../index';
import { useOverlay, useRenderOn } from '../panel/hooks';
import { zonesOf } from '../trace/zonesOf';
import type { Chart } from './Chart';

/** It moves in the frame in which the page does, so that the edges stick to the page. */
function Track(props: { scroller: Scroller; axis: Axis; children: ComponentChildren }): VNode {
  const { scroller, axis, children } = props;
  useRenderOn(useOverlay().live.onMove);
  return (
    <div class="track" style={{ translate: `0 ${-scroller.position[axis]}px` }}>
      {children}
    </div>
  );
}

/** A ruler beside the panel. Each zone's edges ride on it, and are crossed as they pass the pointer. */
export function Ruler({ chart }: { chart: Chart }): VNode {
  const zones = zonesOf(chart.view().context);
  const tracks = (['x', 'y'] as const).map((axis) => (
    <Track scroller={chart.scroller} axis={axis}>
      {zones
        .filter((zone) => zone.axis === axis)
        .map(({ name, from, to, state }) => (
          <div data-zone={state}>
            <span class="from clipped" style={{ top: `${from}px` }}>{`↓ ${name}`}</span>
            <span class="to clipped" style={{ bottom: `${-to}px` }}>{`↑ ${name}`}</span>
          </div>
        ))}
    </Track>
  ));
  return createPortal(
    <div id="ruler" aria-hidden="true">
      {tracks}
    </div>,
    useOverlay().layer,
  );
}
