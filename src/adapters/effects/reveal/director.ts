import type { ScrollContext } from '../../../machines/context';
import type { ScrollSnapshot } from '../../../machines/scrollMachine';
import { isMoving } from '../../../machines/selectors';
import { createCleanup } from '../../common/cleanup';
import type { Page } from '../../page/page';
import type { Parts } from '../../scroller/parts';
import { whileConnected } from '../lifeCycle';
import { watchPrinting } from '../watchPrinting';
import { isAtLine, judge, type Situation, type Verdict } from './judge';
import { createSight, isHiddenByCss } from './sight';
import { animate, announce, hide, playBack, release, show, type Style, type Subject } from './subject';

/** Runs all of a scroller's reveals, so that the page is read once and written once for any number of elements. */
export interface Director {
  /** One that is `isUnpainted` has only just come into the page, so it may be hidden even in view. */
  add(subject: Subject, isUnpainted: boolean): void;
  remove(subjects: readonly Subject[]): void;
}

const inPageOrder = (a: Subject, b: Subject): number =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Shows them all, and returns those that are in view then. */
function showAndSee(subjects: readonly Subject[], page: Page, context: ScrollContext): Subject[] {
  // Looking between `show` and the animation costs two layouts. So that is only done if the look in which one
  // waits, or a transform around it, may make a difference.
  const sights = [createSight(page, context), createSight(page, context, 'laidOut')];
  const areAllInView = subjects.every(({ element }) => sights.every((isInView) => isInView(element)));
  show(subjects);
  if (areAllInView) return [...subjects];
  const isInView = createSight(page, context);
  return subjects.filter(({ element }) => isInView(element));
}

/** Those that are in view start one after another. The others are simply there, and nothing waits for them. */
function playTogether(subjects: readonly Subject[], page: Page, context: ScrollContext): void {
  const turning = subjects.filter(({ phase }) => phase === 'leaving');
  const starting = subjects.filter(({ phase }) => phase !== 'leaving');
  for (const { animation } of turning) animation?.reverse();
  const counts = new Map<Style, number>();
  for (const subject of showAndSee(starting, page, context).sort(inPageOrder)) {
    const count = counts.get(subject.style) ?? 0;
    counts.set(subject.style, count + 1);
    animate(subject, count * subject.style.stagger);
  }
}

