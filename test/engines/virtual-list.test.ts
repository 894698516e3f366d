import { beforeAll, expect, test } from 'vitest';
import { useEngine } from '../support/engine';
import { bundle } from '../support/site';

const open = useEngine();
/** Chromium tells only error trackers of a "ResizeObserver loop", and not the console. */
const TRACK_ERRORS =
  "window.tracked = []; addEventListener('error', ({ message }) => tracked.push(message));";
let script;

beforeAll(async () => {
  script = await bundle(`
    import { useWindowVirtualizer } from '@tanstack/react-virtual';
    import { createRoot } from 'react-dom/client';

    function List() {
      // The list makes up only for rows that it measures above the view, with or without us. So it has to render
      // further ahead than the longest step of a slow frame.
      const list = (window.list = useWindowVirtualizer({ count: 5000, estimateSize: () => 50, overscan: 25 }));
      return (
        <div style={{ position: 'relative', height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, start }) => (
            <div key={index} data-index={index} ref={list.measureElement}
              style={{ position: 'absolute', top: 0, width: '100%', height: heightOf(index), transform: 'translateY(' + start + 'px)' }}>
              Row {index}
            </div>
          ))}
        </div>
      );
    }
    const heightOf = (index) => 60 + ((index * 37) % 81);
    /** How far the top of the viewport is into the rows, by their true heights. */
    window.depth = () => {
      const row = document.elementFromPoint(9, 300).closest('[data-index]');
      let depth = -row.getBoundingClientRect().top;
      for (let index = 0; index < row.dataset.index; index++) depth += heightOf(index);
      return depth;
    };
    createRoot(document.querySelector('main')).render(<List />);`);
});

test("twenty notches up TanStack's list of rows that it has not measured move them 2,400 px", async () => {
  const user = await open({
    options: { mode: 'smooth' },
    body: '<main></main>',
    script: TRACK_ERRORS + script,
  });
  await user.until('window.list');
  await user.run('scrollTo(0, 2500 * 50)').then(user.rest);
  await user.until('!list.isScrolling');
  const before = await user.run('depth()');
  for (let notch = 0; notch < 20; notch++) await user.wheel(-120);
  await user.rest();
  expect(Math.abs(before - (await user.run('depth()')) - 2400)).toBeLessThan(3);
  expect(await user.run('tracked')).toEqual([]);
});

test.each(['before', 'after'])(
  'a list that resizes the page from a ResizeObserver, made %s the scroller, is followed with no error',
  async (order) => {
    const LIST = `new ResizeObserver(() => (list.style.height = 5000 + row.offsetHeight + 'px')).observe(row);`;
    const SCROLLER = 'window.scroller = lib.createScroller();';
    const user = await open({
      options: null,
      body: '<main><div id="list"><div id="row"></div></div></main>',
      css: '#list { height: 5100px } #row { height: 100px }',
      script: TRACK_ERRORS + (order === 'before' ? LIST + SCROLLER : SCROLLER + LIST),
    });
    for (const [change, height] of [
      ["row.style.height = '200px'", 200],
      ["requestAnimationFrame(() => (row.style.height = '300px'))", 300],
      ["row.animate({ height: '400px' }, { duration: 200, fill: 'forwards' })", 400],
      ["document.styleSheets[0].insertRule('#row { height: 500px !important }')", 500],
    ]) {
      await user.rest();
      await user.run(`void (${change})`);
      await user.until(`scroller.range.y[1] === ${4400 + Number(height)}`);
    }
    expect(await user.run('tracked')).toEqual([]);
  },
);

test('nor is there one when a zone resizes the page as the layout moves it', async () => {
  const user = await open({
    body: '<div id="above" style="height: 900px"></div><div id="card" style="height: 50px"></div>',
    script: `${TRACK_ERRORS} scroller.zone({ element: card, onEnter: () => (card.style.height = '2000px') })`,
  });
  await user.rest();
  await user.run("above.style.height = '100px'");
  await user.until('scroller.range.y[1] === 1500');
  expect(await user.run('tracked')).toEqual([]);
});
