import { createCleanup } from '../../../common/cleanup';
import { holdStyles } from '../../../page/heldStyles';
import { zoomIn } from '../../../page/ruler';
import { addRule } from '../../../page/styleRules';
import type { HeldElement } from '../types';
import { pinStylesOf } from './pinStyles';
import type { Steps } from './runTogether';

// The styles that can make a space. makeSpace.ts chooses among them.

/** Makes a space of this length, in place of the last. */
export type WriteSpace = (length: number) => Steps;

const EMPTY_BLOCK = {
  all: 'initial',
  content: "''",
  display: 'flow-root',
  clear: 'both',
  flex: 'none',
  'overflow-anchor': 'none',
};

export const setLength = (
  { metrics, styles }: HeldElement,
  element: Element,
  name: string,
  length: number,
): void => styles.set(element, name, metrics.toCss(element, length));

/** Adds to a margin, so that the page's own value goes on counting when it changes. */
export function inMargin(held: HeldElement, element: Element, side: string): WriteSpace {
  const { metrics, styles } = held;
  const name = `margin-${side}`;
  const own = metrics.read(element, name);
  const added = createCleanup();
  styles.onClear(added.run);
  /** Nothing can be added to a margin that is `auto` or `!important`. */
  let isReplaced = false;

  return function* write(length): Steps {
    const margin = { [name]: metrics.toCss(element, length) };
    styles.later(added.run);
    if (isReplaced) setLength(held, element, name, own + length);
    else if (length) styles.later(() => added.add(holdStyles(element, margin, 'add')));
    yield;
    if (isReplaced || Math.abs(metrics.read(element, name) - own - length) < 1) return;
    isReplaced = true;
    yield* write(length);
  };
}

/** Gives the parent a last child that is no node: its `::after`. */
export function inSpacer(
  { metrics, styles, element, parent }: HeldElement,
  endMargin: () => number,
): WriteSpace {
  const spacer = createCleanup();
  styles.onClear(spacer.run);
  return function* (length) {
    const declarations = {
      ...EMPTY_BLOCK,
      [metrics.size]: metrics.toCss(parent, Math.max(0, length)),
      [`margin-${metrics.near}`]: metrics.toCss(parent, Math.min(0, length)),
      [`margin-${metrics.far}`]: metrics.toCss(parent, endMargin()),
    };
    styles.later(spacer.run);
    styles.later(() => spacer.add(addRule(parent, declarations, element)));
    yield;
  };
}

/** The element's row of a grid. */
export interface Row {
  isShort(): boolean;
  /** Gives it a size that includes the space, and to which no margin counts. */
  fix(): Steps;
}

export function findRow(held: HeldElement, isBeside: boolean): Row {
  const { metrics, styles, element, parent, space } = held;
  const [name, gapName] =
    metrics.axis === 'y' ? ['grid-template-rows', 'row-gap'] : ['grid-template-columns', 'column-gap'];
  const readRows = (): number[] =>
    (
      getComputedStyle(parent)
        .getPropertyValue(name)
        .match(/[\d.]+px/g) ?? []
    ).map((row) => parseFloat(row) * zoomIn(metrics.page, parent));
  const rows = readRows();
  const gap = metrics.read(parent, gapName);
  const [start, end] = metrics.edges(element);
  const cellStart = start - metrics.read(element, `margin-${metrics.near}`);
  let index = 0;
  let rowEnd = metrics.contentStart(parent) + rows[0]!;
  while (index < rows.length - 1 && rowEnd + gap < cellStart + 1) {
    index++;
    rowEnd += gap + rows[index]!;
  }
  const spare = isBeside ? rowEnd - end - metrics.read(element, `margin-${metrics.far}`) : 0;
  rows[index]! += Math.max(0, space - spare);

  // Other pins in this grid have their rows in it too.
  function write(isFixed: (row: number) => boolean): void {
    const written = pinStylesOf(parent)[name]?.split(' ');
    const template = rows.map((size, row) => {
      const sofar = written?.[row] ?? 'auto';
      return row === index || (sofar === 'auto' && isFixed(row)) ? metrics.toCss(parent, size) : sofar;
    });
    styles.set(parent, name, template.join(' '));
  }

  return {
    isShort: () => readRows()[index]! < rows[index]! - 1,
    *fix() {
      write(() => false);
      yield;
      // The other rows go on following their content, unless that makes them smaller than they were.
      const sizes = readRows();
      write((row) => sizes[row]! < rows[row]! - 1);
      yield;
    },
  };
}
