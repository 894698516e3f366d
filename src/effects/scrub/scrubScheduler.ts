import { report } from '../../common/attempt';
import { addTo, type Cleanup } from '../../common/cleanup';
import type { Range } from '../../common/range';
import { shared } from '../../common/shared';
import { eased } from '../../page/easing';
import { beforePaint, cancel } from '../../page/frame';
import type { Page } from '../../page/page';
import { createRulers } from '../../page/ruler';
import { timelineRange, whyNoScrollTimeline, type TimelineRange } from '../../page/scrollTimeline';
import { whileConnected, type Motion, type ScrollSource } from '../../page/source';
import { watcherOf } from '../../page/sync/watcher';
import { placeListeners } from '../../page/zones/zoneSet';
import { watchPrinting } from '../watchPrinting';
import { BEFORE_START, runOnFrames, runOnTimeline, spanOf, stopRunning, type Clip } from './clip';
import { createLayerlessHolder } from './holdWithoutLayer';
import { keepAnchorInMotion } from './keepAnchorInMotion';
import { createNearRange, overlaps } from './nearRange';
import { confirmParking, park } from './parking';
import { momentIn, type Moment } from './playhead';
import { shareProperties } from './shareProperties';
import { showFocusedScene } from './showFocusedScene';
import { isAdditive } from './takeTurns';

/**
 * All clips on one source, and the one rule for who runs each:
 * one that is far away is parked; a near one is on the browser's timeline whenever the browser moves the page;
 * any other is set by our frames.
 */
export interface ScrubScheduler {
  /** Returns what shows a moment of the clip's zone. */
  add(clip: Clip, cleanup: Cleanup): (moment: Moment) => void;
  /** The clip has other keyframes now. The rule is applied again before the next paint. */
  refresh(clip: Clip): void;
}

/** What the last arrangement went by. A frame that changes none of it, and stays within `near`, costs nothing. */
interface Basis {
  near: Range;
  isAtRest: boolean;
  /** All else that the rule reads of the motion and the page, as text to compare. */
  conditions: string;
}

/** Why a clip that is near is set by our frames. Nothing, if the browser's timeline gives the same values. */
export function whyOnFrames(clip: Clip) {
  const { source, edges } = clip.zone;
  const page = source.page();
  const span = spanOf(clip);
  if (clip.needsFramesFor) return clip.needsFramesFor;
  if (!page) return 'virtual';
  if (!span || span[1] <= span[0]) return 'empty';
  const { whyNoTimeline } = source.motion();
  if (whyNoTimeline === 'virtual') return whyNoTimeline;
  return page.frozenBy ? 'frozen' : (whyNoScrollTimeline(page, edges!.axis) ?? whyNoTimeline);
}

/** So few layers cost less than the style sheet that would spare them. */
const FEW_CLIPS = 20;

const isAtAnEnd = ({ moment }: Clip): boolean => moment.progress === 0 || moment.progress === 1;

const isUnstarted = ({ runner }: Clip): boolean => runner.type === 'nobody';

const isParkedAtItsTime = ({ runner, time }: Clip): boolean =>
  runner.type === 'parked' && runner.time === time;

