import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();
const options = { mode: 'smooth', lerp: 0.4 };
const COLUMN = '<div class="column"></div>';
const css = '#box { height: 400px; width: 500px; overflow: auto } .tall { height: 700px }';
const box = (attributes = '', inside = '<div class="tall"></div>') =>
  `<div id="box" ${attributes}>${inside}</div>${COLUMN}`;

/** Does the same on a page with and without the library, and expects the same offsets. */
async function likeTheBrowser(content, act) {
  const outcomes = [];
  for (const given of [null, options]) {
    const user = await open({ css, ...content, options: given });
    await act(user);
    const { pageY } = await user.rest();
    const inner = await user.run('[window.box?.scrollLeft, window.box?.scrollTop].map(Math.round)');
    outcomes.push({ pageY, boxX: inner[0], boxY: inner[1] });
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
  return outcomes[1];
}

const notch = (user) => user.wheel(120);
/** Unlike single wheel events, this is one sequence to the browser, as a real swipe is. */
const swipe = (user, distance) =>
  user.cdp.send('Input.synthesizeScrollGesture', {
    x: 200,
    y: 200,
    yDistance: -distance,
    gestureSourceType: 'mouse',
  });
/** Long enough for the browser to let go of the scroller that it latched on to. */
const pause = async (user) => {
  await user.rest();
  await user.page.waitForTimeout(600);
};

describe('nested scrollers', () => {
  test('a box scrolls, and the page does not', async () => {
    expect(await likeTheBrowser({ body: box() }, notch)).toMatchObject({ pageY: 0, boxY: 120 });
  });

  test('one swipe stays with the box; the next chains to the page', async () => {
    const outcome = await likeTheBrowser({ body: box() }, async (user) => {
      await swipe(user, 600);
      await pause(user);
      await notch(user);
    });
    expect(outcome).toMatchObject({ pageY: 120, boxY: 300 });
  });

  test('a box that slides under the pointer does not take over', async () => {
    const body = `<div style="height: 250px"></div>${box()}`;
    const outcome = await likeTheBrowser({ body }, (user) => swipe(user, 320));
    expect(outcome).toMatchObject({ pageY: 320, boxY: 0 });
  });

  test.each([
    ['contains its overscroll', box('style="overscroll-behavior: contain"'), -120],
    ['is at its start', box(), -120],
    ['hides its overflow', box('style="overflow: hidden"'), 120],
    [
      'hides its overflow and contains it',
      box('style="overflow: hidden; overscroll-behavior: contain"'),
      120,
    ],
    ['has nothing to scroll', box('', ''), 120],
    ['has nothing to scroll and contains it', box('style="overscroll-behavior: contain"', ''), 120],
    ['scrolls only sideways', box('', '<div style="width: 2000px; height: 300px"></div>'), 120],
    [
      'is a reversed chat log',
      box(
        'style="display: flex; flex-direction: column-reverse"',
        '<div class="tall" style="flex: none"></div>',
      ),
      -120,
    ],
    ['is a text area', `<textarea id="box">${'line\n'.repeat(200)}</textarea>${COLUMN}`, 120],
    ['is a list box', `<select id="box" size="9">${'<option>a'.repeat(200)}</select>${COLUMN}`, 120],
    [
      'has a fixed child',
      box('', '<div class="tall"><div style="position: fixed; inset: 0"></div></div>'),
      120,
    ],
    [
      'has an absolute child that escapes it',
      box('', '<div class="tall"><div style="position: absolute; inset: 0"></div></div>'),
      120,
    ],
  ])('chaining follows the browser when the box %s', async (_, inner, delta) => {
    const body = `<div style="height: 130px"></div>${inner}`;
    await likeTheBrowser({ body, script: 'scrollTo(0, 130)' }, (user) => user.wheel(delta));
  });

  test('a modal dialog scrolls', async () => {
    const body = `<dialog id="box"><div class="tall"></div></dialog>${COLUMN}`;
    expect(await likeTheBrowser({ body, script: 'box.showModal()' }, notch)).toMatchObject({
      pageY: 0,
      boxY: 120,
    });
  });

  test('a box in a shadow root scrolls', async () => {
    const script = `host.attachShadow({ mode: 'open' }).innerHTML =
      '<div style="height: 400px; overflow: auto"><div style="height: 900px"></div></div>';
      window.box = host.shadowRoot.firstChild;`;
    const outcome = await likeTheBrowser({ body: `<div id="host"></div>${COLUMN}`, script }, notch);
    expect(outcome).toMatchObject({ pageY: 0, boxY: 120 });
  });

  test('shift+wheel scrolls a wide table', async () => {
    const outcome = await likeTheBrowser(
      { body: box('', '<div style="width: 2000px; height: 300px"></div>') },
      async (user) => {
        await user.page.keyboard.down('Shift');
        await notch(user);
      },
    );
    expect(outcome).toMatchObject({ pageY: 0, boxX: 120 });
  });

  test('keys scroll the box that was clicked', async () => {
    const outcome = await likeTheBrowser({ body: box() }, async (user) => {
      await user.page.mouse.click(200, 200);
      await user.press('ArrowDown');
    });
    expect(outcome).toMatchObject({ pageY: 0, boxY: 40 });
  });

  test('data-scroll-ignore leaves an element to the browser', async () => {
    const user = await open({
      options: { mode: 'virtual' },
      body: '<div class="column" data-scroll-ignore></div>',
    });
    await notch(user);
    expect(await user.rest()).toMatchObject({ y: 0, pageY: 120 });
  });

  test('a finger scrolls a box inside a virtual scene', async () => {
    const user = await open({ options: { mode: 'virtual' }, css, body: box(), context: { hasTouch: true } });
    await user.drag({ x: 200, y: 350 }, { x: 0, y: -200 });
    expect((await user.rest()).y).toBe(0);
    expect(await user.run('box.scrollTop')).toBeGreaterThan(150);
  });
});

describe.each(['native', 'smooth', 'virtual'])('nested controllers: a %s one in a smooth page', (mode) => {
  const script = `window.inner = lib.createScroller({ target: box, mode: '${mode}', range: [0, 300] })`;
  const body = mode === 'virtual' ? box('', '') : box();
  const innerRest = (user, y) =>
    expect.poll(() => user.run('[inner.state, inner.position.y]')).toEqual(['idle', y]);

  test('only one takes each event, and the page takes over at the end', async () => {
    const user = await open({ options, css, body, script });
    await notch(user);
    await innerRest(user, 120);
    await user.page.mouse.click(200, 200);
    await user.press('ArrowDown');
    await innerRest(user, 160);
    await user.wheel(500);
    await innerRest(user, 300);
    expect(await user.run('states')).toEqual([]);

    await pause(user);
    await notch(user);
    expect((await user.rest()).pageY).toBe(120);
    await innerRest(user, 300);
  });
});

describe('a smooth element in a plain page', () => {
  const openBox = (overflow) =>
    open({
      options: { mode: 'smooth', target: '#it', lerp: 0.4 },
      body: `<div id="it" tabindex="0" style="height: 400px; overflow: ${overflow}">
        <div style="height: 2000px"></div></div><div class="column"></div>`,
    });

  test('passes on the first key after it has glided to its end', async () => {
    const user = await openBox('auto');
    await user.run('it.focus()');
    await user.press('End').then(user.rest);
    await user.press('ArrowDown');
    expect(await user.rest()).toMatchObject({ y: 1600, pageY: 40 });
  });

  test('leaves the wheel to the page while its overflow is visible', async () => {
    const user = await openBox('visible');
    await user.wheel(120);
    expect(await user.rest()).toMatchObject({ y: 0, pageY: 120 });
  });
});

describe('scroll locks', () => {
  test.each([
    ['the root', 'document.documentElement.style.overflow = "hidden"', ''],
    ['the body', 'document.body.style.overflow = "hidden"', ''],
    ['the root, by a class', 'document.documentElement.className = "locked"', '.locked { overflow: clip }'],
    [
      'the body, while the root still scrolls',
      'document.body.style.overflow = "hidden"',
      'html { overflow-y: scroll }',
    ],
  ])('overflow on %s does what it does without the library', async (_, lock, css) => {
    await likeTheBrowser({ css }, async (user) => {
      await notch(user).then(user.rest);
      await user.run(lock);
      await pause(user);
      await notch(user).then(user.rest);
      await user.press('ArrowDown');
    });
  });

  test('a lock that comes mid-gesture stops the wheel, and lifting it frees it', async () => {
    const user = await open({ options });
    await notch(user);
    await user.run('document.documentElement.style.overflow = "hidden"');
    await notch(user);
    const { pageY } = await user.rest();
    expect(pageY).toBeLessThanOrEqual(120);
    await user.run('document.documentElement.style.overflow = ""');
    await notch(user);
    expect((await user.rest()).pageY).toBe(pageY + 120);
  });

  test.each(['native', 'smooth'])(
    'disable({ lock }) holds a %s page, while a box still scrolls',
    async (mode) => {
      const user = await open({
        options: { mode },
        css,
        body: box(),
        script: 'scroller.disable({ lock: true })',
      });
      await notch(user);
      await pause(user);
      await user.pointAt(700, 500);
      await notch(user);
      await user.press('PageDown');
      expect((await user.rest()).pageY).toBe(0);
      expect(await user.run('box.scrollTop')).toBe(120);
      await user.run('scroller.enable()');
      await pause(user);
      await notch(user);
      expect((await user.rest()).pageY).toBe(120);
    },
  );
});

test('iframes: crossing one mid-glide causes no jump, and it is clickable at rest', async () => {
  const frame = `<button style='width: 100%; height: 2000px' onclick='parent.clicked = true'></button>`;
  const body = `<div style="height: 250px"></div><iframe style="width: 600px; height: 900px" srcdoc="${frame}"></iframe>${COLUMN}`;
  const script = "window.seen = []; scroller.on('scroll', ({ y }) => seen.push(y))";
  const user = await open({ options: { mode: 'smooth', lerp: 0.05 }, body, script });
  await notch(user);
  await user.pointAt(210, 400);
  for (let count = 0; count < 3; count++) await notch(user);
  expect((await user.rest()).pageY).toBe(480);
  const seen = await user.run('seen');
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  await user.page.mouse.click(200, 200);
  await expect.poll(() => user.run('window.clicked')).toBe(true);
});
