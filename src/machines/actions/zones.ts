import type { ScrollContext, Update } from '../context';
import type { Tell } from '../shortcut';
import { sweepTo, type ZoneIndex } from '../zoneIndex';
import type { ZoneMoveEvent } from '../zoneMachine';

export function tellZones({ touched, at }: ZoneIndex, tell: Tell): void {
  for (const { id, axis, from, to } of touched) {
    const event: ZoneMoveEvent = { type: 'move', position: at[axis], from, to };
    tell(id, event);
  }
}

export function moveZones(context: ScrollContext, _: unknown, tell: Tell): Update {
  const zones = sweepTo(context.zones, context.position);
  tellZones(zones, tell);
  return { zones };
}