function createScrubScheduler(source: ScrollSource, lifetime: Cleanup): ScrubScheduler {
  const clips = new Set<Clip>();
  /** The clips of our own keyframes on each element. */
  const byTarget = new Map<Element | null, Clip[]>();
  const nearRange = createNearRange(() => source.geometry().viewport);
  const layerlessHolder = createLayerlessHolder(lifetime);
  /** The elements whose clips may have to take turns anew. */
  const contested = new Set<Element | null>();
  let basis: Basis | undefined;
  let isStale = true;
  let isPrinting = false;

  function isFar(clip: Clip, near: Range): boolean {
    const axis = clip.zone.edges?.axis ?? 'y';
    return isAtAnEnd(clip) && !overlaps(spanOf(clip), near[axis]) && !overlaps(clip.targetInView, near[axis]);
  }

  /** A target need not be where its zone is. A fixed header, for one, is always in view. */
  function locateTargets(batch: readonly Clip[], page: Page): void {
    const { isVirtual } = source.motion();
    const rulers = createRulers(page);
    for (const clip of batch) {
      const axis = clip.zone.edges?.axis ?? 'y';
      const [start, size] = rulers[axis][isVirtual ? 'laidOut' : 'drawn'](clip.target!);
      clip.targetInView = [start - page.viewport[axis], start + size];
    }
  }

  function arrange(motion: Motion, page: Page | undefined, near: Range): void {
    const changed = new Set<Clip>();
    for (const target of contested) {
      const sharing = byTarget.get(target) ?? [];
      for (const clip of shareProperties(sharing, motion.direction)) changed.add(clip);
      // What one of them shows may depend on the others.
      for (const clip of sharing) if (isUnstarted(clip)) runOnFrames(clip);
      if (sharing.length < 2) contested.delete(target);
    }
    // Of thousands, nearly all stay parked, and this is the only look at those.
    const staysParked = (clip: Clip): boolean =>
      isParkedAtItsTime(clip) && !changed.has(clip) && isFar(clip, near);
    const all = [...clips].filter((clip) => !staysParked(clip) && (clip.zone.spec || !isUnstarted(clip)));
    const isNear = (clip: Clip): boolean => overlaps(spanOf(clip), near[clip.zone.edges?.axis ?? 'y']);
    // Before more writes, as each read after one has the browser work out styles again.
    const ranges = new Map<Clip, TimelineRange>();
    for (const clip of all) {
      if (!isNear(clip) || whyOnFrames(clip)) continue;
      ranges.set(clip, timelineRange(page!, clip.zone.edges!.axis, spanOf(clip)!, clip.target));
    }
    for (const clip of all) if (clip.runner.type === 'parked') runOnFrames(clip);

    const mayPark = (clip: Clip): boolean =>
      !!clip.frames &&
      !!clip.zone.spec &&
      clip.unparkableAt !== clip.time &&
      isFar(clip, near) &&
      // Held styles would cover an animation that is meant to add to them.
      !byTarget.get(clip.target)!.some(isAdditive);
    const candidates = page && !page.frozenBy ? all.filter(mayPark) : [];
    if (candidates.length) locateTargets(candidates, page!);
    const holder = clips.size > FEW_CLIPS ? layerlessHolder : undefined;
    const trials = park(candidates.filter(mayPark), holder);

    for (const clip of all) {
      if (clip.runner.type === 'parked') continue;
      const range = ranges.get(clip);
      if (range) runOnTimeline(clip, range);
      else if (clip.runner.type !== 'frames') runOnFrames(clip);
    }
    confirmParking(trials, holder);
  }

  function update(): void {
    const [motion, page] = [source.motion(), source.page()];
    const { whyNoTimeline, direction, mover } = motion;
    const conditions = [whyNoTimeline, direction, !page?.frozenBy, page?.limit.x, page?.limit.y].join();
    const isAtRest = !mover;
    // While the layout keeps changing, clips are still parked a few at a time, and not one in each frame.
    const keptNear = basis?.isAtRest === isAtRest && nearRange.covers(basis.near, motion) && basis.near;
    if (isPrinting || (keptNear && !isStale && conditions === basis!.conditions)) return;
    isStale = false;
    basis = { near: keptNear || nearRange.around(motion), isAtRest, conditions };
    try {
      arrange(motion, page, basis.near);
    } catch (error) {
      report(error);
      // Our frames need no arranging, and leave no clip behind at a value that hides its target.
      clips.forEach(runOnFrames);
    }
  }

  function updateAndStart(): void {
    update();
    // The page may be painted before their zones are measured.
    if (!isPrinting) for (const clip of clips) if (isUnstarted(clip)) runOnFrames(clip);
  }

  function rearrange(): void {
    isStale = true;
    beforePaint('animate', updateAndStart);
  }

  function onPrint(isNow: boolean): void {
    isPrinting = isNow;
    if (isPrinting) {
      clips.forEach(stopRunning);
      return;
    }
    clips.forEach(runOnFrames);
    rearrange();
  }

  function show(clip: Clip, zoneMoment: Moment): void {
    const last = clip.moment;
    const moment = momentIn(zoneMoment, clip.part);
    if (moment.progress === last.progress && moment.hasBegun === last.hasBegun) return;
    const progress = eased(moment.progress, clip.ease);
    clip.moment = moment;
    clip.time = moment.hasBegun || progress ? progress * clip.length : BEFORE_START;
    if (clip.runner.type === 'frames') clip.animation.currentTime = clip.time;

    const hasCrossedAnEnd = moment.hasBegun !== last.hasBegun || moment.progress === 1 || last.progress === 1;
    // One that trails its zone may come to rest when that is long out of reach.
    const mayChangeHands = !!clip.needsFramesFor || byTarget.get(clip.target)?.length !== 1;
    if (clip.runner.type === 'parked' || (hasCrossedAnEnd && mayChangeHands)) rearrange();
  }

  function remove(clip: Clip): void {
    clips.delete(clip);
    const others = byTarget.get(clip.target)?.filter((other) => other !== clip);
    if (others?.length) byTarget.set(clip.target, others);
    else byTarget.delete(clip.target);
    // The app's own animation is not ours to cancel, but it gets its own timeline back.
    if (clip.frames) stopRunning(clip);
    else if (clip.runner.type === 'timeline') runOnFrames(clip);
    clip.running.run();
    contested.add(clip.target);
    rearrange();
  }

  lifetime.add(source.onMove(update));
  lifetime.add(addTo(placeListeners, rearrange));
  lifetime.add(() => cancel(updateAndStart));
  watchPrinting(lifetime, onPrint);
  whileConnected(source, lifetime, (page, connected) => {
    const watcher = watcherOf(page.element, connected);
    keepAnchorInMotion(watcher, connected);
    showFocusedScene(watcher, source, clips, connected);
  });

  return {
    refresh(clip) {
      contested.add(clip.target);
      rearrange();
    },
    add(clip, cleanup) {
      clips.add(clip);
      if (clip.frames) byTarget.set(clip.target, [...(byTarget.get(clip.target) ?? []), clip]);
      if (byTarget.get(clip.target)?.[1]) contested.add(clip.target);
      cleanup.add(() => remove(clip));
      const start = eased(0, clip.ease);
      if (start) clip.time = start * clip.length;
      // Most of many clips are far away. Until its zone has been measured, a clip has nothing right to show anyway.
      const mayWait = !!clip.frames && !clip.zone.spec && clips.size > FEW_CLIPS;
      if (!isPrinting && !mayWait) runOnFrames(clip);
      rearrange();
      return (moment) => show(clip, moment);
    },
  };
}

export const scrubSchedulerOf = /* @__PURE__ */ shared(createScrubScheduler);
