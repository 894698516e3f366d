import { readFileSync } from 'node:fs';
import { createScroller, record, replay } from 'scroll-statechart';
import { expect, test } from 'vitest';

// Users hold files like this one. Never write it again to make a test pass: add a migration.
const read = (name) => readFileSync(new URL(`version-1/${name}`, import.meta.url), 'utf8');
const FILE = read('recording.json');

test('the version 1 file replays to the states, positions and zones of its live run', () => {
  const lines = [...replay(FILE)].map(({ event, snapshot: { value, context }, zones }) => {
    const { x, y } = context.position;
    const states = Object.values(zones).map(({ state, progress }) => `${state}:${progress.toFixed(3)}`);
    return [event.type, value, x.toFixed(3), y.toFixed(3), ...states].join(' ');
  });
  expect(lines).toEqual(read('expected.txt').trim().split(/\r?\n/));
});

const MIGRATE =
  'The context no longer has the fields that saved recordings have. Store the change in startShape.ts, ' +
  'and add a migration for older files: see "Changing the format" in docs/recordings.md';

const namesIn = (context) =>
  [
    ...Object.keys(context),
    ...['options', 'gesture', 'frame', 'glide'].flatMap((part) =>
      Object.keys(context[part]).map((name) => `${part}.${name}`),
    ),
  ].sort();

test('the context has the fields that a recording stores, and those that it derives', () => {
  const scroller = createScroller({ mode: 'virtual', autoUpdate: false });
  scroller.actor.send({ type: 'input', source: 'wheel', time: 0, delta: { x: 0, y: 10 } });
  scroller.goTo(100, { duration: 100, easing: (time) => time });
  const saved = namesIn(JSON.parse(FILE).start.context);
  expect(namesIn(scroller.actor.getSnapshot().context), MIGRATE).toEqual(
    [...saved, 'progress', 'range'].sort(),
  );
  expect(namesIn(record(scroller).stop().start.context), MIGRATE).toEqual(saved);
});
