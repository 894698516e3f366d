export { scrollbar } from './scrollbar/scrollbar';
export type { Scrollbar, ScrollbarOptions } from './scrollbar/types';
