import type { ScrollContext, Update } from '../context';
import type { Tools } from '../xstate/implement';
import { sweepTo, type ZoneIndex } from '../zoneIndex';
import type { ZoneMoveEvent } from '../zoneMachine';

const PAST_ALL_ZONES = 3e15;

export function tellZones({ touched, at }: Pick<ZoneIndex, 'touched' | 'at'>, tell: Tools['tell']): void {
  for (const { id, axis, from, to, lap, isReset } of touched) {
    const position = lap ? (isReset ? -lap : lap) * PAST_ALL_ZONES : at[axis];
    const event: ZoneMoveEvent = { type: isReset ? 'lap' : 'move', position, from, to };
    tell(id, event);
  }
}

export function moveZones(context: ScrollContext, _: unknown, { tell }: Tools): Update {
  const zones = sweepTo(context.zones, context.position);
  tellZones(zones, tell);
  return { zones };
}
