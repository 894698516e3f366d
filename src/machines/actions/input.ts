import type { ScrollContext, Update } from '../context';
import type { InputEvent, PageScrollEvent, ReleaseEvent } from '../events';
import {
  COAST_TIME,
  coastDistance,
  isGrip,
  judgedGesture,
  movedDelta,
  rawDelta,
  spend,
} from '../momentum/gesture';
import type { Gesture } from '../momentum/gestureState';
import { FRAME } from '../motion/glide';
import type { Tools } from '../xstate/implement';
import { confine, lapOf } from '../motion/loop';
import { touchLerp, wheelLerp } from '../options';
import { clamp, clampToRange } from '../motion/range';
import { isDeck, spanEnd } from '../motion/snapPoints';
import { add, magnitude, subtract, vector, type Axis, type Vector } from '../motion/vector';
import { glideFrom, placeAt } from './motion';

export const holdBack = (context: ScrollContext, event: InputEvent): Update => ({
  pending: { delta: rawDelta(context, event), move: movedDelta(context, event) },
});

export const trackGesture = (context: ScrollContext, event: InputEvent, tools: Tools): Update => ({
  gesture: judgedGesture(context, event, tools),
  // Input can arrive late. Silence is counted from its arrival, so that a delay does not end a gesture.
  heardAt: Math.max(event.time, context.frame.time),
  press: context.press && (event.source === 'wheel' ? context.press : 'dragging'),
  pending: null,
});

/** Moves the target on. It stops at the end of a large slide or the start of a deck, which uses the gesture up. */
function pushTarget(
  context: ScrollContext,
  gesture: Gesture,
  by: Vector,
  toEdge?: boolean,
): Update & { target: Vector } {
  const { snap, range } = context;
  const wanted = add(context.target, by);
  if (toEdge || gesture.source === 'scrollbar') {
    // These name a place in the range, so they stop short of a loop's seam.
    const end = (axis: Axis): number => range[axis][1] - Math.min(1, lapOf(context, axis) / 1000);
    return { target: vector((axis) => clamp(wanted[axis], range[axis][0], end(axis))) };
  }
  const target = confine(context, wanted);
  if (!snap || !(snap.type === 'page' || isDeck(snap))) return { target };
  const { axis } = snap;
  const direction = Math.sign(by[axis]);
  const end = spanEnd(context, context.target[axis], direction);
  if (end === undefined || spanEnd(context, target[axis], direction) === end) return { target };
  const stop = { ...target, [axis]: end };
  return { target: stop, origin: stop, gesture: spend(gesture) };
}

export function followInput(context: ScrollContext, event: InputEvent, tools: Tools): Update {
  const { options, target } = context;
  const update = trackGesture(context, event, tools);
  const { id, native, inertial, move } = update.gesture!;
  // A passive listener hears of an input after the browser has scrolled for it.
  const isLate =
    native && context.driver === 'browser' && context.heardAt !== null && !context.gesture.active;
  if (id !== context.gesture.id && !isLate) update.origin = target;
  if (native || (inertial && options.ignoreMomentum)) return update;

  const isHeld = isGrip(event.source) || event.source === 'scrollbar';
  const lerp = event.source === 'drag' ? 1 : isHeld ? touchLerp(options) : wheelLerp(options);
  update.glide = glideFrom(context, event.time, lerp);
  update.driver = 'chart';
  return Object.assign(update, pushTarget(context, update.gesture!, move, event.toEdge));
}

export const press = (): Update => ({ press: 'down', pending: null });

/** Lifting ends a gesture, unless the browser is still scrolling for it. */
export const release = ({ gesture, press }: ScrollContext, { time }: ReleaseEvent): Update => ({
  press: null,
  pending: null,
  ...(press === 'dragging' &&
    (gesture.native ? { heardAt: time } : { heardAt: null, gesture: { ...gesture, active: false } })),
});

/** Friction is a lerp towards the place where it would stop. */
export function fling(context: ScrollContext, { time }: ReleaseEvent): Update {
  const distance = coastDistance(context.gesture);
  if (context.gesture.native || !magnitude(distance)) return {};
  const update = pushTarget(context, context.gesture, distance);
  const glide = glideFrom(context, time, 1);
  // Paced to leave at the finger's speed, also when the end of the range cuts it short.
  const coastTime = (COAST_TIME * magnitude(subtract(update.target, glide.from))) / magnitude(distance);
  glide.lerp = 1 - Math.exp(-FRAME / Math.min(coastTime, 2 * COAST_TIME));
  return { ...update, glide };
}

export function followPage(context: ScrollContext, { position, time }: PageScrollEvent): Update {
  const { options, frame } = context;
  const target = clampToRange(position, context.range);
  const lerp = options.mode === 'native' ? wheelLerp(options) : 1;
  return {
    ...(lerp < 1 ? { glide: glideFrom(context, time, lerp) } : { ...placeAt(context, target), glide: null }),
    target,
    driver: 'browser',
    heardAt: Math.max(time, frame.time),
  };
}

/** The browser's own fling sends no input, so its scrolling is what keeps that gesture open. */
export const keepListening = ({ frame }: ScrollContext, { time }: PageScrollEvent): Update => ({
  heardAt: Math.max(time, frame.time),
});

export const spendGesture = ({ gesture }: ScrollContext): Update => ({ gesture: spend(gesture) });
