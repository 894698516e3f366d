import { lengthOf } from '../../common/range';
import { zoneProgress } from '../../common/zoneState';
import type { PinItem } from '../../effects/pin/types';
import type { RevealItem } from '../../effects/reveal/revealItem';
import type { SnapItem } from '../../adapters/snap/snap';
import type { StepItem } from '../../effects/steps/steps';
import { count, nameOfLine, pixels } from '../format';
import { runnerOf } from './runnerOf';
import type { Effect } from './types';

export interface Status {
  phase: 'off' | 'waiting' | 'active' | 'done';
  text: string;
}

const off = (text: string): Status => ({ phase: 'off', text });
const waiting = (text: string): Status => ({ phase: 'waiting', text });
const active = (text: string): Status => ({ phase: 'active', text });
const done = (text: string): Status => ({ phase: 'done', text });

/** It moves by the clock, and not with the position. */
export function isPlaying({ kind, item }: Effect): boolean {
  return kind === 'reveal' && (item as RevealItem | undefined)?.animations?.[0]?.playState === 'running';
}

function revealStatus(effect: Effect, position: number): Status {
  const { phase } = effect.item as RevealItem;
  const [from, to] = effect.span;
  const line = `the ${nameOfLine(effect.options.line ?? '85%')} line`;
  if (phase === 'leaving') return active('Playing backwards');
  if (phase === 'revealed') return isPlaying(effect) ? active('Playing') : done('Revealed');
  if (position > to + 1 && effect.options.mirror) return waiting('Has left, and waits for the way back');
  if (from > effect.source.motion().range[effect.axis][1])
    return waiting('Waits to come into view, but lies past the end of the page');
  const way = `${pixels(Math.max(0, to - position))} to go`;
  return effect.isLineOutOfReach
    ? waiting(`Waits to come into view, because the page ends before ${line}: ${way}`)
    : waiting(`Waits for ${line}: ${way}`);
}

function snapStatus({ item, source, axis, span: [first, last] }: Effect, position: number): Status {
  const { range, laps } = source.motion();
  const points = (item as SnapItem).points();
  const all = count(points.length, 'point');
  if (!laps && position < first - 1)
    return waiting(`Waits: ${pixels(first - position)} to the first of ${all}`);
  if (!laps && position > last + 1) return done(`Past all ${all}`);
  const index = (item as SnapItem).index();
  const direct = Math.abs(position - points[index]!);
  const way = laps ? Math.min(direct, lengthOf(range[axis]) - direct) : direct;
  return active(`${way > 1 ? `${pixels(way)} from` : 'At'} point ${index + 1} of ${points.length}`);
}

function stretchStatus(effect: Effect, position: number, during: string, after: string): Status {
  const [from, to] = effect.span;
  if (position < from) return waiting(`Waits: ${pixels(from - position)} to go`);
  if (position >= to) return done(after);
  return active(`${during}: ${Math.round(100 * zoneProgress(position, from, to))}%`);
}

function placedStatus(effect: Effect): Status {
  const { position } = effect.source.motion();
  const at = position[effect.axis];
  switch (effect.kind) {
    case 'reveal':
      return revealStatus(effect, at);
    case 'scrub': {
      const { phase, text } = stretchStatus(effect, at, 'Playing', 'Finished');
      return { phase, text: `${text}. ${runnerOf(effect)}` };
    }
    case 'pin': {
      const { phase, text } = stretchStatus(effect, at, 'Held', 'Released');
      const hold = (effect.item as PinItem).active?.hold;
      if (!hold?.distance) return off('Holds nothing: its distance is 0');
      return {
        phase,
        text: `${text}. Holds for ${pixels(hold.distance)}, by ${hold.fallback ? 'a translate' : 'position: sticky'}`,
      };
    }
    case 'steps':
      if ((effect.item as StepItem).isCurrent) return active('The current step');
      return at < effect.span[0] ? stretchStatus(effect, at, '', '') : done('Passed');
    case 'snap':
      return snapStatus(effect, at);
    default:
      return effect.zone!.isOver
        ? done('Over: it was left once')
        : stretchStatus(effect, at, 'Inside', 'Passed');
  }
}

export function statusOf(effect: Effect): Status {
  const { offBecause, item, kind, span, element, source, zone } = effect;
  if (offBecause) return off(`Off: ${offBecause}`);
  if (effect.hasSiblings) return off('Runs, but one of its selectors matches nothing');
  if (!source.page() && effect.options.container) return off('Waits for its container');
  if (!item) return off('Waits for elements');
  if (kind === 'drag') return waiting('Waits for the mouse');
  if (!isNaN(span[0] + span[1])) return placedStatus(effect);
  if (kind === 'snap') return off('Has no points');
  if (!source.page()) return off('Waits for the scroller to be connected');
  if (source.page()!.frozenBy) return off('Waits: a scroll lock has collapsed the page, or it is hidden');
  if (element && !element.isConnected) return off('Waits: its element is not in the document');
  const isHidden = zone
    ? zone.spec || zone.isOver
    : !element?.getClientRects().length || element.checkVisibility?.() === false;
  return off(isHidden ? 'Waits: its element is not rendered' : 'Waits to be measured');
}
