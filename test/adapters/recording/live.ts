import { replay } from 'scroll-statechart';
import { zonesOf } from '../../machines/chart';

/** What a replay has to reproduce, as JSON would hold it. */
export function outcome({ value, context }, zones) {
  const { position, target, progress, delta, velocity, acceleration, direction, range, viewport } = context;
  const { id, inertial, active, ignored } = context.gesture;
  const motion = { position, target, progress, delta, velocity, acceleration, direction };
  const gesture = { id, inertial: !!inertial, active, ignored };
  return JSON.parse(JSON.stringify({ value, ...motion, range, viewport, gesture, zones }));
}

/** Logs the outcome of each event that the actor deals with from now on. */
export function watch(actor) {
  const log = [];
  actor.subscribe((snapshot) => log.push(outcome(snapshot, zonesOf(snapshot))));
  return log;
}

/** By way of JSON text, and read only after the replay has ended. */
export const replayed = (recording) =>
  [...replay(JSON.stringify(recording))].map(({ snapshot, zones }) => outcome(snapshot, zones));

export const withoutRepeats = (log) =>
  log.filter((entry, index) => JSON.stringify(entry) !== JSON.stringify(log[index - 1]));
