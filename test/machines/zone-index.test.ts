import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyZoneIndex, reindex, sweepTo } from '../../src/machines/zoneIndex';

// Few values, so that edges often tie.
const place = fc.integer({ min: 0, max: 6 });
const id = fc.integer({ min: 0, max: 9 }).map((number) => `zone-${number}`);
const change = fc.record({
  zones: fc.array(fc.record({ id, axis: fc.constantFrom('x', 'y'), from: place, to: place })),
  remove: fc.array(id, { maxLength: 3 }),
  at: fc.record({ x: place, y: place }),
});

test('an index that has been changed, or is used a second time, answers as one that is built afresh', () => {
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      let index = emptyZoneIndex({ x: 0, y: 0 });
      for (const { zones, remove, at } of changes) {
        const saved = JSON.parse(JSON.stringify(index));
        const result = reindex(index, zones, remove, at);
        expect(result).toEqual(reindex(saved, zones, remove, at));
        expect(result).toEqual(reindex(index, zones, remove, at));
        [index] = result;
        for (const end of [-1, 7]) {
          const to = { x: end, y: end };
          expect(sweepTo(index, to)).toEqual(sweepTo(JSON.parse(JSON.stringify(index)), to));
        }
      }
    }),
  );
});

test('adding a zone tells none of the zones that the position is inside', () => {
  const at = { x: 0, y: 50 };
  const zone = (name) => ({ id: `zone-${name}`, axis: 'y' as const, from: 0, to: 100 });
  const [first] = reindex(emptyZoneIndex(at), [zone('a')], [], at);
  const [{ touched, inside }] = reindex(first, [zone('b')], [], at);
  expect(new Set(touched.map(({ id }) => id))).toEqual(new Set(['zone-b']));
  expect(inside).toEqual([zone('a'), zone('b')]);
});
