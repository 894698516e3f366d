import { clamp } from '../../common/range';
import type { View } from '../trace/types';
import type { OpenRecording } from './openRecording';

/** Steps, scrubs and plays through a recording. It starts at the last step. */
export interface Player {
  readonly file: File;
  readonly lastIndex: number;
  index: number;
  view: View;
  /** Shows a step, and pauses there. */
  seek(index: number): void;
  play(): void;
  pause(): void;
}

export function createPlayer({ file, times, viewAt }: OpenRecording, onChange: () => void): Player {
  const lastIndex = times.length - 1;
  let frame = 0;

  function show(index: number, isPlaying: boolean): void {
    player.index = index;
    player.view = { ...viewAt(index), isPlaying };
    onChange();
  }

  const player: Player = {
    file,
    lastIndex,
    index: lastIndex,
    view: viewAt(lastIndex),
    seek(index) {
      cancelAnimationFrame(frame);
      show(clamp(index, 0, lastIndex), false);
    },
    pause: () => player.seek(player.index),
    play() {
      let index = player.index < lastIndex ? player.index : 0;
      const origin = performance.now() - times[index]!;
      function advance(): void {
        while (index < lastIndex && times[index + 1]! <= performance.now() - origin) index++;
        if (index < lastIndex) frame = requestAnimationFrame(advance);
        show(index, index < lastIndex);
      }
      advance();
    },
  };
  return player;
}
