import { BOOLEAN, FUNCTION, isObject, oneOf, type Rules } from '../common/rules';
import { scrollerFor, type Scroller } from '../index';
import { DOCKS } from './overlay/createPlacement';
import type { InspectorOptions } from './types';

export const OPTIONS: Rules = { dock: oneOf(...DOCKS), folded: BOOLEAN, markers: BOOLEAN, onPlace: FUNCTION };

function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  if ('getSnapshot' in value) return 'an actor. Pass scrollerFor(actor)';
  if ('current' in value || '__v_isRef' in value) return 'a ref. Pass what it holds';
  return 'nodeType' in value ? 'an element' : 'another object';
}

function refuse(accepts: string, got: string): never {
  throw new TypeError(`scroll-statechart: the inspector's scroller must be ${accepts}; got ${got}`);
}

/** Options are a plain object, or left out. So are a scroller and a ref, which their keys give away. */
export const isOptions = (given: unknown): given is InspectorOptions | undefined =>
  given === undefined ||
  (isObject(given) && given.constructor === Object && !['actor', 'current'].some((key) => key in given));

/** The scroller itself, also if a framework has wrapped it in a reactive proxy. */
export function runningScroller(given: Scroller): Scroller {
  if (typeof given?.on !== 'function' || !given.actor?.system) {
    refuse('from createScroller, scrollerFor or useScroller', describe(given));
  }
  // A proxy wraps what is read from it, but not what is in a property's descriptor.
  const actor = Object.getOwnPropertyDescriptor(given, 'actor')?.value ?? given.actor;
  if (actor.getSnapshot().status !== 'active') refuse('running', 'one that is destroyed');
  return actor === given.actor ? given : scrollerFor(actor);
}

export function checkBrowser(): void {
  if (typeof document !== 'undefined' && 'adoptedStyleSheets' in document) return;
  throw new Error(
    'scroll-statechart: the inspector needs a browser with constructed style sheets. ' +
      'Where the code also runs on a server, call it in an effect.',
  );
}
