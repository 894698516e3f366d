// The landing page's pictures, drawn from a few numbers so that it needs no files.

/** From the top of the sky to the horizon, then the sun, and the nearest hill. */
const PALETTES = {
  dusk: ['#42407e', '#f79d6f', '#ffe3b0', '#1d1a3c'],
  ember: ['#8c2f4b', '#ffb463', '#fff1c9', '#34122b'],
  night: ['#0b1233', '#3f5c9e', '#f1f3ff', '#070b20'],
  glacier: ['#1f4f7a', '#a9dbe0', '#ffffff', '#0d2440'],
  dawn: ['#7d8fc9', '#ffd0bd', '#fff8e6', '#35355f'],
  meadow: ['#5fb0c9', '#f5f0c4', '#fffdf0', '#12463f'],
} as const;

export type Light = keyof typeof PALETTES;

/** The same seed gives the same picture. */
function createRandom(seed: number): () => number {
  let state = seed * 7919;
  return () => {
    state = (state * 16807) % 2147483647;
    return state / 2147483647;
  };
}

/** A skyline across a picture of 1600 by 1000, made by halving each slope five times. */
export function ridge(seed: number, level: number, height: number): string {
  const random = createRandom(seed);
  let heights = Array.from(
    { length: 7 },
    (_, index) => level - height * (random() * 0.6 + (index % 2) * 0.4),
  );
  for (let rough = height / 2.5; heights.length < 150; rough /= 2.1) {
    const coarse = heights;
    heights = coarse.flatMap((y, index) =>
      index ? [(y + coarse[index - 1]!) / 2 + (random() - 0.5) * rough, y] : y,
    );
  }
  const points = heights.map(
    (y, index) => `${((index * 1600) / (heights.length - 1)).toFixed()} ${y.toFixed(1)}`,
  );
  return `M0 1400L${points.join('L')}L1600 1400Z`;
}

export function stars(seed: number, count: number): string {
  const random = createRandom(seed);
  const star = (): string =>
    `<circle cx="${random() * 1600}" cy="${random() * 560}" r="${0.6 + random() ** 3 * 1.8}" fill="#fff" />`;
  return Array.from({ length: count }, star).join('');
}

export function landscape(light: Light, seed: number): string {
  const [sky, horizon, sun, land] = PALETTES[light];
  const hills = [30, 52, 76, 100].map((share, index) => {
    const fill = `color-mix(in oklab, ${land} ${share}%, color-mix(in oklab, ${horizon} 70%, ${sky}))`;
    return `<path d="${ridge(seed * 5 + index, 640 + index * 105, 250 - index * 45)}" style="fill: ${fill}" />`;
  });
  return `<svg viewBox="0 0 1600 1000" preserveAspectRatio="xMidYMid slice" aria-hidden="true"
    style="background: linear-gradient(${sky}, ${horizon} 62%)">
    ${light === 'night' ? stars(seed, 120) : ''}
    <circle cx="${680 + ((seed * 97) % 280)}" cy="${light === 'night' ? 250 : 400}" r="${light === 'night' ? 40 : 78}" fill="${sun}" />
    ${hills.join('')}
  </svg>`;
}

/** The first screen. Each part that moves has a class. */
export function viaduct(): string {
  const repeat = (count: number, part: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => part(index)).join('');
  const arches = repeat(16, (index) => `M${index * 100 + 11} 1400V850a39 39 0 0 1 78 0V1400Z`);
  const coach = (index: number): string => `<g transform="translate(${index * 124})">
    <rect width="120" height="30" rx="6" fill="#14122b" />
    ${repeat(6, (pane) => `<rect x="${9 + pane * 18}" y="8" width="12" height="9" rx="2" fill="#ffd68a" />`)}</g>`;
  return `<svg viewBox="0 0 1600 1000" preserveAspectRatio="xMidYMax slice" aria-hidden="true">
    <g class="stars">${stars(3, 160)}</g>
    <circle class="sun" cx="970" cy="585" r="76" fill="#ffe3b0" />
    <path class="far" d="${ridge(12, 700, 190)}" fill="#b2688a" />
    <path class="middle" d="${ridge(31, 790, 170)}" fill="#69457a" />
    <g class="train"><g transform="translate(0 757)">
      ${repeat(4, coach)}
      <path d="M496 0h70q26 4 36 30h-106z" fill="#14122b" /><path d="M566 7q12 3 18 11h-18z" fill="#ffd68a" />
    </g></g>
    <path d="M0 788H1600V1400H0Z${arches}" fill-rule="evenodd" fill="#221d43" />
    <path d="${ridge(8, 990, 110)}" fill="#0e0d22" />
  </svg>`;
}
