import {
  addSample,
  DETECTION_DEFAULTS,
  isMomentum,
  isNotched,
  NO_READING,
  startsGesture,
  type DetectionOptions,
  type Reading,
} from '../../../src/machines/momentum';
import type { WheelStep } from '../../support/wheel-recordings';

export interface Verdict {
  starts: boolean;
  notched: boolean;
  reading: Reading;
}

/** Runs the detector as the chart does. An event without movement repeats the verdict before it. */
export function detect(
  events: (WheelStep & { momentum?: boolean })[],
  overrides: Partial<DetectionOptions> = {},
): Verdict[] {
  const options = { ...DETECTION_DEFAULTS, ...overrides };
  let reading = NO_READING;
  return events.map(({ t, dx, dy, momentum }) => {
    if (!dx && !dy) return { starts: false, notched: false, reading };
    const sample = { time: t, delta: { x: dx, y: dy }, momentum };
    const starts = startsGesture(Object.freeze(reading), sample, options);
    const next = addSample(reading, sample, options, starts);
    reading = { ...next, inertial: momentum ?? isMomentum(next, options) };
    return { starts, notched: isNotched(reading), reading };
  });
}

export const startsOf = (verdicts: Verdict[]): number[] =>
  verdicts.flatMap(({ starts }, i) => (starts ? [i] : []));

export const firstInertial = (verdicts: Verdict[]): number =>
  verdicts.findIndex(({ reading }) => reading.inertial);

/** The verdicts without repeats, such as `['user', 'inertial']`. */
export const phasesOf = (verdicts: Verdict[]): string[] =>
  verdicts
    .map(({ reading }) => (reading.inertial ? 'inertial' : 'user'))
    .filter((phase, i, all) => phase !== all[i - 1]);
