import type { ELK } from 'elkjs/lib/elk-api';
import type { ChartGraph } from './chartGraph';

export interface Point {
  x: number;
  y: number;
}

const EDGE_LENGTH = 100;

/**
 * Places the framed states with ELK's stress layout, as shares from 0 to 1 of whatever room there is.
 * Nearly every state leads to every other, which a layered layout would turn into a tangle of detours.
 */
export async function placeStates(elk: ELK, { framed, edges }: ChartGraph): Promise<Map<string, Point>> {
  const { children = [] } = await elk.layout({
    id: 'chart',
    layoutOptions: {
      'elk.algorithm': 'stress',
      'elk.interactive': 'true',
      'elk.stress.desiredEdgeLength': `${EDGE_LENGTH}`,
      'elk.stress.epsilon': '1e-9',
    },
    // Starting from a ring makes the states read clockwise from the top left, in the order of the definition.
    children: framed.map((id, index) => {
      const angle = 2 * Math.PI * (index / framed.length - 3 / 8);
      return { id, width: 1, height: 1, x: EDGE_LENGTH * Math.cos(angle), y: EDGE_LENGTH * Math.sin(angle) };
    }),
    edges: edges
      .filter(({ from, to }) => framed.includes(from!) && framed.includes(to))
      .map(({ from, to }) => ({ id: `${from} ${to}`, sources: [from!], targets: [to] })),
  });

  // Rounded, so that states which are nearly in line are exactly in line.
  function share(axis: 'x' | 'y', value: number): number {
    const values = children.map((child) => child[axis]!);
    const least = Math.min(...values);
    return Math.round((4 * (value - least)) / (Math.max(...values) - least || 1)) / 4;
  }
  return new Map(children.map(({ id, x, y }) => [id, { x: share('x', x!), y: share('y', y!) }]));
}
