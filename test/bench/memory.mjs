import { openStage } from './stage.mjs';

/** Until then, compiled code and inline caches add up to 32 kB in a run. */
const WARM_UP_RUNS = 12;

export async function* measureRest(browser, isWanted) {
  const name = 'at rest for 2 s';
  if (!isWanted(name)) return;
  const { page, call, turnWheel } = await openStage(browser, { kind: 'cards', count: 300 });
  await call('start', 'ours', 'smooth');
  await turnWheel(30);
  await page.waitForTimeout(3000);
  await page.evaluate(() => {
    window.requests = 0;
    for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
      const original = window[name];
      window[name] = (...args) => (window.requests++, original(...args));
    }
  });
  await page.waitForTimeout(2000);
  const requests = await page.evaluate(() => window.requests);
  yield { name, cells: { ours: `${requests} frames or timers` } };
  await page.context().close();
}

const notch =
  "document.body.dispatchEvent(new WheelEvent('wheel', { deltaY, bubbles: true, cancelable: true }))";

const WORK = {
  'heap after 1,000 create and destroy cycles': `(async () => {
    for (let cycle = 0, deltaY = 120; cycle < 1000; cycle++) {
      const scroller = bench.createScroller({ mode: 'smooth' });
      for (let from = 0; from < 1000; from += 100) scroller.zone({ from, to: from + 300, onProgress() {} });
      ${notch};
      scroller.goTo(500);
      scroller.update();
      scroller.destroy();
      await null;
    }
  })()`,
  'heap after 100,000 frames': `{
    if (!window.scroller) {
      window.scroller = bench.createScroller({ mode: 'smooth', autoUpdate: false });
      window.time = 0;
      for (let from = 0; from < 100000; from += 100) scroller.zone({ from, to: from + 300, onProgress() {} });
    }
    for (let frame = 0; frame < 100000; frame++) {
      const deltaY = frame % 2000 < 1000 ? 25 : -25;
      ${notch};
      scroller.update((time += 1000 / 60));
    }
  }`,
};

export async function* measureHeap(browser, isWanted) {
  for (const [name, work] of Object.entries(WORK)) {
    if (!isWanted(name)) continue;
    const { page, cdp } = await openStage(browser);
    async function heapAfterWork() {
      await page.evaluate(work);
      await page.evaluate('bench.inFrame(() => {})');
      for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage');
      return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1000;
    }
    // The first runs compile the code.
    let before;
    for (let run = 0; run < WARM_UP_RUNS; run++) before = await heapAfterWork();
    const growth = (await heapAfterWork()) - before;
    const ours = `${growth < 0 ? '' : '+'}${growth.toFixed(0)} kB`;
    yield { name, cells: { ours } };
    await page.context().close();
  }
}
