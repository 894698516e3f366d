import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();
const HREFS = [
  '#plain',
  '#caf%C3%A9',
  '#1st.a',
  '#named',
  '#field',
  '#folded',
  '#missing',
  '#top',
  '#plain',
  '#',
];
const body = `
  <nav style="position: fixed">${HREFS.map((href) => `<a href="${href}">link</a>`).join(' ')}</nav>
  <section></section><section id="plain"><a href="/">next stop</a></section><section id="café"></section>
  <section id="1st.a"></section><section><a name="named">n</a></section><section><input id="field"></section>
  <details><summary>s</summary><p id="folded">f</p></details><section></section>`;
const css = 'section { height: 1000px } #plain { scroll-margin-top: 30px } html { scroll-padding-top: 50px }';

async function whereabouts(user) {
  const { y, pageY } = await user.rest();
  if (y !== undefined) expect(y).toBe(pageY);
  const facts =
    '[location.hash, history.length, document.activeElement.id, document.querySelector(":target")?.id]';
  return [pageY, ...(await user.run(facts))];
}

const click = (user, href) => user.click(`a[href="${href}"]`);

describe.each([
  ['native mode', {}, ''],
  ['smooth mode', { mode: 'smooth', lerp: 0.5 }, ''],
  [
    'smooth mode with scroll-behavior: smooth',
    { mode: 'smooth', lerp: 0.5 },
    'html { scroll-behavior: smooth }',
  ],
])('anchors in %s', (_, options, extraCss) => {
  const openBoth = (more = {}) =>
    Promise.all([null, options].map((given) => open({ options: given, body, css: css + extraCss, ...more })));

  async function expectSame(users, act, label = '') {
    const [plain, ours] = await Promise.all(users.map(async (user) => (await act(user), whereabouts(user))));
    expect(ours, label).toEqual(plain);
    return ours[0];
  }

  test('every kind of link lands where the browser would, with URL and focus', async () => {
    const users = await openBoth();
    for (const href of HREFS) await expectSame(users, (user) => click(user, href), href);
  });

  test('Tab goes on from the target, and back and forward return', async () => {
    const users = await openBoth();
    expect(await expectSame(users, (user) => click(user, '#plain'))).toBe(920);
    await users[1].press('Tab');
    expect(await users[1].run('document.activeElement.textContent')).toBe('next stop');
    await expectSame(users, (user) => user.wheel(240));
    await expectSame(users, (user) => click(user, '#named'));
    expect(await expectSame(users, (user) => user.page.goBack())).toBeGreaterThan(0);
    expect(await expectSame(users, (user) => user.page.goBack())).toBe(0);
    await expectSame(users, (user) => user.page.goForward());
  });

  test('a hash on load', async () => {
    expect(await expectSame(await openBoth({ suffix: '#plain' }), () => {})).toBe(920);
  });

  test('a link clicked mid-glide', async () => {
    const user = await open({ options: { ...options, lerp: 0.1 }, body, css: css + extraCss });
    await user.run('scroller.goTo(5000, { lerp: 0.02 }), 0');
    await user.until('scrollY > 50');
    await user.run('document.querySelector("nav a").click()');
    expect((await user.rest()).pageY).toBe(920);
  });
});

test('in smooth mode a link glides, and the jump is never painted', async () => {
  const script =
    'window.painted = []; (function look() { painted.push(scrollY); requestAnimationFrame(look) })()';
  const user = await open({ options: { mode: 'smooth' }, body, css, script });
  await click(user, '#plain');
  await user.rest();
  const painted = await user.run('painted');
  expect(painted).toEqual(painted.toSorted((a, b) => a - b));
  expect(new Set(painted).size).toBeGreaterThan(5);
  expect(await user.run('states')).toEqual(['animating-goTo', 'idle']);
});

test("a router's own link is left alone", async () => {
  const script = "addEventListener('click', (event) => event.preventDefault())";
  const user = await open({ options: { mode: 'smooth' }, body, css, script });
  await click(user, '#plain');
  expect((await user.rest()).pageY).toBe(0);
});

test('goTo an element lands where scrollIntoView does', async () => {
  const user = await open({ options: { mode: 'smooth' }, body, css: `${css} #plain { height: 200px }` });
  for (const align of ['start', 'center', 'end']) {
    const [ours, browsers] = await user.run(async (align) => {
      await scroller.goTo('#plain', { align, lerp: 0.6 });
      const landed = scrollY;
      plain.scrollIntoView({ block: align });
      return [landed, scrollY];
    }, align);
    expect(ours, align).toBe(browsers);
  }
});
