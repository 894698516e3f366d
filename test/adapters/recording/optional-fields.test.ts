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

test('a version 1 file with several decks, flings, a keyboard and a frozen page opens whole', () => {
  const file = readFileSync(new URL('version-1/decks-on-a-phone.json', import.meta.url), 'utf8');
  expect(parseRecording(file)).toEqual(JSON.parse(file));
  const rests = [...replay(file)].filter(({ snapshot }) => snapshot.value === 'idle');
  expect([...new Set(rests.map(({ snapshot }) => Math.round(snapshot.context.position.y)))]).toEqual([
    0, 1000, 1800, 3029, 5000, 5300,
  ]);
  expect(rests.at(-1).snapshot.context).toMatchObject({ frozen: true, snaps: [{ id: 2 }] });
});
