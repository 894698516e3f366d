import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { pageBasics, toExpression } from './page-basics';
import { startSite, VIEWPORT, type PageContent } from './site';
import { launchWebKit } from './webdriver';

/** MiniBrowser zooms in steps of 1.2. These are those steps, rounded. */
export const ZOOMS = [0.69, 0.83, 1.2, 1.44, 1.73];
const ZOOM_STEP = 1.2;

const KEY_CODES = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  ' ': '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

// WebDriver reports no page errors. Storage keeps them over reloads, and from one page of a test to the next.
const KEEP_ERRORS = `{
  const keep = (error) => (sessionStorage.errors = JSON.stringify([...JSON.parse(sessionStorage.errors ?? '[]'), String(error)]));
  addEventListener('error', (event) => keep(event.error?.message ?? event.message));
  addEventListener('unhandledrejection', (event) => keep(event.reason));
  console.error = console.warn = keep;
}`;
const TAKE_ERRORS = `[JSON.parse(sessionStorage.errors ?? '[]'), delete sessionStorage.errors][0]`;

const EVALUATE = `const [source, done] = arguments;
  (async () => (0, eval)(source))().then((value) => done({ value })).catch((error) => done({ error: String(error) }));`;

/**
 * Gives a test file one WebKitGTK. It has one tab, so each page replaces the one before.
 * A test fails if its page has an error that the test did not take.
 */
export function useWebKit() {
  let browser: Awaited<ReturnType<typeof launchWebKit>>;
  let site: Awaited<ReturnType<typeof startSite>>;
  let toolbarHeight: number;
  let scale: number;
  let hasPage = false;
  // A wheel action scrolls by the difference from the one before.
  const wheeled = { deltaX: 0, deltaY: 0 };

  async function run(code: unknown, argument?: unknown) {
    const args = [toExpression(code, argument)];
    const { value, error } = await browser.send('execute/async', { script: EVALUATE, args });
    if (error) throw new Error(error);
    return value;
  }
  const act = (type: string, ...actions: object[]) =>
    browser.send('actions', { actions: [{ type, id: type, actions }] });
  const toWindow = (x: number, y: number) => ({ x: Math.round(x * scale), y: Math.round(y * scale) });

  /** The window grows with the zoom, so that the viewport keeps its size in CSS pixels. */
  async function zoomTo(zoom: number) {
    if (zoom !== 1 && !ZOOMS.includes(zoom)) throw new Error(`zoom must be 1 or one of ${ZOOMS.join(', ')}.`);
    const steps = Math.round(Math.log(zoom) / Math.log(ZOOM_STEP));
    if (scale === ZOOM_STEP ** steps) return;
    scale = ZOOM_STEP ** steps;
    const { width, height } = VIEWPORT;
    browser.pressShortcuts([
      'ctrl+0',
      ...Array(Math.abs(steps)).fill(steps > 0 ? 'ctrl+plus' : 'ctrl+minus'),
    ]);
    const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) + toolbarHeight };
    await browser.send('window/rect', size);
    // Zoomed, WebKit rounds these down.
    await basics.until(`Math.abs(innerWidth - ${width}) <= 1 && Math.abs(innerHeight - ${height}) <= 1`);
  }

  let pointer: { x: number; y: number };
  async function pointAt(x: number, y: number) {
    pointer = toWindow(x, y);
    await act('pointer', { type: 'pointerMove', ...pointer });
  }
  const basics = pageBasics(run, async (x, y) => {
    await pointAt(x, y);
    await act('pointer', { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 });
  });

  beforeAll(async () => {
    site = await startSite();
    browser = await launchWebKit();
    await browser.send('timeouts', { script: 60_000 });
    await browser.send('url', { url: site.page() });
    await basics.frames(2);
    toolbarHeight = await run('outerHeight - innerHeight');
  });
  afterEach(async () => {
    if (!hasPage) return;
    hasPage = false;
    expect(await run(TAKE_ERRORS)).toEqual([]);
  });
  afterAll(() => {
    site?.close();
    browser?.close();
  });

  return async function open({ zoom = 1, ...content }: PageContent & { zoom?: number } = {}) {
    await zoomTo(zoom);
    hasPage = true;
    await browser.send('url', { url: site.scrollerPage(content, KEEP_ERRORS) });
    await pointAt(200, 200);
    // The scrolling thread hears of wheel listeners only once the page has painted.
    await basics.frames(4);
    return {
      ...basics,
      pointAt,
      takeErrors: (): Promise<string[]> => run(TAKE_ERRORS),
      async press(chord: string) {
        const keys = chord.split('+').map((key) => KEY_CODES[key] ?? key);
        const each = (type: string) => keys.map((value) => ({ type, value }));
        await act('key', ...each('keyDown'), ...each('keyUp').reverse());
      },
      async wheel(deltaY: number, deltaX = 0) {
        wheeled.deltaX += deltaX;
        wheeled.deltaY += deltaY;
        await act('wheel', { type: 'scroll', ...pointer, ...wheeled });
        await basics.frames();
      },
    };
  };
}
