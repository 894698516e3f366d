// Draws docs/images/momentum.svg: the detector's verdicts on a real double swipe.
//   node scripts/plot-momentum.mjs
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const [bundle] = buildSync({
  entryPoints: [fromRoot('src/machines/momentum/index.ts')],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const {
  addSample,
  DETECTION_DEFAULTS: options,
  isMomentum,
  NO_READING,
  startsGesture,
} = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);

const recording = fromRoot('node_modules/wheel-gestures/src/test/fixtures/double-swipe-right.json');
const { wheelEvents } = JSON.parse(readFileSync(recording, 'utf8'));

let last = NO_READING;
const readings = wheelEvents.map(({ timeStamp, deltaX, deltaY }) => {
  const sample = { time: timeStamp - wheelEvents[0].timeStamp, delta: { x: deltaX, y: deltaY } };
  const starts = startsGesture(last, sample, options);
  const reading = addSample(last, sample, options, starts);
  last = { ...reading, inertial: isMomentum(reading, options) };
  return { ...last, starts };
});

// The plot brings its own background, so it reads the same on a light and a dark page.
const [PAPER, INK, GRID, FINGERS, MOMENTUM] = ['#ffffff', '#24292f', '#d8dee4', '#0969da', '#d4600a'];
const [WIDTH, HEIGHT, LEFT, RIGHT] = [800, 420, 64, 780];

const round = (value) => Number(value.toFixed(1));
const x = (time) => round(LEFT + 8 + (time / last.timestamp) * (RIGHT - LEFT - 16));
const ySize = (size) => round(230 - size * 1.8);
const yOffset = (offset) => round(340 - offset * 120);
const colour = ({ inertial }) => (inertial ? MOMENTUM : FINGERS);

const line = (x1, y1, x2, y2, stroke, more = '') =>
  `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${stroke}" ${more}/>`;
const text = (left, top, content, anchor = 'start') =>
  `<text x="${left}" y="${top}" text-anchor="${anchor}">${content}</text>`;
const dot = (left, top, fill, radius) => `<circle cx="${left}" cy="${top}" r="${radius}" fill="${fill}"/>`;
const gridLine = (top, label) => line(LEFT, top, RIGHT, top, GRID) + text(LEFT - 6, top + 4, label, 'end');
const axisTitle = (top, title) =>
  `<g transform="translate(20 ${top}) rotate(-90)">${text(0, 0, title, 'middle')}</g>`;

const shapes = [
  `<rect width="${WIDTH}" height="${HEIGHT}" rx="8" fill="${PAPER}"/>`,
  ...[0, 25, 50, 75, 100].map((size) => gridLine(ySize(size), size)),
  ...[-0.2, 0, 0.2, 0.4, 0.6].map((offset) => gridLine(yOffset(offset), offset)),
  ...[0, 250, 500, 750, 1000, 1250, 1500].map((time) => text(x(time), 404, `${time} ms`, 'middle')),
  axisTitle(140, 'size of delta (px)'),
  axisTitle(320, 'offset'),
  dot(520, 26, FINGERS, 5) + text(531, 30, 'judged fingers'),
  dot(650, 26, MOMENTUM, 5) + text(661, 30, 'judged momentum'),
  ...readings
    .filter(({ starts }) => starts)
    .map(
      ({ timestamp }, i) =>
        line(x(timestamp), 18, x(timestamp), 386, INK, 'stroke-dasharray="3 4"') +
        text(x(timestamp) + 6, 30, `gesture ${i + 1} starts`),
    ),
  ...readings.map((reading) => {
    const left = x(reading.timestamp);
    const bar = line(
      left,
      ySize(0),
      left,
      ySize(Math.abs(reading.delta)),
      colour(reading),
      'stroke-width="2.5"',
    );
    return bar + dot(left, yOffset(reading.offset), colour(reading), 2.5);
  }),
];

writeFileSync(
  fromRoot('docs/images/momentum.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="system-ui, sans-serif" font-size="13" fill="${INK}">
<title>Deltas and offsets of two swipes, coloured by verdict</title>
${shapes.join('\n')}
</svg>
`,
);
