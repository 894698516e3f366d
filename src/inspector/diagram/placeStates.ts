import type { Vector } from '../../index';

/**
 * Places states on a ring, clockwise from the top left, as shares from 0 to 1 of whatever room there is.
 * Nearly every state leads to every other, and on a ring no straight arrow runs through a third.
 */
export function placeStates(states: string[]): Map<string, Vector> {
  const angles = states.map((_, index) => 2 * Math.PI * (index / states.length - 3 / 8));
  // Rounded, so that states which are nearly in line are exactly in line.
  function shares(values: number[]): number[] {
    const least = Math.min(...values);
    return values.map((value) => Math.round((4 * (value - least)) / (Math.max(...values) - least || 1)) / 4);
  }
  const [xs, ys] = [shares(angles.map(Math.cos)), shares(angles.map(Math.sin))];
  return new Map(states.map((state, index) => [state, { x: xs[index]!, y: ys[index]! }]));
}
