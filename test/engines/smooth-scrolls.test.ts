// The app's own smooth scroll takes over from a glide.
import { describe, expect, test } from 'vitest';
import { useEngine } from '../support/engine';

const open = useEngine();

const BODY = `<div style="height: 5000px"></div><div id="mark" style="height: 5000px"></div>
  <nav id="contents" style="position: fixed; top: 0; height: 100px; overflow: auto">
  <div style="height: 900px"></div><div id="entry" style="height: 50px">Entry</div></nav>`;

const METHODS = '[scrollTo, scrollBy, Element.prototype.scrollIntoView, Element.prototype.scrollTo]';

describe.each(['native', 'smooth'])('in %s mode', (mode) => {
  async function openGliding() {
    const user = await open({ options: { mode }, body: BODY, script: `window.methods = ${METHODS}` });
    await user.run('scroller.goTo(2000, { duration: 60000 }).then((result) => (window.result = result)), 0');
    await user.until('scrollY > 3');
    return user;
  }

  test.each([
    "scrollTo({ top: 5000, behavior: 'smooth' })",
    "scrollBy({ top: 5000 - scrollY, behavior: 'smooth' })",
    "document.documentElement.scrollTo({ top: 5000, behavior: 'smooth' })",
    "mark.scrollIntoView({ behavior: 'smooth' })",
  ])('%s interrupts a goTo, and arrives', async (call) => {
    const user = await openGliding();
    expect(await user.run(`${call}, scrollY`)).toBeLessThan(2000);
    await user.until('Math.round(scrollY) === 5000');
    await user.rest();
    expect(await user.run('[Math.round(scroller.position.y), result]')).toEqual([5000, 'interrupted']);
    expect(await user.run(`${METHODS}.every((method, index) => method === methods[index])`)).toBe(true);
  });

  test('a smooth scroll that moves only a box leaves the goTo running', async () => {
    const user = await openGliding();
    await user.run("entry.scrollIntoView({ behavior: 'smooth', block: 'nearest' })");
    await user.until('contents.scrollTop > 840');
    expect(await user.run('scroller.state')).toBe('animating-goTo');
    await user.run('scroller.destroy()');
    expect(await user.run(`${METHODS}.every((method, index) => method === methods[index])`)).toBe(true);
  });
});

test("a smooth scroll takes over from the wheel's glide", async () => {
  const user = await open({ options: { mode: 'smooth', lerp: 0.01 }, body: BODY });
  await user.pointAt(400, 300);
  await user.wheel(600);
  await user.until('scrollY > 3');
  await user.run("scrollTo({ top: 5000, behavior: 'smooth' })");
  await user.until('Math.round(scrollY) === 5000');
});
