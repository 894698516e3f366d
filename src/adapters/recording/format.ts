export const FORMAT = 'scroll-statechart-recording';
export const VERSION = 1;

export const MAX_EVENTS = 500_000;
/** Counted in code units, so that saving a file as UTF-16 does not take it over the limit. */
export const MAX_LENGTH = 64_000_000;

/** `problem` completes "the file …". */
export function refuse(problem: string): never {
  throw new Error(`scroll-statechart: the file ${problem}`);
}
