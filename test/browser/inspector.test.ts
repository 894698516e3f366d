import { describe, expect, test } from 'vitest';
import { PHONE, useInspector } from '../support/inspector';

const open = useInspector();
const MARKUP = '<img src=x onerror=alert(1)>';

test('the diagram, plot and log follow the chart through all five states', async () => {
  const user = await open();
  const seen = await user.watchDiagram();
  const entries = async () => (await seen()).filter((entry) => entry.includes('→'));
  await user.expectState('idle');
  await user.run('scroller.configure({ lerp: 0.5 })');

  await user.click('Play a flick');
  await user.rest();
  await user.expectText('#log li[data-state] > :last-child').toBe('→ idle\n→ inertial\n→ user-scrolling');
  expect(await user.page.locator('#timeline').getAttribute('aria-label')).toMatch(/ [1-9]\d momentum events/);
  // A quick glide can be over within one frame of a busy machine, and then the diagram never shows it.
  await user.run('scroller.configure({ lerp: 0.001 })');
  await user.click('Go to end');
  await expect.poll(seen).toContain('animating-goTo: animating-goTo ↻ tick [isNewFrame]');
  await user.run('scroller.goTo(scroller.range.y[1], { lerp: 0.5 })');
  await user.expectState('idle');
  await user.click('Disable');
  await user.expectState('disabled');
  await user.click('Enable');
  await user.expectState('idle');
  // The flick's fingers can be over within one frame of a busy machine. A finger that stays down cannot.
  await user.touch('touchStart', [{ x: 900, y: 200 }]);
  for (const y of [250, 300, 350]) await user.touch('touchMove', [{ x: 900, y }]);
  await user.expectState('user-scrolling');

  expect(await entries()).toEqual(
    expect.arrayContaining([
      'inertial: user-scrolling → inertial input [isMomentum]',
      'idle: inertial → idle always [isSettled]',
      'animating-goTo: idle → animating-goTo goTo [isValid]',
      'idle: animating-goTo → idle always [hasArrived]',
      'disabled: any state → disabled disable',
      'idle: disabled → idle enable',
      'user-scrolling: idle → user-scrolling input',
    ]),
  );
  expect(await seen()).toContain('inertial: inertial ↻ input [isMomentum]');
});

test('every scene runs, and leaves nothing behind for the next', async () => {
  const user = await open();
  const { page } = user;
  async function visit(name) {
    const previous = await page.evaluateHandle('scroller');
    await page.getByRole('link', { name, exact: true }).click();
    await user.shows(name.toLowerCase());
    expect(await previous.evaluate(({ element }) => element)).toBeNull();
    await user.run('scroller.configure({ lerp: 0.5 })');
    await user.pointAt(1100, 250);
  }

  const words = page.locator('#fingers .words');
  const opacity = () => words.evaluate((element) => getComputedStyle(element).opacity);
  await expect.poll(opacity).toBe('0');
  await user.run("window.stops = []; void scroller.on('scroll', () => stops.push(scrollY))");
  await user.run('scroller.configure({ lerp: 0.5 })');
  await user.wheel(900);
  expect(await user.rest()).toMatchObject({ y: 900, pageY: 900 });
  expect((await user.run('stops')).some((y) => y > 0 && y < 900)).toBe(true);
  await expect.poll(opacity).toBe('1');
  await page.getByRole('link', { name: 'back to the top' }).press('Enter');
  expect((await user.rest()).pageY).toBe(0);

  await visit('Canvas');
  const picture = () => page.locator('#stage canvas').evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await user.wheel(2400);
  expect(await user.rest()).toMatchObject({ y: 2400, pageY: 0 });
  expect((await picture()) === before).toBe(false);
  await user.expectText('#stage h1').toBe('Flick, and coast.');
  await page.getByRole('scrollbar').press('End');
  expect((await user.rest()).y).toBe(8000);

  await visit('Slides');
  await user.click('Play a flick');
  await expect.poll(() => user.run('scroller.actor.getSnapshot().context.gesture.active')).toBe(false);
  expect((await user.rest()).y).toBe(720);
  await user.click('Slide 4');
  expect((await user.rest()).y).toBe(3 * 720);

  await visit('React');
  await user.wheel(400);
  expect(await user.rest()).toMatchObject({ y: 400, pageY: 400 });
  await user.expectText('#stage .badge').toMatch(/^inside\n/);
  await user.expectText('#stage samp').toBe('↓ going down\n400.0 px');
  await page.getByLabel('Double the wheel').check();
  const { y } = await user.rest();
  await user.wheel(-100);
  expect((await user.rest()).y).toBe(y - 200);

  await visit('Article');
  await page.goBack();
  await user.shows('react');
});

