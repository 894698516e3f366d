import { expect, test } from 'vitest';
import { BAR, PHONE, SLOP, usePhone } from '../support/phone';

const open = usePhone();
const HEIGHTS = '[document.documentElement.clientHeight, visualViewport.height, innerHeight]';

test('the bare page has a bar that slides before the page scrolls, also on its side', async () => {
  const phone = await open({ options: null });
  const small = PHONE.height - BAR;
  expect(await phone.run(HEIGHTS)).toEqual([small, small, small]);
  await phone.swipe(-300);
  expect(await phone.rest()).toMatchObject({ bar: 0, pageY: 300 - SLOP - BAR });
  expect(await phone.run(HEIGHTS)).toEqual([small, PHONE.height, PHONE.height]);
  await phone.showBar();
  expect(await phone.rest()).toMatchObject({ bar: BAR, pageY: 300 - SLOP - BAR });

  await phone.rotate();
  await phone.hideBar();
  expect(await phone.run(HEIGHTS)).toEqual([PHONE.width - BAR, PHONE.width, PHONE.width]);
  await phone.showBar();
  expect(await phone.run('innerHeight')).toBe(PHONE.width - BAR);
});

test('a fling goes on after the finger has lifted, and a tap clicks', async () => {
  const phone = await open({ options: null, script: 'onclick = () => (window.wasClicked = true)' });
  await phone.fling(-300);
  expect((await phone.rest()).pageY).toBeGreaterThan(500);
  await phone.tap(100, 100);
  await phone.until('window.wasClicked');
});
