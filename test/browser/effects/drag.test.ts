import { describe, expect, test } from 'vitest';
import { useChromium } from '../../support/chromium';
import { sleepUntil } from '../../support/scroll-page';

const open = useChromium();
const body = `<a id="link" href="#far">${'Some words to select. '.repeat(99)}</a><input id="field" value="some text">
  <p id="text">${'More words. '.repeat(300)}</p><div class="column"></div><p id="far"></p>`;
const css = 'a { display: block; height: 300px } input { position: fixed; top: 500px; left: 500px }';
const DRAG =
  "window.dragging = lib.drag(scroller); window.clicks = 0; link.addEventListener('click', () => clicks++);";

/** Drags at 60 Hz with its own timestamps. Unless it is thrown, the pointer stands still before it lifts. */
async function pull(user, [x, y], [dx, dy], { thrown = false, lifts = true, ...fields } = {}) {
  const start = Date.now();
  async function send(type, step, time) {
    await sleepUntil(start + time);
    await user.cdp.send('Input.dispatchMouseEvent', {
      ...{ type, x: x + (dx * step) / 5, y: y + (dy * step) / 5, timestamp: (start + time) / 1000 },
      ...{ button: 'left', buttons: type === 'mouseReleased' ? 0 : 1, clickCount: 1, ...fields },
    });
  }
  await send('mousePressed', 0, 0);
  for (let step = 1; step <= 5; step++) await send('mouseMoved', step, step * 16);
  if (lifts) await send('mouseReleased', 5, thrown ? 88 : 300);
}

describe.each(['native', 'smooth', 'virtual'])('in %s mode', (mode) => {
  test.each(['mouse', 'pen'])('a %s drags 1:1, and a throw runs on in inertial', async (pointerType) => {
    const user = await open({ options: { mode }, body, css, script: DRAG });
    await pull(user, [200, 450], [0, -200], { pointerType });
    expect(await user.rest()).toMatchObject({ y: 200, pageY: mode === 'virtual' ? 0 : 200 });
    expect(await user.run('[states.splice(0), `${getSelection()}`]')).toEqual([
      ['user-scrolling', 'idle'],
      '',
    ]);
    await pull(user, [200, 450], [0, -50], { pointerType, thrown: true });
    expect((await user.rest()).y).toBeGreaterThan(400);
    expect(await user.run('states')).toEqual(['user-scrolling', 'inertial', 'idle']);
  });
});

const openDrag = (options = {}, script = '', more = {}) =>
  open({ options: { mode: 'smooth', ...options }, body, css, script: DRAG + script, ...more });

test('a real drag swallows its own click and no other', async () => {
  const user = await openDrag({ lerp: 0.6 });
  await pull(user, [200, 250], [0, -100]);
  expect([(await user.rest()).y, await user.run('[clicks, location.hash]')]).toEqual([100, [0, '']]);
  await pull(user, [200, 100], [0, -3]);
  expect(await user.run('[clicks, location.hash]')).toEqual([1, '#far']);
});

test('fields, other buttons, the scrollbar and a drag across the axis keep the pointer', async () => {
  const user = await openDrag(
    {},
    "window.sources = []; scroller.on('input', ({ source }) => sources.push(source))",
  );
  await pull(user, [505, 510], [60, -100]);
  expect(await user.run('document.activeElement.id')).toBe('field');
  await pull(user, [200, 450], [0, -100], { button: 'right', buttons: 2 });
  await pull(user, [100, 400], [200, 0]);
  expect(await user.run('`${getSelection()}`')).not.toBe('');
  await pull(user, [793, 30], [0, 100]);
  expect((await user.rest()).y).toBeGreaterThan(1000);
  expect(await user.run('sources')).toEqual([]);
});

test.each([
  ['a context menu', "text.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true }))"],
  ['a cancelled pointer', "text.dispatchEvent(new PointerEvent('pointercancel', { bubbles: true }))"],
  ['a window that loses the focus', "dispatchEvent(new Event('blur'))"],
  ['remove', 'dragging.remove(), dragging.remove()'],
])('%s ends the drag with no throw, and leaves no style', async (_, end) => {
  const user = await openDrag();
  await pull(user, [200, 450], [0, -200], { lifts: false });
  await user.run(end);
  await user.cdp.send('Input.dispatchMouseEvent', {
    type: 'mouseMoved',
    x: 200,
    y: 50,
    button: 'left',
    buttons: 1,
  });
  expect(await user.rest()).toMatchObject({ y: 200, state: 'idle' });
  expect(await user.run('document.documentElement.getAttribute("style")')).toBe(null);
});

test('it pages a looping snap backwards over the seam', async () => {
  const script = "lib.snap(scroller, { type: 'page', points: [0, 600, 1200], lerp: 0.6 })";
  const user = await openDrag({ mode: 'virtual', range: [0, 1800], loop: true }, script);
  await pull(user, [200, 350], [0, 200], { thrown: true });
  expect((await user.rest()).y).toBe(1200);
});

test('under reduced motion a throw does not run on', async () => {
  const user = await openDrag({}, '', { context: { reducedMotion: 'reduce' } });
  await pull(user, [200, 450], [0, -200], { thrown: true });
  expect((await user.rest()).y).toBe(200);
});

