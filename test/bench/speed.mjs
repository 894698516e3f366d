import { openStage } from './stage.mjs';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const FRAMES = Number(process.env.BENCH_FRAMES ?? 300);
const WARM_UP_FRAMES = Math.ceil(FRAMES * 0.4);
const RESTING_PLACE = 3000;

const taskPerFrame = ({ frames }) => frames.task / FRAMES;
const scriptPerFrame = ({ frames }) => frames.script / FRAMES;

const cards = (name, settings) => ({
  name,
  page: { kind: 'cards', ...settings },
  read: taskPerFrame,
  contenders: { ours: 'ours', peer: 'peer', bare: 'bare' },
});

const column = (name, count, contenders, read = scriptPerFrame) => ({
  name,
  page: { kind: 'column', count },
  read,
  contenders: { ours: 'ours', peer: 'peer', ...contenders },
});

/** `page` goes to pages.mjs. `contenders` says who, of contenders.mjs, fills each cell. */
const ROWS = [
  cards('300 cards, scrolling', { count: 300 }),
  cards('300 scrubbed cards, scrolling', { count: 300, isScrubbed: true }),
  cards('300 cards, scrolling, with a live counter', { count: 300, activity: 'counter' }),
  cards('3,000 cards, scrolling, with a live counter', { count: 3000, activity: 'counter' }),
  cards('300 cards at rest, with a moving cursor', { count: 300, activity: 'cursor', isAtRest: true }),
  column('script in a frame, no zones', 0, { bare: 'bare' }),
  column('script in a frame, 1,000 zones', 1000),
  column('script in a frame, 1,000 zones, `ScrollProvider`', 1000, { ours: 'provider', core: 'ours' }),
  column('script in a frame, 1,000 zones, `useZone`', 1000, { ours: 'hooks', core: 'ours' }),
  column('script in a frame, 10,000 zones', 10_000),
  column('setting up 10,000 zones', 10_000, {}, ({ setUp }) => setUp.script),
];

async function runOnce(browser, settings, contender) {
  const { isAtRest = false } = settings;
  const { page, call, time } = await openStage(browser, settings);
  const readTop = () => page.evaluate('scrollY');
  await call('start', contender);
  const setUp = await time('setUp');
  if (isAtRest) await page.evaluate(`scrollTo(0, ${RESTING_PLACE})`);
  await call('runFrames', WARM_UP_FRAMES, isAtRest);
  const from = await readTop();
  const frames = await time('runFrames', FRAMES, isAtRest);
  const to = await readTop();

  const fail = (what) => new Error(`${contender} ${what} on the page ${JSON.stringify(settings)}.`);
  if (isAtRest ? to !== RESTING_PLACE : to - from < 10 * FRAMES) throw fail(`went from ${from} to ${to} px`);
  if (contender !== 'bare' && !(await call('isRight', FRAMES))) throw fail("did not do its zones' work");
  await page.context().close();
  return { setUp, frames };
}

/** The contenders take turns, in the opposite order every other round. */
async function runRounds(browser, settings, contenders) {
  const runs = Object.fromEntries(contenders.map((contender) => [contender, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of round % 2 ? contenders.toReversed() : contenders) {
      runs[contender].push(await runOnce(browser, settings, contender));
    }
  }
  return runs;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const show = (time) => time && `${time.toFixed(time < 100 ? 2 : 0)} ms`;

function toCells({ name, read, contenders }, runs) {
  const timeOf = (cell) => contenders[cell] && median(runs[contenders[cell]].map(read));
  const [ours, peer, bare, core] = ['ours', 'peer', 'bare', 'core'].map(timeOf);
  const besideCore = core ? ` (${(ours / core).toFixed(2)}× \`createScroller\`)` : '';
  return { name, ours: show(ours) + besideCore, peer: show(peer), bare: show(bare), ratio: ours / peer };
}

export async function* measureSpeed(browser, isWanted) {
  const wanted = ROWS.filter(({ name }) => isWanted(name));
  const keyOf = ({ page }) => JSON.stringify(page);
  // Rows about the same page share their runs.
  for (const key of new Set(wanted.map(keyOf))) {
    const rows = wanted.filter((row) => keyOf(row) === key);
    const contenders = new Set(rows.flatMap((row) => Object.values(row.contenders)));
    const runs = await runRounds(browser, rows[0].page, [...contenders]);
    for (const row of rows) yield toCells(row, runs);
  }
}
