import type { AnyActorRef, enqueueActions } from 'xstate';
import type { ScrollContext } from '../context';
import type { ScrollMachineEmitted, ScrollMachineEvent, ZonesEvent } from '../events';
import { stopChildren } from '../stopChildren';
import { reindex, sweepTo, type Sweep } from '../zoneIndex';
import type { zoneMachine } from '../zoneMachine';

type ZoneChild = { src: 'zone'; logic: typeof zoneMachine; id: string | undefined };
type Args = Parameters<
  Parameters<
    typeof enqueueActions<
      ScrollContext,
      ScrollMachineEvent,
      undefined,
      ScrollMachineEvent,
      ZoneChild,
      never,
      never,
      never,
      ScrollMachineEmitted
    >
  >[0]
>[0];

function tellZones(enqueue: Args['enqueue'], [zones, touched]: Sweep): void {
  enqueue.assign({ zones });
  for (const { id, axis, from, to } of touched) {
    enqueue.sendTo<AnyActorRef>(id, { type: 'move', position: zones.at[axis], from, to });
  }
  if (touched.length) enqueue.emit({ type: 'zonesMoved', ids: touched.map((zone) => zone.id) });
}

export function moveZones({ context, enqueue }: Args): void {
  tellZones(enqueue, sweepTo(context.zones, context.position));
}

export function placeZones({ context, event, enqueue }: Args): void {
  const { zones: changed, remove } = event as ZonesEvent;
  if (!changed?.length && !remove?.length) return;
  const [zones, touched, added] = reindex(context.zones, changed ?? [], remove ?? [], context.position);
  if (remove?.length) enqueue(stopChildren(remove));
  // All in one assign: XState copies its children for each action that spawns.
  enqueue.assign(({ spawn }) => {
    for (const id of added) spawn('zone', { id });
    return {};
  });
  tellZones(enqueue, [zones, touched]);
}
