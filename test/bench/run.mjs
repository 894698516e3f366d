// `npm run bench`, or `npm run bench -- 300 cards` for the rows whose names have all those words.
// The method and the latest figures are in docs/performance.md.
import { cpus } from 'node:os';
import { launchChromium } from '../../scripts/browsers.mjs';
import { measureFirstLoad } from './first-load.mjs';
import { measureLoading } from './loading.mjs';
import { measureHeap, measureRest } from './memory.mjs';
import { measureSizes } from './size.mjs';
import { measureFrames, measureGrowth, measureStartUp } from './speed.mjs';
import { measureStraying } from './straying.mjs';

const wordsOf = (text) => text.toLowerCase().replaceAll(',', '').match(/\w+/g) ?? [];
const words = wordsOf(process.argv.slice(2).join(' '));
const isWanted = (name) => words.every((word) => wordsOf(name).includes(word));

const browser = await launchChromium();
let rowCount = 0;
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
  console.log('| Measure | Ours | ScrollTrigger | Motion | Reference | Ours ÷ cheaper library |');
  console.log('|---|---|---|---|---|---|');
  for (const measure of [
    measureFrames,
    measureStartUp,
    measureLoading,
    measureGrowth,
    measureFirstLoad,
    measureStraying,
    measureSizes,
    measureRest,
    measureHeap,
  ]) {
    for await (const { name, cells, ratio } of measure(browser, isWanted)) {
      const { ours, ScrollTrigger, Motion, ...references } = cells;
      const reference = Object.entries(references).map(([who, cell]) => `${who}: ${cell}`);
      const row = [name, ours, ScrollTrigger, Motion, reference, ratio && `${ratio.toFixed(2)}×`];
      console.log(`| ${row.join(' | ')} |`);
      rowCount++;
    }
  }
} finally {
  await browser.close();
}
if (!rowCount) {
  console.error(`No row has all of these words in its name: ${words.join(' ')}`);
  process.exitCode = 1;
}
