import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();

const HELPERS = `
  window.log = [];
  window.logged = (name, options) => scroller.zone({
    onEnter: ({ direction }) => log.push('enter ' + name + ' ' + direction),
    onLeave: ({ direction, progress }) => log.push('leave ' + name + ' ' + direction + ' at ' + progress),
    ...options,
  });
  window.jump = (to) => scroller.goTo(to, { animated: false });
  window.read = (zone) => [zone.state, zone.progress];
  window.span = (zone) => {
    const spec = scroller.actor.getSnapshot().context.zones.list.find(({ id }) => id === zone.id);
    return [spec?.from, spec?.to];
  };`;

/** In a viewport of 600, `#box` is 200 tall and starts at 1000. */
const BODY = '<main><div id="above"></div><div id="box"></div><div class="column"></div></main>';
const CSS = '#above { height: 1000px } #box { height: 200px }';

const openZones = ({ script = '', css = '', ...rest } = {}) =>
  open({ body: BODY, css: CSS + css, script: HELPERS + script, ...rest });

const passes = (names, direction) =>
  names.flatMap((name) => [
    `enter ${name} ${direction}`,
    `leave ${name} ${direction} at ${+(direction > 0)}`,
  ]);

describe.each(['native', 'smooth'])('%s mode', (mode) => {
  test('one jump over five zones enters and leaves each, in travel order', async () => {
    const user = await openZones({
      options: { mode },
      script: `window.zones = [3, 1, 5, 2, 4].map((n) => logged(n, { from: n * 1000, to: n * 1000 + 300 }));`,
    });
    for (const [forth, back] of [
      ['scrollTo(0, 9000)', 'scrollTo(0, 0)'],
      ['jump(9000)', 'jump(0)'],
    ]) {
      await user.run(forth);
      await user.rest();
      expect(await user.run('log.splice(0)')).toEqual(passes([1, 2, 3, 4, 5], 1));
      expect(await user.run('zones.map(read)')).toEqual(Array(5).fill(['after', 1]));
      await user.run(back);
      await user.rest();
      expect(await user.run('log.splice(0)')).toEqual(passes([5, 4, 3, 2, 1], -1));
      expect(await user.run('zones.map(read)')).toEqual(Array(5).fill(['before', 0]));
    }
  });

  test('after a reload half way down, zones start right', async () => {
    const user = await openZones({
      options: { mode },
      script: `window.zones = [
        logged('a', { element: '#box', reflect: true }),
        logged('b', { from: 4000, to: 6000 }),
        logged('c', { from: '90%', to: '100%' }),
      ];`,
    });
    await user.run('scrollTo(0, 5000)');
    await user.rest();
    await user.page.reload();
    await user.until('scrollY > 0');
    expect(await user.rest()).toMatchObject({ y: 5000, pageY: 5000 });
    expect(await user.run('zones.map(read)')).toEqual([
      ['after', 1],
      ['inside', 0.5],
      ['before', 0],
    ]);
    expect(await user.run('log')).toEqual([...passes(['a'], 1), 'enter b 1']);
    expect(await user.run('box.dataset.zone')).toBe('after');
  });
});

test("three zones are told in order both ways, although another zone's callbacks throw", async () => {
  const user = await openZones({
    options: { mode: 'smooth' },
    script: `
      const fail = () => { throw new Error('from a zone'); };
      scroller.zone({ from: 500, to: 2100, onEnter: fail, onLeave: fail });
      for (const n of [1, 2, 3]) logged(n, { from: n * 1000, to: n * 1000 + 300 });`,
  });
  await user.run('jump(5000).then(() => jump(0))');
  await user.wheel(120);
  expect(await user.rest()).toMatchObject({ pageY: 120 });
  expect(await user.run('log')).toEqual([...passes([1, 2, 3], 1), ...passes([3, 2, 1], -1)]);
  expect(user.takeErrors()).toEqual(Array(4).fill('from a zone'));
});

