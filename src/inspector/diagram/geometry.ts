import { clamp } from '../../common/range';
import type { Vector } from '../../index';
import type { ChartGraph } from './chartGraph';

/** `x` and `y` are its centre. */
export interface Box extends Vector {
  width: number;
  height: number;
}

export interface Arrow {
  line: string;
  head: string;
  /** Where its label goes. */
  anchor: Vector;
  /** The share of the label that is left of the anchor. */
  align: number;
}

const STATE = { width: 124, height: 34 };
const OUTSIDE_WIDTH = 88;
/** Room inside the frame, above and below the states, for the labels of loops. */
const PADDING = { x: 14, y: 32 };
const GAP = 26;
/** Half the distance between two arrows that go opposite ways. */
const LANE = 5;
const CLEAR = STATE.height / 2 + 16;

/** Fits the states into `width`. Those outside the frame go beside it, or above it if it is narrow. */
export function fitBoxes(
  { outside }: ChartGraph,
  places: Map<string, Vector>,
  width: number,
  height: number,
): { frame: Box; boxes: Map<string, Box> } {
  const isWide = width >= 440;
  const left = outside.length && isWide ? OUTSIDE_WIDTH + GAP + 8 : 0;
  const top = outside.length && !isWide ? STATE.height + GAP - 4 : 0;
  const frame = {
    x: (left + width) / 2,
    y: (top + height) / 2,
    width: width - left - 2,
    height: height - top - 2,
  };
  const room = {
    x: frame.width - 2 * PADDING.x - STATE.width,
    y: frame.height - 2 * PADDING.y - STATE.height,
  };

  const boxes = new Map<string, Box>();
  for (const [state, { x, y }] of places) {
    boxes.set(state, { ...STATE, x: frame.x + (x - 0.5) * room.x, y: frame.y + (y - 0.5) * room.y });
  }
  for (const state of outside) {
    const centre = isWide
      ? { x: OUTSIDE_WIDTH / 2 + 4, y: frame.y }
      : { x: frame.x + 2 * GAP, y: STATE.height / 2 + 4 };
    boxes.set(state, { ...STATE, ...centre, width: OUTSIDE_WIDTH });
  }
  return { frame, boxes };
}

/** The point of the frame that faces `box`, as a box that an arrow can start from. */
export const facing = ({ x, y, width, height }: Box, box: Box): Box => ({
  x: clamp(box.x, x - width / 2, x + width / 2),
  y: clamp(box.y, y - height / 2, y + height / 2),
  width: 0,
  height: 0,
});

function arrowhead({ x, y }: Vector, way: Vector): string {
  const barb = (side: number): string => `${x - 7 * way.x + side * way.y},${y - 7 * way.y - side * way.x}`;
  return `M${x},${y}L${barb(3.2)}L${barb(-3.2)}Z`;
}

/** A straight arrow that keeps to its left, so that the one coming back runs beside it. */
export function arrowBetween(from: Box, to: Box, frame: Box): Arrow {
  const sign = { x: Math.sign(Math.round(to.x - from.x)), y: Math.sign(Math.round(to.y - from.y)) };
  // From corner to corner if there is room between them, or else from side to side.
  const isSteep = Math.abs(to.y - from.y) > 2.4 * STATE.height;
  const inset = !sign.x || !sign.y ? { x: 3, y: 3 } : isSteep ? { x: -6, y: 6 } : { x: 3, y: -5 };
  const port = (box: Box, side: number): Vector => ({
    x: box.x + side * sign.x * (box.width && box.width / 2 + inset.x),
    y: box.y + side * sign.y * (box.height && box.height / 2 + inset.y),
  });
  const [start, end] = [port(from, 1), port(to, -1)];
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const way = { x: (end.x - start.x) / length, y: (end.y - start.y) / length };
  const along = (distance: number): Vector => ({
    x: start.x + way.x * distance + way.y * LANE,
    y: start.y + way.y * distance - way.x * LANE,
  });
  const [tail, middle, neck] = [along(0), along(length / 2), along(length - 6)];
  // A label would hide a level arrow and its states, so it goes beside them, towards the middle.
  const anchor = sign.y ? middle : { x: middle.x, y: start.y + (start.y > frame.y ? -CLEAR : CLEAR) };
  return {
    line: `M${tail.x},${tail.y}L${neck.x},${neck.y}`,
    head: arrowhead(along(length), way),
    anchor,
    align: 0.5,
  };
}

/** The arrows of a state outside the frame are too short for labels. This spot near it is always free. */
export const labelNear = (box: Box, frame: Box): Pick<Arrow, 'anchor' | 'align'> =>
  box.y === frame.y
    ? { anchor: { x: frame.x - frame.width / 2 + 6, y: box.y }, align: 0 }
    : { anchor: { x: box.x - box.width / 2 - 8, y: box.y }, align: 1 };

/** A small loop at the corner of a state that is furthest from the middle, with its label running inwards. */
export function loopOn(box: Box, frame: Box): Arrow {
  const out = { x: box.x > frame.x ? 1 : -1, y: box.y > frame.y ? 1 : -1 };
  // A state at the very top has no room over it.
  if (box.y < box.height) out.y = 1;
  const x = box.x + out.x * (box.width / 2 - 14);
  const y = box.y + out.y * (box.height / 2 + 3);
  return {
    line: `M${x},${y}v${out.y * 9}a7,7 0 0 ${+(out.x === out.y)} ${out.x * -14},0v${out.y * -3}`,
    head: arrowhead({ x: x - out.x * 14, y }, { x: 0, y: -out.y }),
    anchor: { x: x - out.x * 23, y: y + out.y * 11 },
    align: +(out.x > 0),
  };
}
