import type { WheelStep } from './wheel-recordings';

/** A wheel event that knows whether it is momentum. All gestures here go down, from time 0. */
export interface LabelledStep extends WheelStep {
  tail: boolean;
}

export const HZ_60 = 1000 / 60;
export const HZ_120 = 1000 / 120;

/** Numbers from 0 to 1, the same for the same seed. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = Math.imul(state, 1664525) + 1013904223;
    return (state >>> 0) / 2 ** 32;
  };
}

const steps = (sizes: number[], gap: number, tail: boolean): LabelledStep[] =>
  sizes.map((dy, i) => ({ t: i * gap, dx: 0, dy, tail }));

/** Plays the parts one after another, `pause` milliseconds apart. */
export function sequence<Step extends WheelStep>(pause: number, ...parts: Step[][]): Step[] {
  return parts.reduce((all, part) => {
    const start = all.at(-1)!.t + pause;
    return [...all, ...part.map((step) => ({ ...step, t: step.t + start }))];
  });
}

/** Momentum alone: geometric decay from `peak` down to one pixel. */
export function tail({ peak = 80, decay = 0.95, gap = HZ_60, rounded = true } = {}): LabelledStep[] {
  const sizes: number[] = [];
  for (let size = peak; size >= 1; size *= decay) sizes.push(rounded ? Math.round(size) : size);
  return steps(sizes, gap, true);
}

/** Ragged fingers that speed up towards `peak`, then their tail. */
export function flick({
  seed = 1,
  peak = 80,
  decay = 0.95,
  gap = HZ_60,
  rounded = true,
} = {}): LabelledStep[] {
  const random = seededRandom(seed);
  const count = 6 + Math.floor(random() * 5);
  const sizes = Array.from(
    { length: count },
    (_, i) => Math.ceil(peak * (i / count) ** 2 * (0.7 + 0.6 * random())) + 1,
  );
  return sequence(gap, steps(sizes, gap, false), tail({ peak, decay, gap, rounded }));
}

/** Fingers that stay on the pad. Each delta is `size`, give or take the share `raggedness`. */
export function drag({
  seed = 1,
  size = 12,
  count = 60,
  gap = HZ_120,
  raggedness = 0.4,
} = {}): LabelledStep[] {
  const random = seededRandom(seed);
  const sizes = Array.from({ length: count }, () => Math.ceil(size * (1 + raggedness * (2 * random() - 1))));
  return steps(sizes, gap, false);
}

export const notchedWheel = ({ notch = 100, count = 12, gap = 60 } = {}): LabelledStep[] =>
  steps(Array<number>(count).fill(notch), gap, false);

/** Moves each timestamp by up to `amount` milliseconds, keeping their order. */
export function jitter<Step extends WheelStep>(events: Step[], amount: number, seed: number): Step[] {
  const random = seededRandom(seed);
  let t = 0;
  return events.map((event) => ({ ...event, t: (t = Math.max(t, event.t + amount * (2 * random() - 1))) }));
}

/** Merges neighbours in the same batch as browsers do: the deltas add up and the last timestamp stays. */
export function coalesce(
  events: WheelStep[],
  batchOf: (event: WheelStep, index: number) => number,
): WheelStep[] {
  const batches = new Map<number, WheelStep>();
  events.forEach((event, index) => {
    const batch = batchOf(event, index);
    const { dx, dy } = batches.get(batch) ?? { dx: 0, dy: 0 };
    batches.set(batch, { t: event.t, dx: dx + event.dx, dy: dy + event.dy });
  });
  return [...batches.values()];
}

/** Even fingers whose speed swings smoothly around `size`, by 15% to 65%, once in 0.3 to 1.5 s. */
export function waveringDrag({ seed = 1, size = 8, gap = HZ_60, duration = 2000 } = {}): LabelledStep[] {
  const random = seededRandom(seed);
  const swing = 0.15 + 0.5 * random();
  const period = 300 + 1200 * random();
  const phase = random();
  const noise = 0.1 * random();
  const sizes = Array.from({ length: Math.round(duration / gap) }, (_, i) => {
    const wave = Math.sin(2 * Math.PI * ((i * gap) / period + phase));
    return Math.max(1, Math.round(size * (1 + swing * wave) * (1 + noise * (2 * random() - 1))));
  });
  return steps(sizes, gap, false);
}

/** The page is blocked for `duration` after the event at `index`, and gets what it missed as one event. */
export function stall(events: WheelStep[], index: number, duration: number): WheelStep[] {
  const end = events[index]!.t + duration;
  return coalesce(events, ({ t }, i) => (i > index && t <= end ? index + 1 : i));
}
