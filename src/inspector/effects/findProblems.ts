import type { PinItem } from '../../effects/pin/types';
import { formatLength, labelOfElement, pixels } from '../format';
import { groupBy } from '../groupBy';
import type { EffectProblem } from '../types';
import { findUnmatched } from './findUnmatched';
import { findWidening } from './findWidening';
import { findWrongContainers } from './findWrongContainer';
import type { Effect, Problems } from './types';

/** The browser rounds the length of the page. */
const WHOLE_PIXEL = 1;

function whyEmpty({ kind, zone, options }: Effect): string | undefined {
  if (kind !== 'scrub' || !zone?.edges) return;
  const { from, to } = zone.edges;
  if (to > from) return;
  const fix = options.zone
    ? 'Give the zone that it follows a length.'
    : 'Move to further on, or give a distance.';
  if (to === from)
    return `It starts and ends at ${formatLength(from)}, so it jumps instead of playing. ${fix}`;
  return (
    `It ends at ${formatLength(to)}, before it starts at ${formatLength(from)}, so it jumps instead of playing. ` +
    (options.zone ? fix : 'Swap from and to, or change their edges and lines.')
  );
}

function whyUnreachable({ kind, source, axis, span: [from, to] }: Effect): string | undefined {
  const end = source.motion().range[axis][1];
  if ((kind !== 'scrub' && kind !== 'pin') || !(to > from && to > end + WHOLE_PIXEL)) return;
  const fate =
    from >= end ? 'it never starts' : `it stops at ${Math.floor((100 * (end - from)) / (to - from))}%`;
  const fix =
    kind === 'pin' ? 'Shorten its distance' : "End it sooner, as with to: { edge: 'end', line: '100%' }";
  return `The page ends ${pixels(to - end)} before this ${kind} does, so ${fate}. ${fix}, or make the page longer.`;
}

function whyNotSticky({ kind, item }: Effect): string | undefined {
  const fallback = kind === 'pin' && (item as PinItem).active?.hold?.fallback;
  if (!fallback) return;
  const label = labelOfElement(fallback.element);
  const causes = {
    scrollBox: `${label} around it has overflow: ${getComputedStyle(fallback.element).overflow}, and scrolls. Give that overflow: clip or visible.`,
    offset: `${label} has position: relative with an inset. Use a margin or a translate instead.`,
    layout: `of the layout in ${label}, such as floats, inline content or wrapped rows. Put the section in a block of its own.`,
  };
  return `It is held by a translate, which can trail a fling. It cannot be sticky, because ${causes[fallback.cause]}`;
}

/** This reads the layout and tries styles out, so it is not for every frame. */
export function findProblems(all: readonly Effect[]): Problems {
  const problems = new Map<string, EffectProblem[]>();
  function add(key: string, code: EffectProblem['code'], message?: string): void {
    if (message) problems.set(key, [...(problems.get(key) ?? []), { code, message }]);
  }

  // Nothing has a place on a page that a scroll lock has collapsed.
  const running = all.filter(({ offBecause, source }) => !offBecause && !source.page()?.frozenBy);
  for (const [callKey, ofCall] of groupBy(running, ({ callKey }) => callKey))
    for (const message of findUnmatched(ofCall)) add(callKey, 'no-match', message);
  for (const [{ key }, message] of findWrongContainers(running)) add(key, 'wrong-container', message);
  // On the wrong container, all other advice would be wrong too, also for the scrubs that follow its zone.
  const misled = new Set(running.flatMap(({ key, zone }) => (problems.has(key) && zone) || []));
  const effects = running.filter(
    ({ item, zone, source }) => item && !misled.has(zone!) && (source.page() || source.motion().isVirtual),
  );
  for (const effect of effects) {
    add(effect.key, 'empty', whyEmpty(effect));
    add(effect.key, 'unreachable', whyUnreachable(effect));
    add(effect.key, 'fallback', whyNotSticky(effect));
  }
  const scrubs = effects.filter(({ kind }) => kind === 'scrub');
  for (const [page, onPage] of groupBy(scrubs, ({ source }) => source.page()))
    for (const [{ key }, message] of page ? findWidening(page, onPage) : []) add(key, 'widens', message);
  return problems;
}
