import { attempt, callEach } from '../../common/attempt';
import { addTo, createSwitch, type Cleanup } from '../../common/cleanup';
import type { Span } from '../../common/range';
import { reject } from '../../common/rules';
import { warnOnce } from '../../common/warnings';
import { namedEase, toCssEasing } from '../../page/easing';
import {
  createLookup,
  elementOf,
  findElements,
  type ElementRef,
  type Elements,
  type ElementSource,
} from '../../page/findElements';
import { beforePaint } from '../../page/frame';
import { addEffectZone, effectZonesOf } from '../../page/zones/effectZones';
import type { Zone } from '../../page/zones/types';
import { createEdgeFinder } from '../../page/zones/zoneEdges';
import { entryOf, type ZoneEntry } from '../../page/zones/zoneEntry';
import { forEachElement, whileFound } from '../elementList';
import { createEffect, whileOn, type Effect, type EffectArguments, type EffectItem } from '../lifeCycle';
import { createSequence, type IsStale, type Sequence } from '../sequence';
import { describeElement } from '../warnings';
import type { Clip, Playing } from './clip';
import { playBorrowed, playKeyframes, type Driver } from './driveAnimation';
import { playValue } from './driveValue';
import { driveVideo } from './driveVideo';
import { checkScrubOptions, SCRUB_RULES, type ScrubOptions } from './options';
import { followZone, momentIn, momentOf, NOT_BEGUN, WHOLE, type Moment } from './playhead';
import { createSizeWatcher } from './watchSizes';

export interface Scrub {
  /** What is shown, from 0 to 1, after `during` and before easing. With `lag` it trails the zone's. */
  readonly progress: number;
  readonly zone: Zone;
  remove(): void;
}

/** What one zone drives, looked up. */
interface ScrubTargets {
  zone: ZoneEntry;
  sequence: Sequence;
  /** Those of each part of the sequence. */
  targets: readonly Element[][];
  video?: HTMLMediaElement;
  /** With `elements`, the one that the zone belongs to, and its place among them. */
  member?: { element: Element; index: number };
}

/** What one zone drives, while it does. */
export interface ScrubItem extends EffectItem {
  readonly clips: readonly Clip[];
  /** What is shown now. */
  moment(): Moment;
}

/** `keyframes` with `targets` and `stagger` are a sequence of one part, whose targets each last 1. */
function sequenceOf(effect: Effect<ScrubOptions>): Sequence {
  const { keyframes, sequence, targets, stagger, elements, target, easing } = effect.options;
  if (!keyframes && !sequence) return createSequence(effect, { sequence: [] }, {});
  // Outside a sequence, a function is called for each value, and is not turned into CSS.
  const common = {
    sequence,
    elements,
    target,
    easing: sequence || typeof easing === 'string' ? easing : undefined,
  };
  return createSequence(effect, common, { keyframes, targets, stagger, duration: 1 });
}

/** Plays all that the options name through one zone. */
function play(options: ScrubOptions, driven: ScrubTargets, cleanup: Cleanup): ScrubItem {
  const { animation, onProgress, easing, lag } = options;
  const ease = typeof easing === 'function' ? easing : undefined;
  const needsFramesFor = options.timeline === false ? 'timeline' : lag ? 'lag' : undefined;
  const playing: Playing = {
    zone: driven.zone,
    part: options.during ?? WHOLE,
    ease,
    cssEasing: typeof easing === 'string' ? toCssEasing(easing) : undefined,
    needsFramesFor: needsFramesFor ?? (ease && 'easing'),
  };
  // A plain number need not go by way of CSS, and so is exact.
  const named = typeof easing === 'string' && namedEase(easing);
  const playingValue = named ? { ...playing, ease: named, cssEasing: undefined } : playing;

  const { entries, length } = driven.sequence.layOut(driven.targets, driven.member?.index ?? 0);
  const [first, last] = playing.part;
  const shareAt = (time: number): number => (time < length ? first + ((last - first) * time) / length : last);
  const drivers: Driver[] = entries.map(({ target, frames, start, duration, easing: cssEasing }) => {
    const part: Span = [shareAt(start), shareAt(start + duration)];
    const own: Partial<Playing> | undefined = options.sequence && { ease: undefined, needsFramesFor };
    return playKeyframes(target, frames!, { ...playing, ...own, part, cssEasing }, cleanup);
  });
  if (animation) drivers.push(playBorrowed(animation, playing, cleanup));
  if (driven.video) drivers.push({ show: playValue(playingValue, driveVideo(driven.video, cleanup)) });
  if (onProgress) {
    const whose: [Element?] = driven.member ? [driven.member.element] : [];
    drivers.push({ show: playValue(playingValue, (progress) => attempt(onProgress, progress, ...whose)) });
  }

  let shown = NOT_BEGUN;
  followZone({ zone: driven.zone, lag, first: options.zone && momentOf(options.zone) }, cleanup, (moment) => {
    shown = moment;
    for (const { show } of drivers) show(moment);
  });
  return {
    element: driven.member?.element ?? entries[0]?.target ?? driven.video ?? playing.zone.elements()[0],
    zone: playing.zone,
    clips: drivers.flatMap(({ clip }) => clip ?? []),
    moment: () => momentIn(shown, playing.part),
  };
}

function addZone(
  effect: Effect<ScrubOptions>,
  element: ElementSource | undefined,
  cleanup: Cleanup,
): ZoneEntry {
  const { from, to, distance, range, band, axis, name = 'scrub' } = effect.options;
  const zone = addEffectZone(
    effect.source,
    { element, from, to, distance, range, band, axis, name },
    effect.lookup,
    cleanup,
  );
  if (process.env.NODE_ENV !== 'production' && (from ?? to ?? range) != null)
    warnIfReversed(zone, effect.source);
  return zone;
}

