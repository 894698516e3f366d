import { scrollMachine } from 'scroll-statechart';
import { expect, test } from 'vitest';
import { startChart } from './chart';

const MOMENTUM = { momentum: true };

/** Ways into each state. The chart starts in smooth mode, at 4,000. */
const SITUATIONS = {
  idle: {
    'at rest': (chart) => chart,
    "in a used-up tail of the browser's": (chart) =>
      chart.wheel(30, { native: true }).goTo(100, { animated: false }),
    'with a gesture still open': (chart) => chart.wheel(30).goTo(4000, { animated: false }),
  },
  'user-scrolling': {
    'by the wheel': (chart) => chart.wheel(30),
    'by a finger': (chart) => chart.drag(30, 5),
  },
  inertial: {
    'in a tail': (chart) => chart.wheel(30, MOMENTUM),
    "in the browser's own fling": (chart) => chart.drag(30, 5, { native: true }).pageAt(4150).now('release'),
  },
  'animating-goTo': {
    'on its way': (chart) => chart.goTo(9000),
    'turning to a large slide': (chart) =>
      chart.snap('page', [4000, 5000], { spans: [[5000, 6000]] }).input('key', 40),
    locked: (chart) => chart.goTo(9000, { lock: true }),
    "during the browser's own fling": (chart) =>
      chart.drag(30, 5, { native: true }).now('release').goTo(9000),
  },
  disabled: { disabled: (chart) => chart.send({ type: 'disable' }) },
};

const PAGES = [0, 4000, 8000];
const layout = (fields) => (chart) => chart.send({ type: 'layout', ...fields });
const zones = [{ id: 'zone-1', axis: 'y', from: 0, to: 9000 }];

/** Each is tried in every situation, with the states that it may lead to; by default, the same one. */
const HAPPENINGS = {
  'bad input': [(chart) => chart.wheel(NaN)],
  'a bad goTo': [(chart) => chart.goTo(NaN)],
  'tiny input': [(chart) => chart.wheel(0.01)],
  'a frame': [(chart) => chart.wait(17)],
  'new options': [(chart) => chart.configure({ lerp: 0.2 })],
  'a new layout': [layout({ viewport: { x: 800, y: 600 } })],
  'a frame with a zone': [(chart) => chart.send({ type: 'zones', zones }).wait(17)],
  'a jump over a seam': [
    (chart) => chart.configure({ loop: true, range: [0, 5000] }).goTo(0, { animated: false }),
    ['idle'],
  ],
  'a key': [(chart) => chart.input('key', 40), ['user-scrolling']],
  momentum: [(chart) => chart.wheel(20, MOMENTUM), ['inertial', 'user-scrolling']],
  'a press': [(chart) => chart.now('press'), ['user-scrolling']],
  'a release': [(chart) => chart.now('release'), ['inertial']],
  'a small scroll of the page': [(chart) => chart.pageAt(chart.y + 10), ['user-scrolling']],
  'a goTo': [(chart) => chart.goTo(100), ['animating-goTo']],
  'a page turn': [(chart) => chart.snap('page', PAGES).input('key', -40), ['animating-goTo']],
  'input with no page to turn to': [(chart) => chart.snap('page', []).input('key', 40)],
  'the rest of a used-up gesture': [
    (chart) => chart.wheel(20, MOMENTUM).pageAt(0).wheel(19, MOMENTUM),
    ['user-scrolling', 'inertial'],
  ],
  'a used-up finger that the browser flings': [
    (chart) => {
      chart.goTo(4000, { animated: false }).drag(30, 5, { native: true }).goTo(0, { animated: false });
      return chart.pageAt(10).now('release').input('touch', 30);
    },
    ['inertial'],
  ],
  'a tail after enable': [
    (chart) =>
      chart.send({ type: 'disable' }).wheel(20, MOMENTUM).send({ type: 'enable' }).wheel(19, MOMENTUM),
    ['idle'],
  ],
  silence: [(chart) => chart.now('release').rest(), ['idle']],
  'silence with snap points': [(chart) => chart.snap('mandatory', PAGES).now('release').rest(), ['idle']],
  'two decks': [
    (chart) =>
      chart
        .send({ type: 'snap', id: 1, snap: { type: 'page', axis: 'y', points: [0], within: true } })
        .send({ type: 'snap', id: 2, snap: { type: 'page', axis: 'y', points: [9000], within: true } })
        .goTo(9000),
    ['animating-goTo'],
  ],
  'a click': [(chart) => chart.send({ type: 'click' }), ['idle']],
  stop: [(chart) => chart.send({ type: 'stop' }), ['idle']],
  disable: [(chart) => chart.send({ type: 'disable' }), ['disabled']],
  'enable between snap points': [
    (chart) => chart.send({ type: 'disable' }).snap('page', [0, 9999]).send({ type: 'enable' }),
    ['animating-goTo'],
  ],
  'a malformed release': [(chart) => chart.send({ type: 'release', time: NaN })],
  enable: [(chart) => chart.send({ type: 'enable' }), ['idle']],
};

function transitionsOf(node) {
  const own = [...[...node.transitions.values()].flat(), ...(node.always ?? [])];
  return own.concat(Object.values(node.states).flatMap(transitionsOf));
}

const label = ({ source, eventType, guard, target }) =>
  `${source.key}: ${eventType || 'always'} [${guard ?? ''}] -> ${target?.[0].key ?? ''}`;

test('the chart has exactly five states, and starts in idle', () => {
  expect(Object.keys(scrollMachine.states)).toEqual(Object.keys(SITUATIONS));
  expect(startChart().state).toBe('idle');
});

test('every guard and action has a name', () => {
  const parts = transitionsOf(scrollMachine.root).flatMap(({ guard, actions }) =>
    [guard ?? [], actions].flat(),
  );
  expect(parts.filter((part) => typeof part !== 'string')).toEqual([]);
});

test('every transition is taken, each guarded branch included', () => {
  const untaken = new Set(transitionsOf(scrollMachine.root));
  const inspect = ({ _transitions = [] }) => _transitions.forEach((transition) => untaken.delete(transition));
  expect(untaken.size).toBeGreaterThan(0);

  for (const [state, situations] of Object.entries(SITUATIONS)) {
    for (const [situation, enter] of Object.entries(situations)) {
      for (const [happening, [happen, leadsTo = []]] of Object.entries(HAPPENINGS)) {
        const chart = enter(startChart({ mode: 'smooth', start: 4000 }, { inspect }));
        expect(chart.state, situation).toBe(state);
        expect([state, ...leadsTo], `${happening}, in ${state} ${situation}`).toContain(happen(chart).state);
      }
    }
  }
  expect([...untaken].map(label)).toEqual([]);
});
