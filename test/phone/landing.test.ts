// The demo's Landing scene, from top to bottom by touch alone. SHOTS names a folder for a picture of each stop.
import { expect, test } from 'vitest';
import { useDemo } from '../support/demo';
import { usePhone } from '../support/phone';

const open = usePhone();
const demoAddress = useDemo();

test.each(['upright', 'on its side'])(
  'held %s, nothing jumps, traps or overflows',
  async (way) => {
    const phone = await open({ url: `${demoAddress()}?scene=landing` });
    await phone.until("document.querySelector('[data-scene=landing]')");
    if (way !== 'upright') await phone.rotate();
    await phone.showBar();
    const { width, height } = phone.page.viewportSize();
    const stroke = Math.round(height * 0.6);
    const slides = await phone.run(
      "[...document.querySelectorAll('#cabins article')].map((slide) => Math.round(slide.getBoundingClientRect().top + scrollY))",
    );

    const stops = [0];
    while ((await phone.run('scroller.progress')) < 1) {
      await phone.swipe(-stroke, { steps: 6, from: { x: width * 0.6, y: height * 0.72 } });
      const { y, pageY } = await phone.rest();
      const step = pageY - stops.at(-1);
      expect(step, `from ${stops.at(-1)}`).toBeGreaterThan(0);
      // Only a deck takes the page further than the finger went.
      if (!slides.includes(Math.round(pageY)))
        expect(step, `from ${stops.at(-1)}`).toBeLessThanOrEqual(stroke);
      expect(Math.abs(y - pageY)).toBeLessThanOrEqual(1);
      expect(await phone.run('document.documentElement.scrollWidth')).toBe(width);
      stops.push(Math.round(pageY));
      if (process.env.SHOTS)
        await phone.page.screenshot({
          path: `${process.env.SHOTS}/${way[0]}${100 + stops.length}.png`,
          scale: 'css',
        });
    }
    expect(stops).toEqual(expect.arrayContaining(slides));
    await phone.until(
      "[...document.querySelectorAll('.facts li, footer > *')].every((each) => getComputedStyle(each).opacity === '1')",
    );
  },
  240_000,
);
