import type { Scroller, ScrollEvent } from '../index';
import { checkArgument, isFunction } from './checkArgument';
import { useCommitEffect, useLatest } from './effects';
import { useScrollerOf } from './useScroller';

/** Calls `callback` with each scroll event, at most once a frame, and causes no render. */
export function useScrollFrame(callback: (event: ScrollEvent) => void, scroller?: Scroller): void {
  const source = useScrollerOf('useScrollFrame', scroller);
  checkArgument("useScrollFrame's callback", callback, isFunction(callback), 'a function');
  const latest = useLatest(callback);
  useCommitEffect(() => source.on('scroll', (event) => latest.current(event)), [source, latest]);
}
