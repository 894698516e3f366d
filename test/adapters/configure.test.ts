// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { scrollBox, turnWheel } from './fake-dom';
import { collect, jump, useRig } from './rig';

const { create, frames, settle } = useRig();

test('only the options given change, and undefined or null restores a default', () => {
  const defaults = create().options;
  const scroller = create({ lerp: 0.5, wheelMultiplier: 3, touchSensitivity: 2 });
  scroller.configure({ lerp: undefined, wheelMultiplier: null });
  expect(scroller.options).toEqual({ ...defaults, touchSensitivity: 2 });
});

test('turning smoothing off mid-glide lands in the next frame', () => {
  const scroller = create();
  turnWheel(1000);
  frames(2);
  scroller.configure({ lerp: 1 });
  frames();
  expect(scroller.position.y).toBe(1000);
});

test('options that change nothing leave a glide exactly as it was', () => {
  const [left, configured] = [create(), create()];
  for (const scroller of [left, configured]) scroller.goTo(1000);
  for (let frame = 0; frame < 10; frame++) {
    frames();
    configured.configure({ range: [0, 5000], lerp: 0.1 });
  }
  expect(configured.position.y).toBeCloseTo(left.position.y);
});

test('a new range clamps the position, and listeners hear of the new progress', () => {
  const scroller = create({ start: 4000 });
  const scrolls = collect(scroller, 'scroll');
  for (const range of [
    [-1000, 1000],
    [0, 4000],
  ]) {
    scroller.configure({ range });
    settle();
  }
  expect(scrolls).toMatchObject([
    { y: 1000, progress: 1 },
    { y: 1000, progress: 0.25 },
  ]);
});

test('a range narrows a real page, and brings it inside', () => {
  const target = scrollBox();
  const scroller = create({ mode: 'smooth', target });
  jump(scroller, 4000);
  scroller.configure({ range: [100, 9000] });
  expect(scroller.range.y).toEqual([100, 5000]);
  scroller.configure({ range: [100, 1000] });
  expect(target.scrollTop).toBe(1000);
});

test('the mode decides who takes the wheel and whether the page moves', () => {
  const target = scrollBox();
  const scroller = create({ mode: 'native', target });
  const after = (mode) => {
    scroller.configure({ mode });
    const { defaultPrevented } = turnWheel(100, {}, target);
    settle();
    return [defaultPrevented, scroller.position.y, target.scrollTop];
  };
  expect(after('smooth')).toEqual([true, 100, 100]);
  expect(after('virtual')).toEqual([true, 200, 100]);
  expect(after('native')).toEqual([false, 200, 200]);
  expect(target.hasAttribute('tabindex')).toBe(false);
});

test('the axis can change', () => {
  const scroller = create();
  scroller.configure({ axis: 'x' });
  turnWheel(0, { deltaX: 500 });
  settle();
  expect([scroller.position, scroller.progress]).toEqual([{ x: 500, y: 0 }, 0.1]);
});

test('options that were changed while disabled hold after enable', () => {
  const scroller = create({ start: 3000 });
  scroller.disable();
  scroller.configure({ range: [0, 2000], wheelMultiplier: 2 });
  scroller.enable();
  turnWheel(-100);
  settle();
  expect(scroller.position.y).toBe(1800);
});

test('a listener can configure on every frame', () => {
  const scroller = create({ range: [0, 1000] });
  scroller.on('scroll', ({ y }) => scroller.configure({ range: [0, Math.ceil(y) + 1000] }));
  turnWheel(600);
  settle();
  expect([scroller.position.y, scroller.range.y, scroller.state]).toEqual([600, [0, 1600], 'idle']);
});
