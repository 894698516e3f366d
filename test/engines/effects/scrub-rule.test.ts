// Who runs a scrub: the browser's timeline, our frames, or nobody. None of that may change a value.
import { describe, expect, test } from 'vitest';
import { EFFECT_MODES, NO_SCROLLER } from '../../support/effect-modes';
import { useEngine } from '../../support/engine';

const open = useEngine();
const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 3) }, (_, index) => FIRST_SEED + index);

const TOOLS = `
  window.frame = async () => { for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame); };
  window.at = (position) => scroller.goTo(position, { animated: false }).then(frame);
  window.read = (element, name = 'opacity') => +parseFloat(getComputedStyle(element)[name]).toFixed(2);
  window.along = async (positions, ...what) => {
    const values = [];
    for (const position of positions) values.push(await at(position).then(() => read(...what)));
    return values;
  };
  window.canHand = 'ScrollTimeline' in window;
  window.unparked = () => document.getAnimations().filter(({ id }) => id !== 'scroll-statechart').length;
  window.handed = () => document.getAnimations().filter(({ timeline }) => timeline && timeline !== document.timeline).length;`;
const BOX = '<div id="box" style="position: fixed; top: 0">box</div><div class="column"></div>';
const CARDS = `<main>${'<p>Card</p>'.repeat(200)}</main>`;

