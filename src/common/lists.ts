/** Whether two lists have the same members in the same order. */
export const areSame = (a: readonly unknown[], b?: readonly unknown[]): boolean =>
  a.length === b?.length && a.every((value, index) => Object.is(value, b[index]));

export const sum = (lengths: readonly number[]): number =>
  lengths.reduce((total, length) => total + length, 0);
