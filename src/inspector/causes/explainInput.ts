import { clamp } from '../../common/range';
import { equals } from '../../common/vector';
import type { ScrollContext, ScrollMachineEvent, ScrollState } from '../../index';
import { headingOf } from '../heading';
import type { Transition } from '../trace/transitions';
import { acrossAxis, atEndOfRange, byTransition, inputName, type Cause } from './words';

/** One input event, with all that is known about its fate. */
export interface HandledInput {
  event: Extract<ScrollMachineEvent, { type: 'input' }>;
  transition: Transition;
  /** The state that it came in. */
  state: ScrollState;
  before: ScrollContext;
  after: ScrollContext;
  /** What used the gesture up, such as `'a goTo'`. */
  spentBy: string | undefined;
  /** When the page last reported that it had scrolled. */
  scrolledAt: number;
}

function tooSmall({ event, before: { options, press } }: HandledInput): string {
  const isStartOfDrag = press === 'down' && event.source !== 'wheel';
  const name = isStartOfDrag ? 'dragThreshold' : 'minDelta';
  return `It is too small: under ${name}, ${options[name]} px. It counts once more adds up.`;
}

function shutOut({ before, after, spentBy, transition }: HandledInput): string {
  if (before.locked) return 'A lock shuts it out: a goTo with lock: true is running.';
  if (!after.gesture.ignored) return byTransition(transition);
  return `It is a used-up tail: the rest of a gesture that ${spentBy ?? 'an earlier move'} put an end to.`;
}

function turnedNoPage({ after: { snap, gesture, target, range, options } }: HandledInput): string {
  const { axis, points } = snap!;
  const sign = Math.sign(gesture.move[axis]);
  const isAhead = (point: number): boolean => sign * (clamp(point, ...range[axis]) - target[axis]) > 1;
  if (sign && !options.loop && !points.some(isAhead)) return 'There is no page left in that direction.';
  return gesture.inertial
    ? 'Momentum turns no page.'
    : 'It has not gone far enough along the pages to turn one.';
}

const isLeftToBrowser = ({ before }: HandledInput): boolean =>
  !before.locked && before.options.mode !== 'virtual';

function whileDisabled(input: HandledInput): string {
  if (input.before.locked) return 'A lock shuts it out: the scroller is disabled with lock: true.';
  return `The scroller is disabled.${isLeftToBrowser(input) ? ' The browser still scrolls the page by itself.' : ''}`;
}

/** For input that the chart let through. `undefined` if it moves something. */
function wentNowhere({ event, transition, before, after, scrolledAt }: HandledInput): string | undefined {
  const { options, gesture, target, range } = after;
  if (options.listenOnly) return 'listenOnly is on, so the chart only reports input.';
  if (!equals(target, before.target)) return undefined;

  const heading = headingOf(gesture.move);
  const isAtEnd =
    heading &&
    !options.loop &&
    heading.sign * (range[heading.axis][heading.sign > 0 ? 1 : 0] - target[heading.axis]) <= 0;
  if (gesture.native) {
    // The browser may have scrolled to the end for this very input, before the chart heard of it.
    return isAtEnd && event.time > scrolledAt ? atEndOfRange(after, heading.axis, heading.sign) : undefined;
  }
  if (gesture.inertial && options.ignoreMomentum) return 'It is momentum, and ignoreMomentum is on.';
  if (isAtEnd) return atEndOfRange(after, heading.axis, heading.sign);
  if (heading || after.gesture === before.gesture) return byTransition(transition);
  const { x, y } = event.move ?? event.delta;
  return x || y ? acrossAxis(after) : 'A middleware or a multiplier made it zero.';
}

function reasonFor(input: HandledInput): string | undefined {
  const { guard } = input.transition;
  if (guard === 'isBadInput') return 'The event is malformed, or older than the one before it.';
  if (input.state === 'disabled') return whileDisabled(input);
  if (guard === 'isTooSmall') return tooSmall(input);
  if (guard === 'isShutOut') return shutOut(input);
  if (guard === 'isPaging' && input.after.snap) return turnedNoPage(input);
  return guard === 'turnsPage' ? undefined : wentNowhere(input);
}

/** Why an input moved nothing, if it did not. */
export function explainInput(input: HandledInput): Cause | undefined {
  const why = reasonFor(input);
  if (!why) return undefined;
  const { guard } = input.transition;
  // Most drags begin too small, and many flicks coast into an end.
  const isRoutine = guard === 'isTooSmall' || (guard === 'isMomentum' && !input.after.options.ignoreMomentum);
  const fate =
    input.state === 'disabled' && isLeftToBrowser(input) ? 'was left to the browser' : 'moved nothing';
  return { what: `${inputName(input.event.source)} ${fate}.`, why, isRoutine };
}