describe.each(EFFECT_MODES)('in %s mode', (mode) => {
  const page = (script: string, body = BOX, css = '') =>
    open({ options: { mode }, body, css: `p { height: 300px; margin: 0 } ${css}`, script: TOOLS + script });

  test.each([false, true])(
    'scrubs of one property follow each other; made last first: %s',
    async (isReversed) => {
      const calls = [
        'lib.scrub(scroller, { target: box, from: 500, to: 1000, keyframes: { opacity: [0, 1] } });',
        "lib.scrub(scroller, { target: box, from: 2000, to: 2500, keyframes: { opacity: [1, 0], left: ['9px', '0px'] } });",
        'lib.scrub(scroller, { target: box, from: 6000, to: 7000, keyframes: { opacity: 0.5 } });',
      ];
      const user = await page((isReversed ? calls.reverse() : calls).join(''));
      const positions = [0, 750, 1500, 2250, 3000, 6500, 9000, 2250, 1500, 750, 0];
      expect(await user.run(`along([${positions}], box)`)).toEqual([
        0, 0.5, 1, 0.5, 0, 0.25, 0.5, 0.5, 1, 0.5, 0,
      ]);
      expect(await user.run("read(box, 'left')")).toBe(9);
    },
  );

  test('what is far away has no animation, and what is near is on the timeline unless we glide', async () => {
    const user = await page(
      "lib.scrub(scroller, { elements: 'p', keyframes: { transform: ['none', 'scale(2)'], color: ['red', 'blue'] } })",
      CARDS,
      'p { transition: all 9s }',
    );
    await user.run('at(30000)');
    const [all, handed, canHand] = await user.run('[unparked(), handed(), canHand]');
    expect(all).toBeLessThan(20);
    expect(handed).toBeGreaterThanOrEqual(canHand ? 7 : 0);
    if (mode === NO_SCROLLER) return;
    const during = await user.run('scroller.goTo(31000, { duration: 60000 }), frame().then(handed)');
    expect(during).toBe(0);
    expect(await user.run('scroller.stop(), frame().then(handed)')).toBeGreaterThanOrEqual(canHand ? 7 : 0);
  });

  test('the number of scrubs changes no value', async () => {
    const user = await page(
      `lib.scrub(scroller, { elements: 'p', keyframes: { opacity: [0, 1] } });
      lib.scrub(scroller, { target: line, from: 9000, to: 9600, keyframes: { strokeDashoffset: [400, 100] } });`,
      `<svg style="position: absolute; top: 9000px"><path id="line" d="M0 0H99"/></svg>${CARDS}`,
    );
    const values = await user.run("along([0, 9300, 30000, 0], line, 'strokeDashoffset')");
    expect(values).toEqual([400, 250, 100, 400]);
  });

  test.each([
    ['no rule of the page', '', ''],
    ["the page's own transform", 'p { transform: scale(3) }', ''],
    ['a rule that has the first keyframe', 'p { transform: translateX(5px) }', ''],
    ['a rule that outranks ours', 'p:not(#_#_#_) { transform: none }', ''],
    [
      'an inline style',
      '',
      "for (const card of document.querySelectorAll('p')) card.style.transform = 'none';",
    ],
  ])('many far scrubs show their ends in the first frame, under %s', async (_, css, script) => {
    const user = await page(`${script} scrollTo(0, 30000)`, CARDS, css);
    const looks = await user.run(async () => {
      lib.scrub(scroller, {
        elements: 'p',
        keyframes: { transform: ['translateX(5px)', 'translateX(9px)'] },
      });
      await new Promise(requestAnimationFrame);
      return [...document.querySelectorAll('p')].map(
        (card) => new DOMMatrix(getComputedStyle(card).transform).e,
      );
    });
    expect([looks.slice(0, 99), looks.slice(103)]).toEqual([Array(99).fill(9), Array(97).fill(5)]);
  });

  test.each([
    ['is left out', '', '', 'none'],
    ['stays for a child', '<b></b>', 'b { position: absolute }', 'matrix(1, 0, 0, 1, 0, 0)'],
    ['stays for an overlay', '', "p::after { content: ''; position: absolute }", 'matrix(1, 0, 0, 1, 0, 0)'],
  ])(
    "among many far scrubs, a transform that does nothing replaces the page's own, and %s",
    async (_, inside, css, expected) => {
      const user = await page(
        `window.card = document.querySelector('p:last-child');
      lib.scrub(scroller, { elements: 'p', keyframes: { transform: ['scale(1)', 'translateY(80px)'] } })`,
        CARDS.replaceAll('Card', inside),
        `p { transform: scale(3) } ${css}`,
      );
      const transformAt = (position) =>
        user.run(`at(${position}).then(() => getComputedStyle(card).transform)`);
      expect(await transformAt(0)).toBe(expected);
      const shift = await user.run('at(59325).then(() => new DOMMatrix(getComputedStyle(card).transform).f)');
      expect(shift).toBeCloseTo(20);
      expect(await transformAt(0)).toBe(expected);
      expect(await user.run('unparked()')).toBeLessThan(20);
    },
  );

  test('what is far away still follows the page, and leaves the styles that the app has set', async () => {
    const user = await page(
      `window.card = document.querySelector('p:last-child');
      card.style.paddingTop = '3px';
      window.effect = lib.scrub(scroller, { element: card, keyframes: { width: ['var(--w)', '9px'], opacity: [0, 1] } })`,
      CARDS,
      'main { --w: 100px }',
    );
    await user.run("document.querySelector('main').style.setProperty('--w', '200px'), frame()");
    expect(await user.run("[read(card, 'width'), unparked()]")).toEqual([200, 0]);
    await user.run("card.style.opacity = '0.7', effect.remove()");
    expect(await user.run('card.style.cssText')).toBe('padding-top: 3px; opacity: 0.7;');
  });

  test.each(['', 'html { zoom: 1.5 }', '#box, #twin { zoom: 2 }'])(
    'both paths give the same values, also under a modal that fixes the body: %s',
    async (css) => {
      const user = await page(
        `const options = { from: 1000, to: 2000, keyframes: { opacity: [0, 1] } };
        lib.scrub(scroller, { ...options, target: box });
        lib.scrub(scroller, { ...options, target: twin, timeline: false });`,
        `<div id="twin">twin</div>${BOX}`,
        css,
      );
      await user.run('at(1600)');
      expect(await user.run('[read(box), read(twin)]')).toEqual([0.6, 0.6]);
      await user.run("document.body.style.cssText = 'position: fixed; top: -1600px; width: 100%', frame()");
      expect(await user.run('[read(box), read(twin)]')).toEqual([0.6, 0.6]);
      await user.run("document.body.style.cssText = '', scrollTo(0, 1600), frame()");
      expect(await user.run('[read(box), read(twin)]')).toEqual([0.6, 0.6]);
    },
  );

  test('such a modal is noticed if a scroll comes to rest between its opening and the next frame', async () => {
    const user = await page(
      'lib.scrub(scroller, { target: box, from: 1000, to: 2000, keyframes: { opacity: [0, 1] } })',
    );
    await user.rest();
    await user.run(async () => {
      const timers = [];
      const { setTimeout } = window;
      window.setTimeout = (callback) => -timers.push(callback);
      scrollTo(0, 1600);
      await frame();
      window.setTimeout = setTimeout;
      document.body.style.cssText = 'position: fixed; top: -1600px; width: 100%';
      scroller.stop?.();
      for (const callback of timers.reverse()) callback();
      await frame();
    });
    expect(await user.run('read(box)')).toBe(0.6);
  });

  // Only a scroller's glide takes a scrub off the browser's timeline.
  test.skipIf(mode === NO_SCROLLER)('no frame shows a change of hands', async () => {
    const user = await page(
      'lib.scrub(scroller, { target: box, from: 0, to: 1000, keyframes: { opacity: [0, 1] } })',
    );
    const worst = await user.run(async () => {
      let worst = 0;
      let isOver = false;
      // A ResizeObserver is the last to run before a frame is painted.
      const probe = document.body.appendChild(document.createElement('hr'));
      new ResizeObserver(() => {
        worst = Math.max(worst, Math.abs(getComputedStyle(box).opacity * 1000 - scrollY));
      }).observe(probe);
      requestAnimationFrame(function resize() {
        probe.style.width = probe.style.width === '1px' ? '2px' : '1px';
        if (!isOver) requestAnimationFrame(resize);
      });
      for (const to of [300, 800, 100]) await scroller.goTo(to, { duration: 80 }).then(frame);
      isOver = true;
      return worst;
    });
    expect(worst).toBeLessThanOrEqual(1.5);
  });
});

