// With effects, the reader stays as well placed as on the bare page.
import { describe, expect, test } from 'vitest';
import { EFFECT_MODES, NO_SCROLLER } from '../../support/effect-modes';
import { hasAnchoring, useEngine } from '../../support/engine';

const open = useEngine();

test('a reveal that has played adds nothing to the next scroll anchoring', async () => {
  const shift = (await hasAnchoring(open)) ? 300 : 0;
  const user = await open({
    body: `<div id="above" style="height: 1000px"></div>${'<div class="card" style="height: 400px">Card</div>'.repeat(20)}`,
    script: "lib.reveal(scroller, { elements: '.card', duration: 200 })",
  });
  await user.rest();
  await user.run('scrollTo(0, 3100)');
  await user.until("document.querySelectorAll('[data-revealed]').length > 5");
  await user.until("document.getAnimations().every(({ id }) => id === 'scroll-statechart')");
  const { pageY } = await user.rest();
  await user.run("above.style.height = '1300px'");
  expect((await user.rest()).pageY).toBeCloseTo(pageY + shift, 0);
});

const CARDS = Array.from(
  { length: 20 },
  (_, index) => `<div class="card" id="card${index}"><p>Card</p><p class="more" hidden>More</p></div>`,
).join('');
const BODY = `<a href="#card8" style="position: fixed">Link</a><div id="above" style="height: 1000px"></div><main>${CARDS}</main>`;
const CSS = '.card { min-height: 400px } p { margin: 0; height: 100px }';

const EFFECTS = {
  'a reveal that plays': "lib.reveal(scroller, { elements: '.card', duration: 60000 })",
  'a reveal that has played': "lib.reveal(scroller, { elements: '.card', duration: 30 })",
  'a reveal that has kept its transform': `lib.reveal(scroller, {
    elements: '.card', duration: 30, fill: 'forwards', keyframes: { translate: ['0 30px', '0 0'] } })`,
  'a scrub of a transform':
    "lib.scrub(scroller, { elements: '.card', keyframes: { transform: ['translateY(60px)', 'translateY(-20px)'] } })",
};

/** Where the layout has the card that the link leads to, in the viewport. */
const PLACE = 'Math.round(card8.offsetTop - scrollY) + 0';

