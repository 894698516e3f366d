import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PHONE, useInspectedPages } from '../support/inspector';
import { bundle } from '../support/site';

const open = useInspectedPages();
const WIDE = { viewport: { width: 1280, height: 720 } };
const COUNT_EVENTS = `
  window.events = [];
  scroller.actor.system.inspect(({ type, event, actorRef }) => {
    if (type === '@xstate.event' && actorRef === scroller.actor) events.push(event.type);
  });`;

test.each(['native', 'smooth', 'virtual'])(
  'in %s mode, wheel, touch and keys over the panel reach neither the chart nor the page',
  async (mode) => {
    const user = await open({ options: { mode, start: 500 }, script: COUNT_EVENTS, context: PHONE });
    const before = await user.rest();
    await user.run('events.length = 0');
    const top = (await user.page.locator('#panel').boundingBox()).y;
    // Over the header, which does not scroll, and over the details, which do, to both of their ends.
    for (const y of [top + 25, top + 250]) {
      await user.pointAt(100, y);
      for (const delta of [-120, 2000, 120, -2000]) await user.wheel(delta);
      await user.drag({ x: 100, y }, { x: 0, y: 100 }, { steps: 3, fling: true });
      await user.drag({ x: 100, y }, { x: 0, y: -100 }, { steps: 3, fling: true });
    }
    for (const control of ['#panel', '#flick', '#log', '#ticks']) {
      await user.page.locator(control).focus();
      for (const key of ['End', 'ArrowDown', 'PageDown', 'PageUp', 'Home']) await user.press(key);
    }
    expect(await user.rest()).toEqual(before);
    expect(await user.run('events')).toEqual([]);
  },
);

test('the details still scroll by wheel and by key', async () => {
  const user = await open();
  const scrolled = () => user.page.locator('#details').evaluate(({ scrollTop }) => scrollTop);
  await user.pointAt(400, 500);
  await user.wheel(100);
  await expect.poll(scrolled).toBe(100);
  await user.page.locator('#log').focus();
  await user.press('Home');
  await expect.poll(scrolled).toBe(0);
});

test('mounting, drawing, docking and removing send the chart nothing', async () => {
  const user = await open({
    mount: false,
    context: WIDE,
    body: '<div class="column"></div>',
    script: `scroller.zone({ element: '.column' }); ${COUNT_EVENTS}`,
  });
  await user.rest();
  await user.run('events.length = 0; void (window.panel = lib.inspector(scroller))');
  await user.expectState('idle');
  for (const id of ['#dock', '#dock', '#zones-tab', '#fold', '#fold']) {
    await user.page.locator(id).click();
    await user.frames(2);
  }
  await user.run('panel.remove()');
  await user.frames(2);
  expect(await user.run('events')).toEqual([]);
});

test('it docks on three sides and folds, by keyboard, and reports where it is', async () => {
  const user = await open({ mount: false, context: WIDE, body: '<input><div class="column"></div>' });
  await user.run(`window.places = [];
    document.querySelector('input').focus();
    void lib.inspector(scroller, { folded: true, onPlace: (place) => places.push(place) })`);
  const box = () => user.page.locator('#panel').boundingBox();
  expect((await box()).height).toBeLessThan(50);

  await user.press('Alt+Shift+S');
  await user.expectState('idle');
  const right = await box();
  expect(right.x + right.width).toBeCloseTo(await user.run('document.documentElement.clientWidth'));
  await user.press('Shift+Tab');
  await user.press('Enter');
  const bottom = await box();
  expect([bottom.x, bottom.y + bottom.height]).toEqual([0, 720]);
  await user.press('Space');
  expect(await box()).toMatchObject({ x: 0, y: 0, height: 720 });
  await user.press('Escape');
  await user.press('Alt+Shift+S');
  expect(await user.run('[document.activeElement.localName, scrollY]')).toEqual(['input', 0]);
  expect(await user.run('places.map(({ dock, folded }) => `${dock} ${folded}`)')).toEqual([
    'right false',
    'bottom false',
    'left false',
    'left true',
  ]);
});

test.each(['native', 'smooth', 'virtual'])(
  'in %s mode, Page Down is the scroller’s once the panel is folded, by a click or by Escape',
  async (mode) => {
    const user = await open({ options: { mode, lerp: mode === 'native' ? 1 : 0.5 }, script: COUNT_EVENTS });
    async function expectPageDown(to: number) {
      await user.run('events.length = 0');
      await user.press('PageDown');
      await expect.poll(async () => (await user.rest()).y).toBe(to);
      expect(await user.run('events')).toContain('input');
    }
    await user.click('Fold');
    await expectPageDown(525);
    await user.click('Unfold');
    await user.press('Escape');
    await expectPageDown(1050);
    await user.press('Space');
    await user.expectState('idle');
    await user.press('PageDown');
    expect((await user.rest()).y).toBe(1050);
  },
);

test('each plot fills its lane', async () => {
  const user = await open({ context: WIDE });
  await user.expectState('idle');
  for (const lane of ['#deltas', '#offsets', '#positions']) {
    const box = await user.page.locator(lane).boundingBox();
    expect(box.height).toBeGreaterThan(30);
    expect(await user.page.locator(`${lane} canvas`).boundingBox()).toEqual(box);
  }
});

