import { describe, expect, test } from 'vitest';
import { EFFECT_MODES } from '../../support/effect-modes';
import { useEngine } from '../../support/engine';

const open = useEngine();

const SCENES = [0, 1, 2].map((index) => `<div class="scene"><input id="field${index}"></div>`).join('');
const CSS = `.story { height: 600px; position: relative } .scene { position: absolute; inset: 0; padding: 200px }
  .gap { height: 1000px }`;
const BODY = `<input id="start"><div class="gap"></div>
  <div id="wrapper"><section class="story">${SCENES}</section></div><div class="gap"></div>`;

const HOLDS = {
  'a pin': "const place = { zone: lib.pin(scroller, { element: '.story', distance: 3000 }).zone };",
  "the page's own sticky": `wrapper.style.height = '3600px';
    Object.assign(wrapper.firstChild.style, { position: 'sticky', top: 0 });
    const place = { element: wrapper, range: 'contain' };`,
};

const FADES = {
  'one scrub for each scene': `document.querySelectorAll('.scene').forEach((target, index) =>
    lib.scrub(scroller, { ...place, target, during: [index / 3, (index + 1) / 3], keyframes: { opacity: [0, 1, 0] } }))`,
  'a sequence': `lib.scrub(scroller, { ...place, sequence: [...document.querySelectorAll('.scene')].flatMap((scene) => [
    { targets: [scene], keyframes: { opacity: [0, 1] } }, { targets: [scene], keyframes: { opacity: [1, 0] }, at: '+=200' }]) })`,
};

const isShown = (index) => `(() => {
  const { top, bottom } = field${index}.getBoundingClientRect();
  return top >= 0 && bottom <= innerHeight && getComputedStyle(field${index}.parentNode).opacity > 0.95;
})()`;

describe.each(EFFECT_MODES)('in %s mode', (mode) => {
  test.each([
    ['a pin', 'one scrub for each scene'],
    ['a pin', 'a sequence'],
    ["the page's own sticky", 'one scrub for each scene'],
  ])('the focus in a story held by %s, with %s, takes the page to where it shows', async (hold, fade) => {
    const user = await open({ options: { mode }, body: BODY, css: CSS, script: HOLDS[hold] + FADES[fade] });
    await user.rest();
    await user.click('#start');
    for (const index of [0, 1, 2]) {
      await user.press('Tab');
      await user.until(isShown(index));
      await user.rest();
      expect(await user.run(isShown(index))).toBe(true);
    }
  });

  test('the focus in what is faded in, or has not been faded by a scrub, leaves the page alone', async () => {
    const script = `${HOLDS['a pin']}${FADES['one scrub for each scene']}`;
    const user = await open({ options: { mode }, body: BODY, css: `${CSS} #field1 { opacity: 0 }`, script });
    await user.run('scrollTo(0, wrapper.offsetTop + 1400)');
    const { pageY } = await user.rest();
    await user.run('field1.focus()');
    await user.frames(15);
    expect((await user.rest()).pageY).toBe(pageY);
  });
});
