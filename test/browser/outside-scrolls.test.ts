import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();
const body = '<div style="height: 7000px"></div><input id="far"><div style="height: 3000px"></div>';

const GLIDES = {
  'a wheel glide': [{ mode: 'smooth', lerp: 0.03 }, (user) => user.wheel(2000)],
  'a goTo': [{ mode: 'smooth' }, (user) => user.run('window.move = scroller.goTo(3000, { lerp: 0.02 }), 0')],
  'a goTo in native mode': [{}, (user) => user.run('window.move = scroller.goTo(3000, { lerp: 0.02 }), 0')],
};

const showPage = (height, top) =>
  `document.body.innerHTML = '<div style="height: ' + (${height}) + 'px"></div>', scrollTo(0, ${top})`;

const OUTSIDE = {
  'a router calls scrollTo': (user) => user.run('scrollTo(0, 0)'),
  'a router scrolls in a frame callback': (user) => user.run('requestAnimationFrame(() => scrollTo(0, 0))'),
  'a router shows a shorter page from its top': (user) => user.run(showPage('700', 0)),
  'a router shows a page that is shorter by the distance scrolled': (user) =>
    user.run(showPage('document.body.offsetHeight - scrollY', 0)),
  'a router restores a place in a shorter page': (user) => user.run(showPage('700', 40)),
  'a router restores a place in a longer page': (user) => user.run(showPage('30000', 15000)),
  'a far field takes focus': (user) => user.run('far.focus()'),
  'scrollIntoView is called': (user) => user.run('far.scrollIntoView()'),
  'End is pressed': async (user) => {
    await user.run('window.scroller?.configure({ lerp: scroller.options.mode === "smooth" ? 0.5 : null })');
    await user.press('End');
  },
};

async function openMidGlide(name, content = {}) {
  const [options, start] = GLIDES[name];
  const user = await open({ options, body, ...content });
  await start(user);
  await user.until('scrollY > 100');
  return user;
}

const plainRests = new Map();

/** Where `act` leaves a page without the library. */
async function plainRestAfter(act) {
  if (!plainRests.has(act)) {
    const plain = await open({ options: null, body });
    await act(plain);
    plainRests.set(act, (await plain.rest()).pageY);
  }
  return plainRests.get(act);
}

describe.each(Object.keys(GLIDES))('during %s', (name) => {
  test.each(Object.entries(OUTSIDE))('%s: the outside move wins, and sticks', async (_, act) => {
    const pageY = await plainRestAfter(act);
    const user = await openMidGlide(name);
    await act(user);
    expect(await user.rest()).toMatchObject({ y: pageY, pageY });
    if (name !== 'a wheel glide') expect(await user.run('move')).toBe('interrupted');
  });

  test("the browser's scrollbar is dragged", async () => {
    const user = await openMidGlide(name);
    const { mouse } = user.page;
    // With shift, the handle jumps to the pointer, wherever the glide has taken it.
    await mouse.move(793, 400);
    await user.page.keyboard.down('Shift');
    await mouse.down();
    await user.frames(3);
    await mouse.move(793, 500, { steps: 5 });
    await mouse.up();
    const { y, pageY } = await user.rest();
    expect(pageY).toBeGreaterThan(7000);
    expect(y).toBe(pageY);
  });
});

test('a button that scrolls smoothly wins over a wheel glide', async () => {
  const script = 'document.body.onclick = () => scrollTo({ top: 5000, behavior: "smooth" })';
  const user = await openMidGlide('a wheel glide', { script });
  await user.page.mouse.click(200, 200);
  expect(await user.rest()).toMatchObject({ y: 5000, pageY: 5000 });
});

test('a scroll listener that scrolls the page wins too', async () => {
  const script = "const off = scroller.on('scroll', ({ y }) => y > 300 && (off(), scrollTo(0, 50)))";
  const user = await open({ options: { mode: 'smooth' }, script });
  await user.wheel(2000);
  expect(await user.rest()).toMatchObject({ y: 50, pageY: 50 });
});

test('the wheel goes on from an outside scroll in the same task', async () => {
  const user = await open({ options: { mode: 'smooth', lerp: 0.4 } });
  await user.run(() => {
    scrollTo(0, 3000);
    document.body.dispatchEvent(new WheelEvent('wheel', { deltaY: 120, bubbles: true, cancelable: true }));
  });
  expect((await user.rest()).pageY).toBe(3120);
});

test('scrollTo(0, 0) wins before the first frame of a glide from elsewhere', async () => {
  const user = await open({ options: { mode: 'smooth', start: 500 } });
  await user.run('scroller.goTo(3000), scrollTo(0, 0)');
  expect((await user.rest()).pageY).toBe(0);
});

test('with scroll-behavior: smooth, a router still wins', async () => {
  const user = await openMidGlide('a wheel glide', { css: 'html { scroll-behavior: smooth }' });
  await user.run('scrollTo(0, 0)');
  expect((await user.rest()).pageY).toBe(0);
});

test('at rest after a glide, a router shows a shorter page from its top', async () => {
  const user = await open({ options: { mode: 'smooth', lerp: 0.4 } });
  await user.wheel(2000).then(user.rest);
  await user.run(showPage('1500', 0));
  expect(await user.rest()).toMatchObject({ y: 0, pageY: 0 });
});

test('an outside scroll of one pixel after a glide counts', async () => {
  const user = await open({ options: { mode: 'smooth' } });
  await user.wheel(120).then(user.rest);
  await user.run('scrollBy(0, 1)');
  expect(await user.rest()).toMatchObject({ y: 121, pageY: 121 });
});
