import { readFileSync } from 'node:fs';
import { parseRecording, replay } from 'scroll-statechart';
import { expect, test } from 'vitest';

// Users hold files like this one. Never write it again to make a test pass.
const FILE = readFileSync(new URL('version-1/deck-in-a-loop.json', import.meta.url), 'utf8');

test('a version 1 file with a loop, a deck, a large slide and a drag opens whole', () => {
  expect(parseRecording(FILE)).toEqual(JSON.parse(FILE));
  const rests = [...replay(FILE)].filter(({ snapshot }) => snapshot.value === 'idle');
  expect([...new Set(rests.map(({ snapshot }) => snapshot.context.position.y))]).toEqual([
    2500, 1000, 1120, 1200, 900,
  ]);
  expect(rests.at(-1).snapshot.context.wrapped).toEqual({ x: 0, y: 3000 });
});
