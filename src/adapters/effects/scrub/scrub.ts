import { BOOLEAN, checkFields, DURATION, KNOWN, OBJECT, reject } from '../../../machines/checks/rules';
import { attempt } from '../../common/attempt';
import { findElement } from '../../page/findElement';
import { partsOf } from '../../scroller/scrollerFor';
import type { Scroller } from '../../scroller/types';
import type { Zone, ZoneEvent, ZoneOptions } from '../../zones/types';
import { startEffect } from '../lifeCycle';
import { createParking } from './createParking';
import { borrow, createAnimation, driveAnimation } from './driveAnimation';
import { driveVideo } from './driveVideo';
import { trail } from './trail';

export interface ScrubOptions extends Pick<
  ZoneOptions,
  'element' | 'from' | 'to' | 'band' | 'axis' | 'name'
> {
  /** As for `element.animate`. Give one of `keyframes`, `animation` and `video`. */
  keyframes?: Keyframe[] | PropertyIndexedKeyframes;
  animation?: Animation;
  video?: HTMLMediaElement | string;
  /** What `keyframes` animate. Defaults to `element`. */
  target?: Element | string;
  /** A zone to follow, such as a pin's, in place of one of its own. */
  zone?: Zone;
  /** A CSS easing, or a function from 0..1 to 0..1. */
  easing?: string | ((progress: number) => number);
  /** About how many milliseconds it takes to catch up with the scroll. */
  lag?: number;
  /** `false` keeps the animation from the browser's `ScrollTimeline`. */
  timeline?: boolean;
}

export interface Scrub {
  /** What is shown, from 0 to 1, before easing. With `lag` it trails the zone's. */
  readonly progress: number;
  readonly zone: Zone;
  remove(): void;
}

/** Drives keyframes, a Web Animation or a video from a zone's progress. */
export function scrub(scroller: Scroller, options: ScrubOptions): Scrub {
  const parts = partsOf(scroller);
  checkFields(
    options,
    {
      element: KNOWN,
      from: KNOWN,
      to: KNOWN,
      band: KNOWN,
      axis: KNOWN,
      name: KNOWN,
      target: KNOWN,
      video: KNOWN,
      keyframes: OBJECT,
      animation: [
        (value) => isFinite((value as Animation).effect?.getComputedTiming().endTime as number),
        'a Web Animation that ends',
      ],
      zone: [(value) => !!(value as Zone).subscribe, 'a zone'],
      easing: [
        (value) =>
          typeof value === 'function' ||
          (globalThis.CSS?.supports?.('animation-timing-function', value as string) ?? true),
        'a CSS easing or a function',
      ],
      lag: DURATION,
      timeline: BOOLEAN,
    },
    parts.actor,
  );
  const { element, from, to, band, axis, name = 'scrub', keyframes, animation, video, easing, lag } = options;
  if ([keyframes, animation, video].filter(Boolean).length !== 1) {
    reject("scrub's options", 'given one of keyframes, animation and video', options);
  }
  const { page } = parts.measurers.geometry();
  const ease = typeof easing === 'function' ? easing : undefined;
  const timing = typeof easing === 'string' ? { easing } : {};
  const zone = options.zone ?? scroller.zone({ element, from, to, band, axis, name });
  let progress = 0;

  const remove = startEffect(parts, {}, (cleanup) => {
    if (!options.zone) cleanup.add(zone.remove);
    const targetName = options.target ? 'target' : 'element';
    const own =
      keyframes &&
      createAnimation(findElement(targetName, options[targetName]!, page), keyframes, timing, cleanup);
    const mayHandOff = !lag && !ease && options.timeline !== false;
    const draw = video
      ? driveVideo(findElement('video', video, page), timing, cleanup)
      : driveAnimation(
          parts,
          animation ? borrow(animation, timing, cleanup) : own,
          mayHandOff ? zone : undefined,
          cleanup,
          own && createParking(own, cleanup),
        );

    function show(next: number): void {
      progress = next;
      const eased = ease ? attempt(ease, next) : next;
      if (isFinite(eased!)) draw(eased!);
    }
    // A zone of our own catches up before the next paint. To ask it now would lay the page out for each.
    show(options.zone?.progress ?? 0);
    const follow = lag
      ? trail(parts, lag, () => progress, show, cleanup)
      : (event: ZoneEvent) => show(event.progress);
    cleanup.add(zone.subscribe(follow, cleanup.run));
  });

  return {
    get progress() {
      return progress;
    },
    zone,
    remove,
  };
}
