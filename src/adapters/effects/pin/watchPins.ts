import type { Cleanup } from '../../common/cleanup';
import type { Page } from '../../page/page';
import { ancestorsOf } from '../../page/ruler';
import type { Pinned } from './types';

export interface PinSigns {
  /** What is around a section may have other children or styles. This comes before the next paint. */
  onMutation(): void;
  onResize(): void;
}

/** Hears the changes that concern pins, and that the scroller would hear of late or never. */
export function watchPins(
  { view }: Page,
  signs: PinSigns,
  cleanup: Cleanup,
): { follow(pins: readonly Pinned[]): void } {
  const sizes = view.ResizeObserver && new view.ResizeObserver(signs.onResize);
  const surroundings = new view.MutationObserver(signs.onMutation);
  const cards = new view.MutationObserver(observeSizes);
  const observed = new Set<Element>();
  let followed: readonly Pinned[] = [];

  // To observe a box also reports it once, so those that stay are left alone.
  function observeSizes(): void {
    const boxes = new Set(
      followed.flatMap(({ section, track }) => [
        section.parentElement ?? section,
        section,
        ...section.children,
        ...(track ? [track, ...track.children] : []),
      ]),
    );
    const hasLostBox = [...observed].some((box) => !boxes.has(box));
    if (hasLostBox) {
      sizes?.disconnect();
      observed.clear();
    }
    for (const box of boxes) {
      if (!observed.has(box)) sizes?.observe(box, { box: 'border-box' });
      observed.add(box);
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
