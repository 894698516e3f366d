import type { ScrollContext, Update } from '../context';
import type { Tools } from '../implement';
import { sweepTo, type ZoneIndex } from '../zoneIndex';
import type { ZoneMoveEvent } from '../zoneMachine';

export function tellZones({ touched, at }: ZoneIndex, tell: Tools['tell']): void {
  for (const { id, axis, from, to } of touched) {
    const event: ZoneMoveEvent = { type: 'move', position: at[axis], from, to };
    tell(id, event);
  }
}

export function moveZones(context: ScrollContext, _: unknown, { tell }: Tools): Update {
  const zones = sweepTo(context.zones, context.position);
  tellZones(zones, tell);
  return { zones };
}
