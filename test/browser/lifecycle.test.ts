import { describe, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';

const open = useChromium();

/** Counts what is live: listeners, observers, frames and timers. */
function keepLedger() {
  const live = (window.live = new Set());
  const wrap = (owner, name, before) => {
    const original = owner[name];
    owner[name] = function (...args) {
      before.apply(this, args);
      return original.apply(this, args);
    };
  };
  const find = (target, type, listener) =>
    [...live].find((it) => it.target === target && it.what === type && it.listener === listener);
  wrap(EventTarget.prototype, 'addEventListener', function (what, listener) {
    if (!find(this, what, listener)) live.add({ target: this, what, listener });
  });
  wrap(EventTarget.prototype, 'removeEventListener', function (type, listener) {
    live.delete(find(this, type, listener));
  });
  for (const { prototype } of [ResizeObserver, MutationObserver]) {
    wrap(prototype, 'observe', function () {
      live.add(Object.assign(this, { what: 'observer' }));
    });
    wrap(prototype, 'disconnect', function () {
      live.delete(this);
    });
  }
  window.requests = 0;
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval'])
    wrap(window, name, () => void window.requests++);
  window.nap = (time) => scheduler.postTask(() => {}, { delay: time });
}

const requestsAtRest = (user) =>
  user.run('nap(150).then(() => (requests = 0, nap(400))).then(() => requests)');

test('rest: nested scrollers that both measure sticky elements do not keep each other awake', async () => {
  const body = `<div id="box" style="height: 300px; overflow: auto">
    <div class="column"><h2 style="position: sticky; top: 0">Title</h2></div></div><div class="column"></div>`;
  const script = `(${keepLedger})();
    for (const each of [scroller, lib.createScroller({ target: box })]) each.zone({ element: 'h2' });`;
  const user = await open({ body, script });
  await user.run("box.className = 'restyled'");
  await user.rest();
  expect(await requestsAtRest(user)).toBe(0);
});

test('destroy just after a click on a link leaves no frame', async () => {
  const user = await open({ options: { mode: 'smooth' }, body: '<a href="#top">Top</a>' });
  const pending = await user.run(() => {
    const frames = new Set();
    window.requestAnimationFrame = (callback) => (frames.add(callback), callback);
    window.cancelAnimationFrame = (callback) => frames.delete(callback);
    document.querySelector('a').click();
    const before = frames.size;
    scroller.destroy();
    return [before, frames.size];
  });
  expect(pending).toEqual([1, 0]);
});

describe.each(['native', 'smooth', 'virtual'])('%s mode', (mode) => {
  const options = { mode, lerp: mode === 'native' ? 1 : 0.3, range: [0, 9400] };

  test('scroll end: each movement ends exactly once', async () => {
    const script = "window.ends = 0; scroller.on('scrollend', () => ends++)";
    const user = await open({ options, script });
    const moves = [
      () => user.play([0, 30, 60].map((t) => ({ t, dx: 0, dy: 120 }))),
      () => user.press('PageDown'),
      () => user.run('scroller.goTo(3000)'),
      () => user.run('scroller.goTo(100, { animated: false })'),
      () =>
        user.run(
          'scroller.goTo(5000), nap = new Promise(requestAnimationFrame), nap.then(() => scroller.goTo(900))',
        ),
      ...(mode === 'virtual'
        ? []
        : [() => user.run('scrollTo(0, 4000)'), () => user.run('scrollTo({ top: 0, behavior: "smooth" })')]),
    ];
    for (const move of moves) {
      await user.run('ends = 0');
      await move();
      await user.rest();
      expect(await user.run('ends'), `${move}`).toBe(1);
    }
  });

  test('rest: no frame is requested and no timer runs', async () => {
    const script = `(${keepLedger})(); scroller.zone({ element: '.column', reflect: true })`;
    const user = await open({ options, script });
    expect(await requestsAtRest(user)).toBe(0);
    await user.wheel(120).then(user.rest);
    expect(await requestsAtRest(user)).toBe(0);
    await user.run('scroller.disable()');
    await user.wheel(120).then(user.rest);
    expect(await requestsAtRest(user)).toBe(0);
  });

  test.each([
    ['mid-glide, twice', 'nap(100).then(() => (it.destroy(), it.destroy()))'],
    ['inside a listener', "it.on('scroll', it.destroy)"],
    ['inside a zone callback', 'it.zone({ from: 50, to: 90, onEnter: it.destroy })'],
    ['while locked', 'nap(100).then(() => (it.disable({ lock: true }), it.destroy()))'],
  ])('destroy %s leaves nothing', async (_, destroy) => {
    const body = '<div class="column"><iframe></iframe></div>';
    const user = await open({
      options: null,
      body,
      css: 'html { scroll-behavior: smooth }',
      script: `(${keepLedger})()`,
    });
    const outcome = await user.run(`(async () => {
      live.clear();
      const before = document.documentElement.outerHTML;
      const it = lib.createScroller(${JSON.stringify(options)});
      it.zone({ element: '.column', reflect: true });
      lib.scrollbar(it, { fadeOutDelay: 5000 });
      const move = it.goTo(5000, { lerp: 0.01 });
      ${destroy};
      const result = await move;
      await nap(50);
      return [result, [...live].map(({ what }) => what), document.documentElement.outerHTML === before];
    })()`);
    expect(outcome).toEqual(['interrupted', [], true]);
    expect(await requestsAtRest(user)).toBe(0);
    const { pageY } = await user.rest();
    await user.wheel(120);
    expect((await user.rest()).pageY).toBe(pageY + 120);
  });

  test('bad arguments: the error names them, and the scroller keeps working', async () => {
    const user = await open({ options });
    for (const [call, message] of [
      ['scroller.configure({ lerp: 5 })', /lerp must be a number above 0, up to 1; got 5/],
      ['lib.createScroller({ range: [10, 0] })', /range must be \[min, max\].*got \[10, 0\]/],
      ["lib.createScroller({ target: '#nope' })", /target must be an element.*'#nope'/],
      ["scroller.goTo('#nope')", /destination must be an element.*'#nope'/],
      ['scroller.goTo(NaN)', /destination must be a number.*NaN/],
      ['scroller.zone({ from: null, to: 5 })', /from must be a number/],
    ]) {
      await expect(user.run(call)).rejects.toThrow(message);
    }
    await user.wheel(120);
    expect((await user.rest()).y).toBe(120);
  });

  test('a callback throws: it is reported, and everything else goes on', async () => {
    const script = `
      const fail = (message) => () => { throw new Error(message) };
      window.heard = new Set();
      scroller.on('scroll', fail('listener'));
      scroller.on('scroll', () => heard.add('listener'));
      scroller.use(fail('middleware'));
      scroller.use(() => void heard.add('middleware'));
      scroller.zone({ from: 10, to: 20, onEnter: fail('zone'), onLeave: () => heard.add('zone') });`;
    const user = await open({ options, script });
    await user.wheel(120);
    expect((await user.rest()).y).toBe(120);
    expect(await user.run('[...heard].sort()')).toEqual(['listener', 'middleware', 'zone']);
    expect([...new Set(user.takeErrors())].sort()).toEqual(['listener', 'middleware', 'zone']);
  });
});
