// What the inspector needs of the core beyond its public names. With script tags, it gets this from the core's script.
export { partsOf } from './adapters/scroller/scrollerFor';
export { cssName } from './effects/keyframes';
export { effects } from './effects/lifeCycle';
export { revealQueueOf } from './effects/reveal/revealQueue';
export { whyOnFrames } from './effects/scrub/scrubScheduler';
export { mainAxis } from './machines/options';
export { sourceOfContainer } from './page/container';
export { findElements } from './page/findElements';
export { afterScroll } from './page/frame';
export { measureBoxes } from './page/measureBoxes';
export { ancestorsOf, createRuler, isInFixedBox, zoomOf } from './page/ruler';
export { watcherOf } from './page/sync/watcher';
export { writePosition } from './page/writePosition';
export { effectZonesOf } from './page/zones/effectZones';
export { locateEdges } from './page/zones/locateEdges';
