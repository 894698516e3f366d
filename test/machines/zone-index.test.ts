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

test('of a long list, each earlier index still has its own zones, whenever it is asked', () => {
  const toZone = ([number, from]) => ({ id: `zone-${number}`, axis: 'y' as const, from, to: from + 30 });
  const number = fc.integer({ min: 0, max: 2100 });
  const anywhere = fc.integer({ min: 0, max: 200 });
  const placing = fc.tuple(number, anywhere);
  const step = fc.record({
    placings: fc.oneof(
      { arbitrary: fc.array(placing, { maxLength: 2 }), weight: 9 },
      { arbitrary: fc.array(placing, { minLength: 40, maxLength: 80 }), weight: 1 },
    ),
    gone: fc.array(number, { maxLength: 2 }),
    y: fc.option(anywhere, { freq: 2 }),
    isAskedAtOnce: fc.option(fc.constant(false), { freq: 8, nil: true }),
  });
  const first = Array.from({ length: 2000 }, (_, each) => toZone([each, each]));

  fc.assert(
    fc.property(fc.array(step, { minLength: 5 }), (steps) => {
      const zones = new Map(first.map((zone) => [zone.id, zone]));
      let at = { x: 0, y: 0 };
      let [index] = reindex(emptyZoneIndex(at), first, [], at);
      const history = steps.map(({ placings, gone, y, isAskedAtOnce }) => {
        const removed = gone.map((each) => `zone-${each}`);
        at = { x: 0, y: y ?? at.y };
        [index] = reindex(index, placings.map(toZone), removed, at);
        for (const zone of placings.map(toZone)) zones.set(zone.id, zone);
        for (const each of removed) zones.delete(each);
        if (isAskedAtOnce) expect(index.list).toHaveLength(zones.size);
        return { index: sweepTo(index, at), list: [...zones.values()] };
      });
      const end = { x: 0, y: 300 };
      const passed = sweepTo(index, end).touched;
      expect(passed).toEqual(sweepTo(JSON.parse(JSON.stringify(index)), end).touched);
      for (const { index, list } of history) {
        expect(JSON.stringify(index.list)).toBe(JSON.stringify(list));
        const inside = list.filter(({ from, to }) => from <= index.at.y && index.at.y < to);
        expect(index.inside.map(({ id }) => id).sort()).toEqual(inside.map(({ id }) => id).sort());
      }
    }),
    { numRuns: 30 },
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