test('the landing page holds, slides, steps, pages, and loops under a drag', async () => {
  const user = await open('landing');
  const { page } = user;
  const boxOf = (selector) => page.locator(selector).first().boundingBox();
  const jumpTo = (selector, options = {}) =>
    user.run(`scroller.goTo('${selector}', ${JSON.stringify({ animated: false, ...options })})`);
  await user.run('scroller.configure({ lerp: 0.5 })');
  await user.pointAt(1100, 400);

  await user.wheel(800);
  await user.rest();
  expect((await boxOf('.hero .screen')).y).toBe(0);
  expect(await user.run("getComputedStyle(document.querySelector('.promise')).opacity")).toBe('1');

  await jumpTo('.track li:last-child');
  expect(Math.abs((await boxOf('.route .screen')).y)).toBeLessThan(1);
  // The track has a lag.
  await expect.poll(() => boxOf('.track li:last-child').then(({ x, width }) => x + width)).toBeLessThan(1280);

  await jumpTo('#sleep');
  await user.expectText('.night [aria-current]').toBe('Sleep');

  await jumpTo('#cabins');
  await user.wheel(120);
  await user.rest();
  expect((await boxOf('#cabins')).y).toBeCloseTo(-720, -0.5);

  await jumpTo('.onward');
  const middle = (await boxOf('.postcards li')).x;
  await user.pointAt(700, 400);
  await page.mouse.down();
  await page.mouse.move(1000, 400, { steps: 5 });
  await expect.poll(async () => (await boxOf('.postcards li:last-child')).x).toBeCloseTo(middle, 0);
  await page.mouse.up();
  const { y } = await user.rest();
  await user.wheel(100);
  expect((await user.rest()).y).toBeCloseTo(y + 100, 0);
});

test('the controls change the scroller, and the panels show it', async () => {
  const user = await open();
  const { page } = user;
  await user.openTab('Controls');
  await page.getByLabel('native').check();
  await page.getByRole('slider', { name: 'samples' }).fill('16');
  await page.getByRole('slider', { name: 'lerp' }).fill('0.5');
  expect(await user.run('scroller.options')).toMatchObject({ mode: 'native', samples: 16, lerp: 0.5 });
  await user.click('Play a flick');
  expect((await user.rest()).pageY).toBeGreaterThan(1000);

  await page.getByLabel('Pace').selectOption('instant');
  await page.getByLabel('Destination').fill('360');
  await user.click('Go');
  expect((await user.rest()).pageY).toBe(360);
  await page.getByLabel('virtual').check();
  await user.click('Go to end');
  expect(await user.rest()).toMatchObject({ y: await user.run('scroller.range.y[1]'), pageY: 360 });
  await user.click('Reset options');
  expect(await user.run('scroller.options')).toMatchObject({
    mode: 'smooth',
    samples: 8,
    lerp: null,
    range: null,
  });
  await user.click('Go');
  await page.getByLabel('Lock the page too').check();
  await user.click('Disable');
  await user.openTab('Context');
  await user.expectText('#context').toMatch(/position\s+{ x:\s0, y:\s360 }[^]*locked\s+true/);
  await user.click('Enable');

  await user.run((name) => void scroller.zone({ name, from: 260, to: 660 }), MARKUP);
  await user.openTab('Zones');
  await user.expectText('#zones li:last-child').toBe(`${MARKUP}\n260 to 660\ninside\n0.25`);
  const marker = page.locator('#ruler .from', { hasText: MARKUP });
  expect((await marker.boundingBox()).y).toBe(720 / 2 - 100);
  expect(await page.locator('img').count()).toBe(0);
  await page.getByLabel('Mark edges on the page').uncheck();
  await marker.waitFor({ state: 'hidden' });

  await user.openTab('Transitions');
  await user.expectText('#log ol').toMatch(/^(?![^]*tick)[^]*isMomentum/);
  await page.getByLabel('Show ticks').check();
  await user.expectText('#log ol').toContain('tick [isNewFrame]');
  await user.run('for (let round = 0; round < 200; round++) scroller.disable(), scroller.enable()');
  await user.expectText('#log ol').not.toContain('tick');
  expect(await page.locator('#log li').count()).toBe(100);
});

