/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useOverlay } from '../panel/hooks';
import type { Row } from './arrangeRows';
import { EffectRow } from './EffectRow';

interface RowListProps {
  rows: readonly Row[];
  selectedKey: string | undefined;
  onActivate(row: Row): void;
  /** Called with the key of the row that is pointed at or has the focus. */
  onPoint(key?: string): void;
}

const keyAt = (target: EventTarget | null): string | undefined =>
  (target as Element | null)?.closest<HTMLElement>('[data-key]')?.dataset.key;

function keysOutOfSight(list: HTMLElement): Set<string | undefined> {
  const frame = list.parentElement!.getBoundingClientRect();
  const isOutOfSight = ({ top, bottom }: DOMRect): boolean => bottom < frame.top || top > frame.bottom;
  return new Set([...list.children].filter((item) => isOutOfSight(item.getBoundingClientRect())).map(keyAt));
}

/** Each row keeps its element, and so the focus, while others come and go. The arrow keys go from row to row. */
export function RowList({ rows, selectedKey, onActivate, onPoint }: RowListProps): VNode {
  const { live } = useOverlay();
  const list = useRef<HTMLOListElement>(null);
  const items = useRef(new Map<string, VNode>());
  const focused = list.current?.querySelector<HTMLElement>(':focus');
  // An element that is moved loses the focus.
  useLayoutEffect(() => {
    if (focused && !focused.matches(':focus')) focused.focus({ preventScroll: true });
  });

  // Finding hints reads the layout, so it comes before the first write.
  for (const { effects } of rows) live.hintsOf(effects[0]!);
  // While the page moves, nearly every status changes, and laying out those that nobody sees is the main cost.
  // Preact passes over a node that it has had before.
  const skipped = list.current && !live.isAtRest() ? keysOutOfSight(list.current) : new Set();
  const itemOf = (row: Row): VNode =>
    (skipped.has(row.key) && items.current.get(row.key)) || (
      <EffectRow key={row.key} row={row} isSelected={row.key === selectedKey} onActivate={onActivate} />
    );
  items.current = new Map(rows.map((row) => [row.key, itemOf(row)]));

  function onKeyDown(event: KeyboardEvent): void {
    const buttons = [...list.current!.querySelectorAll<HTMLElement>('.effect')];
    const index = buttons.indexOf(event.target as HTMLElement);
    const goal = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: buttons.length - 1 }[event.key];
    if (index < 0 || goal === undefined) return;
    event.preventDefault();
    buttons[goal]?.focus();
  }

  return (
    <ol
      id="effect-list"
      ref={list}
      onKeyDown={onKeyDown}
      onPointerOver={({ target }) => onPoint(keyAt(target))}
      onPointerLeave={() => onPoint(keyAt(list.current!.querySelector(':focus-visible')))}
      onFocusIn={({ target }) => onPoint(keyAt(target))}
      onFocusOut={() => onPoint()}
    >
      {[...items.current.values()]}
    </ol>
  );
}
