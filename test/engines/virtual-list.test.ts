import { beforeAll, expect, test } from 'vitest';
import { useEngine } from '../support/engine';
import { bundle } from '../support/site';

const open = useEngine();
let script;

beforeAll(async () => {
  script = await bundle(`
    import { useWindowVirtualizer } from '@tanstack/react-virtual';
    import { createRoot } from 'react-dom/client';

    function List() {
      const list = (window.list = useWindowVirtualizer({ count: 5000, estimateSize: () => 50 }));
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
  const user = await open({ options: { mode: 'smooth' }, body: '<main></main>', script });
  await user.until('window.list');
  await user.run('scrollTo(0, 2500 * 50)').then(user.rest);
  await user.until('!list.isScrolling');
  const before = await user.run('depth()');
  for (let notch = 0; notch < 20; notch++) await user.wheel(-120);
  await user.rest();
  expect(Math.abs(before - (await user.run('depth()')) - 2400)).toBeLessThan(3);
});
