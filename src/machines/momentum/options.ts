export interface DetectionOptions {
  /** How many recent events are kept. The newest quarter is compared with the newest half. */
  samples: number;
  /** The share, 0 to 1, by which `averageEnd` must fall below `averageMiddle` to count as decay. */
  deltaThreshold: number;
  /** Pixels. Smaller events are added up until they reach it. */
  minDelta: number;
  /** Milliseconds of silence that end a gesture. */
  resetTime: number;
  /** Pixels that a touch must travel to become a drag. */
  dragThreshold: number;
}

export const DETECTION_DEFAULTS: DetectionOptions = {
  samples: 8,
  deltaThreshold: 0.015,
  minDelta: 0.1,
  resetTime: 200,
  dragThreshold: 8,
};
