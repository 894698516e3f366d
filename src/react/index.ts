export { ScrollProvider, type ScrollProviderProps } from './ScrollProvider';
export { useComposer } from './useComposer';
export { useConnect, type UseConnectOptions } from './useConnect';
export { useScroll } from './useScroll';
export { useScroller } from './useScroller';
export { useScrollFrame } from './useScrollFrame';
export { useZone, type UseZoneResult } from './useZone';
export type { UseZoneOptions } from './describeZone';
