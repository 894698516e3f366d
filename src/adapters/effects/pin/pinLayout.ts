import { createCleanup, type Cleanup } from '../../common/cleanup';
import { unobserved } from '../../page/mutations';
import type { Box, Page } from '../../page/page';
import { equals, type Axis } from '../../../machines/motion/vector';
import type { EffectHost } from '../../scroller/effectHost';
import type { Scroller } from '../../scroller/types';
import { watchPrinting } from '../watchPrinting';
import { holdByTranslate } from './translateFallback';
import { correctBox } from './measure/correctBox';
import { fit, holdThroughLock, release, reserve } from './fit/fitPins';
import { loadLazyImages } from './track/loadLazyImages';
import { keepPosition } from './position/keepPosition';
import {
  isSameStructure,
  readStructure,
  readFitInputs,
  type FitInputs,
  type Structure,
} from './measure/fitInputs';
import { createSavedPosition } from './position/savedPosition';
import { landAfterLoad } from './position/landAfterLoad';
import { createTargetShower } from '../showTargets';
import { commit } from './fit/pinStyles';
import { slideKeyframes } from './track/measureTrack';
import type { ActivePin } from './types';
import { watchPins } from './measure/watchPins';

/** The pins of one page. Each one's fit depends on the others, so they are fitted together. */
export interface PinLayout {
  /** The pin is on until `cleanup` runs. */
  add(pin: ActivePin, cleanup: Cleanup): void;
}

/**
 * What is owed, from least to most. `moved`: a hold has moved on the page. `offEnd`: one would end in the wrong
 * place. `stale`: one needs other sizes. `changed`: pins have come or gone, and have only a rough space so far.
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

const layouts = /* @__PURE__ */ new WeakMap<Page, PinLayout>();

function createPinLayout(scroller: Scroller, host: EffectHost, page: Page): PinLayout {
  const lifetime = createCleanup();
  const translates = createCleanup();
  const pins = new Set<ActivePin>();
  /** Pins with different `media` may be on one section at once. The last one counts. */
  const bySection = new Map<Element, ActivePin>();
  const bases = new Map<ActivePin, Basis>();
  const loaders = new Map<ActivePin, ReturnType<typeof loadLazyImages>>();
  const saved = createSavedPosition(page);
  const place = keepPosition(host, page, pins, saved, lifetime);
  const watcher = watchPins(page, { onMutation: checkStructure, onResize: checkLayout }, lifetime);
  let status: Status = 'settled';
  let frame = 0;

  const isConnected = (): boolean => host.page() === page;
  const isReal = (): boolean => scroller.options.mode !== 'virtual';

  function releaseAll(): void {
    for (const pin of pins) release(pin);
    commit([...pins].map(({ styles }) => styles));
  }

  function animate(): void {
    translates.run();
    for (const pin of pins) {
      const { hold, span } = pin;
      if (hold && span)
        for (const element of hold.translated) holdByTranslate(host, page, element, hold, span, translates);
    }
  }

  function refit(): void {
    const all = [...pins];
    if (isReal()) fit(page, all);
    else releaseAll();
    readFitInputs(page, all).forEach(({ span, layout, reach }, index) => {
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
    host.sync('wholeLayout');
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
    const inputs = readFitInputs(page, all);
    const movesReader = place.noteLayout(new Map(all.map((pin, index) => [pin, inputs[index]!.span])));
    const needs = all.map((pin, index) => needOf(pin, inputs[index]!));
    all.forEach((pin, index) => {
      pin.span = inputs[index]!.span;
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

  function needOf(pin: ActivePin, { span, layout, reach }: FitInputs): Status {
    const basis = bases.get(pin);
    const isSame = layout === basis?.layout && isReal() === basis.isReal;
    if (!isSame || !isSameStructure(readStructure(pin), basis.structure)) return 'stale';
    if (reach !== basis.reach) return 'offEnd';
    return pin.hold?.translated.length && span?.[0] !== pin.span?.[0] ? 'moved' : 'settled';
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
    const { position } = host.chart.context();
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
    translates.run();
    for (const pin of pins) pin.slide([]);
  }

  function settleChanges(): void {
    if (status === 'changed') settle();
  }

  const corrector = (box: Box, element: Element, axis: Axis): Box =>
    correctBox(page, bySection, box, element, axis);
  page.correctors.add(corrector);
  lifetime.add(host.onBeforeSync(settleChanges));
  lifetime.add(() => {
    status = 'settled';
    cancelAnimationFrame(frame);
    translates.run();
    page.correctors.delete(corrector);
    layouts.delete(page);
  });
  lifetime.add(host.onLayout(checkLayout));
  lifetime.add(host.onSnapshot(() => load()));
  lifetime.listen(page.view, 'resize', onWindowResize, { capture: true });
  host.shared(createTargetShower).subscribe({ isReturn: saved.isReturn }, lifetime);
  landAfterLoad(host, page, saved, lifetime);
  watchPrinting(lifetime, onPrint);

  function remove(pin: ActivePin): void {
    change(() => {
      release(pin);
      commit([pin.styles]);
      translates.run();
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
      if (pin.track) loaders.set(pin, loadLazyImages(page, pin, cleanup));
      cleanup.add(() => remove(pin));
    },
  };
}

export function pinLayoutOf(scroller: Scroller, host: EffectHost, page: Page): PinLayout {
  const layout = layouts.get(page) ?? createPinLayout(scroller, host, page);
  layouts.set(page, layout);
  return layout;
}
