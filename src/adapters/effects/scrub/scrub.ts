import { reject } from '../../../machines/checks/rules';
import type { Span } from '../../../machines/motion/range';
import { attempt } from '../../common/attempt';
import { createCleanup, type Cleanup } from '../../common/cleanup';
import { findElement } from '../../page/findElement';
import type { Parts } from '../../scroller/parts';
import { partsOf } from '../../scroller/scrollerFor';
import type { Scroller } from '../../scroller/types';
import type { PartEdge } from '../../zones/locateEdges';
import type { Edge, Zone } from '../../zones/types';
import { entryOf } from '../../zones/zoneEntry';
import { createLister, followElements, forEachElement, type Elements } from '../elementList';
import { keyframesOf } from '../keyframes';
import { startEffect } from '../lifeCycle';
import type { Playing } from './clip';
import { playBorrowed, playKeyframes } from './driveAnimation';
import { playValue } from './driveValue';
import { driveVideo } from './driveVideo';
import { checkScrubOptions, type ScrubOptions } from './options';
import { followZone, momentIn, momentOf, NOT_BEGUN, WHOLE, type Moment } from './playhead';

export interface Scrub {
  /** What is shown, from 0 to 1, after `during` and before easing. With `lag` it trails the zone's. */
  readonly progress: number;
  readonly zone: Zone;
  remove(): void;
}

/** What one zone drives, looked up. */
interface ScrubTargets {
  zone: Zone;
  targets: readonly Element[];
  video?: HTMLMediaElement;
  /** With `elements`, the one that the zone belongs to, and its place among them. */
  member?: { element: Element; index: number };
}

/** The part of the zone that the target at `index` takes, so that all of them together fill `during`. */
function staggered([start, end]: Span, stagger: number, index: number, count: number): Span {
  const length = (end - start) / (1 + (count - 1) * stagger);
  const from = start + index * stagger * length;
  return [from, index === count - 1 ? end : from + length];
}

/** Plays all that the options name through one zone. Returns what reads the moment that is shown. */
function play(parts: Parts, options: ScrubOptions, driven: ScrubTargets, cleanup: Cleanup): () => Moment {
  const { keyframes, animation, onProgress, easing, lag } = options;
  const ease = typeof easing === 'function' ? easing : undefined;
  const playing: Playing = {
    zone: entryOf(driven.zone),
    part: options.during ?? WHOLE,
    ease,
    cssEasing: typeof easing === 'string' ? easing : undefined,
    isDirect: !lag && !ease && options.timeline !== false,
  };

  const shows = driven.targets.map((target, index, { length }) => {
    const place = options.targets == null ? (driven.member?.index ?? 0) : index;
    const own = keyframesOf(keyframes!, target, place, parts.actor);
    const part = staggered(playing.part, options.stagger ?? 0, index, length);
    return playKeyframes(parts, target, own, { ...playing, part }, cleanup).show;
  });
  if (animation) shows.push(playBorrowed(parts, animation, playing, cleanup));
  if (driven.video) shows.push(playValue(playing, driveVideo(driven.video, cleanup)));
  if (onProgress) {
    const whose: [Element?] = driven.member ? [driven.member.element] : [];
    shows.push(playValue(playing, (progress) => attempt(onProgress, progress, ...whose)));
  }

  let shown = NOT_BEGUN;
  const first = options.zone ? momentOf(options.zone) : undefined;
  followZone(parts, { zone: driven.zone, lag, first }, cleanup, (moment) => {
    shown = moment;
    for (const show of shows) show(moment);
  });
  return () => momentIn(shown, playing.part);
}

function addZone(parts: Parts, options: ScrubOptions, element?: Element | string): Zone {
  const { from, to, distance, range, band, axis, name = 'scrub' } = options;
  return parts.zones.add({ element, from, to, distance, range, band, axis, name });
}

/** A scrub on someone else's zone has none of its own to show in inspectors, so one with a name gets one. */
function addNamedZone(parts: Parts, zone: Zone, { name, during }: ScrubOptions): Zone {
  const whole = entryOf(zone);
  const [from, to] = (during ?? WHOLE).map((share): PartEdge => ({ whole, share })) as Edge[];
  return parts.zones.add({ name, from, to, axis: whole.axis });
}

function checkVideo(element: Element): HTMLMediaElement {
  return 'pause' in element ? (element as HTMLMediaElement) : reject('video', 'a video element', element);
}

function scrubEach(parts: Parts, options: ScrubOptions): Pick<Scrub, 'remove'> {
  const list = createLister(parts, 'elements', options.elements!);
  // Shows up a bad edge now, though there may be no element yet.
  addZone(parts, options, document.documentElement).remove();

  function start(element: Element, index: number, cleanup: Cleanup): void {
    const selector = (options.targets ?? options.target ?? options.video) as string | undefined;
    const matches = selector ? [...element.querySelectorAll(selector)] : [element];
    const found = options.targets ? matches : matches.slice(0, 1);
    const zone = addZone(parts, options, element);
    cleanup.add(zone.remove);
    const video = options.video && found[0] ? checkVideo(found[0]) : undefined;
    play(
      parts,
      options,
      { zone, targets: options.keyframes ? found : [], video, member: { element, index } },
      cleanup,
    );
  }

  const remove = startEffect(parts, { media: options.media }, (cleanup) => {
    forEachElement(parts, list, cleanup, start);
  });
  return { remove };
}

function scrubOne(parts: Parts, options: ScrubOptions): Scrub {
  const { page } = parts.measurers.geometry();
  const targetName = options.target ? 'target' : 'element';
  const listTargets =
    options.targets == null ? undefined : createLister(parts, 'targets', options.targets, true);
  if (page && typeof options.targets === 'string' && !listTargets!().length)
    reject('targets', 'a list, or a selector that matches something', options.targets);
  const hasOneTarget = options.keyframes && !listTargets;
  const targets = hasOneTarget ? [findElement(targetName, options[targetName]!, page)] : [];
  const video = options.video ? checkVideo(findElement('video', options.video, page)) : undefined;
  const zone = options.zone ?? addZone(parts, options, options.element);
  const life = options.zone ? { follows: zone } : { ownZone: zone };
  let readMoment: (() => Moment) | undefined;

  const remove = startEffect(parts, { ...life, media: options.media }, (cleanup) => {
    const playing = createCleanup();
    function playOn(elements: readonly Element[]): void {
      playing.run();
      readMoment = play(parts, options, { zone, targets: elements, video }, playing);
    }
    cleanup.add(playing.run);
    if (options.zone && options.name) cleanup.add(addNamedZone(parts, zone, options).remove);
    // Each target's part of the zone depends on how many there are, so all start again when one comes or goes.
    if (listTargets) followElements(parts, listTargets, cleanup, playOn);
    else playOn(targets);
  });

  return {
    get progress() {
      return entryOf(zone).isOn ? (readMoment?.().progress ?? 0) : 0;
    },
    zone,
    remove,
  };
}

/** Drives keyframes, a Web Animation, a video or a callback from a zone's progress. */
export function scrub(
  scroller: Scroller,
  options: ScrubOptions & { elements: Elements },
): Pick<Scrub, 'remove'>;
export function scrub(scroller: Scroller, options: ScrubOptions): Scrub;
export function scrub(scroller: Scroller, options: ScrubOptions): Pick<Scrub, 'remove'> {
  const parts = partsOf(scroller);
  checkScrubOptions(options, parts.actor);
  return options.elements == null ? scrubOne(parts, options) : scrubEach(parts, options);
}
