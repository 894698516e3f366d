import { describe, expect, test } from 'vitest';
import { PHONE, usePhone } from '../support/phone';

const open = usePhone();
const SLIDE = PHONE.height;
const DECK = 12_000;

const css = `#intro { height: ${DECK}px } .slide { height: 100vh; position: relative } #outro { height: 12000px }
  a, #map { display: block; height: 100% } #map { height: 50% } input { position: absolute; top: 700px }`;
const body = `<div id="intro"><a href="#clicked"></a></div>
  <div id="deck"><section class="slide"><div id="map"></div></section><section class="slide"><input id="field"></section>
  ${'<section class="slide"></section>'.repeat(3)}</div><div id="outro"></div>`;
const PAGING =
  "window.slides = lib.snap(scroller, { type: 'page', points: '.slide', within: deck, lerp: 0.3 });";

/** Runs in the page. Notes each place that a frame shows, each write, and what became of each touch. */
function spy() {
  Object.assign(window, { path: [], writes: 0, prevented: 0, blocking: 0, clicks: 0 });
  const note = () => {
    requestAnimationFrame(note);
    if (scrollY !== path.at(-1)) path.push(scrollY);
  };
  note();
  const { scrollTo } = window;
  window.scrollTo = (...args) => (writes++, scrollTo(...args));
  const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
  Object.defineProperty(Element.prototype, 'scrollTop', {
    get,
    set(value) {
      writes++;
      set.call(this, value);
    },
  });
  for (const type of ['touchstart', 'touchmove', 'touchend']) {
    const onTouch = (event) => {
      blocking += event.cancelable;
      setTimeout(() => (prevented += event.defaultPrevented));
    };
    addEventListener(type, onTouch, { passive: true });
  }
  addEventListener('click', (event) => (clicks++, event.preventDefault()));
  window.jumpTo = async (y) => {
    if (window.scroller) await scroller.goTo(y, { animated: false });
    else scrollTo(0, y);
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    Object.assign(window, { path: [], writes: 0 });
  };
}

/** `mode: null` is the page without a scroller. */
const openPage = (mode, { options = {}, script = PAGING, ...rest } = {}) =>
  open({
    body,
    css,
    options: mode && { mode, ...options },
    script: `(${spy})(); ${mode ? script : ''}`,
    ...rest,
  });

/** How often a path changes its direction. */
function turnsOf(path: number[]) {
  const signs = path.slice(1).map((y, index) => Math.sign(y - path[index]));
  return signs.filter((sign, index) => index && sign !== signs[index - 1]).length;
}

async function flingFrom(phone, y, way, options?) {
  await phone.run(`jumpTo(${y})`);
  await phone.fling(way, options);
  return (await phone.rest()).pageY;
}

