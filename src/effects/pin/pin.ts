import { createCleanup, type Cleanup, type Undo } from '../../common/cleanup';
import { BOOLEAN, DURATION, KNOWN, reject, type Rules } from '../../common/rules';
import type { Axis } from '../../common/vector';
import { elementOf, findElements, type ElementSource } from '../../page/findElements';
import { LINE } from '../../page/lengthRules';
import { toPixels } from '../../page/lengths';
import { whileConnected } from '../../page/source';
import { addEffectZone } from '../../page/zones/effectZones';
import type { Edge, Line, Zone } from '../../page/zones/types';
import { createEdgeFinder, DISTANCE } from '../../page/zones/zoneEdges';
import { whileFound } from '../elementList';
import {
  createEffect,
  effectRules,
  whileOn,
  type Effect,
  type EffectArguments,
  type EffectOptions,
} from '../lifeCycle';
import { driveKeyframes } from '../scrub/driveKeyframes';
import { warnOfSeconds } from '../warnings';
import { findObstacle } from './fit/obstacles';
import { createPinStyles } from './fit/pinStyles';
import { addPin } from './pinLayout';
import type { ActivePin, PinItem } from './types';

export interface PinOptions extends EffectOptions {
  /** The section, which is held as it looks. */
  element: ElementSource;
  /**
   * Pixels, or a length such as `'200vh'`. Defaults to the track's overflow.
   * `'css'` adds no length to the page: the section's children are held for the space that is left after them.
   */
  distance?: Line;
  /** An element in the section that slides across by its overflow during the hold. */
  track?: ElementSource;
  /** The milliseconds in which the track makes up 98% of its distance from the scroll. */
  lag?: number;
  /** Where in the viewport the section's start is held. Defaults to 0. */
  line?: Line;
  /** In place of `line`: a zone's edge, on the page as it would be without this pin. The section is held where it is then. */
  from?: Edge;
  /** In place of `distance`: the edge at which the hold ends, on that same page. */
  to?: Edge;
  /** With `false`, the page gets no longer, and what follows slides over the section. */
  space?: boolean;
}

export interface Pin {
  /** Through the hold, from 0 to 1. */
  readonly progress: number;
  /** It lasts as long as the hold. */
  readonly zone: Zone;
  remove(): void;
}

/** What removes each section's pins, by their `media`. */
const removers = /* @__PURE__ */ new WeakMap<Element, Map<string, Undo>>();

const pinRules = (): Rules => ({
  element: KNOWN,
  track: KNOWN,
  distance: [(value) => value === 'css' || DISTANCE[0](value), `'css', or ${DISTANCE[1]}`],
  lag: DURATION,
  line: LINE,
  from: KNOWN,
  to: KNOWN,
  space: BOOLEAN,
  ...effectRules(),
});

function checkOptions({ options, source }: Effect<PinOptions>): void {
  const { distance, from, to, line, track, lag } = options;
  if (source.motion().isVirtual) reject("a pin's mode", "'native' or 'smooth'", 'virtual');
  if ((distance ?? to) == null && !track)
    reject("pin's options", 'given a distance or a track, or to', options);
  if (distance != null && to != null) reject('distance', 'given in place of to, not with it', distance);
  if (line != null && from != null) reject('line', 'given in place of from, not with it', line);
  if (lag && !track) reject("a pin's lag", 'given with a track', lag);
  if (process.env.NODE_ENV !== 'production') warnOfSeconds(options, source);
}

/** For the elements that are there at the call. A later one that cannot be held is left as it is. */
function checkElements({ options, source }: Effect<PinOptions>, section: Element, found?: Element): void {
  const track = found ?? findElements(options.track, [section.ownerDocument])[0];
  if (track && (track === section || !section.contains(track)))
    reject('track', 'inside the section', options.track);
  // Outside its query, the section may well be laid out in a way that cannot be held.
  const isOff = options.media && globalThis.matchMedia?.(options.media)?.matches === false;
  const obstacle = !isOff && findObstacle(source.page(), section);
  if (obstacle) throw new TypeError(`scroll-statechart: the pin's element cannot be held: ${obstacle}.`);
}

