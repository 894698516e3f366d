import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classifyMove } from '../../../src/page/sync/position/classifyMove';
import { whyMoved } from '../../../src/page/sync/position/whyMoved';

const anchorMove = (moved, more = {}) => ({
  moved,
  alsoMoved: [],
  isResized: false,
  isContent: true,
  ...more,
});

/** A page of 10,000 px whose reader was at 1,000, with one element in view that has not moved. */
const evidenceOf = (given) => ({
  from: 1000,
  to: 1000,
  earlier: 1000,
  viewport: 600,
  limit: 9400 + (given.growth ?? 0),
  lastLimit: 9400,
  growth: 0,
  anchorMoves: [anchorMove(0)],
  isReplaced: false,
  isSamePage: true,
  isGliding: false,
  isRecycling: false,
  pendingShifts: [],
  ...given,
});

function stateOf(given, more = {}) {
  const evidence = evidenceOf(given);
  return {
    axis: 'y' as const,
    scrollsAcross: false,
    from: { x: 0, y: evidence.from },
    to: { x: 0, y: evidence.to },
    limit: { x: 500, y: evidence.limit },
    endSlack: 1,
    change: evidence.growth ? ('elements' as const) : ('nothing' as const),
    hasThawed: false,
    hasSnap: false,
    evidence,
    ...more,
  };
}

const NEW_PAGE = { anchorMoves: [anchorMove(NaN)], isReplaced: true, isSamePage: false };

// prettier-ignore
describe('why the page moved', () => {
  test.each([
    ['it did not', { growth: 300 }, 'none', 0],
    ['nothing in view moved', { to: 1120 }, 'scroll', 0],
    ['what is in view moved by the jump', { to: 1300, growth: 300, anchorMoves: [anchorMove(300)] }, 'anchoring', 300],
    ['it did, but for rounding', { to: 1301.5, anchorMoves: [anchorMove(300)] }, 'anchoring', 300],
    ['a row moved by its transform', { to: 1040, growth: 40, anchorMoves: [anchorMove(0, { alsoMoved: [40] })] }, 'anchoring', 40],
    ['the page grew below by just the jump', { to: 1300, growth: 300 }, 'scroll', 0],
    ['only the total is left to go by', { to: 1300, growth: 300, anchorMoves: [] }, 'anchoring', 300],
    ['the end of the page came up', { from: 9400, to: 9000, growth: -400 }, 'anchoring', 0],
    ['the URL bar went, at the end', { from: 9400, to: 9344, limit: 9344 }, 'anchoring', 0],
    ['someone scrolled while the content shifted', { to: 1400, growth: 300, anchorMoves: [anchorMove(300)] }, 'scroll', 300],
  ])('%s', (_, given, name, shift) => {
    for (const isGliding of [false, true]) {
      expect(whyMoved(evidenceOf({ ...given, isGliding }))).toEqual({ name, shift });
    }
  });

  test.each([
    ['lateCorrection', 'a list makes up for a shift a frame late', { to: 1150, pendingShifts: [150] }, 150],
    ['lateCorrection', 'it starts from before our last write', { earlier: 940, to: 1090, anchorMoves: [anchorMove(150)] }, 150],
    ['rounding', 'the page is put on a whole pixel', { from: 1000.5, to: 1001 }, 0.5],
    ['rearrangedView', 'what is in view moved unevenly', { to: 1090, anchorMoves: [anchorMove(40), anchorMove(200)] }, 90],
    ['rearrangedView', 'it changed size', { to: 1090, anchorMoves: [anchorMove(40, { isResized: true })] }, 90],
    ['rearrangedView', 'part of it is gone', { to: 2500, anchorMoves: [anchorMove(NaN), anchorMove(40)] }, 1500],
    ['rearrangedView', 'most of it was sent far away', { to: 656, anchorMoves: [anchorMove(0), anchorMove(2608), anchorMove(4218)] }, -344],
    ['rearrangedView', 'all of it is gone, but not its neighbours', { to: 300, ...NEW_PAGE, isSamePage: true }, -700],
    ['rearrangedView', 'it went near the top, which cut the jump short', { from: 150, to: 0, growth: -270, anchorMoves: [anchorMove(NaN)] }, -150],
    ['earlyCorrection', 'a list scrolls before it moves its rows', { to: 1150, isRecycling: true }, 150],
    ['partialCorrection', 'the browser makes up for one of two rows', { to: 752, growth: 344, isRecycling: true, anchorMoves: [anchorMove(344)] }, -248],
  ])('%s keeps a glide going, and only a glide: %s', (name, _, given, shift) => {
    expect(whyMoved(evidenceOf({ ...given, isGliding: true }))).toEqual({ name, shift });
    expect(whyMoved(evidenceOf(given)).name).toBe('scroll');
  });

  test.each([
    ['it is not the shift that waits', { to: 1400, pendingShifts: [150] }],
    ['the view moved as one, by something else', { to: 1090, anchorMoves: [anchorMove(40), anchorMove(40)] }],
    ['a part of the view stayed', { to: 1090, anchorMoves: [anchorMove(0), anchorMove(NaN)] }],
    ['it is far, in a view that reflowed', { to: 3500, anchorMoves: [anchorMove(40), anchorMove(200)] }],
    ['it is very far, in a view that is torn', { to: 4000, anchorMoves: [anchorMove(NaN), anchorMove(40)] }],
    ['it goes to the top', { to: 0, isRecycling: true, anchorMoves: [anchorMove(NaN), anchorMove(40)] }],
    ['it goes there under a header that stays', { from: 50, to: 0, growth: -500, anchorMoves: [anchorMove(0), anchorMove(NaN), anchorMove(NaN)] }],
    ['it is on a new page', { to: 1100, isRecycling: true, ...NEW_PAGE }],
    ['rows came only below the view', { to: 1100, growth: 300, isRecycling: true }],
    ['rows moved the view, but it is far', { to: 4000, growth: 344, isRecycling: true, anchorMoves: [anchorMove(344)] }],
    ['it is too far for a list to correct', { to: 1400, isRecycling: true }],
  ])('no rule excuses a jump if %s', (_, given) => {
    expect(whyMoved(evidenceOf({ ...given, isGliding: true })).name).toBe('scroll');
  });
});

