import type { Cleanup } from '../../../common/cleanup';
import { isElement } from '../../../page/isElement';
import { observeMutations } from '../../../page/mutations';
import type { Page } from '../../../page/page';
import { selfAndAncestors, wholeSizeOf } from '../../../page/ruler';
import type { ActivePin } from '../types';

export interface PinSigns {
  /** What is in or around a section may have other children or styles. This comes before the next paint. */
  onMutation(): void;
  onResize(): void;
  /** The browser has begun to render a section that it had skipped. */
  onShown(): void;
}

export interface PinWatcher {
  follow(pins: readonly ActivePin[]): void;
  /** Reports the mutations that the browser has not delivered yet. */
  catchUp(): void;
}

function boxesOf({ section, track }: ActivePin): Element[] {
  const boxes = [section.parentElement ?? section, section, ...section.children];
  return track ? [...boxes, track, ...track.children] : boxes;
}

/** The elements that a pin styles or rests on, and all around them. */
function surroundingsOf({ section, styles }: ActivePin): Element[] {
  return [section, ...styles.names().map(([element]) => element)].flatMap((node) => selfAndAncestors(node));
}

/** Hears the changes that concern pins, and that the page's watcher would hear of late or never. */
export function watchPins(page: Page, signs: PinSigns, cleanup: Cleanup): PinWatcher {
  const { view } = page;
  const sizes = view.ResizeObserver && new view.ResizeObserver(onSizes);
  /** To observe a box also reports it once, which is no news. */
  const knownSizes = new Map<Element, string>();
  let followed: readonly ActivePin[] = [];
  let surroundings = new Set<Node | null>();

  function onSizes(entries: ResizeObserverEntry[]): void {
    const resized = entries.filter(({ target }) => wholeSizeOf(target) !== knownSizes.get(target));
    for (const { target } of resized) knownSizes.set(target, wholeSizeOf(target));
    if (resized.length) signs.onResize();
  }

  // To observe a box anew while the browser is reporting sizes would count as a loop.
  function observeSizes(): void {
    const boxes = new Set(followed.flatMap(boxesOf));
    for (const box of knownSizes.keys()) {
      if (boxes.has(box)) continue;
      knownSizes.delete(box);
      sizes?.unobserve(box);
    }
    for (const box of boxes) {
      if (!knownSizes.has(box)) sizes?.observe(box, { box: 'border-box' });
      knownSizes.set(box, wholeSizeOf(box));
    }
  }

  function onMutations(records: MutationRecord[]): void {
    // A change to a sibling counts too: it may hide or show that, or fill one that has no box of its own.
    const isNearby = ({ target }: MutationRecord): boolean =>
      surroundings.has(target) || surroundings.has(target.parentNode);
    const changesCards = ({ type, target }: MutationRecord): boolean =>
      type === 'childList' && followed.some(({ section, track }) => target === section || target === track);
    // Something fixed may have come into a section. Text and inline styles change too often to look for that.
    const isInside = ({ target, attributeName, addedNodes }: MutationRecord): boolean =>
      (attributeName ? attributeName !== 'style' : [...addedNodes].some(isElement)) &&
      followed.some(({ section }) => section.contains(target));
    const isWaiting = followed.some(({ section }) => !section.parentNode);
    if (isWaiting || records.some(isNearby) || records.some(isInside)) signs.onMutation();
    if (!records.some(changesCards)) return;
    observeSizes();
    signs.onResize();
  }

  function onSkipChange({ target, skipped }: ContentVisibilityAutoStateChangeEvent): void {
    if (!skipped && surroundings.has(target as Node)) signs.onShown();
  }

  cleanup.add(() => sizes?.disconnect());
  cleanup.listen(page.element, 'contentvisibilityautostatechange', onSkipChange, { capture: true });
  const colorScheme = view.matchMedia?.('(prefers-color-scheme: dark)');
  if (colorScheme && 'addEventListener' in colorScheme)
    cleanup.listen(colorScheme, 'change', signs.onMutation);

  return {
    catchUp: observeMutations(page.element, cleanup, onMutations),
    follow(pins) {
      followed = pins;
      surroundings = new Set([page.element, ...pins.flatMap(surroundingsOf)]);
      observeSizes();
    },
  };
}
