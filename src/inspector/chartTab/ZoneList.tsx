/** @jsxImportSource preact */
import type { VNode } from 'preact';
import type { ScrollContext } from '../../index';
import { count, formatLength } from '../format';
import { Checkbox } from '../panel/widgets';
import { MAX_ROWS, zonesOf } from '../trace/zonesOf';

interface ZoneListProps {
  context: ScrollContext;
  showsRuler: boolean;
  onShowRuler(showsRuler: boolean): void;
}

export function ZoneList({ context, showsRuler, onShowRuler }: ZoneListProps): VNode {
  const zones = zonesOf(context);
  const { length } = context.zones.list;
  return (
    <>
      <p class="caption">
        <span id="zone-count">
          {zones.length === MAX_ROWS && length > MAX_ROWS && `The first ${MAX_ROWS} rows of `}
          {count(length, 'zone actor')}
        </span>
        <Checkbox id="markers" label="Mark edges on the page" checked={showsRuler} onChange={onShowRuler} />
      </p>
      <ol>
        {zones.map(({ name, from, to, state, progress }) => (
          <li data-zone={state}>
            <b class="clipped">{name}</b>
            <span>{`${formatLength(from)} to ${formatLength(to)}`}</span>
            <code>{state}</code>
            <progress value={progress} aria-label={name} />
            <span>{progress.toFixed(2)}</span>
          </li>
        ))}
      </ol>
    </>
  );
}
