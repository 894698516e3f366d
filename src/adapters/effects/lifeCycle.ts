import type { ZoneSpec } from '../../machines/zoneIndex';
import { createCleanup, type Cleanup } from '../common/cleanup';
import type { Parts } from '../scroller/parts';
import type { Zone } from '../zones/types';
import type { ZoneEntry } from '../zones/zoneEntry';

/** Runs `setUp`, and returns what undoes it. That also happens if it throws, and when the scroller is destroyed. */
export function startEffect({ emitter, isDestroyed }: Parts, setUp: (cleanup: Cleanup) => void): () => void {
  const cleanup = createCleanup();
  cleanup.add(emitter.on('destroy', cleanup.run));
  try {
    setUp(cleanup);
  } catch (error) {
    cleanup.run();
    throw error;
  }
  if (isDestroyed()) cleanup.run();
  return cleanup.run;
}

/** Where a zone's edges are. It has none while its element is not rendered, or before the chart has it. */
export const edgesOf = (zone: Zone): ZoneSpec | undefined =>
  (zone as ZoneEntry).hasPlace ? (zone as ZoneEntry).spec : undefined;