test('it stays usable over modal dialogs, and comes back when the page throws it out', async () => {
  const user = await open({
    body: '<dialog><button>Close</button></dialog><div id="widget"></div><div class="column"></div>',
    css: 'dialog { transform: scale(0.5); overflow: hidden }',
    script: "widget.attachShadow({ mode: 'open' }).innerHTML = '<dialog><button>Close</button></dialog>'",
  });
  const panel = await user.page.locator('#panel').boundingBox();
  for (const change of [
    "document.querySelector('dialog').showModal()",
    "widget.shadowRoot.querySelector('dialog').showModal()",
    "widget.shadowRoot.querySelector('dialog').close()",
    "document.querySelector('dialog').remove()",
    'document.documentElement.replaceChildren(document.head, document.body)',
  ]) {
    await user.run(change);
    const isDisabled = await user.run("scroller.state === 'disabled'");
    await user.click(isDisabled ? 'Enable' : 'Disable');
    await user.expectState(isDisabled ? 'idle' : 'disabled');
    expect(await user.page.locator('#panel').boundingBox(), change).toEqual(panel);
  }
});

test('a zoomed page does not zoom it', async () => {
  const user = await open({ css: 'html { zoom: 2 }', context: WIDE });
  const { width, height } = await user.page.locator('#panel').boundingBox();
  expect([Math.round(width), height]).toEqual([486, 720]);
});

test.each([
  ['dark', 'body { background: oklch(0.2 0.03 260) }', true],
  ['dark behind light text', 'body { color: #eee }', true],
  ['light', '', false],
])('it takes after a page that is %s', async (_, css, isDark) => {
  const user = await open({ css });
  const background = await user.page
    .locator('#panel')
    .evaluate((panel) => getComputedStyle(panel).backgroundColor);
  expect(background !== 'rgb(255, 255, 255)').toBe(isDark);
});

test.each([
  ['in a Vue proxy', 'window.scroller = lib.reactive({ it: lib.createScroller({ mode: "smooth" }) }).it'],
  [
    'of a child actor, beside another',
    `const invoke = ['ours', 'other'].map((id) => ({ id, src: lib.scrollMachine, input: { mode: 'smooth' } }));
     const { ours, other } = lib.createActor(lib.createMachine({ invoke })).start().getSnapshot().children;
     lib.connect(ours);
     window.scroller = lib.scrollerFor(ours);
     scroller.on('scroll', () => other.send({ type: 'disable' }));`,
  ],
])('it follows and records a scroller %s', async (_, script) => {
  const user = await open({ options: null, script });
  await user.click('Record');
  await user.run('void scroller.goTo(5000, { duration: 1e6 })');
  await user.expectState('animating-goTo');
  await user.run('scroller.stop()');
  await user.expectText('#log li[data-state] > :last-child').toBe('→ idle\n→ animating-goTo');
  await user.click('Stop');
  await user.page.locator('#replay-bar').waitFor();
  await user.expectText('#latest-cause').toContain('The goTo to 5000 was interrupted. stop() was called');
  await user.run('scroller.destroy()');
  expect(await user.page.locator('#panel').count()).toBe(0);
});

test("the docs' effect mounts one inspector under StrictMode, and takes it away again", async () => {
  const docs = readFileSync(new URL('../../docs/inspector.md', import.meta.url), 'utf8');
  const script = await bundle(`${/```tsx\r?\n([^]*?)```/.exec(docs)[1]}
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { ScrollProvider } from 'scroll-statechart/react';
    window.root = createRoot(document.querySelector('.column'));
    root.render(<StrictMode><ScrollProvider><ScrollInspector /></ScrollProvider></StrictMode>);`);
  const user = await open({ options: null, mount: false, script });
  await user.expectState('idle');
  await user.click('Disable');
  await user.expectState('disabled');
  await user.run('root.unmount()');
  expect(await user.page.locator('#panel').count()).toBe(0);
});

test('it draws the machine that the actor runs, from the middle of a move', async () => {
  const user = await open({
    options: null,
    script: `
      const { config, implementations } = lib.scrollMachine;
      const states = { ...config.states, paused: { on: { enable: 'idle' } } };
      const machine = lib.createMachine({ ...config, states }, implementations);
      const actor = lib.createActor(machine, { input: { mode: 'smooth' } }).start();
      lib.connect(actor);
      window.scroller = lib.scrollerFor(actor);
      scroller.goTo(5000, { duration: 1e6 });`,
  });
  await user.expectState('animating-goTo');
  expect(await user.page.locator('#diagram [data-arrow="paused → idle"]').count()).toBe(1);
});

test('it says why input never came to the chart', async () => {
  const user = await open({
    context: WIDE,
    body: `<div id="list"><p></p></div><div class="map" data-scroll-ignore></div><div id="greedy"></div>
           <div class="column"></div>`,
    css: '#list, .map, #greedy { height: 100px } #list { overflow: auto } p { height: 900px }',
    script: "greedy.addEventListener('wheel', (event) => event.preventDefault())",
  });
  for (const [y, cause] of [
    [50, 'It went to div#list, which scrolls by itself.'],
    [250, 'called preventDefault().'],
    [150, 'It is over div.map, which has data-scroll-ignore.'],
  ] as const) {
    await user.pointAt(200, y);
    await user.wheel(10);
    await user.expectText('#latest-cause').toContain(cause);
  }
  await user.rest();
  await user.run("document.body.style.overflow = 'hidden'");
  await user.press('PageDown');
  await user
    .expectText('#latest-cause')
    .toBe("Key input did not reach the chart. A lock in the page's CSS: body has overflow: hidden.");
});

test('an unknown option gets one warning that names the nearest real one', async () => {
  const user = await open({ mount: false });
  await user.run("void lib.inspector(scroller, { docked: 'left' })");
  await user.expectState('idle');
  expect(user.takeErrors()).toEqual(["scroll-statechart: unknown option 'docked'; did you mean 'dock'?"]);
});
