// These functions are sent to the page, so each must stand alone.

export async function waitFrames(count: number): Promise<void> {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** `x` and `y` are the scroller's position; `pageX` and `pageY` are the window's. */
export async function untilAtRest() {
  const read = () => ({
    x: window.scroller?.position.x,
    y: window.scroller?.position.y,
    state: window.scroller?.state ?? 'idle',
    pageX: scrollX,
    pageY: scrollY,
  });
  let stillFrames = 0;
  const onScroll = () => (stillFrames = 0);
  addEventListener('scroll', onScroll, true);
  for (let last = ''; stillFrames < 10; stillFrames++) {
    await new Promise(requestAnimationFrame);
    const now = JSON.stringify(read());
    if (now !== last || !/idle|disabled/.test(read().state)) stillFrames = 0;
    last = now;
  }
  removeEventListener('scroll', onScroll, true);
  return read();
}

/** Checks `condition`, an expression, in each frame. */
export async function untilTrue(condition: string): Promise<void> {
  const deadline = performance.now() + 15_000;
  while (!(0, eval)(condition)) {
    if (performance.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await new Promise(requestAnimationFrame);
  }
}

export function middleOf(selector: string): [number, number] {
  const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
