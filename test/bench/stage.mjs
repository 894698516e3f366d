import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('in-page.mjs', import.meta.url))],
  bundle: true,
  write: false,
  globalName: 'bench',
  define: { 'process.env.NODE_ENV': '"production"' },
});

/** A fresh page, built by pages.mjs from `settings`. `call` runs a function of in-page.mjs there. */
export async function openStage(browser, settings = { kind: 'column', count: 0 }) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  await page.setContent('<!doctype html><body style="margin: 0">');
  await page.addScriptTag({ content: outputFiles[0].text });
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: process.env.BENCH_CLOCK ?? 'timeTicks' });

  // An error in a frame callback leaves its promise pending, so the page's errors end a call too.
  const failure = new Promise((_, reject) => page.once('pageerror', reject));
  const call = (name, ...args) =>
    Promise.race([failure, page.evaluate(`bench.${name}(...${JSON.stringify(args)})`)]);
  await call('build', settings);

  async function durations() {
    const { metrics } = await cdp.send('Performance.getMetrics');
    const read = (wanted) => metrics.find(({ name }) => name === wanted).value * 1000;
    return { script: read('ScriptDuration'), task: read('TaskDuration') };
  }

  return {
    page,
    cdp,
    call,
    /** The milliseconds that the page spends on a call: in script, and on its main thread in all. */
    async time(...args) {
      const before = await durations();
      await call(...args);
      const after = await durations();
      return { script: after.script - before.script, task: after.task - before.task };
    },
  };
}