/** A pin takes the place of one with the same section and `media`. */
function replaceOthers({ options, remove }: Effect<PinOptions>, section: Element, cleanup: Cleanup): void {
  const others = removers.get(section) ?? new Map<string, Undo>();
  const media = options.media ?? '';
  others.get(media)?.();
  removers.set(section, others.set(media, remove));
  cleanup.add(() => others.delete(media));
}

function startPin(effect: Effect<PinOptions>): Pin {
  checkOptions(effect);
  const { options, source, lookup, lifetime } = effect;
  const { distance, lag, to } = options;
  const section = lookup.one('element', options.element);
  const track = options.track ? lookup.one('track', options.track, section) : undefined;
  const line = options.line ?? 0;
  const from = options.from ?? { line };
  const hasEdges = (options.from ?? to) != null;
  const edgeFinder = hasEdges
    ? createEdgeFinder({ element: section, from, to: to ?? from }, source, lookup)
    : undefined;
  const axis = (): Axis => options.axis ?? source.motion().axis;
  let active: ActivePin | undefined;
  if (elementOf(section)) checkElements(effect, elementOf(section)!, elementOf(track));

  const heldAt = (): number =>
    active?.hold?.line ??
    toPixels(line, source.geometry().viewport[axis()], source.page(), elementOf(section));
  // The hold ends when the place that the section has in the layout is the distance past its line.
  const endLine = (): number => heldAt() - (active?.hold?.distance ?? 0);
  const zone = addEffectZone(
    source,
    {
      from: { element: section, line: heldAt },
      to: { element: section, line: endLine },
      axis: options.axis,
      name: options.name ?? 'pin',
    },
    lookup,
    lifetime,
  );
  const realPage = {
    onMove: source.onMove,
    page: () => (source.motion().isVirtual ? undefined : source.page()),
  };

  function holdSection(cleanup: Cleanup): void {
    const target = elementOf(track) as HTMLElement | undefined;
    const slide = target && driveKeyframes({ target, keyframes: [], zone, lag }, cleanup);
    whileConnected(realPage, cleanup, (page, connected) => {
      const pinned: ActivePin = {
        section: elementOf(section) as HTMLElement,
        track: target,
        distance,
        line: options.line,
        edges: edgeFinder?.find(),
        endsAtEdge: to != null,
        addsSpace: options.space ?? true,
        axis,
        slide: (keyframes) => slide?.setKeyframes(keyframes),
        styles: createPinStyles(),
        translates: createCleanup(),
        exclusions: createCleanup(),
      };
      active = pinned;
      connected.add(() => {
        active = undefined;
        pinned.slide([]);
      });
      addPin(page, pinned, connected);
    });
  }

  const listNeeded = (): (Element | undefined)[] => [
    ...[section, track].filter(Boolean).map(elementOf),
    ...(edgeFinder ? (edgeFinder.find()?.elements ?? [undefined]) : []),
  ];

  effect.items = (): PinItem[] => [{ element: elementOf(section), zone, active }];
  if (!effect.isOver)
    whileFound(
      lookup,
      () => [elementOf(section)],
      lifetime,
      (found) => replaceOthers(effect, elementOf(section)!, found),
    );
  whileOn(effect, (running) => whileFound(lookup, listNeeded, running, holdSection), { zone, isOwn: true });
  return {
    get progress() {
      return zone.progress;
    },
    zone,
    remove: effect.remove,
  };
}

/** Holds a section for a distance, or while its track slides. It replaces a pin with the same section and `media`. */
export const pin = (...args: EffectArguments<PinOptions>): Pin =>
  createEffect('pin', args, pinRules(), startPin);