/** Runs in the page. Each scrub has a twin on our frames, and a plain animation that is set by hand. */
async function compareAtRandom(seed) {
  let state = seed * 7919;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const whole = (min, max) => Math.floor(min + random() * (max - min + 1));
  const pick = (list) => list[whole(0, list.length - 1)];
  const VALUES = {
    opacity: () => `${whole(0, 10) / 10}`,
    translate: () => pick(['none', `${whole(-50, 50)}px`, `${whole(0, 9)}vw ${whole(0, 50)}%`]),
    transform: () => pick(['none', `scale(${whole(1, 9) / 4})`, `rotate(${whole(0, 80)}deg)`]),
    filter: () => pick(['none', `blur(${whole(1, 5)}px)`]),
    strokeDashoffset: () => `${whole(0, 400)}px`,
    textIndent: () => `${whole(0, 9)}em`,
    visibility: () => pick(['visible', 'hidden']),
    '--depth': () => `${whole(1, 9)}`,
  };
  const EASINGS = [
    'linear',
    'ease-in-out',
    'steps(3)',
    'steps(4, jump-both)',
    'linear(0.2, 0.9)',
    'cubic-bezier(.3,-.5,.6,1.5)',
  ];

  // On a keyframe, a step at the very start gives Chromium's own animations values that depend on their past.
  const KEYFRAME_EASINGS = EASINGS.filter((easing) => !easing.includes('jump-both'));

  const scrubs = Array.from({ length: pick([1, 5, 40]) }, () => {
    const names = [...new Set([pick(Object.keys(VALUES)), pick(Object.keys(VALUES))])];
    const keyframes = Array.from({ length: whole(1, 4) }, () => ({
      ...Object.fromEntries(names.map((name) => [name, VALUES[name]()])),
      easing: random() < 0.2 ? pick(KEYFRAME_EASINGS) : 'linear',
    }));
    // With the fraction, no position is exactly on a step, where rounding would decide.
    const [from, length, easing] = [whole(-300, 9000) + 0.37, whole(1, 2500), pick(EASINGS)];
    const during = pick([
      [0, 1],
      [0.25, 0.75],
    ]);
    const top = whole(0, 9000);
    const elements = [0, 1, 2].map(() => document.body.appendChild(document.createElement('b')));
    for (const element of elements) element.style.top = `${top}px`;
    const options = { from, distance: length, during, keyframes, easing };
    lib.scrub(scroller, { ...options, target: elements[0] });
    lib.scrub(scroller, { ...options, target: elements[1], timeline: false });
    const plain = elements[2].animate(keyframes, {
      duration: length * (during[1] - during[0]),
      fill: 'both',
      easing,
    });
    plain.pause();
    return { names, elements, plain, start: from + length * during[0], options };
  });

  const NUMBER = /-?[\d.]+(e-?\d+)?/g;
  const isClose = (a, b) =>
    a.replace(NUMBER, '') === b.replace(NUMBER, '') &&
    (a.match(NUMBER) ?? []).every(
      (n, index) => Math.abs(n - b.match(NUMBER)[index]) <= 0.01 + Math.abs(n) / 200,
    );
  const faults = [];
  for (let visit = 0; visit < 10; visit++) {
    const position = Math.max(
      0,
      Math.min(9400, random() < 0.3 ? whole(0, 9400) : Math.round(pick(scrubs).start) + whole(-50, 900)),
    );
    await at(position);
    for (const { names, elements, plain, start, options } of scrubs) {
      plain.currentTime = position - start;
      const [handed, ours, wanted] = elements.map((element) => {
        const style = getComputedStyle(element);
        // One matrix can be written in two ways.
        const matrix = () => new DOMMatrix(style.transform).toFloat64Array().join();
        return names
          .map((name) => (name === 'transform' ? matrix() : (style[name] ?? style.getPropertyValue(name))))
          .join();
      });
      if (!isClose(handed, wanted) || !isClose(ours, wanted))
        faults.push({ position, handed, ours, wanted, options });
    }
  }
  return faults.slice(0, 2);
}

test.each(SEEDS)(
  'random scrubs have the same values with and without the hand-off (seed %i)',
  async (seed) => {
    const user = await open({
      options: { mode: seed % 2 ? 'native' : 'smooth' },
      css: 'b { position: absolute; width: 50px; height: 50px; transition: opacity 9s }',
      script: TOOLS,
    });
    expect(await user.run(compareAtRandom, seed)).toEqual([]);
  },
);
