// These functions are sent to the page, so each must stand alone.
//
// Beside the page is a twin in a frame, with no script of ours. Its pinned sections have always been longer by their
// distance. The app does the same to both, and the reader has to be at the same position in both.

export const APP_CSS = `* { scrollbar-width: none } body { margin: 0 } nav { position: fixed; z-index: 1 }
  .card, .pinned { display: flow-root } .photo { height: 60px; background: teal } .spaced { margin: 30px 0 }
  .pinned > div { overflow: clip } .clips { overflow: hidden } .stack { display: flex; flex-direction: column; gap: 10px } .stack > * { flex: none }
  [hidden] { display: none !important }`;

/** Makes the global `app`, from the markup that was saved before a reload, if there is one. */
export async function startApp({ css, mode, hasAnchoring }) {
  const saved = JSON.parse(sessionStorage.getItem('app') ?? 'null');
  let state = saved?.state ?? 1;
  function random() {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  }
  const pick = (all) => all[Math.floor(random() * all.length)];
  const some = (least, most, make) =>
    Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, () => make()).join('');
  const card = (kind = pick(['', '', 'spaced', 'drifts'])) =>
    `<div class="card ${kind}" tabindex="-1" style="height: ${pick([120, 260, 410])}px"><div class="photo"></div></div>`;
  const section = () =>
    `<section class="pinned"><div style="height: ${pick([300, 600])}px">${card()}</div></section>`;
  const group = () =>
    `<div class="${pick(['', 'clips', 'stack'])}">${some(0, 2, card)}${section()}${some(0, 3, card)}</div>`;
  const markup = () =>
    some(3, 5, card) +
    some(2, 3, () => pick([section, group])() + some(1, 3, card)) +
    some(8, 10, card) +
    card('drifts').repeat(3);

  const NAV = '<nav><a href="#">1</a><a href="#">2</a></nav>';
  const DISTANCE = 700;
  document.body.innerHTML = `${NAV}<main>${saved?.html ?? ''}</main>`;
  const frameElement = document.createElement('iframe');
  frameElement.style.cssText =
    'position: fixed; inset: 0; width: 100%; height: 100%; border: 0; opacity: 0.01';
  frameElement.srcdoc = `<!doctype html><style>${css} .pinned { padding-top: ${DISTANCE}px }</style><body>${document.body.innerHTML}`;
  const scroller = mode && (window.scroller = lib.createScroller({ mode }));
  const start = (effect, options) => (scroller ? effect(scroller, options) : effect(options));
  const pins = new Map();
  const log = [];
  let effects = [];

  function updatePins() {
    for (const [element, held] of pins) if (!element.isConnected && pins.delete(element)) held.remove();
    for (const element of document.querySelectorAll('.pinned')) {
      if (!pins.has(element)) pins.set(element, start(lib.pin, { element, distance: DISTANCE }));
    }
  }
  function startEffects() {
    updatePins();
    effects = [
      start(lib.reveal, { elements: '.card', duration: 30 }),
      start(lib.scrub, {
        elements: '.card',
        target: '.photo',
        range: 'entry',
        keyframes: { opacity: [0, 1], scale: [0.8, 1] },
      }),
      start(lib.scrub, {
        elements: '.drifts',
        keyframes: { transform: ['translateY(0px)', 'translateY(-40px)'] },
      }),
      start(lib.steps, { points: '.pinned, .card:first-child', links: 'nav a' }),
      ...(scroller
        ? [lib.snap(scroller, { type: 'proximity', points: [0], distance: 0 }), lib.drag(scroller)]
        : []),
    ];
  }
  if (saved) startEffects();
  await new Promise((resolve) => {
    frameElement.onload = resolve;
    document.documentElement.append(frameElement);
  });
  const twin = frameElement.contentWindow;
  const views = [twin, window];
  const mainOf = (view) => view.document.querySelector('main');
  const all = (view, selector) => [...mainOf(view).querySelectorAll(selector)];
  const frames = async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  };
  const scrollBoth = (top) => views.forEach((view) => view.scrollTo(0, top));
  if (saved) twin.scrollTo(0, saved.position);

  const isInView = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  };

  /** What the app does in the task in which it has changed the page. */
  const FOLLOW_UPS = {
    nothing() {},
    measuring: (view) => view.document.body.getBoundingClientRect().toJSON(view.scrollY),
    scrolling: (_, mark) => mark?.scrollIntoView(),
    focusing: (_, mark) => mark?.focus(),
  };

  /** After a change: the twin's elements that the reader saw, each with where. */
  let seen = [];
  let lastFollowUp;

  /** Changes a neighbour of a pin, something in view, or anything else. */
  function change(work, selector = '.card:not(.pinned *)', followUp = pick(Object.keys(FOLLOW_UPS))) {
    const elements = all(twin, selector);
    const neighbours = elements.filter((element) =>
      element.matches('.pinned + *, :has(> .pinned:last-child) + *'),
    );
    const chosen = pick(
      pick([neighbours, elements.filter(isInView), elements].filter(({ length }) => length)) ?? [],
    );
    if (!chosen) return;
    const markShare = random();
    log.push(
      `at ${twin.scrollY}, the ${neighbours.includes(chosen) ? 'neighbour' : 'element'} at ${chosen.getBoundingClientRect().top}, then ${followUp}`,
    );
    const wasInView = all(twin, '.card, .pinned').filter(isInView);
    seen = wasInView.map((element) => [element, element.getBoundingClientRect().top]);
    const position = twin.scrollY;
    const index = elements.indexOf(chosen);
    for (const view of views) {
      work(all(view, selector)[index]);
      // The browser goes to where an element is drawn, and the twin has no transforms.
      const marks = all(view, '.card:not(.pinned *, .drifts, [hidden])');
      FOLLOW_UPS[followUp](view, marks[Math.floor(markShare * marks.length)]);
    }
    lastFollowUp = followUp;
    // No script can hear of a scroll to where the page would be anyway: where it was, or at an end that has come up.
    const isUnheard = () =>
      [position, twin.document.scrollingElement.scrollHeight - innerHeight].includes(twin.scrollY);
    if (/scrolling|focusing/.test(followUp) && !isUnheard()) seen = [];
  }

  /** Which element in view a browser keeps in place is its own affair, so any of them will do. */
  function acceptOtherAnchor() {
    const isKept = ([element, top]) =>
      element.checkVisibility() &&
      Math.abs(element.getBoundingClientRect().top + twin.scrollY - scrollY - top) <= 1;
    // Where the focus takes the page depends on whether the browser has anchored by then.
    const showsFocus =
      lastFollowUp === 'focusing' &&
      document.activeElement.matches('.card') &&
      isInView(document.activeElement);
    if (showsFocus || seen.some(isKept)) twin.scrollTo(0, scrollY);
  }

  /** After all content was replaced, Chromium anchors to nothing until the page next scrolls. */
  async function scrollThereAndBack() {
    for (const top of [1, -1]) {
      for (const view of views) view.scrollBy(0, view.scrollY > 1 ? -top : 0);
      await frames(2);
    }
  }

  function restoreFromText(texts) {
    views.forEach((view, index) => (mainOf(view).innerHTML = texts[index]));
  }

  const STEPS = {
    scroll: () => scrollBoth(Math.round(random() * (twin.document.body.scrollHeight - innerHeight))),
    remove: () => change((element) => element.remove()),
    hide: () => change((element) => element.toggleAttribute('hidden')),
    clone: () => change((element) => element.before(element.cloneNode(true))),
    replace() {
      const html = card();
      change((element) => (element.outerHTML = html));
    },
    restyle() {
      const [name, value] = pick([
        ['height', '333px'],
        ['margin-top', '55px'],
        ['background', 'pink'],
      ]);
      change((element) => element.style.setProperty(name, value));
    },
    removePin() {
      change((element) => element.remove(), '.pinned');
      return frames(1).then(updatePins);
    },
    morph() {
      const models = all(twin, '*');
      for (const [index, element] of all(window, '*').entries()) {
        for (const name of element.getAttributeNames())
          if (!models[index].hasAttribute(name)) element.removeAttribute(name);
        for (const { name, value } of models[index].attributes) element.setAttribute(name, value);
      }
    },
    restore() {
      const top = twin.scrollY;
      restoreFromText(views.map((view) => mainOf(view).innerHTML));
      updatePins();
      scrollBoth(top);
      return scrollThereAndBack();
    },
    async lock() {
      const top = twin.scrollY;
      const isFixed = random() < 0.5;
      log.push(isFixed ? 'by position' : 'by overflow');
      for (const { document } of views) {
        document.body.style.cssText = isFixed
          ? `position: fixed; top: -${top}px; width: 100%`
          : 'overflow: hidden';
      }
      await frames(3);
      const html = card();
      change((element) => (element.outerHTML = html), undefined, pick(['nothing', 'measuring']));
      await frames(3);
      for (const { document } of views) document.body.removeAttribute('style');
      if (isFixed) scrollBoth(top);
    },
    async back() {
      const top = twin.scrollY;
      const texts = views.map((view) => mainOf(view).innerHTML);
      log.push(`from ${top}`);
      history.scrollRestoration = 'manual';
      document.body.click();
      history.pushState(null, '', '?other');
      restoreFromText(['', ''].fill('<p style="height: 900px"></p>'));
      updatePins();
      scrollBoth(0);
      await frames(2);
      await new Promise((resolve) => {
        onpopstate = resolve;
        history.back();
      });
      restoreFromText(texts);
      scrollBoth(top);
      await frames(pick([0, 2]));
      updatePins();
      await frames(2);
      history.scrollRestoration = 'auto';
      await scrollThereAndBack();
    },
  };

  function findFault() {
    acceptOtherAnchor();
    if (Math.abs(document.body.scrollHeight - twin.document.body.scrollHeight) > 1) {
      return `the page is ${document.body.scrollHeight} px long, not ${twin.document.body.scrollHeight}`;
    }
    if (Math.abs(scrollY - twin.scrollY) > 1) return `the reader is at ${scrollY}, not ${twin.scrollY}`;
    // WebKit may stop two pixels short of the end, so the chart takes that for the end.
    const slack = scroller?.progress === 1 ? 2 : 1;
    if (scroller && Math.abs(scroller.position.y - scrollY) > slack)
      return `the chart is at ${scroller.position.y}, not ${scrollY}`;
    for (const [index, model] of all(twin, '.pinned').entries()) {
      const { top } = model.getBoundingClientRect();
      const [found, right] = [
        all(window, '.pinned')[index].getBoundingClientRect().top,
        Math.max(top, Math.min(0, top + DISTANCE)),
      ];
      if (Math.abs(found - right) > 1) return `section ${index} is at ${found}, not ${right}`;
    }
    for (const [index, element] of all(window, '.card').entries()) {
      const drawn = element.matches('.drifts:not(.pinned *)') ? all(twin, '.card')[index] : element;
      const { top, bottom } = drawn.getBoundingClientRect();
      const due = [
        top < 0.8 * innerHeight && element,
        bottom < innerHeight && !element.closest('.pinned') && element.firstChild,
      ];
      const hidden = bottom > 0 && due.find((each) => each && getComputedStyle(each).opacity !== '1');
      if (hidden) return `${hidden.cloneNode().outerHTML} is hidden at ${top}`;
    }
  }

  async function faultAtRest() {
    const deadline = performance.now() + 10_000;
    await frames(4);
    while (findFault() && performance.now() < deadline) await frames(1);
    return findFault();
  }

  window.app = {
    faultAtRest,
    async play(seed) {
      state = seed * 7919;
      random();
      sessionStorage.clear();
      restoreFromText(['', ''].fill(markup()));
      scrollBoth(0);
      startEffects();
      const names = [
        'scroll',
        ...Array.from({ length: 9 }, () => pick(['scroll', 'scroll', ...Object.keys(STEPS)])),
      ];
      for (const name of names) {
        // Without scroll anchoring a reader in a hold keeps their progress, where the twin's keeps their position.
        const progress =
          hasAnchoring || name === 'scroll'
            ? undefined
            : [...pins.values()].find(({ zone }) => zone.state === 'inside');
        const before = progress?.progress;
        log.push(name);
        [seen, lastFollowUp] = [[], undefined];
        await STEPS[name]();
        if (progress) await frames(6);
        if (progress && Math.abs(progress.progress - before) < 0.002) twin.scrollTo(0, scrollY);
        const fault = await faultAtRest();
        if (fault) return `after ${log.join('; ')}: ${fault}`;
      }
    },
    saveForReload() {
      sessionStorage.setItem(
        'app',
        JSON.stringify({ state, html: mainOf(twin).innerHTML, position: twin.scrollY }),
      );
    },
    end() {
      for (const effect of [...effects, ...pins.values()]) effect.remove();
      pins.clear();
      sessionStorage.clear();
      const left = document.getAnimations().length + document.adoptedStyleSheets.length;
      if (document.body.innerHTML !== twin.document.body.innerHTML)
        return `the markup is ${document.body.innerHTML}`;
      if (left) return `${left} animations or style sheets are left`;
    },
  };
}
