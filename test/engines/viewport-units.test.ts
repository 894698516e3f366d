import { expect, test } from 'vitest';
import { useEngine } from '../support/engine';

const open = useEngine();

test.each([
  ['a plain page', ''],
  ['a page with a scrollbar at its foot', '.column { width: 2000px }'],
  ['a page that always shows one', 'body { overflow: scroll }'],
  ['a zoomed root', 'html { zoom: 1.5 }'],
  ['a root that is zoomed out', 'html { zoom: 0.5 }'],
])('on a desktop, the viewport is the client area and vh is the window: %s', async (_, css) => {
  const user = await open({ css });
  const [ours, browsers] = await user.run(async () => {
    const [width, height] = [innerWidth, innerHeight];
    // On a phone this says something else than CSS does.
    Object.defineProperty(window, 'innerHeight', { value: 1 });
    const at = (line) => ({ element: '.column', line });
    scroller.zone({ from: at('100vh'), to: at('50vw') });
    await null;
    const [{ from, to }] = scroller.actor.getSnapshot().context.zones.list;
    const { clientWidth, clientHeight } = document.documentElement;
    return [
      [scroller.viewport.x, scroller.viewport.y, -from, -to, document.getAnimations().length],
      [clientWidth, clientHeight, height, width / 2, 0],
    ];
  });
  expect(ours).toEqual(browsers);
});
