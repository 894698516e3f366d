import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useChromium } from '../../support/chromium';
import { bundle } from '../../support/site';

const open = useChromium();
const RECIPES = readFileSync(new URL('../../../docs/recipes.md', import.meta.url), 'utf8');

/** The first example under a heading, on the page's own copy of the library. */
const recipe = (heading: string) =>
  bundle(
    /```ts\n([^]*?)```/
      .exec(RECIPES.split(`## ${heading}\n`)[1])[1]
      .replace(/^import .*/m, 'const { pin } = lib;'),
  );

test('the cards of a row are revealed one after another, and stay', async () => {
  const user = await open({
    body: `<main>${'<p class="card"></p>'.repeat(6)}</main>`,
    css: 'main { display: grid; grid: auto-flow 900px / 1fr 1fr 1fr; padding-top: 1000px }',
    script: await recipe('Staggered reveals'),
  });
  const shown = "[...document.querySelectorAll('p')].map((card) => getComputedStyle(card).opacity).join('')";
  expect(await user.run(shown)).toBe('000000');
  const delays = await user.run(async () => {
    await scroller.goTo(600, { animated: false });
    return document.getAnimations().map(({ effect }) => effect.getTiming().delay);
  });
  expect(delays[0] < delays[1] && delays[1] < delays[2]).toBe(true);
  await user.until(`${shown} === '111000'`);
  await user.run('scroller.goTo(0, { animated: false })');
  expect(await user.run(shown)).toBe('111000');
});

test('a pin exists only above the breakpoint', async () => {
  const body = '<section class="gallery"><div class="track"></div></section>';
  const user = await open({
    body,
    css: '.track { width: 2000px; height: 100px }',
    script: await recipe('An effect only above a breakpoint'),
  });
  await user.until('scroller.range.y[1] > 600');
  await user.page.setViewportSize({ width: 500, height: 600 });
  await user.until(`document.querySelector('section').outerHTML === '${body}' && !scroller.range.y[1]`);
  await user.page.setViewportSize({ width: 900, height: 600 });
  await user.until('scroller.range.y[1] > 600');
});
