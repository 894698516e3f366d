import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** One wheel event: milliseconds since the first, and pixels. */
export interface WheelStep {
  t: number;
  dx: number;
  dy: number;
}

interface Fixture {
  wheelEvents: { deltaMode: number; deltaX: number; deltaY: number; timeStamp: number }[];
}

// Recorded on real devices by the wheel-gestures project (MIT), and shipped in its npm package.
const FOLDER = join(
  dirname(fileURLToPath(import.meta.url)),
  '../../node_modules/wheel-gestures/src/test/fixtures',
);
const LINE_HEIGHT = 40;

const paths = new Map(
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.json'))
    .map((path) => [basename(path, '.json'), join(FOLDER, path)]),
);

/** File names without folder or extension, such as `swipe-up-trackpad` or `win-Chrome`. */
export const RECORDING_NAMES: readonly string[] = [...paths.keys()].sort();

export function loadRecording(name: string): WheelStep[] {
  const path = paths.get(name);
  if (!path) throw new Error(`No recording "${name}". There are: ${RECORDING_NAMES.join(', ')}`);
  const { wheelEvents } = JSON.parse(readFileSync(path, 'utf8')) as Fixture;
  return wheelEvents.map(({ deltaMode, deltaX, deltaY, timeStamp }) => {
    const unit = deltaMode === 1 ? LINE_HEIGHT : 1;
    return { t: timeStamp - wheelEvents[0]!.timeStamp, dx: deltaX * unit + 0, dy: deltaY * unit + 0 };
  });
}
