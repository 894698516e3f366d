import { FAR } from '../../common/range';
import { zoneProgress, zoneStateAt, type ZoneSpec, type ZoneState } from '../../common/zoneState';
import type { ScrollContext } from '../../index';
import { groupBy } from '../groupBy';

interface ZoneView extends Omit<ZoneSpec, 'id'> {
  state: ZoneState;
  progress: number;
}

export const MAX_ROWS = 200;
/** More zones of one name than this, such as a page's reveals, would bury all others. */
const MAX_NAMESAKES = 8;

/** From the first edge of any to the last. Its progress is the share of them that have been passed. */
function fold(name: string, namesakes: readonly ZoneSpec[], { position }: ScrollContext): ZoneView {
  const { axis } = namesakes[0]!;
  const at = position[axis];
  // One that is not rendered lies past the end of every range.
  const placed = namesakes.filter((zone) => zone.from < FAR);
  const from = placed.reduce((least, zone) => Math.min(least, zone.from), placed[0]?.from ?? 0);
  const to = placed.reduce((most, zone) => Math.max(most, zone.to), from);
  const progress = namesakes.filter((zone) => zone.to <= at).length / namesakes.length;
  return {
    name: `${name} × ${namesakes.length}`,
    axis,
    from,
    to,
    progress,
    state: zoneStateAt(at, from, to),
  };
}

/** After each event, a zone's actor is where the position puts it. */
function viewOf({ id, name = id, axis, from, to }: ZoneSpec, { position }: ScrollContext): ZoneView {
  const at = position[axis];
  return { name, axis, from, to, state: zoneStateAt(at, from, to), progress: zoneProgress(at, from, to) };
}

/** A row for each zone, but one for all where many share a name. */
export function zonesOf(context: ScrollContext): ZoneView[] {
  const groups = groupBy(context.zones.list, ({ axis, name, id }) => `${axis} ${name ?? id}`);
  const rows: ZoneView[] = [];
  for (const group of groups.values()) {
    if (rows.length >= MAX_ROWS) break;
    if (group.length > MAX_NAMESAKES) rows.push(fold(group[0]!.name!, group, context));
    else rows.push(...group.map((zone) => viewOf(zone, context)));
  }
  return rows.slice(0, MAX_ROWS);
}
