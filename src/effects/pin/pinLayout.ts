import { createCleanup, type Cleanup, type Undo } from '../../common/cleanup';
import { areSame } from '../../common/lists';
import { shared } from '../../common/shared';
import { equals, subtract } from '../../common/vector';
import { beforePaint, cancel, inNextFrame, isInScrollEvent } from '../../page/frame';
import { declareHold, type PageHold } from '../../page/holds';
import type { Page } from '../../page/page';
import type { SyncNeed } from '../../page/source';
import { hasDroppedRule, hasMisplacedRule, updateRules } from '../../page/styleRules';
import { targetShowerOf } from '../../page/sync/showTargets';
import { watcherOf } from '../../page/sync/watcher';
import { scrollPageBy } from '../../page/writePosition';
import { watchPrinting } from '../watchPrinting';
import { fitPins, release, reserveSpace } from './fit/fitPins';
import { applyPinStyles } from './fit/pinStyles';
import { holdElements } from './hold/holdElements';
import { nextState, type LayoutEvent, type LayoutState } from './layoutStates';
import { correctBox, correctPlace } from './measure/correctBox';
import { readLengths, readStructure, type Lengths, type Values } from './measure/fitInputs';
import { watchPins } from './measure/watchPins';
import { excludeFollowers } from './position/excludeFollowers';
import { keepPosition } from './position/keepPosition';
import { landAfterLoad } from './position/landAfterLoad';
import { createSavedPosition } from './position/savedPosition';
import { loadLazyImages } from './track/loadLazyImages';
import { slideKeyframes } from './track/measureTrack';
import type { ActivePin, PositionListener } from './types';

interface PinLayout {
  add(pin: ActivePin, cleanup: Cleanup): void;
  /** Calls `onDone` once the reader is in place on the page without the pin. */
  remove(pin: ActivePin, onDone: Undo): void;
}

/** What a pin's last fit went by. Lengths cannot be read on a frozen page. */
interface FitBasis {
  structure: Values;
  lengths?: Lengths;
}

/** A track has to be measured before it has a distance. Beyond this many pins in one task, that waits for the fit. */
const FEW_PINS = 4;