describe.each(['native', 'smooth'])('in %s mode', (mode) => {
  test('each swipe in a deck of 100vh slides turns one, from where the bar shows, and the last leaves', async () => {
    const phone = await openPage(mode);
    await phone.run(`jumpTo(${DECK})`);
    const slides = [];
    for (const [act, way] of [
      ['swipe', -150],
      ['fling', -600],
      ['fling', 600],
      ['swipe', -500],
      ['fling', -200],
      ['fling', -600],
    ]) {
      await phone[act](way);
      slides.push(((await phone.rest()).pageY - DECK) / SLIDE);
    }
    expect(slides).toEqual([1, 2, 1, 2, 3, 4]);
    await phone.run('prevented = 0');
    await phone.swipe(-300);
    expect((await phone.rest()).pageY).toBeGreaterThan(DECK + 4 * SLIDE + 200);
    expect(await phone.run('prevented')).toBe(0);
  });

  test('slides that are the whole page turn one at a time too', async () => {
    const script = "lib.snap(scroller, { type: 'page', points: 'section', lerp: 0.3 })";
    const phone = await openPage(mode, { script, body: '<section class="slide"></section>'.repeat(9) });
    await phone.swipe(200);
    expect([(await phone.rest()).pageY, await phone.run('prevented')]).toEqual([0, 0]);
    expect(await flingFrom(phone, 0, -600)).toBe(SLIDE);
    expect(await flingFrom(phone, 5 * SLIDE, 600)).toBe(4 * SLIDE);
  });

  test("far from a deck a fling is the browser's: as long, with nothing held up, prevented or written", async () => {
    const bare = await openPage(null);
    const phone = await openPage(mode);
    const distance = (await flingFrom(bare, 1000, -400)) - 1000;
    expect(distance).toBeGreaterThan(700);
    expect(((await flingFrom(phone, 1000, -400)) - 1000) / distance).toBeCloseTo(1, 1);
    expect((await phone.rest()).bar).toBe(0);
    expect(await phone.run('[blocking, prevented, writes]')).toEqual([await bare.run('blocking'), 0, 0]);
  });

  test('a fling from either side rests on the first slide that it meets, and turns back at most once', async () => {
    const phone = await openPage(mode);
    const last = DECK + 4 * SLIDE;
    for (const [from, way, steps, slide] of [
      [DECK - 1200, -600, 6, DECK],
      [DECK - 700, -500, 10, DECK],
      [DECK - 300, -600, 5, DECK],
      [last + 1200, 600, 6, last],
    ]) {
      expect(await flingFrom(phone, from, way, { steps })).toBe(slide);
      const path = await phone.run('path');
      expect(turnsOf(path), `${path}`).toBeLessThanOrEqual(1);
    }
    expect(
      await phone.run('[document.documentElement, document.body].map((node) => node.style.cssText)'),
    ).toEqual(['', '']);
  });

  test("a goTo or stop() ends the browser's fling, and the page stays", async () => {
    const phone = await openPage(mode, { options: { lerp: mode === 'smooth' ? 0.3 : 1 }, script: '' });
    async function during(call) {
      await phone.run('jumpTo(1000)');
      await phone.run(`void (window.result = new Promise((resolve) => {
        const off = scroller.on('scroll', ({ y }) => y > 1800 && (off(), resolve(${call})));
      }))`);
      await phone.fling(-600, { steps: 5 });
      return [await phone.run('result'), (await phone.rest()).pageY];
    }
    expect(await during('scroller.goTo(500, { lerp: 0.3 })')).toEqual(['arrived', 500]);
    expect(await during('scroller.goTo(500, { animated: false })')).toEqual(['arrived', 500]);
    expect(await during('scroller.goTo(2500, { duration: 100 })')).toEqual(['arrived', 2500]);
    const [, unstopped] = await during('0');
    const [, stopped] = await during('scroller.stop()');
    expect(stopped).toBeLessThan(unstopped - 200);
    await phone.swipe(-200);
    expect((await phone.rest()).pageY).toBeGreaterThan(stopped + 100);
  });

  test('a field stays where the browser puts it for the keyboard (a mock), and its slide comes back', async () => {
    const phone = await openPage(mode);
    await phone.run(`jumpTo(${DECK + SLIDE})`);
    await phone.tap(20, 710);
    await phone.until('document.activeElement === field');
    await phone.run(() => {
      Object.defineProperty(visualViewport, 'height', { value: 400, configurable: true });
      visualViewport.dispatchEvent(new Event('resize'));
      scrollBy(0, 520);
    });
    await phone.frames(20);
    expect((await phone.rest()).pageY).toBe(DECK + SLIDE + 520);
    await phone.run('delete visualViewport.height, field.blur()');
    expect((await phone.rest()).pageY).toBe(DECK + SLIDE);
  });
});

describe.each([
  ['the bare page', null, {}],
  ['native mode', 'native', {}],
  ['smooth mode', 'smooth', {}],
  ['smoothTouch', 'smooth', { smoothTouch: true }],
])('on %s', (_, mode, options) => {
  test('a tap that stops a fling clicks nothing, and the next one does', async () => {
    const phone = await openPage(mode, { options });
    await phone.run('jumpTo(1000)');
    await phone.fling(-600, { steps: 4 });
    await phone.tap(200, 300);
    await phone.rest();
    expect(await phone.run('clicks')).toBe(0);
    await phone.tap(200, 300);
    await phone.until('clicks === 1');
  });

  test('touch-action counts', async () => {
    const phone = await openPage(mode, { options });
    const moved = {};
    for (const action of ['none', 'pan-x', 'pinch-zoom', 'pan-up', 'pan-down', 'pan-y', 'manipulation']) {
      await phone.run(`deck.style.touchAction = '${action}', jumpTo(${DECK})`);
      await phone.swipe(-200, { from: { x: 200, y: 350 }, steps: 4 });
      moved[action] = (await phone.rest()).pageY > DECK;
    }
    expect(Object.keys(moved).filter((action) => moved[action])).toEqual([
      'pan-down',
      'pan-y',
      'manipulation',
    ]);
  });
});

test("a fling of ours goes about as far as the browser's", async () => {
  const bare = await openPage(null, { bar: 'none' });
  const ours = await openPage('smooth', { options: { smoothTouch: true }, bar: 'none' });
  for (const way of [-100, -250, -600]) {
    const distance = async (phone) => (await flingFrom(phone, 1000, way)) - 1000;
    const ratio = (await distance(ours)) / (await distance(bare));
    expect(Math.abs(ratio - 1), `${way}`).toBeLessThan(0.2);
  }
});
