import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { pageBasics } from './page-basics';
import type { WheelStep } from './wheel-recordings';

type Finger = { x: number; y: number; id?: number };
type TouchType = 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel';

const FRAME = 16;
/** A finger that stands still for this long before it lifts flings nothing. */
const PAUSE = 200;

/** Input with a time of its own may come late, but never early. */
export async function sleepUntil(time: number) {
  if (time > Date.now()) await sleep(time - Date.now());
}

/** A page as a user handles it. All input is trusted: it comes through the browser's own input path. */
export async function modelPage(page: Page) {
  const cdp = await page.context().newCDPSession(page);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && errors.push(message.text()));
  let pointer = { x: 0, y: 0 };

  const run = page.evaluate.bind(page) as Page['evaluate'];
  const basics = pageBasics(run, (x, y) => page.mouse.click(x, y));
  let touchedAt = 0;

  /** Without a `time`, a finger moves at 60 Hz and stands still before it lifts, however slow the machine is. */
  async function touch(type: TouchType, fingers: Finger[], time?: number) {
    const next = type === 'touchStart' ? Date.now() : touchedAt + (type === 'touchMove' ? FRAME : PAUSE);
    touchedAt = time ?? next;
    await sleepUntil(touchedAt);
    await cdp.send('Input.dispatchTouchEvent', { type, touchPoints: fingers, timestamp: touchedAt / 1000 });
  }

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
        await sleepUntil(start + t);
        const event = { ...pointer, deltaX: dx, deltaY: dy, timestamp: (start + t) / 1000 };
        await cdp.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...event });
        await afterStep?.(index);
      }
    },

    /** Drags one finger at 60 Hz. Unless it is flung, it stands still before it lifts. */
    async drag(from: Finger, by: Finger, { fling = false, steps = 10 } = {}) {
      await touch('touchStart', [from]);
      for (let step = 1; step <= steps; step++) {
        await touch('touchMove', [{ x: from.x + (by.x * step) / steps, y: from.y + (by.y * step) / steps }]);
      }
      await touch('touchEnd', [], touchedAt + (fling ? FRAME / 2 : PAUSE));
    },
  };
}

export type ScrollPage = Awaited<ReturnType<typeof modelPage>>;
