export type { ScrollObservable } from './createObservable';
export { observeProgress, observeViewport, observeZone } from './observe';
export { scrollbar } from './scrollbar/scrollbar';
export type { Scrollbar, ScrollbarOptions } from './scrollbar/types';
export { sharedScroller, type SharedScroller } from './sharedScroller';
