// Effects hold styles with animations. A waiting reveal stands for all of them.
import { describe, expect, test } from 'vitest';
import { useEngine } from '../support/engine';

const open = useEngine();

const START = `window.frame = async () => { for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame) };
  window.opacity = () => getComputedStyle(card).opacity;
  window.card = document.querySelector('p');
  window.effect = lib.reveal(scroller, { element: card });`;

/** As in older versions of Chromium, an animation with no timeline has no effect. */
const NEEDS_A_TIMELINE = `const { animate } = Element.prototype;
  Element.prototype.animate = function (keyframes, options) {
    return animate.call(this, options?.timeline === null ? [] : keyframes, options);
  };`;

describe.each([
  ['this browser', ''],
  ['a browser that needs a timeline', NEEDS_A_TIMELINE],
])('in %s', (_, mock) => {
  async function openWaiting() {
    const user = await open({ body: '<div class="column"></div><p>Card</p>', script: mock + START });
    await user.until("opacity() === '0'");
    return user;
  }

  test('held styles outlast what an app does to the element and to its animations', async () => {
    const user = await openWaiting();
    for (const action of [
      'card.hidden = true; await frame(); card.hidden = false',
      'card.remove(); document.body.append(card)',
      "const own = card.animate({ opacity: [1, 1] }, { fill: 'both' }); await frame(); own.cancel()",
      'document.getAnimations().forEach((each) => each.finish())',
      'document.getAnimations().forEach((each) => (each.pause(), each.play()))',
      'document.getAnimations().forEach((each) => each.cancel())',
    ]) {
      expect(await user.run(`(async () => { ${action}; await frame(); return opacity() })()`), action).toBe(
        '0',
      );
    }
    expect(await user.run('effect.remove(), [opacity(), document.getAnimations().length]')).toEqual(['1', 0]);
  });

  test("an app that waits for an element's animations to finish is not kept waiting", async () => {
    const user = await openWaiting();
    const states = await user.run(
      'Promise.all(card.getAnimations().map((each) => each.finished.then(() => each.playState)))',
    );
    expect(states).toEqual(['finished']);
  });
});

test('held styles are on no timeline in Chromium, and on one elsewhere', async () => {
  const user = await open({ body: '<div class="column"></div><p>Card</p>', script: START });
  await user.until("opacity() === '0'");
  const [held, vendor] = await user.run(
    '[card.getAnimations().map(({ timeline }) => !!timeline), navigator.vendor]',
  );
  expect(held).toEqual([vendor !== 'Google Inc.']);
});
