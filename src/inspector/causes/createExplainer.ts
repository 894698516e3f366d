import type { ScrollContext, ScrollMachineEvent, ScrollSnapshot, ScrollState } from '../../index';
import { mainAxis } from '../../internals';
import { formatLength } from '../format';
import type { Transition } from '../trace/transitions';
import { explainInput } from './explainInput';
import { byTransition, type Cause } from './words';

export type Explain = (event: ScrollMachineEvent, taken: Transition[], after: ScrollSnapshot) => Cause[];

const MOVING = 'animating-goTo';

const targetOf = ({ target, options }: ScrollContext): string => formatLength(target[mainAxis(options)]);

function moveStartedBy({ event }: Transition): string {
  if (event === 'goTo') return 'goTo';
  return event === 'input' ? 'page turn' : 'snap';
}

function interrupter(event: ScrollMachineEvent, transition: Transition, after: ScrollContext): string {
  if (transition.event !== event.type) return byTransition(transition);
  switch (event.type) {
    case 'input':
      return `A new gesture (${event.source}) took over.`;
    case 'scroll':
      return `An outside scroll moved the page to ${targetOf(after)}: a script, the scrollbar, a link or the focus.`;
    case 'goTo':
      return `A newer goTo, to ${targetOf(after)}, took its place.`;
    case 'stop':
      if (after.frozen) return 'A scroll lock collapsed the page, or it was hidden.';
      return 'stop() was called, or the scroller was disconnected.';
    case 'disable':
      return event.lock ? 'A lock: disable() was called with lock: true.' : 'disable() was called.';
    default:
      return byTransition(transition);
  }
}

function refuser(state: ScrollState, transition: Transition): string {
  if (state === 'disabled') return 'The scroller is disabled.';
  return transition.guard ? byTransition(transition) : 'The chart did not take the event as valid.';
}

/** Follows one chart from `start`, and says why a move was cut short or an input moved nothing. */
export function createExplainer(start: ScrollSnapshot): Explain {
  let last = start;
  let move = start.context.snap && start.context.moveId === null ? 'snap' : 'goTo';
  let spentBy: string | undefined;
  let scrolledAt = -Infinity;

  return (event, taken, snapshot) => {
    const { value: state, context: before } = last;
    const { context: after } = snapshot;
    const [own] = taken;
    const causes: Cause[] = [];
    last = snapshot;
    if (!own) return causes;

    const exit = state === MOVING ? taken.find(({ target }) => target !== null) : undefined;
    if (exit && exit.guard !== 'hasArrived' && exit.guard !== 'readsOnAfterTurn') {
      const what = `The ${move} to ${targetOf(before)} was interrupted.`;
      causes.push({ what, why: interrupter(event, exit, after), isInterruption: true });
    }
    if (event.type === 'goTo' && own.target === null) {
      const what = 'A goTo was interrupted before it began.';
      causes.push({ what, why: refuser(state, own), isInterruption: true });
    }
    if (after.typing && !before.typing) {
      causes.push({ what: 'Snapping waits for the next input.', why: 'A field has the on-screen keyboard.' });
    }
    if (event.type === 'input') {
      const cause = explainInput({ event, transition: own, state, before, after, spentBy, scrolledAt });
      if (cause) causes.push(cause);
    }

    const entry = taken.find(({ target }) => target === MOVING);
    if (entry) move = moveStartedBy(entry);
    if (event.type === 'scroll') scrolledAt = event.time;
    if (event.type === 'enable') spentBy = 'enable()';
    else if (entry) spentBy = `a ${move}`;
    else if (after.gesture.spentAt === null) spentBy = undefined;
    else if (before.locked) spentBy = 'a lock';
    else if (event.type === 'scroll') spentBy ??= 'an outside scroll';
    else if (after.snap && /input|release/.test(event.type))
      spentBy ??= 'the edge of a deck or a large slide';
    return causes;
  };
}
