import type { Cleanup } from '../../common/cleanup';
import type { Parts } from '../../scroller/parts';
import type { Zone } from '../../zones/types';
import { entryOf } from '../../zones/zoneEntry';
import type { Keyframes } from '../keyframes';
import { playKeyframes } from './driveAnimation';
import { followZone, WHOLE } from './playhead';

/** Plays keyframes on `target` through a zone, as a scrub would. For other effects. */
export function driveKeyframes(
  parts: Parts,
  { target, keyframes, zone, lag }: { target: Element; keyframes: Keyframes; zone: Zone; lag?: number },
  cleanup: Cleanup,
): { setKeyframes(keyframes: Keyframes): void } {
  const playing = { zone: entryOf(zone), part: WHOLE, isDirect: !lag };
  const { show, setKeyframes } = playKeyframes(parts, target, keyframes, playing, cleanup);
  followZone(parts, { zone, lag }, cleanup, show);
  return { setKeyframes };
}
