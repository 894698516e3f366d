import type { ScrollMachineEvent } from '../machines/events';
import { BOOLEAN } from '../common/rules';
import { options, pace, point, size, snap, spans, vector, zone, zoneId, type ShapesOf } from './commonShapes';
import { byType, fields, flag, list, nullable, number, optional, scalar, text, type Shape } from './shapes';

type EventShapes = { [Event in ScrollMachineEvent as Event['type']]: ShapesOf<Omit<Event, 'type'>> };

/** Only these fields are ever copied, which keeps keys, elements and page text out of a recording. */
export function eventShape(): Shape {
  const time = number();
  const maybe = optional(flag());
  // For these the chart tells `true` and `false` from all else, rather than truthy from falsy.
  const exactly = optional(scalar(BOOLEAN));
  const zones = optional(list(zone()));
  return byType({
    input: {
      source: text(),
      time,
      delta: vector(),
      move: optional(vector()),
      momentum: exactly,
      native: maybe,
      repeat: maybe,
      toEdge: maybe,
      late: optional(time),
    },
    tick: { time },
    press: { time },
    release: { time, cancelled: maybe, likeBrowser: maybe, late: optional(time) },
    scroll: { time, position: vector() },
    goTo: {
      to: point(),
      time: optional(time),
      id: optional(number()),
      animated: exactly,
      lock: maybe,
      direction: optional(number()),
      ...pace(),
    },
    layout: {
      viewport: optional(size()),
      limit: optional(size()),
      reducedMotion: maybe,
      frozen: maybe,
      position: optional(vector()),
      shift: optional(vector()),
      scrolled: optional(vector()),
      destination: optional(point()),
      zones,
      points: optional(list(number())),
      spans: spans(),
      snaps: optional(list(fields({ id: number(), points: list(number()), spans: spans() }))),
      typing: maybe,
    },
    zones: { zones, remove: optional(list(zoneId())) },
    configure: { options: options() },
    snap: { snap: nullable(snap()), id: optional(number()) },
    disable: { lock: maybe },
    enable: {},
    click: {},
    stop: {},
  } satisfies EventShapes);
}
