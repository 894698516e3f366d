import { createCleanup } from '../common/cleanup';
import { unobserved } from './mutations';
import { overrideStyle } from './overrideStyle';

/** Sticky elements report where they are stuck; this measures them where they belong. */
export function whileUnstuck<Result>(elements: readonly Element[], measure: () => Result): Result {
  const seen = new Set<Element>();
  const sticky: Element[] = [];
  for (let node of elements as (Element | null)[]) {
    for (; node && !seen.has(node); node = node.parentElement) {
      seen.add(node);
      if (getComputedStyle(node).position === 'sticky') sticky.push(node);
    }
  }
  if (!sticky.length) return measure();
  return unobserved(() => {
    const cleanup = createCleanup();
    for (const node of sticky) {
      for (const side of ['top', 'right', 'bottom', 'left']) cleanup.add(overrideStyle(node, side, 'auto'));
    }
    const result = measure();
    cleanup.run();
    return result;
  });
}
