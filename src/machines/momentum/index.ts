export { addSample } from './add-sample';
export { isMomentum } from './is-momentum';
export { isNotched } from './is-notched';
export { DETECTION_DEFAULTS, type DetectionOptions } from './options';
export { NO_READING, type Reading, type Sample } from './reading';
export { startsGesture } from './starts-gesture';
