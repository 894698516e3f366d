import fc from 'fast-check';

/** To hunt for bugs: `RUNS=20000 SEED=7 npx vitest run properties`. */
export const runs = (numRuns: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? numRuns),
});

const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const of = fc.constantFrom;
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

// Round numbers meet each other, so that positions land exactly on edges, points and the range's ends.
const place = weighted(
  [6, fc.integer({ min: -2, max: 12 }).map((n) => n * 100)],
  [3, fc.integer({ min: -2000, max: 15_000 }).map((n) => n / 7)],
  [1, of(-0, 0.001, 1e9, -1e9, 1e15)],
);
const step = weighted(
  [5, of(0, 0.04, 3, -3, 40, 100, -100, 120)],
  [3, fc.integer({ min: -90, max: 90 })],
  [1, place],
);
const vectorOf = (part) => some({ x: fc.oneof(of(0), part), y: part }, ['x', 'y']);
const size = vectorOf(of(0, 300, 600, 1000, 5000));
const point = fc.oneof(place, vectorOf(place), some({ x: place }, ['x']));
const span = fc.oneof(
  fc.tuple(place, place).map((ends) => ends.sort((a, b) => a - b)),
  of([0, 1000], [0, 1], [0, Infinity], [-Infinity, Infinity]),
);
const flag = fc.boolean();
const rarely = weighted([4, of(false)], [1, of(true)]);
const lerp = of(0.05, 0.1, 0.5, 1);
const pace = { lerp, duration: of(0, 1, 100, 700), easing: of([0, 1], [0, -0.4, 1.5, 1], [0.5, 0.5]) };
const points = fc.array(place, { maxLength: 5 }).map((list) => list.sort((a, b) => a - b));
const spans = fc.array(
  fc.tuple(place, place).map((ends) => ends.sort((a, b) => a - b)),
  { maxLength: 2 },
);
const zoneId = of('zone-1', 'zone-2', 'zone-3', 'zone-4 named');
const zones = fc.array(
  some({ id: zoneId, axis: of('y', 'y', 'x'), from: place, to: place }, ['id', 'axis', 'from', 'to']),
  { maxLength: 3 },
);

const OPTIONS = {
  mode: of('virtual', 'smooth', 'native'),
  axis: of('y', 'y', 'x', 'both'),
  range: fc.oneof(span, some({ x: span, y: span }, ['y'])),
  start: point,
  lerp,
  touchLerp: lerp,
  ignoreMomentum: rarely,
  listenOnly: rarely,
  loop: rarely,
  samples: of(4, 8, 30),
  deltaThreshold: of(0, 0.015, 1),
  minDelta: of(0, 0.1, 10),
  resetTime: of(0, 50, 200),
  dragThreshold: of(0, 8),
};
/** `createScroller` refuses a loop that has no two ends. */
export const options = some(OPTIONS).map((given) =>
  given.loop && given.mode !== 'smooth' ? { ...given, mode: 'virtual', range: [0, 1000] } : given,
);
const changes = fc
  .tuple(some(OPTIONS), fc.subarray(Object.keys(OPTIONS), { maxLength: 3 }))
  .map(([values, names]) => Object.fromEntries(names.map((name) => [name, values[name]])));

const event = (type, fields = {}, required = []) =>
  some({ type: of(type), ...fields }, ['type', ...required]);
const source = of('wheel', 'wheel', 'wheel', 'touch', 'touch', 'key', 'scrollbar', 'drag', 'custom');
const delta = vectorOf(step);
const unusual = {
  move: delta,
  momentum: flag,
  native: rarely,
  repeat: flag,
  toEdge: rarely,
  late: of(60, 300),
};

const wellFormed = weighted(
  [8, event('input', { source, delta }, ['source', 'delta'])],
  [4, event('input', { source, delta, ...unusual }, ['source', 'delta'])],
  [10, event('tick')],
  [2, event('press')],
  [2, event('release', { cancelled: rarely, likeBrowser: flag })],
  [2, event('scroll', { position: vectorOf(place) }, ['position'])],
  [3, event('goTo', { to: point, animated: flag, lock: rarely, direction: of(0, 1, -1), ...pace }, ['to'])],
  [1, event('layout', { viewport: size, limit: size, reducedMotion: rarely, frozen: rarely, zones })],
  [1, event('layout', { position: vectorOf(place), shift: delta, destination: point, points, spans })],
  [1, event('layout', { scrolled: vectorOf(place), limit: size, zones }, ['scrolled'])],
  [
    1,
    event('layout', {
      snaps: fc.array(some({ id: of(1, 2), points, spans }, ['id', 'points']), { maxLength: 2 }),
      typing: rarely,
    }),
  ],
  [3, event('zones', { zones, remove: fc.array(zoneId, { maxLength: 1 }) }, ['zones'])],
  [2, event('configure', { options: changes }, ['options'])],
  [
    2,
    event('snap', {
      id: of(1, 2, 3),
      snap: some(
        {
          type: of('page', 'mandatory', 'proximity'),
          axis: of('y', 'y', 'x'),
          points,
          spans,
          within: flag,
          ...pace,
        },
        ['type', 'axis', 'points'],
      ),
    }),
  ],
  [1, event('disable', { lock: flag })],
  [2, event('enable')],
  [1, event('click')],
  [1, event('stop')],
);

const junk = of(
  NaN,
  Infinity,
  -Infinity,
  1e300,
  -1,
  0,
  null,
  undefined,
  'text',
  '',
  true,
  [],
  [NaN],
  {},
  { x: NaN, y: 0 },
);

/** `value` with one of its parts, at any depth, replaced by `replacement`. */
export function spoil(value, [pick, ...picks], replacement) {
  const keys = value && typeof value === 'object' ? Object.keys(value) : [];
  if (pick === undefined || !keys.length) return replacement;
  const key = keys[pick % keys.length];
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: spoil(value[key], picks, replacement),
  });
}

export const damage = fc.tuple(fc.array(fc.nat(100), { minLength: 1, maxLength: 4 }), junk);
const gap = weighted([12, of(0, 4, 8, 16, 17)], [3, of(60, 250, 450)], [1, of(5000, -30)]);

/** Events in the order of their times, but for a few. Each goTo has its index as its id. */
function sequences(harm) {
  return fc.array(fc.tuple(wellFormed, gap, harm), { maxLength: 60, size: 'max' }).map((steps) => {
    let time = 0;
    return steps.map(([{ type, ...fields }, pause, harmed], id) => {
      const timed = { ...fields, time: (time += pause) };
      return { ...(harmed ? spoil(timed, ...harmed) : timed), type, ...(type === 'goTo' && { id }) };
    });
  });
}

export const events = sequences(of(null));
export const eventsWithJunk = sequences(weighted([4, of(null)], [1, damage]));
