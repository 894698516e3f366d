import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { pageBasics } from './page-basics';
import type { WheelStep } from './wheel-recordings';

type Finger = { x: number; y: number; id?: number };

/** A page as a user handles it. All input is trusted: it comes through the browser's own input path. */
export async function modelPage(page: Page) {
  const cdp = await page.context().newCDPSession(page);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && errors.push(message.text()));
  let pointer = { x: 0, y: 0 };

  const run = page.evaluate.bind(page) as Page['evaluate'];
  const basics = pageBasics(run, (x, y) => page.mouse.click(x, y));
  const touch = (
    type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel',
    fingers: Finger[],
    time?: number,
  ) => cdp.send('Input.dispatchTouchEvent', { type, touchPoints: fingers, timestamp: time && time / 1000 });

  return {
    ...basics,
    page,
    cdp,
    touch,
    takeErrors: () => errors.splice(0),
    press: (key: string) => page.keyboard.press(key),

    async pointAt(x: number, y: number) {
      pointer = { x, y };
      await page.mouse.move(x, y);
    },

    async wheel(dy: number, dx = 0) {
      await page.mouse.wheel(dx, dy);
      await basics.frames();
    },

    /**
     * Plays wheel events with their own timestamps. Each waits for the one before to be handled,
     * so that a busy machine cannot merge them.
     */
    async play(steps: readonly WheelStep[], afterStep?: (index: number) => unknown) {
      const start = Date.now() - steps[0].t;
      for (const [index, { t, dx, dy }] of steps.entries()) {
        if (start + t > Date.now()) await sleep(start + t - Date.now());
        const event = { ...pointer, deltaX: dx, deltaY: dy, timestamp: (start + t) / 1000 };
        await cdp.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...event });
        await afterStep?.(index);
      }
    },

    /** Drags one finger at 60 Hz. Unless it is flung, it stands still before it lifts. */
    async drag(from: Finger, by: Finger, { fling = false, steps = 10 } = {}) {
      const start = Date.now();
      await touch('touchStart', [from], start);
      for (let step = 1; step <= steps; step++) {
        await sleep(Math.max(0, start + step * 16 - Date.now()));
        const finger = { x: from.x + (by.x * step) / steps, y: from.y + (by.y * step) / steps };
        await touch('touchMove', [finger], start + step * 16);
      }
      const end = start + steps * 16 + (fling ? 8 : 200);
      await sleep(Math.max(0, end - Date.now()));
      await touch('touchEnd', [], end);
    },
  };
}

export type ScrollPage = Awaited<ReturnType<typeof modelPage>>;
