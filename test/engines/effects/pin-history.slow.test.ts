import { describe, expect, test } from 'vitest';
import { useEngine } from '../../support/engine';
import { CSS, SETTINGS, TOOLS } from './pin-pages';

const open = useEngine();

const BODY = `<nav style="position: fixed; z-index: 1">${['section', 'deep', 'end', 'foot'].map((id) => `<a id="to-${id}" href="#${id}">${id}</a>`).join(' ')}</nav>
  <div id="above">Above</div>
  <section id="section"><div id="inner">Held</div><div style="height: 400px"></div><div id="deep" style="height: 100px">Deep</div></section>
  <div id="between" style="height: 700px">Between</div>
  <section id="second" style="height: 300px">Second</section>
  <div id="end" style="height: 700px">End</div><div id="foot" style="height: 100px">Foot</div>`;
/** They hold from 1000 to 2000 and from 3600 to 5100, and the page ends at 5600. */
const FIRST = 'lib.pin(scroller, { element: section, distance: 1000 });';
const SECOND = 'lib.pin(scroller, { element: second, distance: 1500 });';
const afterLoad = (script: string, wait: number) =>
  `addEventListener('load', () => setTimeout(() => frame().then(() => { ${script} }), ${wait}));`;
const TIMES = {
  'at once': `${FIRST} ${SECOND} addEventListener('load', () => (window.isReady = true));`,
  'after load': afterLoad(`${FIRST} ${SECOND} window.isReady = true;`, 50),
  'one by one': `${SECOND} ${afterLoad(`${FIRST} window.isReady = true;`, 300)}`,
};

/** As it now and then is in Firefox. */
const LATE_HASHCHANGE = `addEventListener('hashchange', (event) => {
  if (!event.isTrusted) return;
  event.stopImmediatePropagation();
  frame().then(() => dispatchEvent(new HashChangeEvent('hashchange')));
}, true);`;

describe.each(SETTINGS)('$name', ({ mode, prelude }) => {
  async function page(script: string, suffix = '', css = '') {
    const options = { mode, lerp: mode === 'smooth' ? 0.5 : null };
    const user = await open({
      body: BODY,
      css: CSS + css,
      script: prelude + TOOLS + script,
      options,
      suffix,
    });
    await user.until('window.isReady');
    async function place() {
      return Math.round((await user.rest()).pageY);
    }
    /** For what loads a document. */
    async function navigate(how: string) {
      await user.run(`window.isReady = false, setTimeout(() => ${how})`);
      await expect.poll(() => user.run('window.isReady')).toBe(true);
      return place();
    }
    return { ...user, place, navigate };
  }

  test.each(Object.entries(TIMES))(
    'reload and back land where the reader was, with pins made %s',
    async (_, script) => {
      const user = await page(
        `addEventListener('unload', () => {}); addEventListener('pageshow', (event) => event.persisted && (window.isReady = true)); ${script}`,
      );
      for (const position of [700, 1800, 3000, 4500, 5600]) {
        await user.run(`at(${position})`);
        expect(await user.navigate('location.reload()')).toBe(position);
      }
      await user.run('at(4000)');
      expect(await user.navigate("location.assign('?other')")).toBe(0);
      await user.run('at(1800)');
      expect(await user.navigate('history.back()')).toBe(4000);
      expect(await user.navigate('history.forward()')).toBe(1800);
    },
  );

  test('a pin that comes back long after a reload does not restore the position again', async () => {
    const user = await page(`${FIRST} window.held = ${SECOND} window.isReady = true`);
    await user.run('at(5600)');
    expect(await user.navigate('location.reload()')).toBe(5600);
    await user.run('held.remove(), frame()');
    await user.run(`at(4050).then(() => { ${SECOND} })`);
    expect(await user.place()).toBe(5550);
  });

  test.each(Object.entries(TIMES))('a page opens at its target, with pins made %s', async (_, script) => {
    const user = await page(script, '#deep');
    expect(await user.place()).toBe(2800);
    for (const [id, position] of [
      ['section', 1000],
      ['second', 3600],
      ['end', 5400],
      ['foot', 5600],
    ]) {
      expect(await user.navigate(`location.assign('?${id}#${id}')`), `#${id}`).toBe(position);
    }
    await user.run('at(1300)');
    expect(await user.navigate('location.reload()')).toBe(1300);
  });

  test.each(Object.entries(TIMES))(
    'so it does under scroll-behavior: smooth, with pins made %s',
    async (_, script) => {
      const user = await page(script, '#end', 'html { scroll-behavior: smooth }');
      await user.until('scrollY === 5400');
      expect(await user.place()).toBe(5400);
    },
  );

  test('a reload lands where the reader was, also if the browser shows the target late, as WebKit may', async () => {
    const lateJump = "addEventListener('load', () => requestAnimationFrame(() => foot.scrollIntoView()));";
    const user = await page(TIMES['at once'] + lateJump, '#foot');
    expect(await user.place()).toBe(5600);
    await user.run('at(1300)');
    expect(await user.navigate('location.reload()')).toBe(1300);
  });

  test('so it does beside a router that leaves only a reload to the browser, as Astro does', async () => {
    const user = await page(`addEventListener('beforeunload', () => (history.scrollRestoration = 'auto'));
      ${afterLoad(`history.scrollRestoration = 'manual'; ${FIRST} ${SECOND} window.isReady = true;`, 50)}`);
    await user.run('at(3000)');
    expect(await user.navigate('location.reload()')).toBe(3000);
  });

  test.each([
    ['', ''],
    [', also if hashchange comes after the scroll', LATE_HASHCHANGE],
  ])('links land from either side, and back returns to where the reader was%s', async (_, script) => {
    const user = await page(script + TIMES['at once']);
    for (const [start, id, position] of [
      [0, 'deep', 2800],
      [5000, 'section', 1000],
      [1500, 'section', 1000],
      [1700, 'end', 5400],
    ]) {
      await user.run(`at(${start})`);
      await user.click(`#to-${id}`);
      await user.until(`scrollY !== ${start}`);
      expect(await user.place(), `#${id}`).toBe(position);
    }
    await user.run('history.back()');
    await user.until("location.hash === '#section' && scrollY !== 5400");
    expect(await user.place()).toBe(1700);
  });

  test("a router's link lands too", async () => {
    const user = await page(`${TIMES['at once']}
      document.addEventListener('click', (event) => {
        event.preventDefault();
        setTimeout(() => {
          history.pushState(null, '', event.target.hash);
          document.querySelector(location.hash).scrollIntoView();
        }, 120);
      });`);
    for (const [start, id, position] of [
      [0, 'deep', 2800],
      [5000, 'section', 1000],
    ]) {
      await user.run(`at(${start})`);
      await user.click(`#to-${id}`);
      await user.until(`scrollY === ${position}`);
    }
  });

  test('a pin that comes or goes above the reader moves nothing in view, and a scroll right after it stands', async () => {
    const user = await page('window.isReady = true;');
    await user.run('at(2000)');
    await user.run(`window.held = ${FIRST} 0`);
    expect(await user.place()).toBe(3000);
    await user.run('held.remove()');
    expect(await user.place()).toBe(2000);
    await user.run(`window.held = ${FIRST} scrollTo(0, 1800)`);
    expect(await user.place()).toBe(1800);
    await user.run(`held.remove(); window.held = ${FIRST} 0`);
    expect(await user.place()).toBe(1800);
    await user.run(`at(0).then(() => { ${SECOND} scrollTo(0, 5500) })`);
    expect(await user.place()).toBe(5500);
  });
});