test('of nested scrollers, the one that scrolls that way is dragged, also right to left', async () => {
  const user = await open({
    options: { mode: 'smooth' },
    body: '<div id="row" dir="rtl" style="overflow: auto"><div style="width: 5000px; height: 500px"></div></div><div class="column"></div>',
    script: "lib.drag(scroller); lib.drag(lib.createScroller({ target: row, axis: 'x' }))",
  });
  await pull(user, [200, 400], [300, -20]);
  await pull(user, [200, 400], [20, -100]);
  await user.rest();
  expect(await user.run('[row.scrollLeft, scrollY]')).toEqual([-300, 100]);
});

test('a real page loops under the wheel and a finger', async () => {
  const user = await open({
    options: { mode: 'smooth', loop: true, lerp: 0.6 },
    context: { hasTouch: true },
  });
  await user.wheel(-120);
  expect(await user.rest()).toMatchObject({ y: 9280, pageY: 9280 });
  await user.drag({ x: 200, y: 500 }, { x: 0, y: -300 });
  expect(await user.rest()).toMatchObject({ y: 180, pageY: 180 });
});

test('a finger is stopped by a deck, and leaves it again', async () => {
  const script = "lib.snap(scroller, { type: 'page', points: [600, 1200], within: 'body', lerp: 0.6 })";
  const user = await open({ options: { mode: 'smooth', lerp: 0.6 }, script, context: { hasTouch: true } });
  const after = (y, fling) => user.drag({ x: 200, y: 550 }, { x: 0, y }, { fling }).then(user.rest);
  expect((await after(-500, true)).pageY).toBe(600);
  expect((await after(-100, true)).pageY).toBe(1200);
  // This one is the browser's, which does not count a finger's first 15 px.
  expect((await after(-100, false)).pageY).toBe(1285);
});

const openStrip = (style) =>
  open({
    options: { target: '#strip', axis: 'x', mode: 'smooth', lerp: 0.5 },
    body: `<div id="strip" style="display: flex; width: 300px; overflow: auto; ${style}">${'<p></p>'.repeat(9)}</div>`,
    css: 'p { flex: 0 0 300px; height: 200px; scroll-snap-align: start }',
    script: 'lib.drag(scroller)',
  });

test('a carousel with CSS snap points follows the pointer, and then lands on one', async () => {
  const user = await openStrip('scroll-snap-type: x mandatory');
  await pull(user, [280, 100], [-200, 0]);
  expect([(await user.rest()).x, await user.run('strip.scrollLeft')]).toEqual([300, 300]);
  await pull(user, [280, 100], [-100, 0], { lifts: false });
  await user.until('strip.scrollLeft === 400');
});

test('it is 1:1 on the screen in a zoomed box', async () => {
  const user = await openStrip('zoom: 2');
  await pull(user, [400, 100], [-200, 0]);
  expect((await user.rest()).x).toBe(100);
});

test('a dialog that contains its scrolling keeps the page still', async () => {
  const dialog =
    '<dialog id="modal" style="width: 500px; height: 400px; overscroll-behavior: contain"></dialog>';
  const user = await openDrag({}, 'modal.showModal()', { body: body + dialog });
  await pull(user, [400, 400], [0, -100]);
  expect((await user.rest()).y).toBe(0);
});

test("in native mode a finger's throw stops on a deck's first slide", async () => {
  const script =
    "lib.snap(scroller, { type: 'page', points: [1000, 1600, 2200], within: 'body', lerp: 0.4 })";
  const user = await open({ options: { start: 400 }, script, context: { hasTouch: true } });
  await user.drag({ x: 200, y: 550 }, { x: 0, y: -500 }, { fling: true });
  expect((await user.rest()).pageY).toBe(1000);
});

test.each([
  ['a throw', '', ''],
  ['a throw to a snap point', '', 'lib.snap(scroller, { points: [0, 3000], duration: 60_000 })'],
  [
    'a throw to a CSS snap point',
    'html { scroll-snap-type: y mandatory } a, p { scroll-snap-align: start }',
    '',
  ],
])('a press that catches %s follows no link, and the next one does', async (_, style, script) => {
  // Frames are run by hand, so that the throw is still under way however slow the machine is.
  const user = await openDrag({ autoUpdate: false }, script, { css: `${css} ${style}` });
  await pull(user, [200, 250], [0, -150], { thrown: true });
  await pull(user, [200, 20], [0, 0]);
  expect(await user.run('[clicks, location.hash]')).toEqual([0, '']);
  await user.run('scroller.goTo(0, { animated: false })');
  await pull(user, [200, 20], [0, 0]);
  expect(await user.run('clicks')).toBe(1);
});

test('it drags only while its media query matches', async () => {
  const user = await open({ body, css, script: "lib.drag(scroller, { media: '(max-width: 600px)' })" });
  await pull(user, [200, 450], [0, -100]);
  expect((await user.rest()).y).toBe(0);
  await user.page.setViewportSize({ width: 500, height: 600 });
  await user.frames(3);
  await pull(user, [200, 450], [0, -100]);
  expect((await user.rest()).y).toBe(100);
});
