// Scrubbed cards fill the view, so the browser has nothing to anchor to while content loads above a finger.
import { describe, expect, test } from 'vitest';
import { BESIDE_SMOOTH, NO_SCROLLER } from '../support/effect-modes';
import { SLOP, usePhone } from '../support/phone';

const open = usePhone();
const CARDS = Array.from(
  { length: 40 },
  (_, index) => `<div class="card" id="card${index}"><p>Card</p></div>`,
);
const SCRUB = "lib.scrub(scroller, { elements: '.card', keyframes: { scale: [0.9, 1] } })";
const PLACE = 'card20.offsetTop - scrollY';

/** Each move gets a frame of its own, also on a busy machine. */
const drag = (phone, way) => phone.swipe(way, { steps: 20, afterStep: () => phone.frames(1) });

describe.each([NO_SCROLLER, BESIDE_SMOOTH, 'native'])('in %s mode', (mode) => {
  async function openAtCard(between = '') {
    const phone = await open({
      options: { mode },
      bar: 'none',
      body: `<a href="#card3" style="position: fixed; z-index: 1">Link</a><div id="above"></div><main>${CARDS.join(between)}</main>`,
      css: 'html { scroll-behavior: smooth } .card { min-height: 400px } p, h2 { margin: 0 }',
      script: `${SCRUB}; scrollTo({ top: card20.offsetTop, behavior: 'instant' })`,
    });
    await phone.rest();
    return phone;
  }

  test.each([
    ['in the list', "card10.style.height = '700px'"],
    ['by a little', "card10.style.height = '420px'"],
    ['or goes', 'card10.remove()'],
    ['above the list', "above.style.height = '300px'"],
    ['above the list by a little', "above.style.height = '20px'"],
    ['below', "card30.style.height = '700px'"],
    ['between headings', "card10.style.height = '420px'", '<h2>Heading</h2>'],
    [
      'and the app makes up for it',
      "window.y = scrollY, card10.style.height = '700px', scrollTo({ top: y + 300, behavior: 'instant' })",
    ],
  ])('the card stays under the finger when content loads %s', async (_, change, between) => {
    const phone = await openAtCard(between);
    // The change comes in the frame of a move, so the page is not at rest.
    await phone.run(`const start = scrollY;
      addEventListener('scroll', function load() {
        if (start - scrollY < 100) return;
        removeEventListener('scroll', load);
        (${change});
      })`);
    await drag(phone, 300);
    await phone.rest();
    expect(Math.abs((await phone.run(PLACE)) - (300 - SLOP))).toBeLessThanOrEqual(2);
  });

  test.each([-1, 1])(
    'a header that leaves the flow at some position lets a finger pass: %i',
    async (direction) => {
      const phone = await openAtCard();
      await phone.run(`window.changes = 0;
      card0.style.cssText = 'min-height: 80px; position: ${direction > 0 ? 'fixed' : 'static'}'`);
      const { pageY } = await phone.rest();
      await phone.run(`addEventListener('scroll', () => {
      const position = scrollY > ${pageY - 100 * direction} ? 'fixed' : 'static';
      changes += card0.style.position !== position;
      card0.style.position = position;
    })`);
      await drag(phone, 300 * direction);
      const end = await phone.rest();
      expect(Math.abs(end.pageY - (pageY - (300 - SLOP) * direction))).toBeLessThanOrEqual(82);
      expect([1, 3]).toContain(await phone.run('changes'));
    },
  );

  test('a fling goes on when content loads above, and the cards never jump', async () => {
    const phone = await openAtCard();
    await phone.run(`window.places = [];
      addEventListener('touchend', () => addEventListener('scroll', () => (card5.style.height = '3400px'), { once: true }));
      new ResizeObserver(() => places.push(${PLACE})).observe(document.querySelector('a').appendChild(document.createElement('hr')));
      requestAnimationFrame(function resize(time) {
        document.querySelector('hr').style.width = (places.length % 2) + 1 + 'px';
        requestAnimationFrame(resize);
      })`);
    await phone.fling(200);
    await phone.rest();
    const places = await phone.run('places');
    expect(await phone.run('card5.offsetHeight')).toBe(3400);
    expect(places.at(-1)).toBeGreaterThan(300);
    expect(Math.max(...places)).toBeLessThan(2000);
  });

  test.runIf(mode !== BESIDE_SMOOTH)(
    "after a swipe, a link's smooth scroll still reaches its end",
    async () => {
      const phone = await openAtCard();
      await phone.swipe(100);
      await phone.rest();
      await phone.run(`addEventListener('scroll', () => scrollY < 7700 && (card10.style.height = '700px'))`);
      await phone.tap(10, 8);
      await phone.until('scrollY < 1600');
      expect(await phone.run('card10.offsetHeight')).toBe(700);
    },
  );
});

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 4) }, (_, index) => FIRST_SEED + index);

/** Runs in the page. Builds a list, and changes something far above the view once the page moves. Says what it chose. */
function startRandomList(seed) {
  let state = seed * 7919;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const pick = (all) => all[Math.floor(random() * all.length)];
  const card = '<div class="card"><p>Card</p></div>';
  const row = pick([card, card, `<div>${card}</div>`, `<h2>Heading</h2>${card}`]);
  const pinned = pick(['', '<section><p style="height: 300px">Pinned</p></section>']);
  const display = pick(['block', 'grid', 'flex']);
  document.body.innerHTML = `<main style="display: ${display}; flex-direction: column">${row.repeat(6)}${pinned}${row.repeat(24)}</main>`;
  lib.scrub(scroller, { elements: '.card', keyframes: { scale: [0.9, 1] } });
  if (pinned) lib.pin(scroller, { element: 'section', distance: 700 });
  if (pick([false, true])) lib.reveal(scroller, { elements: '.card p' });

  const cards = document.querySelectorAll('.card');
  const [changed, height] = [cards[pick([2, 5, 6, 12])], pick([0, 150, 700, 1500])];
  window.mark = cards[20];
  window.changeInScroll = () => {
    const start = scrollY;
    addEventListener('scroll', function change() {
      if (Math.abs(scrollY - start) < 100) return;
      removeEventListener('scroll', change);
      if (height) changed.style.height = `${height}px`;
      else changed.remove();
    });
  };
  return JSON.stringify({ row, pinned, display, height, changed: [...cards].indexOf(changed) });
}

test.each(SEEDS)('whatever changes above it, a random list follows the finger: seed %i', async (seed) => {
  const mode = [NO_SCROLLER, BESIDE_SMOOTH, 'native'][seed % 3];
  const phone = await open({
    options: { mode },
    bar: 'none',
    css: '.card { height: 400px } p { margin: 0 }',
  });
  const choices = await phone.run(startRandomList, seed);
  await phone.rest();
  await phone.run('scrollTo(0, mark.offsetTop)');
  await phone.rest();
  await phone.run('changeInScroll()');
  const direction = seed % 2 ? 1 : -1;
  await drag(phone, 300 * direction);
  await phone.rest();
  const place = await phone.run('mark.offsetTop - scrollY');
  expect(Math.abs(place - (300 - SLOP) * direction), choices).toBeLessThanOrEqual(2);
});
