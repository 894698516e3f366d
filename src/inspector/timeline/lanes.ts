import uPlot from 'uplot';
import { formatLength } from '../format';
import type { Step } from '../trace/types';
import type { Lane } from './createPlot';
import { offsets } from './plotData';

const timesOf = (steps: readonly Step[]): number[] => steps.map(({ time }) => time);
const compact = new Intl.NumberFormat('en', { notation: 'compact' });
const pixels = (value: number): string =>
  Math.abs(value) < 1e4 ? formatLength(value) : compact.format(value);

/** A hairline from zero to each value. Unlike bars, they keep their width however close events come. */
const stems: uPlot.Series.PathBuilder = (plot, series) => {
  const stroke = new Path2D();
  const zero = plot.valToPos(0, 'y', true);
  plot.data[0].forEach((time, index) => {
    const value = plot.data[series]![index];
    const x = plot.valToPos(time, 'x', true);
    if (value == null || x < plot.bbox.left) return;
    stroke.moveTo(x, zero);
    stroke.lineTo(x, plot.valToPos(value, 'y', true));
  });
  return { stroke };
};

const KINDS = ['user-scrolling', 'inertial', 'wire'];
const kindOf = ({ input }: Step): string => KINDS[input!.ignored ? 2 : +input!.inertial]!;

export const deltaLane: Lane = {
  series: KINDS.map((kind) => ({ stroke: kind, width: 1.5, paths: stems })),
  columns: ({ inputs }) => [
    timesOf(inputs),
    ...KINDS.map((kind) => inputs.map((step) => (kindOf(step) === kind ? step.input!.delta : null))),
  ],
  range(min, max) {
    const round = (size: number): number => Math.ceil(Math.max(0, size) / 20) * 20;
    return min || max ? [-round(-min), round(max)] : [0, 100];
  },
  format: pixels,
};

export const offsetLane: Lane = {
  series: [{ stroke: 'ink', width: 1.25 }],
  columns: offsets,
  // Close around the threshold, where the verdict falls. Fingers go off the top.
  range(_, __, { threshold }) {
    const reach = Math.max(0.15, -1.5 * threshold);
    return [-reach, reach];
  },
  format: (value) => value.toFixed(2),
  underlay(plot, { threshold }, palette) {
    const { ctx, bbox } = plot;
    const y = plot.valToPos(threshold, 'y', true);
    ctx.fillStyle = palette('inertial');
    for (let x = 0; x < bbox.width; x += 6 * devicePixelRatio) {
      ctx.fillRect(bbox.left + x, Math.round(y), 3 * devicePixelRatio, devicePixelRatio);
    }
    ctx.globalAlpha = 0.07;
    ctx.fillRect(bbox.left, y, bbox.width, bbox.top + bbox.height - y);
  },
};

export const positionLane: Lane = {
  series: [
    { stroke: 'muted', width: 1, dash: [3, 3], paths: uPlot.paths.stepped!({ align: 1 }) },
    { stroke: 'ink', width: 1.5, spanGaps: true, pxAlign: false },
  ],
  columns: ({ steps }) => [
    timesOf(steps),
    steps.map(({ target }) => target),
    // Only frames move the position, so the inputs between them would turn its curve into stairs.
    steps.map(({ position, input }) => (input && !input.startsGesture ? null : position)),
  ],
  range(min, max) {
    const unit = 10 ** Math.floor(Math.log10(max > min ? Math.max((max - min) / 2, 0.001) : 100));
    const low = Math.floor(min / unit) * unit;
    return [low, Math.max(low + unit, Math.ceil(max / unit) * unit)];
  },
  format: pixels,
  // Each stretch is tinted with the colour of its state.
  underlay(plot, { steps }, palette) {
    const { ctx, bbox } = plot;
    const xOf = ({ time }: Step): number => Math.max(bbox.left, plot.valToPos(time, 'x', true));
    const changes = steps.filter(({ state }, index) => state !== steps[index - 1]?.state);
    ctx.globalAlpha = 0.15;
    changes.forEach((step, index) => {
      if (step.state === 'idle') return;
      ctx.fillStyle = palette(step.state);
      ctx.fillRect(xOf(step), bbox.top, xOf(changes[index + 1] ?? steps.at(-1)!) - xOf(step), bbox.height);
    });
    ctx.globalAlpha = 1;
  },
};