test('it works by keyboard alone, and asks for no frames at rest', async () => {
  const user = await open();
  const { page } = user;
  async function tabTo(selector) {
    const isFocused = () => page.locator(selector).evaluate((element) => element.matches(':focus-visible'));
    for (let presses = 0; presses < 20 && !(await isFocused()); presses++) await user.press('Tab');
    expect(await isFocused(), selector).toBe(true);
  }

  await user.press('ArrowDown');
  expect((await user.rest()).pageY).toBe(40);
  await user.press('Alt+Shift+S');
  await tabTo('#disable');
  await user.press('Space');
  await user.expectState('disabled');
  await user.press('Enter');
  await tabTo('#log-tab');
  await user.press('End');
  await tabTo('[aria-label=samples]');
  await user.press('ArrowUp');
  expect(await user.run('scroller.options.samples')).toBe(9);
  expect(await user.rest()).toMatchObject({ pageY: 40, state: 'idle' });

  const framesAskedFor = () =>
    user.run(async () => {
      const request = window.requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => (count++, request(callback));
      for (let frame = 0; frame < 20; frame++) await new Promise(request);
      window.requestAnimationFrame = request;
      return count;
    });
  await expect.poll(framesAskedFor).toBe(0);

  await page.getByRole('link', { name: 'Slides' }).press('Enter');
  await user.shows('slides');
  await user.press('PageDown');
  expect((await user.rest()).y).toBe(720);
});

test('the controls have the chart’s values at the moment that their tab opens', async () => {
  const user = await open();
  await user.run('scroller.configure({ samples: 20, ignoreMomentum: true })');
  await user.frames(2);
  const values = await user.page.locator('#panel').evaluate((panel) => {
    panel.querySelector('[aria-controls=options]').click();
    return [
      panel.querySelector('[aria-label=samples]').value,
      panel.querySelector('#ignore-momentum').checked,
    ];
  });
  expect(values).toEqual(['20', true]);
});

describe('on a phone, in the dark', () => {
  test('every scene fits and follows a finger, and the sheet folds away', async () => {
    const user = await open('article', { ...PHONE, colorScheme: 'dark' });
    const { page } = user;
    for (const name of ['Article', 'Landing', 'Canvas', 'Slides', 'React']) {
      await page.getByRole('link', { name, exact: true }).tap();
      await user.shows(name.toLowerCase());
      await user.run('scroller.configure({ lerp: 0.5 })');
      await user.drag({ x: 180, y: 280 }, { x: 0, y: -200 });
      expect((await user.rest()).y, name).toBeGreaterThan(100);
      expect(await user.run('document.documentElement.scrollWidth'), name).toBe(360);
    }
    await user.click('Unfold');
    await user.openTab('Chart');
    for (const tab of ['Transitions', 'Why', 'Zones', 'Context', 'Controls']) {
      await user.openTab(tab);
      await user.frames(2);
      const overflowing = await page
        .locator('#panel :is(header, .bar, #details, [role=tabpanel])')
        .evaluateAll((boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id),
        );
      expect(overflowing, tab).toEqual([]);
    }
    await user.click('Fold');
    expect((await page.locator('#panel').boundingBox()).height).toBeLessThan(50);
  });
});
