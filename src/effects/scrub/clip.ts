import { createCleanup, type Cleanup, type Undo } from '../../common/cleanup';
import type { Span } from '../../common/range';
import type { Ease } from '../../page/easing';
import { declareTransform } from '../../page/scrollAnchoring';
import type { TimelineRange } from '../../page/scrollTimeline';
import { control } from '../../page/webAnimations';
import type { ZoneEntry } from '../../page/zones/zoneEntry';
import { framesOf, movesTarget, type Frame } from '../keyframes';
import { NOT_BEGUN, type Moment } from './playhead';

/** Who shows a clip. Its animation is idle while that is nobody, as for a new one, and while it is parked. */
type Runner =
  | { type: 'nobody' | 'frames' }
  | { type: 'timeline'; range: TimelineRange }
  /** Held styles stand in for it, as it is at `time`. */
  | { type: 'parked'; time: number; removeStyles: Undo };

const NOBODY: Runner = { type: 'nobody' };
const FRAMES: Runner = { type: 'frames' };

/** One animation, played through a part of a zone. The scheduler decides who runs it. */
export interface Clip {
  readonly animation: Animation;
  readonly target: Element | null;
  readonly zone: ZoneEntry;
  readonly part: Span;
  readonly ease?: Ease;
  /** The option that stands between the position and the animation, so that a timeline would give other values. */
  readonly needsFramesFor?: 'lag' | 'easing' | 'timeline';
  /** The animation's length in milliseconds, and the timeline on which it has that. */
  readonly length: number;
  readonly ownTimeline: AnimationTimeline | null;
  /** All that it was given, and what is left of that while it takes turns. The app's own animation has neither. */
  frames?: readonly Frame[];
  shownFrames?: readonly Frame[];
  moment: Moment;
  /** Where `moment` puts the animation, in milliseconds. */
  time: number;
  runner: Runner;
  /** Runs when its animation becomes idle. */
  readonly running: Cleanup;
  /** The positions at which its target was last found to be in view. */
  targetInView?: Span;
  /** Held styles were tried at this time, and did not give the animation's values. */
  unparkableAt?: number;
}

type ClipSettings = Pick<Clip, 'zone' | 'part' | 'ease' | 'needsFramesFor'>;

/** How something is played through a zone. */
export interface Playing extends ClipSettings {
  cssEasing?: string;
}

/** Of our own animations. Any would do, as they never play by themselves. */
export const CLIP_LENGTH = 1000;

/** Before its start, an easing such as `step-start` has not yet taken its first step. */
export const BEFORE_START = -1;

export function createClip(animation: Animation, settings: ClipSettings, frames?: readonly Frame[]): Clip {
  const effect = animation.effect as KeyframeEffect;
  return {
    ...settings,
    animation,
    target: effect.target,
    length: frames ? CLIP_LENGTH : (effect.getComputedTiming().endTime as number),
    ownTimeline: animation.timeline,
    frames,
    shownFrames: frames,
    moment: NOT_BEGUN,
    time: BEFORE_START,
    runner: NOBODY,
    running: createCleanup(),
  };
}

/** The positions between which it plays, if its zone has a place. */
export function spanOf({ zone: { edges }, part }: Clip): Span | undefined {
  if (!edges) return;
  const length = Math.max(0, edges.to - edges.from);
  return [edges.from + part[0] * length, edges.from + part[1] * length];
}

/** These easings can start or end between two keyframes. */
const MAY_REST_BETWEEN = /step|^linear\((?!0 0%.* 1 100%\))/;

/** Whether it shows its first keyframe at its start, and its last at its end. */
export function restsOnKeyframes({ animation, frames = [], ease }: Clip): boolean {
  const easings = [animation.effect!.getTiming().easing, ...frames.map((frame) => frame.easing)];
  return !ease && !easings.some((easing) => MAY_REST_BETWEEN.test(easing!));
}

/** From now on its time is ours to set, in each frame that changes it. */
export function runOnFrames(clip: Clip): void {
  const { animation, runner, target } = clip;
  const wasIdle = runner.type === 'nobody' || runner.type === 'parked';
  if (wasIdle && target && movesTarget(clip.frames ?? framesOf(animation.effect as KeyframeEffect)))
    declareTransform(target, clip.running);
  if (runner.type === 'parked') runner.removeStyles();
  if (runner.type === 'timeline')
    Object.assign(animation, { timeline: clip.ownTimeline, rangeStart: 'normal', rangeEnd: 'normal' });
  clip.runner = FRAMES;
  control(animation, 'pause');
  animation.currentTime = clip.time;
}

/** Takes the clip's styles off its target. */
export function stopRunning(clip: Clip): void {
  const { runner } = clip;
  if (runner.type === 'parked') runner.removeStyles();
  if (runner.type === 'timeline') runOnFrames(clip);
  clip.runner = NOBODY;
  clip.running.run();
  control(clip.animation, 'cancel');
}

export function runOnTimeline(clip: Clip, range: TimelineRange): void {
  const { animation, runner } = clip;
  const isSame =
    runner.type === 'timeline' &&
    runner.range.timeline === range.timeline &&
    runner.range.rangeStart === range.rangeStart &&
    runner.range.rangeEnd === range.rangeEnd;
  if (isSame) return;
  // One that has run to its end there would stay at it, whatever its new range.
  if (runner.type !== 'frames') runOnFrames(clip);
  clip.runner = { type: 'timeline', range };
  Object.assign(animation, range);
  control(animation, 'play');
}

/** Puts the clip back in the hands of its runner, if somebody else has cancelled or finished its animation. */
export function restore(clip: Clip): void {
  const { runner } = clip;
  const { playState } = clip.animation;
  if (runner.type === 'frames' && playState !== 'paused') runOnFrames(clip);
  if (runner.type !== 'timeline' || playState !== 'idle') return;
  runOnFrames(clip);
  runOnTimeline(clip, runner.range);
}
