import { beforeAll, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { bundle } from '../support/site';

const open = useChromium();
let script;
beforeAll(async () => {
  script = await bundle("export * from './test/browser/react-pages/effects';", 'app');
});

const ANIMATION_COUNT = 'document.getAnimations().length';

/** Under StrictMode, in an element that a ref names. */
async function openPage(name, props = {}) {
  const user = await open({ options: null, body: '<div id="root"></div>', script });
  async function render(next) {
    await user.run(`app.render(${JSON.stringify({ name, ...next })})`);
    await user.frames(3);
  }
  await render(props);
  await user.run('for (const log of Object.values(renders)) log.length = 0');
  return { ...user, render, glideTo: (to) => user.run(`scroller.goTo(${to})`).then(() => user.frames(2)) };
}

test('useScrub never renders, keeps its scrub for equal options, and follows new ones', async () => {
  const user = await openPage('Fade');
  const opacity = () => user.run('+getComputedStyle(photo).opacity');
  await user.glideTo(500);
  expect([await opacity(), await user.run('[fade.getProgress(), renders.fade]')]).toEqual([0.5, [0.5, []]]);
  await user.run('void (window.first = photo.getAnimations()[0])');
  await user.render({});
  expect(await user.run('!!first && photo.getAnimations()[0] === first')).toBe(true);
  await user.render({ to: 0.5 });
  expect([await opacity(), await user.run('document.getAnimations().length')]).toEqual([0.25, 1]);
  await user.render({ name: null });
  expect(await user.run(ANIMATION_COUNT)).toBe(0);
});

test('usePin waits for its track, and renders only when the hold begins or ends', async () => {
  const user = await openPage('Gallery', { hasTrack: false });
  expect(await user.run(ANIMATION_COUNT)).toBe(0);
  await user.render({});
  await user.run('renders.held.length = 0');
  await user.glideTo(600);
  expect(await user.run('track.getBoundingClientRect().toJSON()')).toMatchObject({ left: -600, top: 0 });
  expect(await user.run('[held.state, held.getProgress()]')).toEqual(['inside', 0.6]);
  await user.glideTo(1500);
  expect(await user.run('renders.held')).toEqual(['after']);
  await user.render({ hasTrack: false });
  expect(await user.run("document.querySelector('section').outerHTML")).toBe(
    '<section><div></div></section>',
  );
});

test('useSteps renders for each new index, with the latest onChange, as steps come and go', async () => {
  const user = await openPage('Story');
  for (const to of [200, 700, 1700]) await user.glideTo(to);
  expect(await user.run('renders.story')).toEqual([0, 1, 2]);
  await user.run("scroller.element.style.overflowAnchor = 'none'");
  await user.render({ count: 4 });
  await user.until("story.index === 3 && document.querySelector('[aria-current]').hash === '#step3'");
  expect(await user.run('changes')).toEqual(['-1>0 of 3', '0>1 of 3', '1>2 of 3', '2>3 of 4']);
});

test('useSnap pages a deck of refs, and leaves the rest of the page free', async () => {
  const user = await openPage('Deck');
  await user.wheel(120);
  expect((await user.rest()).y).toBe(120);
  await user.run('deck.goTo(0)');
  await user.rest();
  await user.wheel(120);
  expect((await user.rest()).y).toBe(1400);
  await user.run('deck.previous()');
  expect((await user.rest()).y).toBe(1000);
  expect(await user.run('renders.deck')).toEqual([1, 0]);
  await user.render({ name: null });
  expect(await user.run('scroller.actor.getSnapshot().context.snap')).toBe(null);
  expect(await user.run('deck.next()')).toBe('interrupted');
});

test("useScrub and useSnap follow another hook's zone, also when that is made again", async () => {
  const user = await openPage('Scenes');
  const opacity = () => user.run('+getComputedStyle(word).opacity');
  await user.wheel(120);
  expect([(await user.rest()).y, await opacity()]).toEqual([500, 0.5]);
  await user.render({ distance: 1600 });
  await user.glideTo(400);
  expect(await opacity()).toBe(0.25);
  await user.run('scenes.goTo(1)');
  expect((await user.rest()).y).toBe(800);
  await user.glideTo(2500);
  expect(await user.run('changes.at(-1)')).toBe('0.5 of 1600');
});

test('useReveal plays one element by its ref and many by a selector, and never renders', async () => {
  const user = await openPage('Cards');
  const looks = `[...document.querySelectorAll('h1, .card')]
    .map((each) => (each.getAnimations().some(({ playState }) => playState !== 'finished') ? '~' : getComputedStyle(each).opacity)).join('')`;
  expect(await user.run(looks)).toBe('~100');
  await user.glideTo(400);
  expect([await user.run(looks), await user.run('renders.title')]).toEqual(['~1~0', []]);
  await user.render({ count: 4 });
  await user.run('scroller.goTo(1600, { animated: false })');
  expect(await user.run(looks)).toBe('~1~1~');
  expect(await user.run('changes.slice(-2)')).toEqual(['2 of 4', '3 of 4']);
  await user.render({ name: null });
  expect(await user.run(ANIMATION_COUNT)).toBe(0);
});

test('a list of refs that grows plays its new rows in, and leaves the others alone', async () => {
  const user = await openPage('Rows');
  await user.run('changes.length = 0');
  await user.render({ count: 5 });
  const playing =
    "[...document.querySelectorAll('p')].map((row) => row.getAnimations().filter(({ playState }) => playState === 'running').length)";
  expect([await user.run(playing), await user.run('changes')]).toEqual([
    [0, 0, 0, 1, 1],
    [3, 4],
  ]);
});

test('a component that is used twice needs only a scope, and its inline functions start nothing again', async () => {
  const user = await openPage('Panels');
  const values = `[...document.querySelectorAll('b, i, u')].map((each) =>
    each.localName === 'u' ? each.getAnimations()[0].playState : +(+getComputedStyle(each).opacity).toFixed(2))`;
  await user.glideTo(700);
  expect(await user.run(values)).toEqual([0.5, 0.25, 'running', 0, 0, 'finished']);
  await user.run("void (window.first = document.querySelector('u').getAnimations()[0])");
  await user.render({ distance: 800 });
  await user.glideTo(700);
  expect(await user.run(values)).toEqual([0.25, 0.06, 'running', 0, 0, 'finished']);
  expect(await user.run("document.querySelector('u').getAnimations()[0] === first")).toBe(true);
});
