import type { ScrollContext } from '../../machines/context';
import type { InputEvent, ScrollMachineEvent } from '../../machines/events';
import type { ScrollActor, ScrollSnapshot } from '../../machines/scrollMachine';
import type { Clock } from './clock';

/** The actor, as the adapters read it and talk to it. */
export interface Chart {
  snapshot(): ScrollSnapshot;
  context(): ScrollContext;
  /** The chart's time for an event's `timeStamp`, or for now. */
  stamp: Clock['stamp'];
  /** Zones that are waiting go first, so that they hear what the event does. */
  send(event: ScrollMachineEvent): void;
  /** For news of the page, which waiting zones have to be measured against. */
  sendNow(event: ScrollMachineEvent): void;
  /** Stamps the input with a time that never runs backwards, so that the chart drops no real input. */
  sendInput(input: Omit<InputEvent, 'type' | 'time'>, timeStamp?: number): void;
}

export function createChart(
  actor: ScrollActor,
  stamp: Clock['stamp'],
  flushZones: () => void,
  isDestroyed: () => boolean,
): Chart {
  const chart: Chart = {
    stamp,
    snapshot: () => actor.getSnapshot(),
    context: () => actor.getSnapshot().context,
    send(event) {
      flushZones();
      chart.sendNow(event);
    },
    sendNow(event) {
      if (!isDestroyed() && chart.snapshot().status === 'active') actor.send(event);
    },
    sendInput(input, timeStamp) {
      const time = Math.max(stamp(timeStamp), chart.context().gesture.timestamp);
      chart.send({ type: 'input', time, ...input });
    },
  };
  return chart;
}
