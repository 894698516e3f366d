/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Chart } from '../chartTab/Chart';
import { useOverlay, useRenderOn, useSize } from '../panel/hooks';
import { inState } from '../panel/widgets';
import { labelOf } from '../trace/transitions';
import { chartGraph } from './chartGraph';
import type { Arrow, Box } from './geometry';
import { highlightsOf } from './highlights';
import { layOutDiagram } from './layOutDiagram';

const Rectangle = ({ box: { x, y, width, height }, radius }: { box: Box; radius: number }): VNode => (
  <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={radius} />
);

/** At its anchor, but never out of a diagram of this width. */
const placeLabel = ({ anchor, align }: Arrow, width: number): { translate: string } => ({
  translate: `clamp(0px, ${anchor.x}px - ${align * 100}%, ${width}px - 100%) calc(${anchor.y}px - 50%)`,
});

/** The machine that the scroller runs, with its state and its latest transitions lit up. */
export function Diagram({ chart }: { chart: Chart }): VNode {
  useRenderOn(useOverlay().redraw.onFrame);
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host);
  const graph = useMemo(() => chartGraph(chart.scroller.actor.getSnapshot().machine), [chart]);
  const { frame, boxes, arrows } = useMemo(() => layOutDiagram(graph, width, height), [graph, width, height]);

  const view = chart.view();
  const { state } = view.steps.at(-1)!;
  const { entry, loop } = highlightsOf(view);
  const edge = graph.edges.find(({ from, to }) => to === entry?.target && (!from || from === entry.source));
  const entryArrow = edge && arrows.get(edge);
  const loopArrow = loop && arrows.get(state);
  const cause = entry ? `, entered from ${entry.source} on ${labelOf(entry)}` : '';

  return (
    <div
      id="diagram"
      ref={host}
      role="img"
      aria-label={`State diagram. The state is ${state}${cause}.`}
      {...inState(state)}
    >
      {width > 0 && (
        <svg width={width} height={height}>
          <Rectangle box={frame} radius={14} />
          {[...arrows.values()].map((arrow) => (
            <g
              class={arrow === entryArrow || arrow === loopArrow ? 'arrow taken' : 'arrow'}
              data-arrow={arrow.name}
            >
              <title>{arrow.title}</title>
              <path class="reach" d={arrow.line} />
              <path d={arrow.line} />
              <path class="head" d={arrow.head} />
            </g>
          ))}
          {[...boxes].map(([name, box]) => (
            <g class={name === state ? 'state active' : 'state'} {...inState(name)}>
              <Rectangle box={box} radius={10} />
              <text x={box.x} y={box.y}>
                {name}
              </text>
            </g>
          ))}
        </svg>
      )}
      {entryArrow && (
        <p class="label entry" style={placeLabel(entryArrow, width)}>
          {labelOf(entry!)}
        </p>
      )}
      {loopArrow && (
        <p class="label loop" style={placeLabel(loopArrow, width)}>
          {labelOf(loop)}
        </p>
      )}
    </div>
  );
}
