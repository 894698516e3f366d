import { equals, type Vector } from '../../machines/motion/vector';
import { scrollsAlong } from '../../machines/options';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { glidesPage, isMoving } from '../../machines/selectors';
import type { Page } from '../page/page';
import { isReplaced } from '../page/survey';
import type { Depth } from '../scroller/connection';
import { findFreezer } from './freezing';
import type { Change, Reading } from './judge';
import type { RealPosition } from './realPosition';
import type { Reflow } from './reflow';
import type { Staleness } from './staleness';
import type { Surveyor } from './surveyor';
import { hearWitnesses, keepsContent } from './testimony';

// The first step of a sync: read the page, and no more of it than there is reason to.

export interface Sources {
  page: Page;
  real: RealPosition;
  surveyor: Surveyor;
  staleness: Staleness;
  reflow: Reflow;
}

export const endSlackOf = (page: Page): number => (page.roundsFinely ? 1 : 3);

export const isBrowserScrolling = (snapshot: ScrollSnapshot): boolean =>
  isMoving(snapshot) && snapshot.context.driver === 'browser';

/** All that lengths and lines go by. */
const scalesOf = ({ viewport, windowLength }: Page): string =>
  [viewport.x, viewport.y, windowLength('vw'), windowLength('dvh')].join();

/** Whether there is any reason for a frame or a `scroll` event to read more than the position. */
export function hasNews({ real, staleness, reflow }: Sources, { context }: ScrollSnapshot): boolean {
  if (context.options.mode !== 'virtual' && real.hasMoved()) return true;
  // A goTo must not arrive where its element no longer is.
  if (staleness.needsProbe(context.moveId !== null)) return true;
  return reflow.hasPaused() || reflow.isOverdue(context.position);
}

/** Brings the page's cached sizes up to date. Returns whether its scales have changed. */
function measurePage(page: Page): boolean {
  const scales = scalesOf(page);
  page.measure();
  return scalesOf(page) !== scales;
}

export function readPage(
  { page, real, surveyor, staleness, reflow }: Sources,
  snapshot: ScrollSnapshot,
  depth: Depth,
  unanswered: readonly number[],
): Reading | 'frozen' {
  const { options, position, target, frozen, snap } = snapshot.context;
  const isReal = options.mode !== 'virtual';
  const isSuspect = depth !== 'position' || staleness.doubt() !== 'none';
  const survey = surveyor.survey();
  const { axis } = survey;
  const { limit: lastLimit, steadyLimit } = page;
  if (isSuspect) page.forgetLocks();

  const limit = isReal ? page.readLimit() : lastLimit;
  page.frozenBy = isReal ? findFreezer(page, survey, limit[axis]) : undefined;
  if (page.frozenBy) return 'frozen';
  const isRescaled = (depth !== 'position' || !equals(limit, lastLimit)) && measurePage(page);

  const from = real.seen;
  const to = isReal ? page.read() : from;
  const across = axis === 'x' ? 'y' : 'x';
  const growthAlong = (along: keyof Vector): number =>
    isReal && scrollsAlong(options, along) ? page.steadyLimit[along] - steadyLimit[along] : 0;
  const growth = growthAlong(axis);
  // While the browser scrolls a page that shows no sign of change, the next jump is its doing too.
  const isInQuestion = to[axis] !== from[axis] && (isSuspect || !isBrowserScrolling(snapshot));
  const isWorthAsking = isInQuestion || !!growth;

  function findChange(): Change {
    const at = isReal ? to : position;
    if (depth === 'sizes') reflow.interrupt();
    if (depth === 'everything' || isRescaled || reflow.isOverdue(at)) return 'everything';
    if (growth || growthAlong(across) || staleness.probe(at, target)) return 'elements';
    return reflow.hasPaused() ? 'everything' : 'nothing';
  }

  return {
    axis,
    from,
    to,
    scrollsAcross: scrollsAlong(options, across),
    limit: page.limit,
    endSlack: endSlackOf(page),
    change: findChange(),
    hasThawed: !!frozen,
    hasSnap: !!snap,
    evidence: {
      from: from[axis],
      to: to[axis],
      earlier: real.earlier[axis],
      viewport: page.viewport[axis],
      limit: page.limit[axis],
      lastLimit: lastLimit[axis],
      growth,
      witnesses: isWorthAsking ? hearWitnesses(page, survey, from[axis], !!growth) : [],
      isReplaced: isReplaced(survey),
      keepsContent: keepsContent(page, survey),
      isGliding: glidesPage(snapshot),
      isRecycling: surveyor.isRecycling(),
      unanswered,
    },
  };
}
