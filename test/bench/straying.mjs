// How far a scrubbed element is drawn from its place, during a finger's fling with a busy main thread.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { transform } from 'esbuild';
import { openStage } from './stage.mjs';

const source = readFileSync(new URL('../support/screencast.ts', import.meta.url), 'utf8');
const { code } = await transform(source, { loader: 'ts' });
const { film, KEEP_BUSY } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
const TOP = 600;
const RED = [255, 0, 0];

async function fling(cdp) {
  const start = Date.now();
  const sent = [];
  for (let step = 0; step <= 11; step++) {
    const type = { 0: 'touchStart', 11: 'touchEnd' }[step] ?? 'touchMove';
    const touchPoints = type === 'touchEnd' ? [] : [{ x: 250, y: 750 - 50 * step }];
    sent.push(
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (start + 16 * step) / 1000 }),
    );
    await sleep(16);
  }
  await Promise.all(sent);
  await sleep(1500);
}

async function strayOf(browser, contender, mode) {
  const { page, cdp, call } = await openStage(browser, { kind: 'square', top: TOP }, PHONE);
  await call('start', contender, mode);
  await page.evaluate(`${KEEP_BUSY}; window.isBusy = true`);
  const frames = await film(cdp, () => fling(cdp));
  if (frames.length < 10 || !(await call('isRight'))) throw new Error(`${contender} was not flung.`);
  await page.context().close();
  const worst = Math.max(...frames.map((frame) => Math.abs(frame.topOf(RED, 50) - TOP)));
  return isNaN(worst) ? 'out of view' : `${Math.round(worst)} px`;
}

export async function* measureStraying(browser, isWanted) {
  for (const mode of ['native', 'smooth']) {
    const name = `${mode}, straying in a fling on a busy page`;
    if (!isWanted(name)) continue;
    const cells = {};
    for (const contender of ['ours', 'ScrollTrigger', 'Motion', ...(mode === 'native' ? ['CSS'] : [])]) {
      cells[contender] = await strayOf(browser, contender, mode);
    }
    yield { name, cells };
  }
}