test('edges are elements, lines in the viewport, bands and shares', async () => {
  const user = await openZones();
  for (const [options, span] of [
    ["{ element: '#box' }", [400, 1200]],
    ["{ element: box, band: ['10vh', '60vh'] }", [640, 1140]],
    ["{ element: box, band: ['60vh', '10vh'] }", [640, 1140]],
    ["{ element: box, band: ['50%', '50%'] }", [700, 900]],
    ["{ element: box, band: [-100, '10vw'] }", [920, 1300]],
    ["{ from: box, to: '.column' }", [1000, 1200]],
    [
      "{ element: box, from: { edge: 'center', line: '50%' }, to: { edge: 'end', line: '20px' } }",
      [800, 1180],
    ],
    ["{ from: { element: box, line: 100 }, to: '50%' }", [900, 5300]],
  ]) {
    await user.run(`void (window.zone = scroller.zone(${options}))`);
    expect.soft(await user.run('span(zone)'), options).toEqual(span);
  }
});

describe('an element is found where it lies in the layout', () => {
  test.each([
    ['when it is transformed', '#box { transform: translateY(300px) scaleY(2) }', 1000],
    ['under a transformed parent', 'main { transform: translateY(-250px) }', 1000],
    ['when it is stuck', '#box { position: sticky; top: 0 }', 1000, [400, 11200]],
    [
      'under a stuck parent',
      'main { position: sticky; top: 0 } body { height: 30000px }',
      1000,
      [19200, 20000],
    ],
    [
      'under borders and margins',
      'body { margin: 8px; border: 3px solid } main { position: relative; border: 5px solid }',
      1016,
    ],
    ['in a positioned body', 'body { position: relative; margin: 8px; border: 3px solid }', 1011],
    ['in a body whose margin collapses', '#above { margin-top: 40px }', 1040],
    ['in a transformed body', 'body { margin: 8px; transform: translateZ(0) }', 1008],
    ['under a root with a margin', 'html { margin-top: 32px }', 1032],
  ])('%s', async (_, css, top, span = [top - 600, top + 200]) => {
    const user = await openZones({
      css,
      script: "scrollTo(0, 3000); window.zone = scroller.zone({ element: '#box' });",
    });
    expect(await user.run('span(zone)')).toEqual(span);
    expect(await user.run("document.querySelector('[style]')")).toBe(null);
  });

  test('when it is drawn in SVG', async () => {
    const user = await openZones({
      body: '<div id="above"></div><svg height="400"><rect id="shape" y="100" width="50" height="200" /></svg><div class="column"></div>',
      script: "scrollTo(0, 3000); window.zone = scroller.zone({ element: '#shape' });",
    });
    expect(await user.run('span(zone)')).toEqual([500, 1300]);
  });
});

describe('in an element that scrolls', () => {
  const css = `#pane { width: 400px; height: 300px; margin: 70px; border: 10px solid; overflow: auto; scrollbar-width: none }
    .row main { display: flex; width: max-content } .row main > * { height: 100px !important }
    .row #above { width: 1000px } .row #box { width: 200px } .row .column { width: 3000px }`;

  test.each([
    ['down', '', { mode: 'smooth' }, [700, 1200], [950, 0]],
    ['sideways', 'class="row"', { mode: 'smooth', axis: 'x' }, [600, 1200], [0, 900]],
    ['right to left', 'class="row" dir="rtl"', { mode: 'native', axis: 'x' }, [600, 1200], [0, -900]],
    ['virtually', 'style="overflow: hidden"', { mode: 'virtual' }, [700, 1200], [950, 0]],
  ])('%s, a zone is measured against that element', async (_, attributes, options, span, wheel) => {
    const user = await openZones({
      body: `<div id="pane" ${attributes}>${BODY}</div>`,
      css,
      options: { ...options, target: '#pane', lerp: 0.5 },
      script: "window.zone = scroller.zone({ element: '#box' });",
    });
    expect(await user.run('span(zone)')).toEqual(span);
    await user.wheel(...wheel);
    await expect.poll(() => user.run('read(zone)')).toEqual(['inside', 0.5]);
    await user.run('scroller.refresh()');
    expect(await user.run('span(zone)')).toEqual(span);
  });
});

test('a zone runs along x on a right-to-left page', async () => {
  const user = await openZones({
    css: 'html { direction: rtl; scrollbar-width: none } main { width: 5000px } #box { width: 200px; margin-right: 1000px }',
    options: { axis: 'both' },
    script: "scrollTo(-700, 0); window.zone = scroller.zone({ element: '#box', axis: 'x' });",
  });
  await user.rest();
  expect(await user.run('[span(zone), read(zone)]')).toEqual([
    [200, 1200],
    ['inside', 0.5],
  ]);
});

