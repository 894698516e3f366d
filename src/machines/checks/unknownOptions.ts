declare const console: { warn(message: string): void };

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** How many letters have to be added, dropped or changed to turn one word into the other. */
function editDistance(a: string, b: string): number {
  let row = [...b, ''].map((_, index) => index);
  for (const letter of a) {
    const next = [row[0]! + 1];
    [...b].forEach((other, index) =>
      next.push(Math.min(row[index]! + +(letter !== other), row[index + 1]! + 1, next[index]! + 1)),
    );
    row = next;
  }
  return row[b.length]!;
}

/** Warns once for each `owner`, since a thousand zones may share one slip. */
export function warnOfUnknown(name: string, known: string[], owner: object): void {
  const [nearest] = known.sort((a, b) => editDistance(name, a) - editDistance(name, b));
  const message = `scroll-statechart: unknown option '${name}'; did you mean '${nearest}'?`;
  const messages = warned.get(owner) ?? new Set();
  if (!messages.has(message)) console.warn(message);
  warned.set(owner, messages.add(message));
}