function createDirector(parts: Parts): Director {
  const subjects = new Set<Subject>();
  const toJudge = new Set<Subject>();
  const unpainted = new Set<Subject>();
  const calledFor = new Set<Subject>();
  /** Taking zones out of the chart takes time, so theirs wait until the page is at rest. */
  const spent = new Set<Subject>();
  const watching = createCleanup();
  let last = parts.chart.context();
  let isPrinting = false;
  let isQueued = false;

  function situationOf(
    subject: Subject,
    context: ScrollContext,
    isInView: (element: Element) => boolean,
  ): Situation {
    const { element, phase, zone, style } = subject;
    const { edges } = zone;
    const couldBeSeen = phase === 'new' || (phase === 'revealed' && !style.once);
    return {
      phase,
      zone: zone.state,
      isLineOutOfReach: !!edges && edges.to > context.range[edges.axis][1] - 1,
      isCalledFor: calledFor.has(subject) || (!style.once && element.matches(':focus-within')),
      isSeen: couldBeSeen && isInView(element) && (phase !== 'new' || !isHiddenByCss(element)),
      hasReachedLine: subject.hasReachedLine,
      once: style.once,
      reducedMotion: context.reducedMotion,
    };
  }

  function judgeAll(page: Page, context: ScrollContext): void {
    const isInView = createSight(page, context);
    const verdicts: Record<Verdict, Subject[]> = { hide: [], show: [], play: [], playBack: [], stay: [] };
    // One whose zone the chart has yet to get stays on the list: a router may be about to scroll.
    for (const subject of [...toJudge].filter(({ zone }) => zone.spec)) {
      const situation = situationOf(subject, context, isInView);
      verdicts[judge(situation)].push(subject);
      subject.hasReachedLine ||= isAtLine(situation);
      toJudge.delete(subject);
      calledFor.delete(subject);
    }
    hide(verdicts.hide);
    show(verdicts.show);
    if (verdicts.play.length) playTogether(verdicts.play, page, context);
    verdicts.playBack.forEach(playBack);
    for (const subject of [...verdicts.show, ...verdicts.play]) {
      if (subject.style.once) spent.add(subject);
      if (subjects.has(subject)) announce(subject);
    }
  }

  function update(snapshot: ScrollSnapshot): void {
    const { context } = snapshot;
    const page = parts.socket.connection?.page;
    if (!page || isPrinting) return;
    const hasNewLayout = context.range !== last.range || context.zones.list !== last.zones.list;
    if (context.reducedMotion !== last.reducedMotion) subjects.forEach((subject) => toJudge.add(subject));
    else if (hasNewLayout) {
      for (const subject of subjects)
        if (subject.phase === 'waiting' && subject.zone.state === 'inside') toJudge.add(subject);
    }
    last = context;

    if (unpainted.size) hide([...unpainted]);
    unpainted.clear();
    if (toJudge.size) judgeAll(page, context);
    if (isMoving(snapshot)) return;
    for (const { zone } of spent) zone.remove();
    spent.clear();
  }

  function updateSoon(): void {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      update(parts.chart.snapshot());
    });
  }

  function callFor(isWanted: (element: Element) => boolean): void {
    for (const subject of subjects) {
      if (subject.phase === 'revealed' || !isWanted(subject.element)) continue;
      calledFor.add(subject);
      toJudge.add(subject);
    }
    update(parts.chart.snapshot());
  }

  /** Zones hear nothing of a box that scrolls inside the page, nor of the page while the scroller is disabled. */
  function onScroll({ target }: Event, page: Page): void {
    const box = target as Node;
    const isPage = box.contains(page.element);
    if (isPage && parts.chart.snapshot().value !== 'disabled') return;
    const isInView = createSight(page, parts.chart.context());
    callFor((element) => box.contains(element) && isInView(element));
  }

  function onPrint(isNow: boolean): void {
    isPrinting = isNow;
    if (!isPrinting) return updateSoon();
    show([...subjects]);
    for (const subject of subjects) {
      if (subject.phase === 'revealed') continue;
      subject.phase = 'new';
      toJudge.add(subject);
    }
  }

  function startWatching(): void {
    const options = { capture: true, passive: true };
    isPrinting = false;
    watching.add(parts.watch(update));
    watchPrinting(watching, onPrint);
    whileConnected(parts, watching, (page, connected) => {
      const root = page.element.getRootNode();
      connected.listen(root, 'scroll', (event) => onScroll(event, page), options);
      connected.listen(
        root,
        'focusin',
        (event) => {
          const path = event.composedPath();
          callFor((element) => path.includes(element));
        },
        options,
      );
    });
  }

  return {
    add(subject, isUnpainted) {
      if (!subjects.size) startWatching();
      subjects.add(subject);
      toJudge.add(subject);
      subject.zone.subscribe(({ state }) => {
        if (state !== subject.zoneState) toJudge.add(subject);
        subject.zoneState = state;
      });
      if (isPrinting) show([subject]);
      else if (isUnpainted && !parts.chart.context().reducedMotion) unpainted.add(subject);
      updateSoon();
    },
    remove(leaving) {
      const known = leaving.filter((subject) => subjects.has(subject));
      for (const subject of known) {
        for (const set of [subjects, toJudge, unpainted, calledFor, spent]) set.delete(subject);
        subject.zone.remove();
      }
      if (known.length) release(known);
      if (!subjects.size) watching.run();
    },
  };
}

const directors = /* @__PURE__ */ new WeakMap<Parts, Director>();

export function directorOf(parts: Parts): Director {
  if (!directors.has(parts)) directors.set(parts, createDirector(parts));
  return directors.get(parts)!;
}
