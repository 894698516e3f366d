// CSS's `animation-range`, for the positions at which an element crosses the viewport.

/** The positions at which the element's start and end meet the far side of the viewport, and the near side. */
export interface Crossings {
  startEnters: number;
  endEnters: number;
  startExits: number;
  endExits: number;
}

const containFrom = (at: Crossings): number => Math.min(at.endEnters, at.startExits);
const containTo = (at: Crossings): number => Math.max(at.endEnters, at.startExits);

const RANGES: Record<string, (at: Crossings) => [from: number, to: number]> = {
  cover: (at) => [at.startEnters, at.endExits],
  contain: (at) => [containFrom(at), containTo(at)],
  entry: (at) => [at.startEnters, containFrom(at)],
  exit: (at) => [containTo(at), at.endExits],
  'entry-crossing': (at) => [at.startEnters, at.endEnters],
  'exit-crossing': (at) => [at.startExits, at.endExits],
};

/** One end of a range: a length into a named range, in which a percentage is a share of that. */
export interface RangePoint {
  name: string;
  offset: string;
}

/** The two ends of a value such as `'entry 20% cover 60%'`, with what CSS fills in. Nothing, if it is not one. */
export function parseRange(text: string, isLength: (word: string) => boolean): RangePoint[] | undefined {
  const words = text.trim().split(/\s+/);
  const isOffset = (word = ''): boolean => word === '0' || isLength(word);
  const isName = (word = ''): boolean => Object.hasOwn(RANGES, word);

  function takePoint(defaultOffset: string): RangePoint | undefined {
    const word = words.shift()!;
    if (word === 'normal') return { name: 'cover', offset: defaultOffset };
    if (isOffset(word)) return { name: 'cover', offset: word };
    if (isName(word)) return { name: word, offset: isOffset(words[0]) ? words.shift()! : defaultOffset };
  }

  const start = takePoint('0%');
  if (!start) return;
  const end = words.length ? takePoint('100%') : { name: start.name, offset: '100%' };
  if (end && !words.length) return [start, end];
}

export const namedRange = (name: string, crossings: Crossings): [from: number, to: number] =>
  RANGES[name]!(crossings);
