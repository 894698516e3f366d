import type { Axis } from '../../index';
import { labelOf } from '../effects/labelOf';
import type { Effect } from '../effects/types';
import type { LiveEffects } from '../effects/watchEffects';
import { groupBy } from '../groupBy';

/** A line across the viewport: an effect's edge, which moves with the page, or the line that it has to meet. */
export interface Mark {
  kind: 'edge' | 'line';
  role: 'start' | 'end';
  axis: Axis;
  /** From the start of the viewport, in pixels. */
  offset: number;
  text: string;
}

/** An edge is as far from its line as the page has yet to scroll, so the two meet just as it starts or ends. */
export function marksOf(live: LiveEffects, effect: Effect): Mark[] {
  const { kind, source, axis, span } = effect;
  if (isNaN(span[0] + span[1])) return [];
  const position = source.motion().position[axis];
  const meetings = live.meetingsOf(effect);
  function pairAt(index: 0 | 1, role: Mark['role']): Mark[] {
    const { line, lineName } = meetings[index];
    return [
      { kind: 'edge', role, axis, offset: line + span[index] - position, text: `${labelOf(effect)} ${role}` },
      { kind: 'line', role, axis, offset: line, text: `${role} line ${lineName}` },
    ];
  }
  // A reveal's span ends where it starts to play.
  return kind === 'reveal' ? pairAt(1, 'start') : [...pairAt(0, 'start'), ...pairAt(1, 'end')];
}

/** Whether it is under way, or one of its edges is in the viewport. */
export function isInView(live: LiveEffects, effect: Effect): boolean {
  const at = effect.source.motion().position[effect.axis];
  const size = effect.source.geometry().viewport[effect.axis];
  const [from, to] = effect.span;
  if (from <= at && at <= to) return true;
  // Finding the lines measures, so that is left for those that are near.
  if (!(Math.abs(from - at) <= 2 * size || Math.abs(to - at) <= 2 * size)) return false;
  return marksOf(live, effect).some(({ kind, offset }) => kind === 'edge' && offset >= 0 && offset <= size);
}

/** Cards in a row have their edges in one place, and most effects share their lines. */
export function mergeMarks(marks: readonly Mark[]): Mark[] {
  const groups = groupBy(marks, ({ axis, offset, text }) => `${axis} ${Math.round(offset)} ${text}`);
  return [...groups.values()].map(([first, ...rest]) =>
    rest.length && first!.kind === 'edge'
      ? { ...first!, text: `${first!.text} × ${rest.length + 1}` }
      : first!,
  );
}
