import { describe, expect, test } from 'vitest';
import { useEngine } from '../../support/engine';

const open = useEngine();
const body = `<a href="#end" style="position: fixed">link</a><div id="intro"></div>
  <div id="deck">${'<section class="slide"></section>'.repeat(3)}</div>
  <div class="slide"></div><div id="end" class="column"></div>`;
const css = '#intro { height: 1000px } .slide { height: 100vh }';

describe.each(['smooth', 'native'])('a deck in mid-page, in %s mode', (mode) => {
  async function openDeck(start) {
    const user = await open({
      options: { mode, start, lerp: mode === 'native' ? 1 : 0.6 },
      script:
        "window.slides = lib.snap(scroller, { type: 'page', points: '.slide', within: deck, lerp: 0.6 })",
      body,
      css,
    });
    const restsAt = (pageY) => expect.poll(user.rest).toMatchObject({ pageY });
    return { user, restsAt };
  }

  test('is free before and after, stops the wheel at its first slide, and lets it out', async () => {
    const { user, restsAt } = await openDeck(600);
    for (const [delta, y] of [
      [120, 720],
      [1200, 1000],
      [120, 1600],
      [120, 2200],
      [120, 2320],
      [-1200, 2200],
    ]) {
      await user.wheel(delta);
      await restsAt(y);
    }
  });

  test('lets keys out, and links and goTo through, and follows the layout', async () => {
    const { user, restsAt } = await openDeck(1000);
    await user.press('ArrowUp');
    await expect.poll(() => user.rest().then(({ pageY }) => pageY < 990 && pageY > 900)).toBe(true);
    await user.click('a');
    await restsAt(3400);
    expect(await user.run('slides.next().then(() => scrollY)')).toBe(3400);
    expect(await user.run('scroller.goTo(0, { lerp: 0.6 })')).toBe('arrived');
    await user.run('intro.style.height = "300px"');
    await user.until('slides.points[0] === 300');
    await user.wheel(600);
    await restsAt(300);
  });
});
