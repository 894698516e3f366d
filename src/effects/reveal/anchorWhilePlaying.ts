import type { Cleanup } from '../../common/cleanup';
import { containerOf } from '../../page/container';
import { beforePaint, cancel, wantFrames } from '../../page/frame';
import type { Page } from '../../page/page';
import { createAnchorKeeper } from '../keepAnchor';
import { movesTarget } from '../keyframes';
import type { RevealItem } from './revealItem';

const isPlaying = ({ animations }: RevealItem): boolean => animations?.[0]!.playState === 'running';

/** Returns what keeps the reader in place for as long as these items, which have just started, move their targets. */
export function anchorWhilePlaying(page: Page, lifetime: Cleanup): (started: readonly RevealItem[]) => void {
  const container = containerOf(page.element, lifetime);
  let playing: RevealItem[] = [];
  let keepAnchor: () => void;

  function onFrame(): void {
    keepAnchor();
    playing = playing.filter(isPlaying);
    wantFrames('read', onFrame, playing.length > 0);
  }

  lifetime.add(() => cancel(onFrame));
  return (started) => {
    const moving = started.filter(
      (item) => isPlaying(item) && item.entries.some(({ frames }) => movesTarget(frames)),
    );
    if (!moving.length) return;
    if (!playing.length) {
      keepAnchor = createAnchorKeeper(container);
      beforePaint('read', onFrame);
    }
    playing.push(...moving);
  };
}