/** Edges on elements can only be compared once they are measured, and may change places with the layout. */
function warnIfReversed(zone: ZoneEntry, owner: object): void {
  function compare(): void {
    const [element] = zone.elements();
    if (!element || !zone.edges || zone.edges.to > zone.edges.from - 1) return;
    const problem = `the scrub on ${describeElement(element)} ends before it starts, so it jumps`;
    warnOnce(`${problem}; swap from and to, or use range: 'contain', which suits any size`, owner);
  }
  beforePaint('animate', compare);
  zone.subscribe(compare);
}

/** Plays on the targets that one element has, and starts again when they are others, or have other sizes. */
type Start = (
  driven: Omit<ScrubTargets, 'targets' | 'sequence'>,
  element: Element | undefined,
  cleanup: Cleanup,
) => void;

/** Each target's part of the zone depends on how many there are, so all start again when one comes or goes. */
function createStart(
  effect: Effect<ScrubOptions>,
  sequence: Sequence,
  items: Set<ScrubItem>,
  running: Cleanup,
): Start {
  const { options, source } = effect;
  const refreshers = new Set<(isStale: IsStale) => void>();
  const hasFunction = (options.sequence ?? [options]).some(
    ({ keyframes }) => typeof keyframes === 'function',
  );
  const watchSizes = hasFunction ? createSizeWatcher(source, running) : undefined;
  sequence.follow(running, (isStale) => callEach(refreshers, isStale));

  return (driven, element, cleanup) => {
    let targets: Element[][];
    const playOn = createSwitch(cleanup, (playing) => {
      const item = play(options, { ...driven, sequence, targets }, playing);
      playing.add(addTo(items, item));
      watchSizes?.(item.clips, driven.zone.definition.edges?.element, restart, playing);
    });

    function restart(): void {
      targets = sequence.targetsOf(element);
      playOn(targets);
    }

    cleanup.add(addTo(refreshers, (isStale) => isStale(element, targets) && restart()));
    restart();
  };
}

function checkVideo(element?: Element): HTMLMediaElement | undefined {
  if (element && !('pause' in element)) reject('video', 'a video element', element);
  return element as HTMLMediaElement | undefined;
}

function scrubEach(effect: Effect<ScrubOptions>, sequence: Sequence): Pick<Scrub, 'remove'> {
  const { options, lookup, source } = effect;
  const list = lookup.all('elements', options.elements!);
  const items = new Set<ScrubItem>();
  // Shows up a bad edge now, though there may be no element yet.
  const { from, to, distance, range, band } = options;
  createEdgeFinder({ element: { current: null }, from, to, distance, range, band }, source, createLookup());

  effect.items = () => (items.size ? items : list().map((element) => ({ element })));
  whileOn(effect, (running) => {
    const start = createStart(effect, sequence, items, running);
    // The zones' shared parts last from one page's elements to the next's.
    effectZonesOf(source, running);
    forEachElement(lookup, list, running, (element, index, cleanup) => {
      const video = checkVideo(findElements(options.video, [element])[0]);
      start({ zone: addZone(effect, element, cleanup), video, member: { element, index } }, element, cleanup);
    });
  });
  return { remove: effect.remove };
}

/** What a part with no targets of its own animates. */
function findOwnTarget({ options, lookup }: Effect<ScrubOptions>): Element | ElementRef | undefined {
  const { keyframes, targets, sequence, target, element, scope } = options;
  const isNeeded = sequence ? sequence.some((part) => part.targets == null) : keyframes && targets == null;
  if (isNeeded) return lookup.one(target ? 'target' : 'element', (target ?? element ?? scope)!);
}

function scrubOne(effect: Effect<ScrubOptions>, sequence: Sequence): Scrub {
  const { options, lookup, lifetime } = effect;
  const ownTarget = findOwnTarget(effect);
  const video = options.video ? lookup.one('video', options.video) : undefined;
  checkVideo(elementOf(video));
  const zone = options.zone ? entryOf(options.zone) : addZone(effect, options.element, lifetime);
  const needed = [ownTarget, video].filter(Boolean);
  const items = new Set<ScrubItem>();
  /** The last that has played. */
  let item: ScrubItem | undefined;

  function run(running: Cleanup): void {
    const start = createStart(effect, sequence, items, running);
    whileFound(
      lookup,
      () => needed.map(elementOf),
      running,
      (cleanup) => {
        start({ zone, video: checkVideo(elementOf(video)) }, elementOf(ownTarget), cleanup);
        cleanup.add(() => {
          [item] = items;
        });
      },
    );
  }

  effect.items = () => (items.size ? items : [{ element: elementOf(needed[0]), zone }]);
  whileOn(effect, run, { zone, isOwn: !options.zone });
  return {
    get progress() {
      const [shown = item] = items;
      return zone.isOn ? (shown?.moment().progress ?? 0) : 0;
    },
    zone: options.zone ?? zone,
    remove: effect.remove,
  };
}

/** Drives keyframes, a Web Animation, a video or a callback from a zone's progress. */
export function scrub(...args: EffectArguments<ScrubOptions & { elements: Elements }>): Pick<Scrub, 'remove'>;
export function scrub(...args: EffectArguments<ScrubOptions>): Scrub;
export function scrub(...args: EffectArguments<ScrubOptions>): Pick<Scrub, 'remove'> {
  return createEffect('scrub', args, SCRUB_RULES, (effect) => {
    checkScrubOptions(effect.options, effect.source);
    return (effect.options.elements == null ? scrubOne : scrubEach)(effect, sequenceOf(effect));
  });
}
