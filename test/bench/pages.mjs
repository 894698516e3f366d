// Runs in the page. Each kind of page builds itself, and returns:
//   jobs       what the contender is to do, as pairs of a kind and its options
//   comeAlive  starts what the page itself does in each frame, if anything
//   isRight    whether the jobs have had their effect, asked at the end
const CARD_STEP = 300;
const SHIFT = 100;
const PIN_DISTANCE = 1000;
/** A library may be a frame or two behind the scroll position, and one that leaves its triggers stale is let off too. */
const PROGRESS_SLACK = 0.25;
/** Libraries put some of their start-up off, to a later frame or a timer. */
export const DEFERRED_WORK = 300;

function append(html, where = 'beforeend') {
  document.body.insertAdjacentHTML(where, html);
  return where === 'beforeend' ? document.body.lastElementChild : document.body.firstElementChild;
}

/** What the page does beside scrolling. Each returns what starts it. */
const ACTIVITIES = {
  counter() {
    const counter = append('<div style="position: fixed; top: 10px; right: 10px"></div>');
    return function count(time = 0) {
      counter.innerHTML = `<b>${Math.round(time)}</b> ms`;
      requestAnimationFrame(count);
    };
  },
  accordion() {
    const panel = append('<div style="height: 0; background: #eee"></div>', 'afterbegin');
    return () =>
      panel.animate(
        { height: ['0px', '150px'] },
        { duration: 500, direction: 'alternate', iterations: Infinity },
      );
  },
};

/** Reads how far the child has really moved, so it does not matter what moved it. */
function hasMovedChild(card) {
  const { top, height } = card.getBoundingClientRect();
  const progress = Math.min(1, Math.max(0, (innerHeight - top) / (innerHeight + height)));
  const shift = card.firstChild.getBoundingClientRect().top - top;
  return Math.abs(shift / SHIFT - progress) < PROGRESS_SLACK;
}

export const PAGES = {
  /** An empty column, with zones of 300 px between numbers, one every 100 px. */
  column({ count }) {
    append('<div style="height: 1001000px"></div>');
    let calls = 0;
    const onProgress = () => calls++;
    const jobs = Array.from({ length: count }, (_, index) => [
      'zone',
      { from: index * 100, to: index * 100 + 300, onProgress },
    ]);
    return { jobs, isRight: () => !count || calls > 100 };
  },

  /** Each card has a scrubbed tween, or a zone's callback, that moves its child while it crosses the viewport. */
  cards({ count, pins = 0, activity, hasCallbacks, content = 'Card' }) {
    const card = `<section style="height: ${CARD_STEP}px"><div style="height: 150px; background: #cde">${content}</div></section>`;
    const held = '<article><div style="height: 100vh; background: #edc">Held</div></article>';
    const main = append(
      `<main>${pins ? (card.repeat(count / pins) + held).repeat(pins) : card.repeat(count)}</main>`,
    );
    const length = main.offsetHeight;

    function jobFor(element) {
      const target = element.firstChild;
      if (element.localName === 'article') return ['pin', { element, distance: PIN_DISTANCE }];
      if (!hasCallbacks) return ['tween', { element, target, shift: SHIFT }];
      const onProgress = (progress) => (target.style.transform = `translateY(${progress * SHIFT}px)`);
      return ['zone', { element, onProgress }];
    }
    const isLongEnough = () => document.documentElement.scrollHeight >= length + pins * PIN_DISTANCE - 1;
    return {
      jobs: [...main.children].map(jobFor),
      comeAlive: ACTIVITIES[activity]?.(),
      isRight: () => isLongEnough() && [...main.querySelectorAll('section')].every(hasMovedChild),
    };
  },

  /** An endless list below a pin. Each card has a reveal and a scrub, and `grow` adds more. */
  list({ count }) {
    const card = `<section style="height: ${CARD_STEP}px"><div style="height: 150px; background: #cde">Card</div></section>`;
    const held = append('<article><div style="height: 100vh; background: #edc">Held</div></article>');
    const main = append(`<main>${card.repeat(count)}</main>`);
    const isInView = (element) => Math.abs(element.getBoundingClientRect().top - 100) < 200;
    const isShown = (element) => getComputedStyle(element).opacity === '1' && hasMovedChild(element);
    return {
      jobs: [
        ['pin', { element: held, distance: PIN_DISTANCE }],
        ['list', { selector: 'section', shift: SHIFT }],
      ],
      grow(more) {
        main.insertAdjacentHTML('beforeend', card.repeat(more));
        return [...main.children].slice(-more);
      },
      isRight: () =>
        getComputedStyle(main.lastElementChild).opacity === '0' &&
        [...main.children].slice(-20).filter(isInView).every(isShown),
    };
  },

  /** A grid of four columns. */
  reveals({ count }) {
    const cards = '<p style="height: 280px; margin: 10px; background: #cde">Card</p>'.repeat(count);
    const { children } = append(
      `<main style="display: grid; grid-template-columns: repeat(4, 1fr)">${cards}</main>`,
    );
    const opacityOf = (index) => +getComputedStyle(children[index]).opacity;
    return {
      jobs: [['reveal', { selector: 'p' }]],
      isRight: () => opacityOf(20) === 1 && opacityOf(count - 1) === 0,
    };
  },

  /** Each headline has 30 letters, and a screen to itself. */
  headlines({ count }) {
    const letters = '<span style="display: inline-block">m</span>'.repeat(30);
    const headline = `<h2 style="margin: 0 0 560px; font: 24px/40px sans-serif">${letters}</h2>`;
    const { children } = append(`<main style="padding-top: 600px">${headline.repeat(count)}</main>`);
    const opacityOf = (index) => +getComputedStyle(children[index].lastChild).opacity;
    return {
      jobs: [...children].map((element) => ['letters', { element }]),
      isRight: () => opacityOf(1) === 1 && opacityOf(count - 1) === 0,
    };
  },

  /** A red square that is moved by just as much as the page scrolls, so that it should stand still on the screen. */
  square({ top }) {
    const square = `<div style="width: 100px; height: 100px; background: #f00"></div>`;
    const page = append(
      `<div style="height: 20000px; box-sizing: border-box; padding-top: ${top}px; background: repeating-linear-gradient(#fff 0 100px, #ddd 0 200px)">${square}</div>`,
    );
    return {
      jobs: [['tween', { target: page.firstChild, shift: 20000 - innerHeight }]],
      isRight: () => scrollY > 1000,
    };
  },
};
