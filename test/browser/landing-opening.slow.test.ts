import { expect, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { useDemo } from '../support/demo';

const open = useChromium();
const demoAddress = useDemo();

test('the Landing scene opens word by word, and a screen reader gets the whole heading once', async () => {
  const user = await open({
    url: `${demoAddress()}?scene=landing`,
    context: { viewport: { width: 1280, height: 720 } },
  });
  await user.page.addInitScript(`const { animate } = Element.prototype; window.delays = [];
    Element.prototype.animate = function (frames, options) {
      if (options.duration && this.matches('.hero h1 *')) delays.push(options.delay);
      return animate.call(this, frames, options);
    };`);
  await user.page.reload();
  await user.until('delays.length');
  expect(await user.run('delays')).toEqual([150, 230, 310, 390, 470]);
  await user.until("!document.querySelector('.hero h1').lastElementChild.getAnimations().length");
  expect(await user.page.locator('.hero h1').ariaSnapshot()).toBe(
    '- heading "Fall asleep in the city." [level=1]',
  );
});
