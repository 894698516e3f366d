export { parseRecording } from './parseRecording';
export { record } from './record';
export { replay } from './replay';
export type {
  Recorder,
  Recording,
  RecordingFile,
  RecordOptions,
  Replay,
  ReplayOptions,
  ReplayStep,
} from './types';
