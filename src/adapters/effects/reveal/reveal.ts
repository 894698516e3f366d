import {
  AXIS,
  BOOLEAN,
  checkFields,
  DURATION,
  FUNCTION,
  KNOWN,
  reject,
  TEXT,
  type Rules,
} from '../../../machines/checks/rules';
import type { Axis } from '../../../machines/motion/vector';
import { mainAxis } from '../../../machines/options';
import type { Cleanup } from '../../common/cleanup';
import { findElement } from '../../page/findElement';
import { toPixels } from '../../page/lengths';
import type { EffectHost, EffectItem, ListedEffect } from '../../scroller/effectHost';
import { hostOf } from '../../scroller/scrollerFor';
import type { Scroller } from '../../scroller/types';
import type { Line } from '../../zones/types';
import { LINE } from '../../zones/zoneEdges';
import type { ZoneEntry } from '../../zones/zoneEntry';
import {
  createLister,
  followElements,
  forEachElement,
  type ElementLister,
  type Elements,
} from '../elementList';
import {
  checkKeyframes,
  framesOf,
  hasWebAnimations,
  isCssEasing,
  KEYFRAMES,
  keyframesOf,
  stylesAt,
  toKeyframes,
  type Keyframes,
  type KeyframesFor,
} from '../keyframes';
import { MEDIA, startEffect } from '../lifeCycle';
import { createRevealQueue } from './revealQueue';
import { adopt, uncover, type RevealSettings, type RevealItem } from './revealItem';

export interface RevealOptions {
  /** All matches, or a list. A selector follows elements that come and go. */
  elements?: Elements;
  /** In place of `elements`: just one. */
  element?: Element | string;
  /** As for `element.animate`, or a function that gives each element its own. Defaults to a fade upwards. */
  keyframes?: KeyframesFor;
  /** In milliseconds. Defaults to 600. */
  duration?: number;
  /** A CSS easing. Defaults to one that slows down. */
  easing?: string;
  /** The milliseconds between elements that come into view together. Defaults to 0. */
  stagger?: number;
  /** An element plays when its start reaches this line in the viewport. Defaults to `'85%'`. */
  line?: Line;
  /** With `false`, it plays back when the element goes back over the line. */
  once?: boolean;
  /** Called as an element's reveal begins, also for one that is shown with no animation. */
  onReveal?: (element: Element, index: number) => void;
  /** It exists while this media query matches. */
  media?: string;
  /** Defaults to the scroller's main axis. */
  axis?: Axis;
  /** For inspectors. */
  name?: string;
}

export interface Reveal {
  remove(): void;
}

const FADE_UP: Keyframes = [{ offset: 0, opacity: 0, translate: '0 24px' }];
const SLOW_DOWN = 'cubic-bezier(0.2, 0.6, 0.3, 1)';

const revealRules = (): Rules => ({
  elements: KNOWN,
  element: KNOWN,
  keyframes: KEYFRAMES,
  duration: DURATION,
  easing: [isCssEasing, 'a CSS easing'],
  stagger: DURATION,
  line: LINE,
  once: BOOLEAN,
  onReveal: FUNCTION,
  media: MEDIA,
  axis: AXIS,
  name: TEXT,
});

type Entrance = Pick<RevealItem, 'keyframes' | 'hiddenStyles'>;

function entranceOf(keyframes: Keyframes): Entrance {
  if (!hasWebAnimations()) return { keyframes, hiddenStyles: {} };
  const frames = framesOf(new KeyframeEffect(null, keyframes));
  // To the browser a lone keyframe is where to end, but a reveal ends on the page's own look.
  const fromLone = frames.length === 1 ? [{ ...frames[0]!, offset: 0 }] : undefined;
  return {
    keyframes: fromLone ? toKeyframes(fromLone) : keyframes,
    hiddenStyles: stylesAt(fromLone ?? frames, 0),
  };
}

/** From where the element comes into view to the line, so that a frame touches only those between the two. */
function addZone(host: EffectHost, element: Element, options: RevealOptions): ZoneEntry {
  const { axis, name = 'reveal' } = options;
  const line = options.line ?? '85%';
  const { page, viewport } = host.geometry();
  const size = viewport[axis ?? mainAxis(host.chart.context().options)];
  const firstLine = toPixels(line, size, page) > size ? line : '100%';
  return host.zones.add({ element, from: { line: firstLine }, to: { line }, axis, name });
}

function createList(host: EffectHost, { element, elements }: RevealOptions): ElementLister {
  if (element == null) return createLister(host, 'elements', elements!);
  if (elements != null) reject('elements', 'given without element', elements);
  return createLister(host, 'element', [findElement('element', element, host.geometry().page)]);
}

/** Plays keyframes on each element as it comes into view. */
export function reveal(scroller: Scroller, options: RevealOptions): Reveal {
  const host = hostOf(scroller);
  checkFields(options, revealRules(), host.scroller.actor);
  const list = createList(host, options);
  const keyframes = options.keyframes ?? FADE_UP;
  if (typeof keyframes !== 'function') checkKeyframes(keyframes);
  const sharedEntrance = typeof keyframes === 'function' ? undefined : entranceOf(keyframes);
  const queue = host.shared(createRevealQueue);
  /** They stay revealed, however often `media` comes and goes. */
  const finished = new WeakSet<Element>();
  const settings: RevealSettings = {
    duration: options.duration ?? 600,
    easing: options.easing ?? SLOW_DOWN,
    stagger: options.stagger ?? 0,
    once: options.once ?? true,
    onReveal(element, index) {
      if (settings.once) finished.add(element);
      options.onReveal?.(element, index);
    },
  };
  const items = new Set<RevealItem>();
  let isOn = false;

  function run(cleanup: Cleanup): void {
    isOn = true;
    forEachElement(host, list, cleanup, (element, index, own, isUnpainted) => {
      const given = keyframesOf(keyframes, element, index, host.scroller.actor);
      const entrance = sharedEntrance ?? entranceOf(given);
      const phase = finished.has(element) ? 'revealed' : 'new';
      const zone = addZone(host, element, options);
      const item: RevealItem = { element, index, settings, zone, ...entrance, phase, hasReachedLine: false };
      adopt(element);
      items.add(item);
      queue.add(item, isUnpainted && phase === 'new');
      own.add(() => {
        items.delete(item);
        queue.remove([item]);
      });
    });
    cleanup.add(() => {
      isOn = false;
      queue.remove([...items]);
    });
  }

  const listItems = (): Iterable<EffectItem> => (isOn ? items : list().map((element) => ({ element })));
  const listing: ListedEffect = { kind: 'reveal', options, items: listItems };
  const remove = startEffect(host, { listing }, (cleanup) => {
    cleanup.add(startEffect(host, { media: options.media }, run));
    if (!options.media) return;
    // While the query does not match, the page's CSS may still be waiting for `data-revealed`.
    followElements(host, list, cleanup, (elements) => {
      if (!isOn) uncover(elements);
    });
  });
  return { remove };
}
