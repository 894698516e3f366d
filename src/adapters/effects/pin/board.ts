import { createCleanup, type Cleanup } from '../../common/cleanup';
import { unobserved } from '../../page/mutations';
import type { Box, Page } from '../../page/page';
import { equals, type Axis } from '../../../machines/motion/vector';
import type { Parts } from '../../scroller/parts';
import type { Scroller } from '../../scroller/types';
import { watchPrinting } from '../watchPrinting';
import { carry } from './carry';
import { correctBox } from './correctBox';
import { fit, holdThroughLock, release, reserve } from './fit';
import { loadAhead } from './loadAhead';
import { keepReadersPlace } from './readersPlace';
import { isSameStructure, readStructure, takeReadings, type Reading, type Structure } from './readings';
import { createSavedPlace } from './savedPlace';
import { showTargets } from './showTargets';
import { commit } from './styles';
import { slideKeyframes } from './track';
import type { Pinned } from './types';
import { watchPins } from './watchPins';

/** The pins of one page. Each one's fit depends on the others, so they are fitted together. */
export interface Board {
  /** The pin is on until `cleanup` runs. */
  add(pin: Pinned, cleanup: Cleanup): void;
}

/**
 * What is owed, from least to most. `moved`: a hold has moved on the page. `offEnd`: one would end in the wrong
 * place. `stale`: one needs other sizes. `changed`: pins have come or gone, and have only a rough room so far.
 */
type Status = 'settled' | 'moved' | 'offEnd' | 'stale' | 'changed' | 'settling' | 'printing';

/** What a pin's last fit went by. */
interface Basis {
  structure: Structure;
  layout: string;
  reach: number;
  isReal: boolean;
}

/** A track has to be measured before it has a distance. Beyond this many pins in one task, that waits for the fit. */
const FEW_PINS = 4;

const boards = /* @__PURE__ */ new WeakMap<Page, Board>();

