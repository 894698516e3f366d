import { afterEach, expect } from 'vitest';
import { scrollerScript, useChromium, type OpenOptions } from './chromium';
import { useDemo } from './demo';
import type { ScrollPage } from './scroll-page';
import { bundle } from './site';

const DESKTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Adds the ways to work the inspector to a page's user. */
export function withPanel(user: ScrollPage) {
  const { page } = user;
  const activeState = page.locator('#diagram .state.active');
  return {
    ...user,
    click: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    openTab: (name: string) => page.getByRole('tab', { name }).click(),
    /** Waits for the text of what `selector` finds. */
    expectText: (selector: string) =>
      expect.poll(() =>
        page
          .locator(selector)
          .allInnerTexts()
          .then((texts) => texts.join('\n')),
      ),
    expectState: (state: string) => expect.poll(() => activeState.textContent()).toBe(state),
    async openFile(name: string, contents: string | Buffer) {
      await page
        .locator('#file')
        .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(contents) });
    },

    /** From now on, notes each state that the diagram lights up, with the arrow and label that led to it. */
    async watchDiagram() {
      const seen = await page.locator('#diagram').evaluateHandle((diagram) => {
        const entries = new Set();
        new MutationObserver(() => {
          const state = diagram.querySelector('.state.active').textContent;
          for (const { dataset } of diagram.querySelectorAll('.arrow.taken')) {
            const label = diagram.querySelector(dataset.arrow.includes('→') ? '.entry' : '.loop');
            entries.add(`${state}: ${dataset.arrow} ${label.textContent}`);
          }
        }).observe(diagram, { subtree: true, attributes: true });
        return entries;
      });
      return () => seen.evaluate((entries) => [...entries] as string[]);
    },
  };
}

/** Opens test pages with the inspector over them, as the global `panel`. `script` runs first. */
export function useInspectedPages() {
  const open = useChromium();
  const code = bundle(
    `export * from 'scroll-statechart';
     export { inspector, listEffects } from 'scroll-statechart/inspector';
     export { createActor, createMachine } from 'xstate';
     export { reactive } from 'vue';`,
    'lib',
  );
  return async ({
    options = { mode: 'smooth', lerp: 0.5 },
    script = '',
    mount = true,
    ...content
  }: OpenOptions & { mount?: boolean } = {}) => {
    const setUp = `${await code}; ${options ? scrollerScript(options) : ''}; ${script};`;
    const mounting = mount ? 'window.panel = lib.inspector(scroller);' : '';
    return withPanel(await open({ ...content, options: null, script: setUp + mounting }));
  };
}

/** Opens the demo's scenes. A test fails if its page asks any other server. */
export function useInspector() {
  const open = useChromium();
  const outsideRequests: string[] = [];
  const demoAddress = useDemo();
  afterEach(() => expect(outsideRequests.splice(0)).toEqual([]));

  return async function openInspector(scene = 'article', context = {}) {
    const user = await open({ url: 'about:blank', context: { ...DESKTOP, ...context } });
    const { page } = user;
    const address = demoAddress();
    page.on('request', (request) => request.url().includes(address) || outsideRequests.push(request.url()));
    const shows = (name: string) => page.locator(`#stage[data-scene=${name}]`).waitFor();
    await page.goto(`${address}?scene=${scene}`);
    await shows(scene);
    await page.locator('#state[data-state]').waitFor();
    await user.pointAt(page.viewportSize().width - 150, 250);

    return { ...withPanel(user), shows };
  };
}
