/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type uPlot from 'uplot';
import type { Chart } from '../chartTab/Chart';
import { useOverlay, useRenderOn, useSize } from '../panel/hooks';
import { inState } from '../panel/widgets';
import { createPlot, type Lane } from './createPlot';
import { deltaLane, offsetLane, positionLane } from './lanes';
import { plotData, type PlotData } from './plotData';

interface PlotProps {
  id: string;
  title: string;
  lane: Lane;
  data: PlotData;
  /** The keys of its legend. */
  children: ComponentChildren;
}

function describe({ steps, inputs }: PlotData): string {
  const momentum = inputs.filter(({ input }) => input!.inertial).length;
  const { position, target } = steps.at(-1)!;
  return (
    `Timeline. ${inputs.length - momentum} user and ${momentum} momentum events. ` +
    `Position ${Math.round(position)}, target ${Math.round(target)}.`
  );
}

function Plot({ id, title, lane, data, children }: PlotProps): VNode {
  const { palette } = useOverlay();
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const latest = useRef(data);
  latest.current = data;
  const size = useSize(host);
  useLayoutEffect(() => {
    plot.current = createPlot(host.current!, lane, palette, latest);
    return plot.current.destroy;
  }, [lane, palette]);
  useLayoutEffect(() => {
    if (size.width) plot.current!.setSize(size);
  }, [size]);
  useLayoutEffect(() => plot.current!.setData(lane.columns(data)), [lane, data]);
  return (
    <>
      <p class="inline">
        <b>{title}</b>
        {children}
      </p>
      <div id={id} class="lane" ref={host} />
    </>
  );
}

const Key = ({ sign, text, state }: { sign: string; text: string; state?: string }): VNode => (
  <span>
    <i {...inState(state)}>{sign}</i> {text}
  </span>
);

/** Three plots over one stretch of time. */
export function Timeline({ chart }: { chart: Chart }): VNode {
  useRenderOn(useOverlay().redraw.onFrame);
  const data = plotData(chart.view());
  return (
    <div id="timeline" role="img" aria-label={describe(data)}>
      <Plot id="deltas" title="Delta" lane={deltaLane} data={data}>
        <Key sign="■" text="user" state="user-scrolling" />
        <Key sign="■" text="momentum" state="inertial" />
        <Key sign="■" text="ignored" />
        <Key sign="|" text="gesture" />
      </Plot>
      <Plot id="offsets" title="Offset" lane={offsetLane} data={data}>
        <Key sign="- -" text="threshold: decay is below it" state="inertial" />
      </Plot>
      <Plot id="positions" title="Position" lane={positionLane} data={data}>
        <Key sign="- -" text="target" />
        <span>last 3 s, pauses shortened</span>
      </Plot>
    </div>
  );
}
