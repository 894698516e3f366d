import { describe, expect, test } from 'vitest';
import { useEngine } from '../../support/engine';

const open = useEngine();

describe.each(['smooth', 'virtual', 'native'])('in %s mode', (mode) => {
  test.each(['page', 'mandatory'])('all of a tall slide can rest in view under %s', async (type) => {
    const user = await open({
      options: { mode, lerp: mode === 'native' ? 1 : 0.6, range: [0, 2700], start: 600 },
      body: '<section></section><section style="height: 1500px"></section><section></section><section></section>',
      css: 'section { height: 100vh }',
      script: `window.slides = lib.snap(scroller, { type: '${type}', points: 'section', lerp: 0.6 })`,
    });
    const restsAt = async (delta, y, index) => {
      await user.wheel(delta);
      await expect.poll(user.rest).toMatchObject({ y });
      expect(await user.run('slides.index')).toBe(index);
    };
    await restsAt(480, 1080, 1);
    await restsAt(360, 1440, 1);
    await restsAt(120, 1500, 1);
    await restsAt(120, 2100, 2);
    await restsAt(-120, 1500, 1);
    expect(await user.run('slides.previous().then(() => slides.index)')).toBe(0);
  });
});

test.each([
  ['native', 1300],
  ['smooth', 1300],
  ['smooth', 1460],
])('in %s mode, Tab shows a field that lies over a tall slide at %i px', async (mode, top) => {
  const user = await open({
    options: { mode },
    body: `<section></section><section style="height: 900px"></section><section></section>
      <input id="field" style="position: absolute; top: ${top}px">`,
    css: 'section { height: 600px }',
    script: "lib.snap(scroller, { type: 'page', points: 'section', lerp: 0.6 })",
  });
  await user.press('Tab');
  await user.until('scrollY > 0');
  const { pageY } = await user.rest();
  // The tall slide fills the viewport from 600 to 900.
  expect(pageY).toBeLessThanOrEqual(900);
  // WebKit scrolls just far enough for the field's text, and leaves its border out.
  expect(await user.run('field.getBoundingClientRect().top + field.clientHeight')).toBeLessThan(601);
  expect(await user.run('document.activeElement.id')).toBe('field');
});