describe('zones follow the layout with no call from the app', () => {
  test('through each kind of change', async () => {
    const user = await openZones({
      css: '.taller #above { height: 1500px } [data-open] #above { height: 1700px } main { height: 20000px }',
      script: `
        window.zone = scroller.zone({ element: '#box' });
        window.main = document.querySelector('main');
        window.addRule = (rule) => document.head.append(Object.assign(document.createElement('style'), { textContent: rule }));`,
    });
    for (const [change, top, height] of [
      ["document.body.className = 'taller'", 1500, 200],
      ["box.style.height = '300px'", 1500, 300],
      ["box.insertAdjacentHTML('beforebegin', '<div style=\"height: 50px\"></div>')", 1550, 300],
      ['main.prepend(box)', 0, 300],
      ['above.after(box)', 1500, 300],
      ["main.dataset.open = ''", 1700, 300],
      ["addRule('#above { height: 900px !important }')", 900, 300],
    ]) {
      await user.run(change);
      await expect
        .poll(() => user.run('span(zone)'), { message: change, timeout: 3000 })
        .toEqual([top - 600, top + height]);
    }
  });

  test('when the window is resized', async () => {
    const user = await openZones({
      script:
        "window.zones = [{ element: box, band: ['10vh', '50%'] }, { from: 0, to: '100%' }].map(scroller.zone);",
    });
    await user.page.setViewportSize({ width: 800, height: 400 });
    await expect
      .poll(() => user.run('zones.map(span)'))
      .toEqual([
        [800, 1160],
        [0, 10_800],
      ]);
  });

  test('when an element comes into view, is hidden, or is removed', async () => {
    const user = await openZones({
      script: "box.hidden = true; above.style.height = '300px'; logged('a', { element: box });",
    });
    expect(await user.run('log')).toEqual([]);
    await user.run('box.hidden = false');
    await expect.poll(() => user.run('log')).toEqual(['enter a 1']);
    for (const change of ['box.hidden = true', 'box.remove()']) {
      await user.run(change);
      await user.rest();
    }
    expect(await user.run('log')).toEqual(['enter a 1']);
  });

  test('when content above grows and the browser keeps the view in place, nothing is entered or left', async () => {
    const user = await openZones({ script: "window.zone = logged('a', { element: box });" });
    await user.run('jump(1100)');
    await user.rest();
    await user.run("log.length = 0; above.style.height = '3000px'");
    expect(await user.rest()).toMatchObject({ y: 3100, pageY: 3100 });
    expect(await user.run('[log, read(zone)]')).toEqual([[], ['inside', 0.875]]);
  });
});

describe('reflect', () => {
  test('lets CSS alone follow the zone, comes to rest, and is undone on removal', async () => {
    const user = await openZones({
      options: { mode: 'smooth', lerp: 0.5 },
      css: "#box { translate: 0 calc(var(--zone-progress) * 400px) } [data-zone='inside'] { opacity: 0.5 }",
      headers: { 'content-security-policy': "default-src 'self'" },
      script: 'window.zone = scroller.zone({ element: box, reflect: true });',
    });
    const look = () =>
      user.run('[box.dataset.zone, getComputedStyle(box).translate, getComputedStyle(box).opacity]');
    expect(await look()).toEqual(['before', '0px', '1']);
    await user.wheel(600);
    await user.rest();
    expect(await look()).toEqual(['inside', '0px 100px', '0.5']);
    await user.run('jump(5000)');
    expect(await look()).toEqual(['after', '0px 400px', '1']);
    await user.run('zone.remove()');
    expect(await user.run('box.outerHTML')).toBe('<div id="box"></div>');
  });

  test('with once keeps what was revealed, until destroy', async () => {
    const user = await openZones({ script: 'scroller.zone({ element: box, reflect: true, once: true });' });
    await user.run('jump(800).then(() => jump(0))');
    expect(await user.run('box.dataset.zone')).toBe('inside');
    await user.run('scroller.destroy()');
    expect(await user.run('box.outerHTML')).toBe('<div id="box"></div>');
  });
});
