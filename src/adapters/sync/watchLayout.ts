import type { Cleanup } from '../common/cleanup';
import { observeMutations } from '../page/mutations';
import type { Page } from '../page/page';

export interface LayoutSigns {
  /** Something has changed that may move elements, in or on `node`. With `isRebuilt`, its children. */
  onChange(node?: Node, isRebuilt?: boolean): void;
  /** Only how something is painted has changed. At most, that alters how far the page overflows. */
  onRepaint(): void;
  /** A size has changed, and the browser has laid the page out. */
  onResize(isWindow: boolean): void;
}

export interface LayoutWatcher {
  /** Reports the mutations that the browser has not delivered yet. */
  catchUp(): void;
  /** Looks for the boxes whose sizes matter, if elements have come or gone. */
  observeSizes(): void;
}

/** Inline styles that effects write in every frame, and ours during a glide. None of them moves a box. */
const PAINT =
  /(^|;)\s*(transform|translate|rotate|scale|opacity|filter|clip-path|(background-)?color|pointer-events|scroll-behavior)\s*:[^;]*/g;

const layoutPart = (style: string | null): string => (style ?? '').replace(PAINT, '').replace(/[;\s]/g, '');

function isRepaint({ attributeName, oldValue, target }: MutationRecord): boolean {
  // SVG shapes have no offsets, so they are measured where they are drawn.
  if (attributeName !== 'style' || !('offsetTop' in target)) return false;
  const now = layoutPart((target as HTMLElement).getAttribute('style'));
  if (layoutPart(oldValue) === now) return true;
  // The first write also respells what the markup had, such as its colours.
  const { style } = document.createElement('p');
  style.cssText = oldValue!;
  return layoutPart(style.cssText) === now;
}

/** Listens for every sign that the layout has changed. It measures nothing. */
export function watchLayout(page: Page, cleanup: Cleanup, signs: LayoutSigns): LayoutWatcher {
  const { view, element } = page;
  const document = element.ownerDocument;
  const sizes = view.ResizeObserver && new view.ResizeObserver(() => signs.onResize(false));
  const observed = new Set<Element>();
  let isRebuilt = true;

  // A class further out, or a style sheet, can move what is inside an element.
  const concernsPage = (node: Node): boolean =>
    page.isRoot || element.contains(node) || node.contains(element) || document.head.contains(node);

  function onMutations(records: MutationRecord[]): void {
    for (const record of records) {
      if (!concernsPage(record.target)) continue;
      if (isRepaint(record)) {
        signs.onRepaint();
        continue;
      }
      const hasNewChildren = record.type === 'childList';
      isRebuilt ||= hasNewChildren;
      // Rows and counters change in every frame, and seldom lock the page. The next look at it will do for them.
      if (record.type === 'attributes') page.forgetLocks();
      signs.onChange(record.target, hasNewChildren);
    }
  }
  const mutations = observeMutations(page, cleanup, onMutations);

  // Content can outgrow a box of fixed height, as with `html { height: 100% }`, so look inside those too.
  function observeSizes(): void {
    if (!isRebuilt || !sizes) return;
    isRebuilt = false;
    const boxes = new Set<Element>([element]);
    for (const box of boxes) {
      const { clientHeight } = box;
      const isWrapper =
        box === element ||
        box === document.body ||
        box.scrollHeight > clientHeight ||
        clientHeight === page.viewport.y;
      if (isWrapper) for (const child of box.children) boxes.add(child);
    }
    for (const box of observed) {
      if (boxes.delete(box)) continue;
      observed.delete(box);
      sizes.unobserve(box);
    }
    for (const box of boxes) {
      observed.add(box);
      sizes.observe(box, { box: 'border-box' });
    }
  }

  if (document.fonts) cleanup.listen(document.fonts, 'loadingdone', () => signs.onChange());
  cleanup.listen(view, 'resize', () => signs.onResize(true));
  for (const type of ['load', 'transitionend', 'animationend', 'change']) {
    const options = { capture: true, passive: true };
    cleanup.listen(element, type, ({ target }) => signs.onChange(target as Node), options);
  }
  cleanup.add(() => sizes?.disconnect());
  observeSizes();
  return { observeSizes, catchUp: () => onMutations(mutations.takeRecords()) };
}
