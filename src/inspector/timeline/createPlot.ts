import uPlot from 'uplot';
import type { Palette } from '../overlay/followTheme';
import { SPAN, type PlotData } from './plotData';

export interface Lane {
  /** Each `stroke` names a colour of the theme. */
  series: (uPlot.Series & { stroke: string })[];
  columns(data: PlotData): uPlot.AlignedData;
  range(min: number, max: number, data: PlotData): [number, number];
  format(value: number): string;
  /** Paints under the series. */
  underlay?(plot: uPlot, data: PlotData, palette: Palette): void;
}

const FONT = '10px ui-monospace, Menlo, Consolas, "Liberation Mono", monospace';

function drawGestureStarts(plot: uPlot, { inputs }: PlotData, colour: string): void {
  const { ctx, bbox } = plot;
  ctx.fillStyle = colour;
  for (const { time, input } of inputs) {
    const x = Math.round(plot.valToPos(time, 'x', true) - 2 * devicePixelRatio);
    if (input!.startsGesture && x >= bbox.left)
      ctx.fillRect(x, 0, Math.round(devicePixelRatio), ctx.canvas.height);
  }
}

/** One strip of the timeline. It draws what `data` holds at the time. */
export function createPlot(
  host: HTMLElement,
  lane: Lane,
  palette: Palette,
  data: { current: PlotData },
): uPlot {
  function drawUnderlay(plot: uPlot): void {
    plot.ctx.save();
    lane.underlay?.(plot, data.current, palette);
    drawGestureStarts(plot, data.current, palette('wire'));
    plot.ctx.restore();
  }

  const series = lane.series.map((each) => ({
    ...each,
    points: { show: false },
    stroke: () => palette(each.stroke),
  }));
  const options: uPlot.Options = {
    width: 300,
    height: 50,
    padding: [6, 2, 6, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: () => [data.current.end - SPAN, data.current.end] },
      y: { range: (_, min, max) => lane.range(min ?? 0, max ?? 0, data.current) },
    },
    axes: [
      { show: false },
      {
        size: 46,
        gap: 6,
        space: 1,
        font: FONT,
        stroke: () => palette('muted'),
        ticks: { show: false },
        grid: { stroke: () => palette('line'), width: 1 },
        splits: (_, __, min, max) => [min, max],
        values: (_, marks) => marks.map(lane.format),
      },
    ],
    series: [{}, ...series],
    hooks: { drawClear: [drawUnderlay] },
  };
  return new uPlot(options, lane.columns(data.current), host);
}
