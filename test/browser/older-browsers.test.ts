// docs/browsers.md promises that content stays visible and the page scrolls. Chromium stands in, without newer features.
import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();

const OPTIONAL = `
  delete window.ScrollTimeline, delete window.ViewTimeline, delete window.reportError, delete CSS.registerProperty;
  delete Element.prototype.checkVisibility, delete Element.prototype.currentCSSZoom;
  delete Document.prototype.adoptedStyleSheets;`;
const REQUIRED = 'delete Object.hasOwn, delete Array.prototype.at, delete String.prototype.at;';

const body = `<section><h1>Story</h1></section>${'<p>Card</p>'.repeat(20)}`;
const css = 'section { height: 600px } p { height: 200px; margin: 0 } h1 { margin: 0 }';
const start = (mode) => `
  window.scroller = lib.createScroller({ mode: '${mode}' });
  lib.reveal(scroller, { elements: 'p', duration: 50, easing: 'power2.out' });
  const { zone } = lib.pin(scroller, { element: 'section', distance: 1000 });
  lib.scrub(scroller, { zone, target: 'h1', keyframes: { scale: [1, 0.5] } });`;

const CARDS_IN_VIEW_SHOW = `[...document.querySelectorAll('p')]
  .filter((card) => card.getBoundingClientRect().top < 400)
  .every((card) => getComputedStyle(card).opacity === '1')`;

describe.each(['native', 'smooth'])('in %s mode', (mode) => {
  test('without the optional features, the effects work', async () => {
    const user = await open({ options: null, body, css, script: OPTIONAL + start(mode) });
    await user.wheel(500);
    await user.until(`scrollY === 500 && getComputedStyle(document.querySelector('h1')).scale === '0.75'`);
    expect(await user.run(`document.querySelector('section').getBoundingClientRect().top`)).toBe(0);
    await user.wheel(2500);
    await user.until(`scrollY === 3000 && ${CARDS_IN_VIEW_SHOW}`);
  });

  test('without the required ones, the page still scrolls and shows its content', async () => {
    const user = await open({ options: null, body, css, script: OPTIONAL + REQUIRED + start(mode) });
    await user.wheel(3000);
    await user.until(`scrollY === 3000 && ${CARDS_IN_VIEW_SHOW}`);
    expect(user.takeErrors().filter((message) => !/(hasOwn|\.at) is not a function/.test(message))).toEqual(
      [],
    );
  });
});
