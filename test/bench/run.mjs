// `npm run bench`. The method and the latest figures are in docs/performance.md.
import { cpus } from 'node:os';
import { launchChromium } from '../../scripts/browsers.mjs';
import { measureHeap, measureRest } from './memory.mjs';
import { measureSizes } from './size.mjs';
import { measureSpeed } from './speed.mjs';

const browser = await launchChromium();
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| Measure | Ours | Peer | Ratio | Target | Met |\n|---|---|---|---|---|---|');
for (const measure of [measureSpeed, measureSizes, measureRest, measureHeap]) {
  for await (const { name, ours, peer = '', ratio, target, isMet } of measure(browser)) {
    const cells = [name, ours, peer, ratio ? `${ratio.toFixed(2)}×` : '', target, isMet ? 'yes' : 'no'];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
await browser.close();
