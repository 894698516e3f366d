/* global bench, addZones */
import { openStage } from './stage.mjs';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const WARM_UP_FRAMES = 120;
const FRAMES = 300;
const FRAME_TARGETS = [
  [0, 1.15],
  [1000, 1],
  [10_000, 0.3],
];
const SETUP_TARGET = 0.5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function runOnce(browser, contender, zones) {
  const { page, time } = await openStage(browser);
  await page.evaluate(
    ([name, count]) => void (window.addZones = bench.CONTENDERS[name](count > 0)),
    [contender, zones],
  );
  const setup = await time(() => page.evaluate((count) => bench.inFrame(() => addZones(count)), zones));
  const turnWheel = (frames) => page.evaluate((count) => bench.turnWheel(count), frames);
  await turnWheel(WARM_UP_FRAMES);
  const frame = (await time(() => turnWheel(FRAMES))) / FRAMES;

  const [top, calls] = await page.evaluate(() => [scrollY, bench.tally.calls]);
  if (top < 10 * FRAMES || (zones && calls < 2 * FRAMES)) {
    throw new Error(`${contender} did not do the work: it is at ${top} px after ${calls} callbacks.`);
  }
  await page.context().close();
  return { setup, frame };
}

export async function* measureSpeed(browser) {
  for (const [zones, most] of FRAME_TARGETS) {
    const runs = { ours: [], peer: [], ...(!zones && { floor: [] }) };
    for (let round = 0; round < ROUNDS; round++) {
      const order = round % 2 ? Object.keys(runs).reverse() : Object.keys(runs);
      for (const contender of order) runs[contender].push(await runOnce(browser, contender, zones));
    }

    function compare(name, field, digits, limit) {
      const [ours, peer, floor] = Object.values(runs).map((list) => median(list.map((run) => run[field])));
      return {
        name,
        ours: `${ours.toFixed(digits)} ms`,
        peer: `${peer.toFixed(digits)} ms${floor ? ` (floor ${floor.toFixed(digits)})` : ''}`,
        ratio: ours / peer,
        target: `at most ${limit}×`,
        isMet: ours / peer <= limit,
      };
    }
    yield compare(`a frame, ${zones ? zones.toLocaleString('en') : 'no'} zones`, 'frame', 2, most);
    if (zones === 10_000) yield compare('setting up 10,000 zones', 'setup', 0, SETUP_TARGET);
  }
}
