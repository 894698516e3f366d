import { FAR } from '../common/range';

const MAX_ITEMS = 8;
const MAX_DEPTH = 5;

/** Whole pixels, but a virtual range may as well run from 0 to 1. */
export function formatLength(value: number): string {
  if (Math.abs(value) >= FAR) return value < 0 ? '-∞' : '∞';
  return `${+value.toFixed(Math.abs(value) < 10 ? 3 : 0)}`;
}

export const pixels = (length: number): string => `${formatLength(length)} px`;

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export function nameOfLine(line: unknown): string {
  if (typeof line === 'function') return 'computed';
  return typeof line === 'number' ? pixels(line) : `${line}`;
}

/** Such as `section#story` or `li.card`. */
export function labelOfElement({ localName, id, classList: [className] }: Element): string {
  if (id) return `${localName}#${id}`;
  return className ? `${localName}.${className}` : localName;
}

/** Options or a context, about as one would write them. Lists, such as those of zones, are cut short. */
export function formatValue(value: unknown, depth = 0): string {
  if (typeof value === 'number')
    return Math.abs(value) < 1e9 ? `${+value.toFixed(3)}` : value.toExponential(1);
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return `${value}`;
  if ('localName' in value) return `<${labelOfElement(value as Element)}>`;
  if ('definition' in value) return 'a zone';
  if ('playState' in value) return 'an animation';
  if (depth > MAX_DEPTH) return '…';
  if ('length' in value) {
    const items = Array.from(value as unknown[]);
    const rest = items.length > MAX_ITEMS ? [`${items.length - MAX_ITEMS} more`] : [];
    return `[${[...items.slice(0, MAX_ITEMS).map((item) => formatValue(item, depth + 1)), ...rest].join(', ')}]`;
  }
  if (Symbol.iterator in value) return 'a list';
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${fields.map(([name, field]) => `${name}:\u00a0${formatValue(field, depth + 1)}`).join(', ')} }`;
}
