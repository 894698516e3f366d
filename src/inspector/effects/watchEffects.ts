import { callEach } from '../../common/attempt';
import { addTo, createCleanup } from '../../common/cleanup';
import type { RevealItem } from '../../effects/reveal/revealItem';
import type { Scroller } from '../../index';
import { partsOf, watcherOf, writePosition } from '../../internals';
import type { ScrollSource } from '../../page/source';
import { onAbort } from '../dom';
import type { Subscribe } from '../overlay/createRedraw';
import { collectEffects, measureTheRest } from './collectEffects';
import { findHints } from './findHints';
import { findProblems } from './findProblems';
import { holdSources } from './holdSources';
import { locateMeetings, type Meeting } from './locateMeetings';
import type { Effect, Problems } from './types';

/** The effects on all containers, with the dear parts kept until the page changes. */
export interface LiveEffects {
  effects: Effect[];
  problems: Problems;
  meetingsOf(effect: Effect): [from: Meeting, to: Meeting];
  hintsOf(effect: Effect): string[];
  isAtRest(): boolean;
  /** Puts the page at a share of the way through an effect. */
  goInto(effect: Effect, share: number): void;
  /** Called in the frame in which a position changes. */
  onMove: Subscribe;
  update(): void;
  /** For changes of which nothing tells, such as an edit to the CSS. */
  recheck(): void;
}

/** Effects come and go with no event. */
const POLL_INTERVAL = 500;

/** Until `signal` aborts, it calls `onChange` when effects come, go or have to be checked again. */
export function watchEffects(
  scroller: Scroller | undefined,
  onChange: () => void,
  signal: AbortSignal,
): LiveEffects {
  const meetings = new Map<string, [Meeting, Meeting]>();
  const hints = new Map<string, string[]>();
  const moveListeners = new Set<() => void>();
  let sources: ScrollSource[] = [];
  let held = createCleanup();
  /** The summary of the effects that the problems were found for. */
  let checked: string | undefined;

  function summarise(): string {
    const parts = collectEffects(scroller).map(({ key, span, offBecause, item }) => [
      key,
      span,
      offBecause,
      (item as RevealItem | undefined)?.phase,
    ]);
    return [...parts, ...sources.map((source) => !source.page()?.frozenBy)].join();
  }

  const isDue = (): boolean => live.isAtRest() && summarise() !== checked;

  function followSources(): void {
    // The last hold goes only after the next, so that a page's watcher lives on.
    const last = held;
    held = createCleanup();
    sources = holdSources(scroller, held);
    for (const source of sources) {
      held.add(source.onMove(() => callEach(moveListeners)));
      held.add(source.onLayout(() => live.recheck()));
    }
    last.run();
  }

  const live: LiveEffects = {
    effects: [],
    problems: new Map(),
    isAtRest: () => sources.every((source) => !source.motion().mover),
    onMove: (listener) => addTo(moveListeners, listener),
    meetingsOf(effect) {
      if (!meetings.has(effect.key)) meetings.set(effect.key, locateMeetings(effect));
      return meetings.get(effect.key)!;
    },
    hintsOf(effect) {
      if (!hints.has(effect.key)) hints.set(effect.key, findHints(effect));
      return hints.get(effect.key)!;
    },
    goInto({ source, axis, span: [from, to] }, share) {
      const position = from + share * Math.max(0, to - from);
      if (!isFinite(position)) return;
      const page = source.page();
      const place = { [axis]: position };
      if (scroller && source === partsOf(scroller).source) scroller.goTo(place, { animated: false });
      else if (page && !source.motion().isVirtual) writePosition(page, { ...page.read(), ...place });
      else if (page)
        watcherOf(page.element, held)
          .scroller()
          ?.goTo(() => place, false);
    },
    update() {
      followSources();
      if (isDue()) {
        meetings.clear();
        hints.clear();
        measureTheRest(collectEffects(scroller));
        live.problems = findProblems(collectEffects(scroller));
        checked = summarise();
      }
      live.effects = collectEffects(scroller, live.problems);
    },
    recheck() {
      checked = undefined;
      onChange();
    },
  };

  const timer = setInterval(() => isDue() && onChange(), POLL_INTERVAL);
  onAbort(signal, () => {
    clearInterval(timer);
    held.run();
  });
  onChange();
  return live;
}
