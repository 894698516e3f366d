// An effect follows the page with no scroller, beside one, or by way of one. The effects' tests are written for the
// last. For the other two, a page's `mode` is one of these, and its effects are called without their first argument.

export const NO_SCROLLER = 'no scroller';
export const BESIDE_SMOOTH = 'beside smooth';

/** The other engines are slower, and leave out the two that differ least from the rest. */
export const EFFECT_MODES =
  (process.env.ENGINE ?? 'chromium') === 'chromium'
    ? ['native', 'smooth', BESIDE_SMOOTH, NO_SCROLLER]
    : ['smooth', NO_SCROLLER];

/** Leaves out, where there is no scroller, the cases that use one for more than moving the page. */
export const casesFor = <Case>(mode: string, cases: Case[]): Case[] =>
  cases.filter((each) => mode !== NO_SCROLLER || !/scroller\.disable|lib\.snap/.test(`${each}`));

const withoutFirstArgument = (container?: string) => `
  window.lib = { ...lib };
  for (const name of ['reveal', 'scrub', 'pin', 'steps']) {
    const effect = lib[name];
    lib[name] = (...args) => effect(${container ? `{ container: '${container}', ...args.at(-1) }` : 'args.at(-1)'});
  }`;

/** What tests use of a scroller to move and read the page, with no chart behind it. */
const STAND_IN = `
  window.scroller = {
    state: 'idle',
    get position() { return { x: scrollX, y: scrollY }; },
    get viewport() { return { x: innerWidth, y: innerHeight }; },
    get range() { return { y: [0, document.scrollingElement.scrollHeight - document.documentElement.clientHeight] }; },
    async goTo(to, { offset = 0 } = {}) {
      const top = typeof to === 'number' ? to : scrollY + document.querySelector(to).getBoundingClientRect().top;
      scrollTo({ top: top + offset, behavior: 'instant' });
      await new Promise(requestAnimationFrame);
    },
    zone({ onEnter, ...options }) {
      const { zone } = lib.scrub({ ...options, onProgress() {} });
      let last = zone.state;
      zone.subscribe((event) => {
        if (event.state === 'inside' && last !== 'inside') onEnter?.(event);
        last = event.state;
      });
      return zone;
    },
  };`;

/** `createScript` gives the script that makes the global `scroller`. */
export function scriptForMode(
  options: { mode?: string; target?: string },
  createScript: (options: object) => string,
): string {
  if (options.mode === NO_SCROLLER) return withoutFirstArgument(options.target) + STAND_IN;
  if (options.mode !== BESIDE_SMOOTH) return createScript(options);
  return withoutFirstArgument(options.target) + createScript({ ...options, mode: 'smooth' });
}
