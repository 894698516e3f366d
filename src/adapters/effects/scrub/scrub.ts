import { reject } from '../../../machines/checks/rules';
import type { Span } from '../../../machines/motion/range';
import { attempt } from '../../common/attempt';
import { addTo, createCleanup, type Cleanup } from '../../common/cleanup';
import { findElement } from '../../page/findElement';
import type { EffectHost, EffectItem, ListedEffect } from '../../scroller/effectHost';
import { hostOf } from '../../scroller/scrollerFor';
import type { Scroller } from '../../scroller/types';
import type { PartEdge } from '../../zones/locateEdges';
import type { Edge, Zone } from '../../zones/types';
import { entryOf } from '../../zones/zoneEntry';
import { createLister, followElements, forEachElement, type Elements } from '../elementList';
import { keyframesOf } from '../keyframes';
import { startEffect } from '../lifeCycle';
import type { Clip, Playing } from './clip';
import { playBorrowed, playKeyframes, type Driver } from './driveAnimation';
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

/** What one zone drives, while it does. */
export interface ScrubItem extends EffectItem {
  readonly clips: readonly Clip[];
  /** What is shown now. */
  moment(): Moment;
}

/** The part of the zone that the target at `index` takes, so that all of them together fill `during`. */
function staggered([start, end]: Span, stagger: number, index: number, count: number): Span {
  const length = (end - start) / (1 + (count - 1) * stagger);
  const from = start + index * stagger * length;
  return [from, index === count - 1 ? end : from + length];
}

/** Plays all that the options name through one zone. */
function play(host: EffectHost, options: ScrubOptions, driven: ScrubTargets, cleanup: Cleanup): ScrubItem {
  const { keyframes, animation, onProgress, easing, lag } = options;
  const ease = typeof easing === 'function' ? easing : undefined;
  const playing: Playing = {
    zone: entryOf(driven.zone),
    part: options.during ?? WHOLE,
    ease,
    cssEasing: typeof easing === 'string' ? easing : undefined,
    isDirect: !lag && !ease && options.timeline !== false,
  };

  const drivers: Driver[] = driven.targets.map((target, index, { length }) => {
    const place = options.targets == null ? (driven.member?.index ?? 0) : index;
    const own = keyframesOf(keyframes!, target, place, host.scroller.actor);
    const part = staggered(playing.part, options.stagger ?? 0, index, length);
    return playKeyframes(host, target, own, { ...playing, part }, cleanup);
  });
  if (animation) drivers.push(playBorrowed(host, animation, playing, cleanup));
  if (driven.video) drivers.push({ show: playValue(playing, driveVideo(driven.video, cleanup)) });
  if (onProgress) {
    const whose: [Element?] = driven.member ? [driven.member.element] : [];
    drivers.push({ show: playValue(playing, (progress) => attempt(onProgress, progress, ...whose)) });
  }

  let shown = NOT_BEGUN;
  const first = options.zone ? momentOf(options.zone) : undefined;
  followZone(host, { zone: driven.zone, lag, first }, cleanup, (moment) => {
    shown = moment;
    for (const { show } of drivers) show(moment);
  });
  return {
    element: driven.member?.element ?? driven.targets[0] ?? driven.video ?? playing.zone.elements()[0],
    zone: playing.zone,
    clips: drivers.flatMap(({ clip }) => clip ?? []),
    moment: () => momentIn(shown, playing.part),
  };
}

function addZone(host: EffectHost, options: ScrubOptions, element?: Element | string): Zone {
  const { from, to, distance, range, band, axis, name = 'scrub' } = options;
  return host.zones.add({ element, from, to, distance, range, band, axis, name });
}

/** A scrub on someone else's zone has none of its own to show in inspectors, so one with a name gets one. */
function addNamedZone(host: EffectHost, zone: Zone, { name, during }: ScrubOptions): Zone {
  const whole = entryOf(zone);
  const [from, to] = (during ?? WHOLE).map((share): PartEdge => ({ whole, share })) as Edge[];
  return host.zones.add({ name, from, to, axis: whole.axis });
}

function checkVideo(element: Element): HTMLMediaElement {
  return 'pause' in element ? (element as HTMLMediaElement) : reject('video', 'a video element', element);
}

function scrubEach(host: EffectHost, options: ScrubOptions): Pick<Scrub, 'remove'> {
  const list = createLister(host, 'elements', options.elements!);
  // Shows up a bad edge now, though there may be no element yet.
  addZone(host, options, document.documentElement).remove();

  const items = new Set<ScrubItem>();

  function start(element: Element, index: number, cleanup: Cleanup): void {
    const selector = (options.targets ?? options.target ?? options.video) as string | undefined;
    const matches = selector ? [...element.querySelectorAll(selector)] : [element];
    const found = options.targets ? matches : matches.slice(0, 1);
    const zone = addZone(host, options, element);
    cleanup.add(zone.remove);
    const video = options.video && found[0] ? checkVideo(found[0]) : undefined;
    const targets = options.keyframes ? found : [];
    cleanup.add(
      addTo(items, play(host, options, { zone, targets, video, member: { element, index } }, cleanup)),
    );
  }

  const listItems = (): Iterable<EffectItem> => (items.size ? items : list().map((element) => ({ element })));
  const listing: ListedEffect = { kind: 'scrub', options, items: listItems };
  const remove = startEffect(host, { media: options.media, listing }, (cleanup) => {
    forEachElement(host, list, cleanup, start);
  });
  return { remove };
}

function scrubOne(host: EffectHost, options: ScrubOptions): Scrub {
  const { page } = host.geometry();
  const targetName = options.target ? 'target' : 'element';
  const listTargets =
    options.targets == null ? undefined : createLister(host, 'targets', options.targets, true);
  if (page && typeof options.targets === 'string' && !listTargets!().length)
    reject('targets', 'a list, or a selector that matches something', options.targets);
  const hasOneTarget = options.keyframes && !listTargets;
  const targets = hasOneTarget ? [findElement(targetName, options[targetName]!, page)] : [];
  const video = options.video ? checkVideo(findElement('video', options.video, page)) : undefined;
  const zone = options.zone ?? addZone(host, options, options.element);
  const life = options.zone ? { follows: zone } : { ownZone: zone };
  let item: ScrubItem | undefined;
  const listing: ListedEffect = {
    kind: 'scrub',
    options,
    items: () => [item ?? { element: targets[0] ?? video, zone: entryOf(zone) }],
  };

  const remove = startEffect(host, { ...life, media: options.media, listing }, (cleanup) => {
    const playing = createCleanup();
    function playOn(elements: readonly Element[]): void {
      playing.run();
      item = play(host, options, { zone, targets: elements, video }, playing);
    }
    cleanup.add(playing.run);
    if (options.zone && options.name) cleanup.add(addNamedZone(host, zone, options).remove);
    // Each target's part of the zone depends on how many there are, so all start again when one comes or goes.
    if (listTargets) followElements(host, listTargets, cleanup, playOn);
    else playOn(targets);
  });

  return {
    get progress() {
      return entryOf(zone).isOn ? (item?.moment().progress ?? 0) : 0;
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
  const host = hostOf(scroller);
  checkScrubOptions(options, host.scroller.actor);
  return options.elements == null ? scrubOne(host, options) : scrubEach(host, options);
}
