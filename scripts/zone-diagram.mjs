// Draws docs/images/zone.svg: a zone's two edges, and the lines that they meet.
//   node scripts/zone-diagram.mjs
import { writeFileSync } from 'node:fs';

const SCREEN = { top: 58, width: 190, height: 240 };
const PHOTO = { width: 110, height: 96 };
const [START, END, INK] = ['#0b7d48', '#c72c3c', '#191a21'];

const text = (x, y, words, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${words}</text>`;
const rule = (from, to, y, color, attributes) =>
  `<path d="M${from} ${y}H${to}" stroke="${color}" ${attributes}/>`;
const lineAt = (share) => SCREEN.top + share * SCREEN.height;

function screen(left, progress, title, caption, color) {
  const right = left + SCREEN.width;
  const middle = left + SCREEN.width / 2;
  const top = lineAt(0.8) + progress * (lineAt(0.5) - PHOTO.height / 2 - lineAt(0.8));
  const [photoLeft, photoRight] = [middle - PHOTO.width / 2, middle + PHOTO.width / 2];
  const centred = `text-anchor="middle" fill="${color}"`;
  return [
    text(middle, 24, title, `${centred} font-weight="bold" font-size="15"`),
    text(middle, 44, caption, `${centred} font-family="monospace" font-size="12"`),
    `<rect x="${photoLeft}" y="${top}" width="${PHOTO.width}" height="${PHOTO.height}" fill="#cfe2f6"/>`,
    `<rect x="${left}" y="${SCREEN.top}" width="${SCREEN.width}" height="${SCREEN.height}" rx="8" fill="none" stroke="${INK}" stroke-width="2"/>`,
    text(left + 10, SCREEN.top + 20, 'the viewport', 'fill="#626573"'),
    rule(left, right, lineAt(0.8), START, 'stroke-dasharray="5 4"'),
    rule(left, right, lineAt(0.5), END, 'stroke-dasharray="5 4"'),
    text(right + 6, lineAt(0.8) + 4, '80% line', `fill="${START}"`),
    text(right + 6, lineAt(0.5) + 4, '50% line', `fill="${END}"`),
    rule(photoLeft, photoRight, top, START, 'stroke-width="3"'),
    rule(photoLeft, photoRight, top + PHOTO.height / 2, END, 'stroke-width="3"'),
    text(middle, top + 17, "photo's start", `text-anchor="middle" fill="${START}"`),
    text(middle, top + PHOTO.height / 2 - 7, "photo's centre", `text-anchor="middle" fill="${END}"`),
  ];
}

const parts = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 860 362" width="860" font-family="sans-serif" font-size="13">',
  '<rect width="860" height="362" rx="8" fill="#fff"/>',
  ...screen(30, 0, 'The zone begins: progress 0', "from: { line: '80%' }", START),
  ...screen(305, 0.5, 'The reader scrolls: progress 0.5', '', INK),
  ...screen(580, 1, 'The zone ends: progress 1', "to: { edge: 'center', line: '50%' }", END),
  '</svg>',
];
writeFileSync(new URL('../docs/images/zone.svg', import.meta.url), `${parts.join('\n')}\n`);
