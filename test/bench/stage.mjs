import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('contenders.mjs', import.meta.url))],
  bundle: true,
  write: false,
  globalName: 'bench',
});

/** A fresh, tall page with the contenders as the global `bench`. */
export async function openStage(browser) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  await page.setContent('<!doctype html><body style="margin: 0"><div style="height: 1001000px"></div>');
  await page.addScriptTag({ content: outputFiles[0].text });
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: process.env.BENCH_CLOCK ?? 'timeTicks' });

  async function scriptTime() {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ScriptDuration').value * 1000;
  }

  return {
    page,
    cdp,
    /** The script time, in milliseconds, that the page spends during `work`. */
    async time(work) {
      const before = await scriptTime();
      await work();
      return (await scriptTime()) - before;
    },
  };
}
