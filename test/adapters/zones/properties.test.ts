// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jump, useRig } from '../rig';

const { create, frames, settle } = useRig();

// A coarse grid, so that edges and positions often coincide.
const tenths = fc.integer({ min: 0, max: 10 });
const plain = fc.oneof(
  fc.record({ kind: fc.constantFrom('jump', 'glide', 'range', 'remove', 'frames'), amount: tenths }),
  fc.record({ kind: fc.constantFrom('jump', 'disable', 'enable'), amount: tenths }),
  fc.record({
    kind: fc.constant('add'),
    amount: tenths,
    length: tenths,
    isShare: fc.boolean(),
    once: fc.boolean(),
  }),
);
/** A step can be put off until the next zone callback, and run from inside it. */
const steps = fc.array(fc.tuple(plain, fc.boolean()), { maxLength: 40, size: 'max' });

function play(script) {
  const scroller = create({ range: [0, 1000], lerp: 0.5 });
  const zones = [];
  const putOff = [];

  function add({ amount, length, isShare, once }) {
    const edge = (value) => (isShare ? `${value * 10}%` : value * 100);
    const place = (value) => (isShare ? (value * scroller.range.y[1]) / 10 : value * 100);
    const model = { calls: [], once, isRemoved: false, span: () => [place(amount), place(amount + length)] };
    const note = (call) => () => {
      model.calls.push(model.isRemoved ? 'removed' : call);
      if (putOff.length) run(putOff.shift());
    };
    model.zone = scroller.zone({
      from: edge(amount),
      to: edge(amount + length),
      once,
      onEnter: note('('),
      onLeave: note(')'),
    });
    zones.push(model);
  }

  function run(step) {
    const { kind, amount } = step;
    if (kind === 'add') add(step);
    else if (kind === 'jump') jump(scroller, amount * 100);
    else if (kind === 'glide') scroller.goTo(amount * 100);
    else if (kind === 'range') scroller.configure({ range: [0, amount * 200] });
    else if (kind === 'frames') frames(amount);
    else if (kind !== 'remove') scroller[kind]();
    else if (zones[amount]) Object.assign(zones[amount], { isRemoved: true }).zone.remove();
  }

  for (const [step, isPutOff] of script) {
    if (isPutOff && step.kind !== 'frames') putOff.push(step);
    else run(step);
  }
  putOff.length = 0;
  scroller.enable();
  settle();
  return { scroller, zones };
}

test('under any jumps, additions, removals and ranges, enters and leaves alternate and zones end up right', () => {
  const property = fc.property(steps, (script) => {
    const { scroller, zones } = play(script);
    const { y } = scroller.position;
    const live = [];
    for (const { zone, calls, once, isRemoved, span } of zones) {
      expect(calls.join('')).toMatch(once ? /^(\(\)?)?$/ : /^(\(\))*\(?$/);
      if (isRemoved || (once && calls.length === 2)) continue;
      const [from, to] = span();
      expect(zone.state).toBe(y < from ? 'before' : y < to ? 'inside' : 'after');
      expect(zone.progress).toBeCloseTo(y < from ? 0 : y < to ? (y - from) / (to - from) : 1);
      expect(calls.at(-1) === '(').toBe(zone.state === 'inside');
      live.push(zone.id);
    }
    expect(Object.keys(scroller.actor.getSnapshot().children).sort()).toEqual(live.sort());
    scroller.destroy();
  });
  fc.assert(property, { seed: 20, numRuns: 400 });
});
