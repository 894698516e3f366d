import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { isMoving } from '../../machines/selectors';
import type { Cleanup } from '../common/cleanup';
import type { Core } from '../scroller/core';
import { isElement } from '../page/findElement';
import { observeMutations } from '../page/mutations';
import type { Page } from '../page/page';

/** A page that restyles itself on every frame at rest is measured at most this often. */
const RESTYLE_PAUSE = 100;

/** Calls `measure` when the layout may have changed. The result is to be called with each snapshot. */
export function watchLayout(
  core: Core,
  page: Page,
  cleanup: Cleanup,
  measure: () => void,
): (snapshot: ScrollSnapshot) => void {
  const { view, element } = page;
  const { body, fonts } = element.ownerDocument;
  const sizes = view.ResizeObserver && new view.ResizeObserver(measureNow);
  const mutations = observeMutations(page, cleanup, onMutations);
  const observed = new Set<Element>();
  let isStale = false;
  let restyledAt = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // Content can outgrow a box of fixed height, as with `html { height: 100% }`, so look inside those too.
  function observeSizes(): void {
    const boxes = new Set<Element>([element]);
    for (const box of boxes) {
      const { clientHeight } = box;
      const isWrapper =
        box === element ||
        box === body ||
        box.scrollHeight > clientHeight ||
        clientHeight === page.viewport.y;
      if (isWrapper) for (const child of box.children) boxes.add(child);
    }
    for (const box of observed) if (!boxes.delete(box) && observed.delete(box)) sizes?.unobserve(box);
    for (const box of boxes) sizes?.observe(box, { box: 'border-box' });
    for (const box of boxes) observed.add(box);
  }

  function measureNow(): void {
    isStale = false;
    timer = void clearTimeout(timer);
    measure();
    // What effects wrote in answer to the new layout must not have it measured again.
    mutations.takeRecords();
  }

  // Effects restyle the page on every frame of a scroll, so that waits for rest. Sizes never wait.
  function onRestyle(): void {
    isStale = true;
    if (timer || isMoving(core.actor.getSnapshot())) return;
    const wait = restyledAt + RESTYLE_PAUSE - performance.now();
    if (wait > 0) {
      timer = setTimeout(() => {
        timer = undefined;
        onRestyle();
      }, wait);
    } else {
      restyledAt = performance.now();
      measureNow();
    }
  }

  function onMutations(records: MutationRecord[]): void {
    page.forgetLocks();
    if (!records.some((record) => [...record.addedNodes, ...record.removedNodes].some(isElement)))
      return onRestyle();
    observeSizes();
    measureNow();
  }

  observeSizes();
  if (fonts) cleanup.listen(fonts, 'loadingdone', onRestyle);
  cleanup.listen(view, 'resize', measureNow);
  for (const type of ['load', 'transitionend'])
    cleanup.listen(element, type, onRestyle, { capture: true, passive: true });
  cleanup.add(() => {
    sizes?.disconnect();
    clearTimeout(timer);
  });

  return (snapshot) => {
    if (isStale && !timer && !isMoving(snapshot)) measureNow();
  };
}
