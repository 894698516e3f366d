import type { Cleanup } from '../../../common/cleanup';
import type { Page } from '../../../page/page';
import { ancestorsOf } from '../../../page/ruler';
import type { ActivePin } from '../types';

export interface PinSigns {
  /** What is around a section may have other children or styles. This comes before the next paint. */
  onMutation(): void;
  onResize(): void;
}

const sizeOf = (box: Element): string =>
  `${(box as HTMLElement).offsetWidth} ${(box as HTMLElement).offsetHeight}`;

function boxesOf({ section, track }: ActivePin): Element[] {
  const boxes = [section.parentElement ?? section, section, ...section.children];
  return track ? [...boxes, track, ...track.children] : boxes;
}

/** Hears the changes that concern pins, and that the scroller would hear of late or never. */
export function watchPins(
  { view }: Page,
  signs: PinSigns,
  cleanup: Cleanup,
): { follow(pins: readonly ActivePin[]): void } {
  const sizes = view.ResizeObserver && new view.ResizeObserver(onSizes);
  const surroundings = new view.MutationObserver(signs.onMutation);
  const cards = new view.MutationObserver(() => {
    observeSizes();
    signs.onResize();
  });
  /** To observe a box also reports it once, which is no news. */
  const knownSizes = new Map<Element, string>();
  let followed: readonly ActivePin[] = [];

  function onSizes(entries: ResizeObserverEntry[]): void {
    const resized = entries.filter(({ target }) => sizeOf(target) !== knownSizes.get(target));
    for (const { target } of resized) knownSizes.set(target, sizeOf(target));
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
      knownSizes.set(box, sizeOf(box));
    }
  }

  cleanup.add(() => {
    for (const observer of [sizes, surroundings, cards]) observer?.disconnect();
  });

  return {
    follow(pins) {
      followed = pins;
      // This also drops the records of our own changes.
      surroundings.disconnect();
      cards.disconnect();
      const around = new Set([view.document.head, ...pins.flatMap(({ section }) => ancestorsOf(section))]);
      for (const node of around) surroundings.observe(node, { attributes: true, childList: true });
      for (const { section, track } of pins) {
        for (const parent of [section, track ?? section]) cards.observe(parent, { childList: true });
      }
      observeSizes();
    },
  };
}