describe.each(EFFECT_MODES)('in %s mode', (mode) => {
  async function openAtCard(script, css = '') {
    const isAnchored = await hasAnchoring(open);
    const user = await open({
      options: { mode, lerp: mode === 'native' ? 1 : 0.5 },
      body: BODY,
      css: CSS + css,
      script,
    });
    await user.rest();
    await user.click('a');
    await user.until('scrollY > 4000');
    await user.rest();
    await user.frames(6);
    /** By how much a change moves the card, as of the first frame that shows it. */
    async function moveFor(change) {
      const before = await user.run(PLACE);
      const after = await user.run(
        `(${change}), new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(${PLACE}))))`,
      );
      await user.rest();
      expect(await user.run(PLACE)).toBe(after);
      return after - before;
    }
    return { user, isAnchored, moveFor };
  }

  test.each(Object.entries(EFFECTS))('content that loads above moves nothing under %s', async (_, script) => {
    const { isAnchored, moveFor } = await openAtCard(script);
    const unanchored = isAnchored ? 0 : 300;
    expect(await moveFor("above.style.height = '1300px'")).toBe(unanchored);
    expect(
      await moveFor(
        "card8.insertAdjacentHTML('beforebegin', '<hr style=\"all: unset; display: block; height: 300px\">')",
      ),
    ).toBe(unanchored);
    expect(await moveFor("above.style.height = '1000px'")).toBe(0 - unanchored);
    expect(await moveFor("card8.lastChild.hidden = false, card8.lastChild.style.height = '600px'")).toBe(0);
  });

  test('content that loads above in the third frame of a reveal moves nothing', async () => {
    const isAnchored = await hasAnchoring(open);
    const user = await open({
      options: { mode },
      body: BODY,
      css: CSS,
      script: EFFECTS['a reveal that plays'],
    });
    await user.rest();
    await user.run(async () => {
      scrollTo(0, card8.offsetTop);
      while (!card8.hasAttribute('data-revealed')) await new Promise(requestAnimationFrame);
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      setTimeout(() => (card7.style.height = '700px'));
    });
    await user.rest();
    expect(await user.run(PLACE)).toBe(isAnchored ? 0 : 300);
  });

  test('a transformed logo in a fixed header is no anchor', async () => {
    const { isAnchored, moveFor } = await openAtCard(`${EFFECTS['a scrub of a transform']};
      document.body.insertAdjacentHTML('beforeend', '<div style="position: fixed; top: -5px; right: 0"><p id="logo">Logo</p></div>');
      lib.scrub(scroller, { from: 0, to: 9000, target: logo, keyframes: { scale: [1, 0.5] } })`);
    expect(await moveFor("card7.style.height = '700px'")).toBe(isAnchored ? 0 : 300);
  });

  test('what grows in view above a transformed card pushes that down, also past a script', async () => {
    const { moveFor } = await openAtCard(`card9.before(document.createElement('script'));
      lib.scrub(scroller, { element: card9, keyframes: { scale: [1, 0.9] } })`);
    expect(await moveFor("card8.style.height = '500px'")).toBe(0);
  });

  test.each([0, 3])('a page that has turned anchoring off gets none from us: effect %i', async (index) => {
    const { moveFor } = await openAtCard(Object.values(EFFECTS)[index], 'main { overflow-anchor: none }');
    expect(await moveFor("above.style.height = '1300px'")).toBe(300);
  });

  test('an app that makes up for new content itself is not corrected again', async () => {
    const { moveFor } = await openAtCard(Object.values(EFFECTS).join(';'));
    expect(await moveFor("window.y = scrollY, above.style.height = '1300px', scrollTo(0, y + 300)")).toBe(0);
  });

  test('a header that leaves the flow at the position that a jump ends on does not flicker', async () => {
    const { user } = await openAtCard(`${EFFECTS['a scrub of a transform']};
      window.changes = 0;
      addEventListener('scroll', () => {
        const position = scrollY > 6000 ? 'fixed' : '';
        changes += card0.style.position !== position;
        card0.style.position = position;
      })`);
    await user.run('scrollTo(0, 6010)');
    await user.rest();
    expect(await user.run('changes')).toBeLessThanOrEqual(2);
    expect(await user.run('scrollY')).toBe(6010);
  });

  test('content above that goes and is back a few frames later moves nothing', async () => {
    const { user } = await openAtCard(EFFECTS['a scrub of a transform']);
    const before = await user.run(PLACE);
    await user.run(async () => {
      card3.hidden = true;
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      card3.hidden = false;
    });
    await user.rest();
    expect(await user.run(PLACE)).toBe(before);
  });

  test('transformed cards stay when the last plain element in view is replaced', async () => {
    const { user, isAnchored, moveFor } = await openAtCard(
      "lib.scrub(scroller, { elements: '.card:not(#card7)', keyframes: { scale: [1, 0.9] } })",
    );
    await user.run('scrollBy(0, -100)').then(user.rest);
    const moved = await moveFor('card7.outerHTML = \'<div style="height: 700px"></div>\'');
    expect(moved).toBe(isAnchored ? 0 : 300);
  });

  test('near the top, a transformed card stays when the element below it is hidden', async () => {
    const { user } = await openAtCard(
      'above.remove(), lib.scrub(scroller, { element: card0, keyframes: { scale: [1, 0.9] } })',
      '#card1 { min-height: 300px } #card7 { height: 2000px }',
    );
    await user.run('scrollTo(0, 200)').then(user.rest);
    await user.run('card1.hidden = true');
    expect((await user.rest()).pageY).toBe(200);
  });

  test("content that loads above does not end the browser's smooth scroll", async () => {
    const { user } = await openAtCard(EFFECTS['a scrub of a transform']);
    await user.run("scrollTo({ top: 8000, behavior: 'smooth' })");
    await user.until('scrollY > 4600');
    await user.run("above.style.height = '1300px'");
    await user.until('scrollY >= 7999');
  });

  test.runIf(mode !== NO_SCROLLER).each([
    ['above the list', "above.style.height = '1300px'"],
    ['in the list', "card6.style.height = '700px'"],
    [
      'with a correction by the app',
      "window.y = scrollY, card6.style.height = '700px', scrollTo(0, y + 300)",
    ],
  ])('content that loads during a glide moves nothing: %s', async (name, change) => {
    const { user, isAnchored } = await openAtCard(EFFECTS['a scrub of a transform']);
    await user.run("scroller.goTo(9000, { duration: 60000, easing: 'linear' }), 0");
    await user.frames(10);
    const [moved, time] = await user.run(`(async () => {
      const [before, start] = [${PLACE}, performance.now()];
      (${change});
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return [${PLACE} - before, performance.now() - start];
    })()`);
    const glided = (time * (9000 - 4200)) / 60000;
    const expected = isAnchored || name.includes('app') ? 0 : 300;
    expect(Math.abs(moved + glided - expected)).toBeLessThan(100);
    expect(await user.run('scroller.state')).toBe('animating-goTo');
  });
});