/** The pins of one page. Each one's fit depends on the others, so they are fitted together: see layoutStates.ts. */
function createPinLayout(element: Element, lifetime: Cleanup): PinLayout {
  const watcher = watcherOf(element, lifetime);
  const { page } = watcher;
  const pins = new Set<ActivePin>();
  const holds = new Map<ActivePin, Undo>();
  const afterSettling = createCleanup();
  const bases = new Map<ActivePin, FitBasis>();
  const positionListeners = new Map<PositionListener, ActivePin>();
  const saved = createSavedPosition(page);
  const reader = keepPosition(watcher, pins, saved, lifetime);
  const signs = watchPins(page, { onMutation: checkStructure, onResize, onShown: fitAgain }, lifetime);
  let state: LayoutState = 'fitted';

  function send(event: LayoutEvent): void {
    state = nextState(state, event);
  }

  // Fitting.

  function refit(): void {
    const all = [...pins];
    try {
      fitPins(page, all);
    } finally {
      for (const pin of all) bases.set(pin, { structure: readStructure(page, pin) });
      signs.follow(all);
    }
    if (page.frozenBy) return;
    const slides = all.map(({ track, hold }) => (hold?.overflow ? slideKeyframes(page, track!, hold) : []));
    all.forEach((pin, index) => pin.slide(slides[index]!));
    for (const [index, lengths] of readLengths(page, all).entries()) {
      all[index]!.span = lengths.span;
      bases.get(all[index]!)!.lengths = lengths;
    }
  }

  /** Does what the state owes, and puts the reader back in place. */
  function settle(): void {
    const needsFit = state !== 'moved';
    if (nextState(state, 'fit') === state || (page.frozenBy && pins.size)) return;
    send('fit');
    try {
      reader.beforeChanges();
      if (needsFit) refit();
    } finally {
      reader.afterChanges(needsFit);
      send('finish');
    }
    tellPosition(true);
    afterSettling.run();
  }

  function tellPosition(isNew?: boolean): void {
    if (state === 'fitting') return;
    const { position } = watcher.motion();
    for (const [listener, pin] of positionListeners) listener(position[pin.axis()], isNew);
    applyPinStyles();
  }

  /** After it has restored a position, the browser may scroll to the address's target, unless that is stuck in view. */
  function onTraversal(): void {
    for (const [listener, { span }] of positionListeners) if (span) listener(span[1]);
    applyPinStyles();
    inNextFrame('read', followPosition);
  }

  const followPosition = (): void => tellPosition();

  // Finding out what is owed.

  /** If the app has changed what a pin rests on, it is fitted again before the page is painted or anyone hears of it. */
  function checkStructure(): void {
    if (state === 'printing' || !bases.size) return;
    if (state === 'fitting' || isInScrollEvent()) return beforePaint('fit', checkStructure);
    const isSame = ([pin, { structure }]: [ActivePin, FitBasis]): boolean =>
      areSame(readStructure(page, pin), structure);
    if (!hasMisplacedRule() && [...bases].every(isSame)) return tellPosition(true);
    fitAgain();
  }

  function fitAgain(): void {
    send('change');
    reader.noteOutsideChange();
    // The reader has no place on a frozen page, and the pins are fitted once more when it thaws.
    if (page.frozenBy) {
      // The lock may have just ended, and Firefox lets a fit shorten the page under the reader.
      const position = page.read();
      refit();
      scrollPageBy(page, subtract(position, page.read()));
      tellPosition();
    } else settle();
    // The fit has written the pins' own rules again. These are anyone else's.
    updateRules();
  }

  function checkLengths(): void {
    if (state === 'printing' || page.frozenBy) return;
    if (state === 'unfitted') return beforePaint('fit', settle);
    if (state === 'fitting') {
      // This is our own change. The page's new sizes are noted, but no hold counts as moved.
      reader.noteLayout(new Map());
      return;
    }
    const all = [...pins];
    const lengths = readLengths(page, all);
    if (reader.noteLayout(new Map(all.map((pin, index) => [pin, lengths[index]!.span])))) send('move');
    let hasOtherRoom = false;
    for (const [index, pin] of all.entries()) {
      const { span, sizes, room } = lengths[index]!;
      const basis = bases.get(pin);
      pin.span = span;
      // A fit on a frozen page does not outlast that.
      if (!basis?.lengths) send('change');
      else if (!areSame(sizes, basis.lengths.sizes) || !areSame(readStructure(page, pin), basis.structure))
        send('resize');
      else if (room !== basis.lengths.room) hasOtherRoom = true;
    }
    if (hasOtherRoom && state !== 'resized') send('change');
    if (state === 'resized') inNextFrame('fit', syncAndSettle);
    else if (state !== 'fitted') beforePaint('fit', settleUnlessResized);
  }

  function onResize(): void {
    if (hasDroppedRule()) checkStructure();
    checkLengths();
  }

  function settleUnlessResized(): void {
    if (state !== 'resized') settle();
  }

  /** The page may have been locked or scrolled since it was last read. */
  function syncAndSettle(): void {
    watcher.sync('wholeLayout');
    settle();
  }

  function onBeforeSync(need?: SyncNeed): void {
    signs.catchUp();
    // A media query or a pseudo-class can hide a neighbour, with no mutation.
    if ((need && need !== 'position') || hasDroppedRule()) checkStructure();
    if (state === 'unfitted') settle();
  }

  // Before the watcher hears of it, so that zones never see the new window with the old holds.
  function onWindowResize(): void {
    if (state !== 'fitted' || page.frozenBy) return;
    const { viewport } = page;
    page.measure();
    if (equals(viewport, page.viewport)) return;
    checkLengths();
    settle();
  }

  // Pins that come and go.

  /** `work` takes effect at once. The fit waits until the rest of the task's pins have come or gone too. */
  function change(work: () => void): void {
    function apply(): void {
      work();
      applyPinStyles();
    }
    if (state === 'printing') return apply();
    signs.catchUp();
    reader.duringChange(apply);
    send('change');
    beforePaint('fit', settle);
  }

  function onPrint(isPrinting: boolean): void {
    if (!isPrinting) {
      send('printed');
      return settle();
    }
    change(() => pins.forEach(release));
    send('print');
    for (const pin of pins) pin.slide([]);
  }

  /** Pins with different `media` may be on one section at once. Only the last has a hold. */
  function holdOf(pin: ActivePin): PageHold {
    return {
      correct: (box, held, axis, isNested) =>
        pin.hold?.axis === axis ? correctBox(page, pin, box, held, isNested) : undefined,
      place: (place, held, axis, position) =>
        pin.hold?.axis === axis ? correctPlace(page, pin, place, held, position) : place,
    };
  }

  lifetime.add(() => {
    state = 'fitted';
    cancel(syncAndSettle);
    cancel(followPosition);
  });
  lifetime.add(watcher.onBeforeSync(onBeforeSync));
  lifetime.add(watcher.onLayout(checkLengths));
  lifetime.add(watcher.onMove(followPosition));
  lifetime.listen(page.view, 'popstate', onTraversal);
  lifetime.listen(page.view, 'resize', onWindowResize, { capture: true });
  lifetime.add(targetShowerOf(watcher, lifetime).subscribe({ isReturn: saved.isReturn }));
  landAfterLoad(watcher, saved, lifetime);
  watchPrinting(lifetime, onPrint);

  return {
    add(pin, cleanup) {
      change(() => {
        const unfittedCount = pins.size - bases.size;
        if (state !== 'printing') reserveSpace(page, pin, unfittedCount < FEW_PINS);
        pins.add(pin);
        holds.set(pin, declareHold(pin.section, holdOf(pin)));
      });
      for (const follow of [holdElements, excludeFollowers, loadLazyImages]) {
        const listener = follow(page, pin, cleanup);
        positionListeners.set(listener, pin);
        cleanup.add(() => positionListeners.delete(listener));
      }
    },
    remove(pin, onDone) {
      reader.beforeRemoval();
      change(() => {
        release(pin);
        holds.get(pin)?.();
        for (const each of [pins, bases, holds]) each.delete(pin);
      });
      if (state === 'printing') onDone();
      else afterSettling.add(onDone);
    },
  };
}

const pinLayoutOf = /* @__PURE__ */ shared(createPinLayout);

/** Puts a pin on until `cleanup` runs. */
export function addPin(page: Page, pin: ActivePin, cleanup: Cleanup): void {
  const using = createCleanup();
  const layout = pinLayoutOf(page.element, using);
  cleanup.add(() => layout.remove(pin, using.run));
  layout.add(pin, cleanup);
}
