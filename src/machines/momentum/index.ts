export { addSample } from './addSample';
export { isMomentum } from './isMomentum';
export { isNotched } from './isNotched';
export { DETECTION_DEFAULTS, type DetectionOptions } from './options';
export { NO_READING, type Reading, type Sample } from './reading';
export { startsGesture } from './startsGesture';
