import { describe, expect, test } from 'vitest';
import { useEngine } from '../support/engine';

const open = useEngine();

describe.each(['the window', 'an element'])("the page's own scrollend, on %s", (where) => {
  const isWindow = where === 'the window';

  test('comes once for each move in smooth mode, when the page is there', async ({ skip }) => {
    const user = await open({
      options: { mode: 'smooth', lerp: 0.3, target: isWindow ? undefined : '#pane' },
      body: isWindow ? undefined : '<div id="pane"><div class="column"></div></div>',
      css: '#pane { height: 500px; overflow: auto }',
      script: `window.ends = [];
        ${isWindow ? 'window' : 'pane'}.addEventListener('scrollend', () => ends.push(scroller.element.scrollTop));`,
    });
    if (!(await user.run("'onscrollend' in window"))) skip();
    async function endsAfter(act) {
      await act();
      await user.until('ends.length');
      const { y } = await user.rest();
      return [await user.run('ends.splice(0)'), Math.round(y)];
    }
    const [ends, y] = await endsAfter(() => user.wheel(120));
    expect([ends, y > 50]).toEqual([[y], true]);
    expect(await endsAfter(() => user.run('scroller.goTo(900)'))).toEqual([[900], 900]);
    expect(await endsAfter(() => user.run('scroller.goTo(300, { animated: false })'))).toEqual([[300], 300]);
    expect(await endsAfter(() => user.run('scroller.element.scrollTo(0, 2000)'))).toEqual([[2000], 2000]);
  });
});
