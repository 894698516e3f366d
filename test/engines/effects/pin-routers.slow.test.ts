import { describe, expect, test } from 'vitest';
import { useEngine } from '../../support/engine';
import { packaged } from '../../support/packaged';
import { CSS, TOOLS } from './pin-pages';

const open = useEngine();

const BODY = `<a id="link" href="?other" hx-boost="true" style="position: fixed">other</a>
  <div id="above"></div><section id="section"><div id="inner"></div></section><div id="below"></div>`;

const ROUTERS = {
  // Turbo warns when its script is in the body.
  Turbo: () => `Object.defineProperty(document, 'currentScript', { value: null });
    ${packaged('@hotwired/turbo/dist/turbo.es2017-umd.js')}`,
  htmx: () => packaged('htmx.org/dist/htmx.js') + packaged('htmx.org/dist/ext/hx-history-cache.js'),
};

/** Pins each new section in the frame after it has come, as an app would on its router's event. */
const APP = `window.sections = 0;
  const { pin } = lib;
  (function look() {
    if (window.section && section !== window.pinned) {
      window.held?.remove();
      window.held = pin(scroller, { element: section, distance: 1000 });
      window.pinned = section;
      sections++;
    }
    requestAnimationFrame(look);
  })();`;

describe.each(Object.keys(ROUTERS))('with the real %s', (router) => {
  test.each([
    ['native', 1500],
    ['smooth', 3500],
  ])('Back shows the page as it was left, in %s mode at %i', async (mode, position) => {
    const script = `if (!window.hasRun) { window.hasRun = true; ${ROUTERS[router]()}
      window.scroller = lib.createScroller({ mode: '${mode}' }); ${TOOLS} ${APP} }`;
    const user = await open({ options: null, body: BODY, css: CSS, script });
    await user.run(`at(${position})`);
    await user.rest();
    await user.run('link.click()');
    await user.until('location.search && sections === 2');
    await user.rest();
    await user.run('history.back()');
    await user.until('!location.search && sections >= 3');
    expect(await user.rest()).toMatchObject({ y: position, pageY: position });
    expect(await user.run('placeOf(below)')).toBe(2400);
    expect(await user.run('along([900, 1500, 2100], section)')).toEqual([100, 0, -100]);
  });
});
