import { readFileSync } from 'node:fs';
import { createScroller, record, replay } from 'scroll-statechart';
import { expect, test } from 'vitest';
import { useInspectedPages } from '../support/inspector';

const open = useInspectedPages();
const MARKUP = '<img src=x onerror=alert(1)>';

/** From another app: sideways, with a zone whose name is markup. It ends at 250, disabled. */
function foreignRecording() {
  const scroller = createScroller({ mode: 'virtual', axis: 'x', range: [0, 1000] });
  scroller.zone({ name: MARKUP, from: 0, to: 500 });
  scroller.stop();
  const recorder = record(scroller);
  scroller.goTo(250, { animated: false });
  scroller.disable();
  const recording = recorder.stop();
  scroller.destroy();
  return recording;
}

test('a recording is downloaded, reopened and scrubbed, and the diagram and plot follow', async () => {
  const user = await open();
  const { page } = user;
  await user.click('Record');
  await user.click('Play a flick');
  await user.rest();
  await user.pointAt(200, 100);
  await user.wheel(120);
  const { y } = await user.rest();
  await user.click('Stop');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').click()]);
  expect(download.suggestedFilename()).toBe('scroll-recording.json');
  const file = readFileSync(await download.path());
  const run = replay(file);
  const snapshots = [run.start, ...run].map(({ snapshot }) => snapshot);
  const last = snapshots.length - 1;
  expect(snapshots[last].context.position.y).toBe(y);

  await user.click('Back to live');
  await user.click('Disable');
  await user.expectState('disabled');
  await user.openFile('bug.json', file);
  const plot = () => page.locator('#positions canvas').evaluate((canvas) => canvas.toDataURL());
  async function expectStep(index) {
    const { value, context } = snapshots[index];
    await user.expectText('#step').toBe(`${index} / ${last}`);
    await user.expectState(value);
    await expect
      .poll(() => page.locator('#timeline').getAttribute('aria-label'))
      .toContain(`Position ${Math.round(context.position.y)}, target ${Math.round(context.target.y)}.`);
  }
  await expectStep(last);
  const wholePlot = await plot();

  const firstInertial = snapshots.findIndex(({ value }) => value === 'inertial');
  await page.locator('#scrub').fill(`${firstInertial}`);
  await expectStep(firstInertial);
  await user.expectText('#diagram .entry').toBe('input [isMomentum]');
  expect((await plot()) === wholePlot).toBe(false);
  await user.click('Previous step');
  await expectStep(firstInertial - 1);
  await page.locator('#scrub').press('ArrowRight');
  await user.click('Next step');
  await expectStep(firstInertial + 1);
  await page.locator('#scrub').press('Home');
  await expectStep(0);
  await page.locator('#scrub').fill(`${last - 5}`);
  await user.click('Play');
  await expectStep(last);

  await user.click('Back to live');
  await user.expectState('disabled');
});

test("another app's file shows its markup as text, and stays open when bad files are refused", async () => {
  const user = await open();
  const { page } = user;
  const recording = foreignRecording();
  const text = JSON.stringify(recording);
  await user.openTab('Zones');
  await user.openFile(`${MARKUP}.json`, Buffer.from(`\ufeff${text}`, 'utf16le'));
  await user.expectText('#zones li').toBe(`${MARKUP}\n0 to 500\ninside\n0.50`);
  await user.expectText('#file-name').toBe(`${MARKUP}.json`);
  await user.openTab('Context');
  await user.expectText('#context').toContain(MARKUP);

  for (const [contents, cause] of [
    [text.slice(0, 200), 'is cut short'],
    [JSON.stringify({ ...recording, version: 99 }), 'is from a newer format'],
    [MARKUP, 'is not a recording'],
    [JSON.stringify({ ...recording, events: [{ type: 'tick', time: MARKUP }] }), MARKUP],
  ]) {
    await user.openFile('bad.json', contents);
    await user.expectText('[role=alert]').toMatch(/^Cannot open bad.json: the file/);
    await user.expectText('[role=alert]').toContain(cause);
  }

  // It only claims its size, so reading it would give another error.
  await page.locator('#panel').evaluate((panel) => {
    const dataTransfer = {
      files: [Object.defineProperty(new File([], 'huge.json'), 'size', { value: 3e9 })],
    };
    panel.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
  });
  await user
    .expectText('[role=alert]')
    .toBe('Cannot open huge.json: the file is too large: it has 3000 MB, and the limit is 128 MB.');

  await user.expectState('disabled');
  await page.locator('#scrub').press('Home');
  await user.expectState('idle');
  await user.expectText('#context').toMatch(/position\s+{ x:\s0,/);
  expect(await page.locator('img').count()).toBe(0);
});

test('the page goes on drawing while a long recording opens', async () => {
  const user = await open();
  const recording = foreignRecording();
  const ticks = Array.from({ length: 8000 }, (_, frame) => ({ type: 'tick', time: frame * 16 }));
  const events = [{ type: 'goTo', to: 1000, duration: 1e6, time: 0 }, ...ticks];
  const frames = await user.page.locator('#notice').evaluateHandle((notice) => {
    const whileOpening = { count: 0 };
    (function count() {
      if (notice.dataset.kind === 'busy') whileOpening.count++;
      requestAnimationFrame(count);
    })();
    return whileOpening;
  });
  await user.openFile('long.json', JSON.stringify({ ...recording, events }));
  await user.page.locator('#replay-bar').waitFor();
  await user.expectText('#step').toBe('8001 / 8001');
  await user.expectState('animating-goTo');
  // A replay in one piece would let one frame through at most.
  expect(await frames.evaluate(({ count }) => count)).toBeGreaterThan(2);
});
