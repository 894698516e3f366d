import { expect, test } from 'vitest';
import { useEngine } from '../../support/engine';
import { SETTINGS, TOOLS } from './pin-pages';

const open = useEngine();

const FIRST_SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 25);

/** Runs in the page. Builds a page from a seed, pins its sections, and returns all that is wrong. */
async function tryPage(seed: number) {
  let state = seed * 7919;
  function random() {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  }
  const pick = (...all) => all[Math.floor(random() * all.length)];
  const some = (most: number, make) =>
    Array.from({ length: Math.floor(random() * (most + 1)) }, make).join('');
  const spacing = () =>
    [
      pick('', '', 'margin:40px 0', 'margin:13.5px auto 70px', 'margin-bottom:-25px', 'margin:3%'),
      pick('', '', 'padding:20px', 'padding:0 30px;box-sizing:border-box', 'border:3px solid'),
      pick('', '', 'transition:all 5s'),
    ].join(';');
  const overflow = () =>
    pick('', '', 'overflow:hidden', 'overflow-x:hidden', 'overflow:auto', 'overflow:clip');
  const display = () =>
    pick(
      '',
      '',
      '',
      'display:flow-root',
      'display:grid;gap:10px',
      'display:flex;flex-direction:column;gap:8px',
    );
  const block = () => `<div style="height:${pick(30, 120.4, 300)}px;${spacing()}"></div>`;
  const child = () =>
    pick(block(), block(), '<h2>Title</h2>', '<i style="position:absolute;inset:0"></i>', 'Text');
  const section = () =>
    `<section style="position:relative;${[
      pick(display(), 'display:flex;align-items:center'),
      spacing(),
      overflow(),
      pick('', '', 'height:100vh', 'min-height:450px', 'width:60%', 'height:900px'),
      pick('', '', '', 'transform:translateX(9px)'),
    ].join(';')}">${block()}${some(3, child)}</section>`;
  const neighbour = () => pick(block(), block(), '<p>Words</p>', '<div></div>', '<div hidden></div>');
  const wrap = (content: string) =>
    `<div style="${pick(display(), display(), 'display:contents')};${spacing()};${overflow()}">${some(1, neighbour)}${content}${some(4, neighbour)}</div>`;
  const part = () => pick(section(), wrap(section()), wrap(wrap(section())), wrap(section() + section()));

  scrollTo(0, 0);
  const root = document.documentElement;
  const rootCss = pick('', 'height:100%', 'overflow-x:hidden');
  root.style.cssText = rootCss;
  document.body.style.cssText = rootCss;
  document.body.innerHTML = `<div style="height:700px"></div>${part()}${some(1, part)}<footer style="height:900px;${spacing()}"></footer>`;
  await frame();

  const wrong = [];
  const near = (what: string, value: number, right: number) => {
    if (!(Math.abs(value - right) <= 1)) wrong.push(`seed ${seed}, ${what}: ${value}, not ${right}`);
  };
  const rect = (element: Element) => element.getBoundingClientRect();
  const sections = [...document.querySelectorAll('section')];
  const html = root.outerHTML;
  const length = root.scrollHeight;
  const found = new Map([...document.body.querySelectorAll('*')].map((element) => [element, rect(element)]));
  const distances = sections.map(() => pick(15, 400, 1000, 2500.5));
  const pins = sections.map((element, index) => lib.pin(scroller, { element, distance: distances[index] }));
  await frame();

  for (const [element, { top, left, width, height }] of found) {
    if (!width || !height) continue;
    const roomIf = (position: number) =>
      distances
        .filter((_, index) => element.compareDocumentPosition(sections[index]) === position)
        .reduce((a, b) => a + b, 0);
    const now = rect(element);
    const name = element.cloneNode().outerHTML;
    near(`top of ${name}`, now.top, top + roomIf(Node.DOCUMENT_POSITION_PRECEDING));
    near(
      `height of ${name}`,
      now.height,
      height + roomIf(Node.DOCUMENT_POSITION_CONTAINED_BY | Node.DOCUMENT_POSITION_FOLLOWING),
    );
    near(`sides of ${name}`, Math.abs(now.left - left) + Math.abs(now.width - width), 0);
  }
  near('the length of the page', root.scrollHeight, length + distances.reduce((a, b) => a + b));

  const starts = sections.map((element) => rect(element).top);
  for (const [index, element] of sections.entries()) {
    const [start, distance] = [starts[index], distances[index]];
    near(`the end of zone ${index}`, pins[index].zone.to - pins[index].zone.from, distance);
    for (const offset of [-50, distance / 2, distance + 50]) {
      scrollTo(0, start + offset);
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      const passed = scrollY - start;
      near(
        `section ${index} at ${offset}`,
        rect(element).top,
        Math.max(0, Math.min(passed, distance)) - passed,
      );
    }
  }

  for (const held of pins) held.remove();
  if (root.outerHTML !== html || document.adoptedStyleSheets.length || document.getAnimations().length) {
    wrong.push(`seed ${seed} leaves something behind`);
  }
  await frame();
  return wrong.length ? [wrong[0], html.slice(html.indexOf('<body'))] : [];
}

test.each(
  SETTINGS.filter(({ name }, index) => index === 0 || /^(no scroller|smooth, no ScrollTimeline)$/.test(name)),
)(
  'random sections look the same, hold for their distance, and leave nothing behind: $name',
  async ({ mode, prelude }) => {
    const user = await open({
      options: { mode },
      css: '* { scrollbar-width: none }',
      script: prelude + TOOLS,
    });
    const wrong = [];
    const first = FIRST_SEED + (prelude ? RUNS : 0);
    for (let seed = first; seed < first + RUNS; seed++) wrong.push(...(await user.run(tryPage, seed)));
    expect(wrong).toEqual([]);
  },
);