// prettier-ignore
describe('the move', () => {
  const y = (length) => ({ x: 0, y: length });
  const ACROSS = { to: { x: 80, y: 1000 } };

  test.each([
    ['nothing happened', {}, {}, { reader: 'stayed', shift: y(0), change: 'nothing' }],
    ['a scroll', { to: 1120 }, {}, { reader: 'scrolled', position: y(1120), shift: y(0), change: 'nothing' }],
    ['a long one, on the same page', { to: 8000 }, {}, { reader: 'scrolled', change: 'nothing' }],
    ['one to a fraction short of the end', { to: 9399.5 }, {}, { position: y(9400) }],
    ['a shift makes elements stale', { to: 1300, anchorMoves: [anchorMove(300)] }, {}, { reader: 'stayed', shift: y(300), change: 'elements', drift: 300 }],
    ['a glide keeps its fraction', { to: 1301, isGliding: true, anchorMoves: [anchorMove(300.4)] }, {}, { shift: y(300.4) }],
    ['a page at rest takes the whole jump', { to: 1301, anchorMoves: [anchorMove(300.4)] }, {}, { shift: y(301) }],
    ['a scroll and a shift at once', { to: 1400, growth: 300, anchorMoves: [anchorMove(300)] }, {}, { reader: 'scrolled', shift: y(300) }],
    ['a leap to a new page', { to: 0, ...NEW_PAGE }, {}, { reader: 'leapt', position: y(0), change: 'everything' }],
    ['a step past the old end', { from: 9300, to: 9500, growth: 2000 }, {}, { reader: 'leapt' }],
    ['one that a shift would put before the start', { from: 0, to: 220, growth: 410, anchorMoves: [anchorMove(410)] }, {}, { reader: 'leapt', position: y(220) }],
    ['a scroll across the axis', {}, ACROSS, { reader: 'scrolled' }],
    ['one during a glide', { isGliding: true }, ACROSS, { reader: 'stayed', shift: { x: 80, y: 0 } }],
    ['one during a glide along both', { isGliding: true }, { ...ACROSS, scrollsAcross: true }, { reader: 'scrolled' }],
    ['the page got narrower', {}, { from: { x: 900, y: 1000 }, to: { x: 500, y: 1000 } }, { reader: 'stayed' }],
    ['the end of a lock', {}, { hasThawed: true }, { reader: 'stayed', change: 'everything' }],
    ['the end of one that may have stopped a snap', {}, { hasThawed: true, hasSnap: true }, { reader: 'scrolled' }],
    ['a shift with no jump waits for one', { growth: 150, anchorMoves: [anchorMove(150)] }, {}, { pendingShifts: [150] }],
    ['it goes on waiting in a glide', { isGliding: true, pendingShifts: [150] }, {}, { pendingShifts: [150] }],
    ['but not at rest', { pendingShifts: [150] }, {}, { pendingShifts: [] }],
    ['nor after a jump', { to: 1150, isGliding: true, pendingShifts: [150] }, {}, { pendingShifts: [] }],
  ])('%s', (_, evidence, more, move) => {
    expect(classifyMove(stateOf(evidence, more))).toMatchObject(move);
  });
});

test('a jump that any anchorMove vouches for is never a scroll, whatever the others say', () => {
  const shift = fc.integer({ min: -900, max: 5000 });
  const others = fc.array(fc.oneof(shift, fc.constant(NaN)));
  const holds = fc.property(shift.filter(Boolean), others, fc.boolean(), (jump, moves, isGliding) => {
    const anchorMoves = [...moves, jump].map((moved) => anchorMove(moved));
    const move = classifyMove(stateOf({ to: 1000 + jump, anchorMoves, isGliding }));
    expect([move.reader, move.shift.y]).toEqual(['stayed', jump]);
  });
  fc.assert(holds, { seed: 1 });
});
