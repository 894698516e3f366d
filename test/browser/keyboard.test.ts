import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();
const KEYS = ['ArrowDown', 'Space', 'PageDown', 'End'];

const CONTROLS = {
  'a text field': '<input id="it" value="text">',
  'a text area': '<textarea id="it">a\nb\nc</textarea>',
  'a select': '<select id="it"><option>a<option>b<option>c</select>',
  'a slider': '<input id="it" type="range">',
  'a checkbox': '<input id="it" type="checkbox">',
  'a radio group': '<input id="it" type="radio" name="r"><input type="radio" name="r">',
  'a button': '<button id="it">b</button>',
  'a link': '<a id="it" href="/">a</a>',
  'a summary': '<details><summary id="it">s</summary></details>',
  'an editable element': '<p id="it" contenteditable>a<br>b<br>c</p>',
  'a field in a closed shadow root':
    '<x-field id="it"><template shadowrootmode="closed" shadowrootdelegatesfocus><input></template></x-field>',
  'an editor with an edit context': '<p id="it">e</p><script>it.editContext = new EditContext()</script>',
  'a widget that prevents its keys': '<p id="it" tabindex="0" onkeydown="event.preventDefault()">w</p>',
};

/** The keys that the scroller takes while each control has the focus. The others are the control's. */
const TAKEN = {
  'a checkbox': ['ArrowDown', 'PageDown', 'End'],
  'a button': ['ArrowDown', 'PageDown', 'End'],
  'a summary': ['ArrowDown', 'PageDown', 'End'],
  'a link': KEYS,
};

describe.each(['smooth', 'virtual'])('keyboard in %s mode', (mode) => {
  const options = { mode, range: [0, 9400], lerp: 1 };

  test.each(Object.entries(CONTROLS))('%s keeps the keys that it uses', async (name, control) => {
    const body = `<div style="position: fixed">${control}</div><div class="column"></div>`;
    const script = "window.taken = []; scroller.on('input', ({ source }) => taken.push(source))";
    const user = await open({ options, body, script });
    const taken = [];
    for (const key of KEYS) {
      await user.run('taken.length = 0, it.focus()');
      await user.press(key);
      if (await user.run('taken.length')) taken.push(key);
      if (name === 'a select' && key === 'Space') await user.press('Escape');
    }
    expect(taken).toEqual(TAKEN[name] ?? []);
  });

  test('a box that has the focus passes its keys on at its end', async () => {
    const box = '<div id="it" style="height: 50px; overflow: auto"><p style="height: 500px"></p></div>';
    const user = await open({ options, body: `${box}<div class="column"></div>` });
    await user.run('it.focus(), it.scrollTop = 9999');
    await user.press('ArrowDown');
    expect((await user.rest()).y).toBe(40);
  });

  test('shortcuts are left to the browser', async () => {
    const script =
      "window.prevented = []; addEventListener('keydown', (e) => e.defaultPrevented && prevented.push(e.key))";
    const user = await open({ options, script });
    for (const key of ['Control+PageDown', 'Alt+ArrowDown', 'Meta+Space', 'Shift+ArrowDown', 'Tab', 'a'])
      await user.press(key);
    expect(await user.run('prevented')).toEqual([]);
  });

  test('a held key keeps scrolling', async () => {
    const user = await open({ options });
    for (let repeat = 0; repeat < 10; repeat++) await user.page.keyboard.down('ArrowDown');
    expect((await user.rest()).y).toBe(400);
  });

  test('left and right scroll a sideways scroller', async () => {
    const user = await open({
      options: { ...options, axis: 'x' },
      css: '.column { width: 5000px; height: 100px }',
    });
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) await user.press(key);
    expect((await user.rest()).x).toBe(80);
  });
});

test('the page keys leave room for scroll-padding, as the browser does', async () => {
  const rests = [];
  for (const options of [null, { mode: 'smooth', lerp: 1 }]) {
    const user = await open({ options, css: 'html { scroll-padding-top: 100px }' });
    await user.press('PageDown');
    rests.push((await user.rest()).pageY);
  }
  expect(rests[1]).toBe(rests[0]);
});

test.each([
  ['a native page', { mode: 'native' }, '9000px', false],
  ['a smooth page', { mode: 'smooth' }, '9000px', false],
  ['a virtual page', { mode: 'virtual', range: [0, 9000] }, '0', false],
  ['a page that does not scroll', null, '0', true],
])(
  'in %s, a sideways virtual scroller takes the page keys only if nothing else can',
  async (_, options, height, takes) => {
    const user = await open({
      options,
      body: `<div id="strip" style="height: 200px"></div><div style="height: ${height}"></div>`,
      script: `window.inner = lib.createScroller({ target: strip, mode: 'virtual', axis: 'x', range: [0, 9000], lerp: 1 });
      strip.focus();`,
    });
    await user.press('ArrowRight');
    await user.until('inner.position.x === 40');
    await user.press('PageDown');
    const places = '[inner.position.x, window.scroller?.position.y ?? 0]';
    await user.until(takes ? 'inner.position.x === 740' : 'scroller.position.y === 525');
    expect(await user.run(places)).toEqual(takes ? [740, 0] : [40, 525]);
  },
);
