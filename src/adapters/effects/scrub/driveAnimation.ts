import { wheelLerp } from '../../../machines/options';
import type { Cleanup } from '../../common/cleanup';
import type { Parts } from '../../scroller/parts';
import type { Zone } from '../../zones/types';
import { entryOf } from '../../zones/zoneEntry';
import { watchSetting } from './watchSetting';

declare const ScrollTimeline: new (options: { source: Element | null; axis: string }) => AnimationTimeline;

export const DURATION = 1000;

/** There is none in a DOM without Web Animations, such as that of an app's unit tests. */
export function createAnimation(
  target: Element,
  keyframes: Keyframe[] | PropertyIndexedKeyframes,
  timing: OptionalEffectTiming,
  cleanup: Cleanup,
): Animation | undefined {
  const animation = target.animate?.(keyframes, { ...timing, duration: DURATION, fill: 'both' });
  cleanup.add(() => animation?.cancel());
  return animation;
}

/** Makes the app's own animation hold its ends, and gives it back as it was. */
export function borrow(animation: Animation, timing: OptionalEffectTiming, cleanup: Cleanup): Animation {
  const { currentTime, playState, playbackRate, effect } = animation;
  const { fill, easing } = effect!.getTiming();
  effect!.updateTiming({ ...timing, fill: 'both' });
  animation.playbackRate = 1;
  cleanup.add(() => {
    effect!.updateTiming({ fill, easing });
    animation.playbackRate = playbackRate;
    if (playState === 'idle') return animation.cancel();
    animation.currentTime = currentTime;
    if (playState === 'running') animation.play();
    if (playState === 'finished') animation.finish();
  });
  return animation;
}

/**
 * Returns what sets the animation to a share of its length. Given a `zone`, the browser's `ScrollTimeline`
 * does that instead, whenever the browser alone moves the page.
 */
export function driveAnimation(
  parts: Parts,
  animation: Animation | undefined,
  zone: Zone | undefined,
  cleanup: Cleanup,
  park?: (progress?: number) => void,
): (progress: number) => void {
  if (!animation) return () => {};
  const { timeline } = animation;
  const length = animation.effect!.getComputedTiming().endTime as number;
  let progress = 0;
  let handed: { source: Element; range: string } | undefined;

  function draw(next: number): void {
    progress = next;
    if (handed) return;
    animation!.currentTime = next * length;
    park?.(next);
  }

  function takeBack(): void {
    if (!handed) return;
    handed = undefined;
    Object.assign(animation!, { timeline, rangeStart: 'normal', rangeEnd: 'normal' }).pause();
    draw(progress);
  }

  function handOff(): void {
    const { value, context } = parts.chart.snapshot();
    const { options } = context;
    const page = parts.socket.connection?.page;
    const edges = entryOf(zone!).edges;
    // Zones stand still while disabled and outside `range`. A timeline is inactive if nothing overflows.
    const isBrowsers =
      options.mode === 'native' && wheelLerp(options) === 1 && !options.range && value !== 'disabled';
    if (!isBrowsers || !page || !edges || edges.to <= edges.from || !page.limit[edges.axis])
      return takeBack();
    // WebKit's timeline runs the wrong way in a reversed flex box.
    if (/reverse/.test(page.style.flexFlow)) return takeBack();
    const { axis, from, to } = edges;
    const source = page.isRoot ? page.element.ownerDocument.scrollingElement! : page.element;
    const range = `${axis} ${from} ${to}`;
    if (handed?.source === source && handed.range === range) return;
    takeBack();
    handed = { source, range };
    park?.();
    Object.assign(animation!, {
      timeline: new ScrollTimeline({ source, axis }),
      rangeStart: `${from}px`,
      rangeEnd: `${to}px`,
    }).play();
  }

  animation.pause();
  if (zone && 'rangeStart' in animation && typeof ScrollTimeline === 'function') {
    cleanup.add(takeBack);
    cleanup.add(watchSetting(parts, handOff));
    handOff();
  }
  return draw;
}
