import type { ScrollContext, ScrollMachineEvent, ScrollState } from '../../index';
import type { Cause } from '../causes/words';
import type { Transition } from './transitions';

export interface NotedCause extends Cause {
  /** Of the last of its repeats. */
  time: number;
  count: number;
}

/** One event, and what the chart made of it. */
export interface Step {
  /** `null` for the starting state. */
  event: ScrollMachineEvent | null;
  taken: Transition[];
  state: ScrollState;
  /** Milliseconds since the start, with long pauses cut short. */
  time: number;
  /** Along the main axis. */
  position: number;
  target: number;
  /** The latest causes up to here, newest first. Steps share the list until it changes. */
  causes: readonly NotedCause[];
  /** How many of them came after the last `enable` or new gesture, and so still hold. */
  currentCauses: number;
  /** The detector's verdict, if the event was input that counted. */
  input?: { delta: number; offset: number; inertial: boolean; ignored: boolean; startsGesture: boolean };
}

/** All that the panels draw: one moment of a run, live or recorded. */
export interface View {
  /** The latest steps up to this moment. Never empty. */
  steps: readonly Step[];
  context: ScrollContext;
  isLive: boolean;
  /** A recording that is running at its own speed, not being stepped through. */
  isPlaying?: boolean;
}

/** How many steps a view reaches back: enough to fill the plot with a fast mouse on a fast screen. */
export const HISTORY = 3000;
