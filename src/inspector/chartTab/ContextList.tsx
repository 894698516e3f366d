/** @jsxImportSource preact */
import type { VNode } from 'preact';
import type { ScrollContext } from '../../index';
import { formatValue } from '../format';
import { Terms } from '../panel/widgets';

/** What moves comes first. The rest keeps its order. */
const FIRST = ['position', 'target', 'velocity', 'progress', 'direction', 'gesture'];

export function ContextList({ context }: { context: ScrollContext }): VNode {
  const fields: Record<string, unknown> = { ...context, zones: { list: context.zones.list } };
  const names = [...new Set([...FIRST, ...Object.keys(fields)])];
  return <Terms terms={names.map((name) => [name, formatValue(fields[name])])} />;
}
