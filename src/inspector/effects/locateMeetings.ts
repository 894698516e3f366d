import type { PinItem } from '../../effects/pin/types';
import type { FoundEdge } from '../../page/zones/locateEdges';
import { labelOfElement, nameOfLine, pixels } from '../format';
import { edgeOf, locate } from './locate';
import type { Effect } from './types';

/** What meets a line in the viewport as an effect starts or ends. */
export interface Meeting {
  /** From the start of the viewport, in pixels. */
  line: number;
  lineName: string;
  /** Such as 'the top of section#story'. A plain position has none. */
  edgeName?: string;
}

const AT_START: Meeting = { line: 0, lineName: pixels(0) };
const SIDES = { y: ['top', 'bottom'], x: ['start', 'end'] };

function nameOfEdge({ axis }: Effect, element: Element, share: number): string {
  const side = SIDES[axis][share] ?? (share === 0.5 ? 'centre' : `${Math.round(100 * share)}% point`);
  return `the ${side} of ${labelOfElement(element)}`;
}

function meetingAt(effect: Effect, edge: FoundEdge, position: number): Meeting | undefined {
  if (edge.kind !== 'element' && edge.kind !== 'range')
    return edge.kind === 'distance' ? undefined : AT_START;
  const { source, axis } = effect;
  const { element } = edge;
  const locatePair = (from: FoundEdge, to: FoundEdge): readonly number[] =>
    locate(source, [{ axis, edges: { from, to, elements: [element] } }])[0]!;

  if (edge.kind === 'element') {
    const line = locatePair({ kind: 'position', position: 0 }, { kind: 'distance', distance: edge.line })[1]!;
    return { line, lineName: nameOfLine(edge.line), edgeName: nameOfEdge(effect, element, edge.share) };
  }
  // A range names no line, so this takes the side of the element that is nearest to a side of the viewport then.
  const size = source.geometry().viewport[axis];
  const lines = locatePair(edgeOf(element, 0, 0), edgeOf(element, 1, 0)).map((side) => side - position);
  const [first, second] = lines.map((line) =>
    line < -1 || line > size + 1 ? Infinity : Math.min(line, size - line),
  );
  const share = second! < first! ? 1 : 0;
  const line = lines[share]!;
  if (isNaN(line)) return undefined;
  return {
    line,
    lineName: `${Math.round((100 * line) / size)}%`,
    edgeName: nameOfEdge(effect, element, share),
  };
}

/** For an effect's start and end. It measures, so keep the result while the layout stays. */
export function locateMeetings(effect: Effect): [from: Meeting, to: Meeting] {
  const { kind, edges, options, span } = effect;
  if (!edges) return [AT_START, AT_START];
  // A pin's zone goes by its section, whatever edges it was given, and its end by a line that is off the screen.
  const given = (effect.item as PinItem).active?.edges ?? edges;
  const from = meetingAt(effect, given.from, span[0]) ?? AT_START;
  const further = { line: from.line, lineName: from.lineName };
  if (options.during) return [further, further];
  if (effect.isLineOutOfReach) return [from, from];
  if (kind === 'pin' && options.to == null) return [from, further];
  return [from, meetingAt(effect, given.to, span[1]) ?? further];
}
