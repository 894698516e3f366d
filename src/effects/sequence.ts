import type { Cleanup } from '../common/cleanup';
import { areSame } from '../common/lists';
import { check, checkFields, DURATION, isObject, KNOWN, reject, type Rule } from '../common/rules';
import { EASING, toCssEasing, type Easing } from '../page/easing';
import { findElements, isSelector, type Elements, type ElementSource } from '../page/findElements';
import { ancestorsOf } from '../page/ruler';
import { followElements } from './elementList';
import { KEYFRAMES, readKeyframes, warnOfXAndY, type Frame, type KeyframesFor } from './keyframes';
import type { Effect } from './lifeCycle';
import { AT, schedule, STAGGER, staggerOffsets, type At, type Stagger } from './schedule';

/** One animation in a sequence. In a scrub its times only give proportions. */
export interface SequencePart {
  /** A selector or a list. Defaults to the effect's element. With `elements`, a selector within each. */
  targets?: Elements;
  /** As for `element.animate`, or a function that gives each target its own. */
  keyframes?: KeyframesFor;
  /** In milliseconds. Defaults to 600. */
  duration?: number;
  /** The milliseconds from the start of one target to that of the next, or a function that gives each one's. */
  stagger?: Stagger;
  /** Defaults to the effect's. */
  easing?: Easing;
  /** When it starts: such as `300`, `'<'`, `'<200'` or `'-=200'`. Defaults to the end of all parts so far. */
  at?: At;
}

/** What one part does to one of its targets, in milliseconds from the start of the sequence. */
export interface SequenceEntry {
  target: Element;
  /** None, if the part has no keyframes. */
  frames?: readonly Frame[];
  start: number;
  duration: number;
  /** As CSS has it. */
  easing?: string;
}

export type IsStale = (element: Element | undefined, targets: readonly Element[][]) => boolean;

/** An effect's parts, checked. Options such as `keyframes` and `targets` make a sequence of one part. */
export interface Sequence {
  /** Each part's targets, for one of the effect's elements. */
  targetsOf(element?: Element): Element[][];
  /** `index` is the element's, for a part that has no targets of its own. */
  layOut(targets: readonly Element[][], index: number): { entries: SequenceEntry[]; length: number };
  /** Calls `onChange` whenever targets have come or gone, with what says whether an element's are out of date. */
  follow(cleanup: Cleanup, onChange: (isStale: IsStale) => void): void;
}

/** What a sequence takes from the effect's own options. */
export interface SequenceOptions {
  sequence?: readonly SequencePart[];
  elements?: unknown;
  duration?: number;
  easing?: Easing;
  /** With `elements`, a selector for the one element within each that stands in for it. */
  target?: ElementSource;
}

export const SEQUENCE: Rule = [(value) => Array.isArray(value) && value.length > 0, 'a list of parts'];

/** Throws if an option is given with one that it takes the place of. */
export function checkRivals<Options>(options: Options, name: keyof Options, rivals: (keyof Options)[]): void {
  const rival = options[name] != null && rivals.find((other) => options[other] != null);
  if (rival) reject(name as string, `given without ${rival as string}`, options[name]);
}

export function checkSelector(name: string, selector: unknown): void {
  check(name, selector, [isSelector, 'a selector, to look up within each of elements']);
}

const haveSameTargets = (a: readonly Element[][], b: readonly Element[][]): boolean =>
  a.every((list, part) => areSame(list, b[part]));

/** Without `options.sequence`, `only` is the one part. */
export function createSequence(
  { source: owner, lookup }: Effect,
  options: SequenceOptions,
  only: SequencePart,
): Sequence {
  const { sequence, target } = options;
  const isWithinEach = options.elements != null;
  const listers: (() => Element[])[] = [];

  function createTargetLister(name: string, targets?: Elements): (element?: Element) => Element[] {
    if (targets == null) {
      if (!isWithinEach || !target) return (element) => (element ? [element] : []);
      const listAll = createTargetLister('target', target as string);
      return (element) => listAll(element).slice(0, 1);
    }
    if (isWithinEach) checkSelector(name, targets);
    const list = lookup.all(name, targets, true);
    listers.push(list);
    return isWithinEach ? (element) => findElements(targets, [element!]) : list;
  }

  function preparePart(part: SequencePart, index: number) {
    const path = sequence ? `sequence[${index}].` : '';
    if (sequence) {
      check(path.slice(0, -1), part, [isObject, 'an object such as { targets, keyframes }']);
      const rules = { keyframes: KEYFRAMES, duration: DURATION, stagger: STAGGER, easing: EASING, at: AT };
      checkFields(part, { targets: KNOWN, ...rules }, owner, path);
    }
    const { targets, keyframes, at } = part;
    const easing = part.easing ?? options.easing;
    const read = (given: unknown): Frame[] => readKeyframes(`${path}keyframes`, given, owner);
    const shared = isObject(keyframes) ? read(keyframes) : undefined;
    return {
      at,
      duration: part.duration ?? options.duration ?? 600,
      stagger: part.stagger ?? 0,
      easing: easing ? toCssEasing(easing) : undefined,
      hasTargets: targets != null,
      list: createTargetLister(`${path}targets`, targets),
      framesOf(element: Element, place: number): Frame[] | undefined {
        if (!keyframes) return;
        const own = typeof keyframes === 'function' ? keyframes(element as HTMLElement, place) : keyframes;
        const frames = shared ?? read(own);
        if (process.env.NODE_ENV !== 'production') warnOfXAndY(own, element, owner);
        return frames;
      },
    };
  }
  const parts = (sequence ?? [only]).map(preparePart);
  const targetsOf = (element?: Element): Element[][] => parts.map(({ list }) => list(element));

  return {
    targetsOf,
    layOut(targets, index) {
      const offsets = parts.map(({ stagger }, at) => staggerOffsets(stagger, targets[at]!.length));
      const spreads = offsets.map((each) => each.reduce((most, offset) => Math.max(most, offset), 0));
      const { starts, length } = schedule(parts.map((part, at) => ({ ...part, spread: spreads[at]! })));
      const entries = parts.flatMap(({ duration, easing, hasTargets, framesOf }, at) =>
        targets[at]!.map((element, place) => ({
          target: element,
          frames: framesOf(element, hasTargets ? place : index),
          start: starts[at]! + offsets[at]![place]!,
          duration,
          easing,
        })),
      );
      return { entries, length };
    },
    follow(cleanup, onChange) {
      if (!listers.length) return;
      followElements(
        lookup,
        () => listers.flatMap((list) => list()),
        cleanup,
        ({ added, gone }) => {
          // Of thousands of elements, only those that have gained or lost a target are searched again.
          const grown = new Set([...added.keys()].flatMap((each) => ancestorsOf(each)));
          const mayBeStale: IsStale = (element, targets) =>
            !isWithinEach ||
            grown.has(element!) ||
            (gone.size > 0 && targets.some((list) => list.some((each) => gone.has(each))));
          onChange(
            (element, targets) =>
              mayBeStale(element, targets) && !haveSameTargets(targets, targetsOf(element)),
          );
        },
      );
    },
  };
}
