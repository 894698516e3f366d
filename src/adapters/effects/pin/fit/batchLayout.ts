/**
 * Work on the page that yields whenever it turns from reading to writing, or back. Each read after a write lays
 * the page out, so all pins take each step together, and many need no more layouts than one.
 */
export type LayoutTask<Result = void> = Generator<void, Result, void>;

export function* together<Result>(all: readonly LayoutTask<Result>[]): LayoutTask<Result[]> {
  const results: Result[] = [];
  const unfinished = new Map(all.entries());
  while (unfinished.size) {
    for (const [index, steps] of unfinished) {
      const step = steps.next();
      if (!step.done) continue;
      results[index] = step.value;
      unfinished.delete(index);
    }
    yield;
  }
  return results;
}

export function finish<Result>(steps: LayoutTask<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