function createBoard(scroller: Scroller, parts: Parts, page: Page): Board {
  const lifetime = createCleanup();
  const carrying = createCleanup();
  const pins = new Set<Pinned>();
  /** Pins with different `media` may be on one section at once. The last one counts. */
  const bySection = new Map<Element, Pinned>();
  const bases = new Map<Pinned, Basis>();
  const loaders = new Map<Pinned, ReturnType<typeof loadAhead>>();
  const saved = createSavedPlace(page);
  const place = keepReadersPlace(parts, page, pins, saved, lifetime);
  const watcher = watchPins(page, { onMutation: checkStructure, onResize: checkLayout }, lifetime);
  let status: Status = 'settled';
  let frame = 0;

  const isConnected = (): boolean => parts.socket.connection?.page === page && !parts.isDestroyed();
  const isReal = (): boolean => scroller.options.mode !== 'virtual';

  function releaseAll(): void {
    for (const pin of pins) release(pin);
    commit([...pins].map(({ styles }) => styles));
  }

  function animate(): void {
    carrying.run();
    for (const pin of pins) {
      const { hold, span } = pin;
      if (hold && span) for (const element of hold.carried) carry(parts, page, element, hold, span, carrying);
    }
  }

  function refit(): void {
    const all = [...pins];
    if (isReal()) fit(page, all);
    else releaseAll();
    takeReadings(page, all).forEach(({ span, layout, reach }, index) => {
      const pin = all[index]!;
      pin.span = span;
      bases.set(pin, { layout, reach, structure: readStructure(pin), isReal: isReal() });
    });
    watcher.follow(all);
    const slides = all.map(({ track, hold }) => (hold?.overflow ? slideKeyframes(page, track!, hold) : []));
    all.forEach((pin, index) => pin.slide(slides[index]!));
  }

  function settle(): void {
    if (status === 'settled' || status === 'settling' || status === 'printing') return;
    if (page.frozenBy && pins.size) return;
    const needsFit = status !== 'moved';
    status = 'settling';
    try {
      place.look();
      if (needsFit) unobserved(refit);
      animate();
      place.restore();
    } finally {
      if (status === 'settling') status = 'settled';
    }
    load(true);
    if (!pins.size) lifetime.run();
  }

  /** The page may have been locked or scrolled since the chart last heard of it. */
  function lookAndSettle(): void {
    parts.sync('sizes');
    settle();
  }

  function checkStructure(): void {
    if (status !== 'settled' && status !== 'stale') return;
    if ([...pins].every((pin) => isSameStructure(readStructure(pin), bases.get(pin)?.structure))) return;
    status = 'stale';
    lookAndSettle();
    if (page.frozenBy) for (const pin of pins) holdThroughLock(page, pin);
  }

  function checkLayout(): void {
    if (status === 'printing' || page.frozenBy) return;
    if (status === 'changed') return queueMicrotask(settle);
    const all = [...pins];
    if (status === 'settling') {
      place.noteLayout(new Map());
      return;
    }
    const readings = takeReadings(page, all);
    const movesReader = place.noteLayout(new Map(all.map((pin, index) => [pin, readings[index]!.span])));
    const needs = all.map((pin, index) => needOf(pin, readings[index]!));
    all.forEach((pin, index) => {
      pin.span = readings[index]!.span;
    });
    if (status === 'stale' || needs.includes('stale')) {
      status = 'stale';
      // In the next frame, because a size must not change while the browser is reporting sizes.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(lookAndSettle);
      return;
    }
    if (needs.includes('offEnd')) status = 'offEnd';
    else if (status === 'settled' && (movesReader || needs.includes('moved'))) status = 'moved';
    if (status !== 'settled') queueMicrotask(settleUnlessStale);
  }

  function needOf(pin: Pinned, { span, layout, reach }: Reading): Status {
    const basis = bases.get(pin);
    const isSame = layout === basis?.layout && isReal() === basis.isReal;
    if (!isSame || !isSameStructure(readStructure(pin), basis.structure)) return 'stale';
    if (reach !== basis.reach) return 'offEnd';
    return pin.hold?.carried.length && span?.[0] !== pin.span?.[0] ? 'moved' : 'settled';
  }

  function settleUnlessStale(): void {
    if (status !== 'stale') settle();
  }

  // Before the scroller hears of it, so that zones never see the new window with the old holds.
  function onWindowResize(): void {
    if (status !== 'settled' || page.frozenBy || !isReal()) return;
    const { viewport } = page;
    page.measure();
    if (equals(viewport, page.viewport)) return;
    checkLayout();
    settle();
  }

  function load(isNew?: boolean): void {
    const { position } = parts.chart.context();
    for (const [pin, loader] of loaders) loader(position[pin.axis()], isNew);
  }

  /** `work` takes effect at once. The fit waits until the rest of the task's pins have come or gone too. */
  function change(work: () => void): void {
    if (!isConnected() || status === 'printing') return work();
    place.around(() => unobserved(work));
    status = 'changed';
    queueMicrotask(settle);
  }

  function onPrint(isPrinting: boolean): void {
    if (!isPrinting) {
      status = 'changed';
      return settle();
    }
    change(releaseAll);
    status = 'printing';
    carrying.run();
    for (const pin of pins) pin.slide([]);
  }

  function settleChanges(): void {
    if (status === 'changed') settle();
  }

  const corrector = (box: Box, element: Element, axis: Axis): Box =>
    correctBox(page, bySection, box, element, axis);
  page.correctors.add(corrector);
  parts.beforeSync.add(settleChanges);
  lifetime.add(() => {
    status = 'settled';
    cancelAnimationFrame(frame);
    carrying.run();
    page.correctors.delete(corrector);
    parts.beforeSync.delete(settleChanges);
    boards.delete(page);
  });
  lifetime.add(
    parts.measurers.add(() => {
      checkLayout();
      return {};
    }),
  );
  lifetime.add(parts.watch(() => load()));
  lifetime.listen(page.view, 'resize', onWindowResize, { capture: true });
  showTargets(scroller, page, saved, lifetime);
  watchPrinting(lifetime, onPrint);

  function remove(pin: Pinned): void {
    change(() => {
      release(pin);
      commit([pin.styles]);
      carrying.run();
      for (const list of [pins, bases, loaders]) list.delete(pin);
      bySection.clear();
      for (const other of pins) bySection.set(other.section, other);
    });
    if (!pins.size && (!isConnected() || status === 'printing')) lifetime.run();
  }

  return {
    add(pin, cleanup) {
      change(() => {
        if (isReal() && status !== 'printing') reserve(page, pin, pins.size - bases.size < FEW_PINS);
        pins.add(pin);
        bySection.set(pin.section, pin);
      });
      if (pin.track) loaders.set(pin, loadAhead(page, pin, cleanup));
      cleanup.add(() => remove(pin));
    },
  };
}

export function boardOf(scroller: Scroller, parts: Parts, page: Page): Board {
  const board = boards.get(page) ?? createBoard(scroller, parts, page);
  boards.set(page, board);
  return board;
}
