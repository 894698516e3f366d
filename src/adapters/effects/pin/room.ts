import { createCleanup } from '../../common/cleanup';
import { zoomIn } from '../../page/ruler';
import type { Flow } from './flow';
import type { Gauge } from './gauge';
import { addSpacer } from './spacer';
import type { Styles } from './styles';

// The places in which a room can be made. `planRoom` chooses among them.

/** Keeps what follows an element a set length further on, whatever the element's end margin is. */
export interface Room {
  /** The element's end margin is free to set. */
  canStick: boolean;
  /** Makes the room, and gives the element this end margin. By default it keeps its own. */
  make(margin?: number): void;
  /** How far short of its place what follows is. Margins that collapse can only be found by measuring. */
  readError(): number;
  correct(error: number): void;
  /** For a room that has to be tried before it is made. Returns what reads the result. */
  tryOut?(): () => void;
}

/** An element that is to be held, as the page's own CSS lays it out. */
export interface Site {
  gauge: Gauge;
  styles: Styles;
  element: Element;
  parent: Element;
  flow: Flow;
  /** Of the room. */
  length: number;
  ownMargin: number;
}

const setLength = ({ gauge, styles }: Site, element: Element, name: string, length: number): void =>
  styles.set(element, name, gauge.spell(element, length));

const setMargin = (site: Site, margin: number): void =>
  setLength(site, site.element, `margin-${site.gauge.far}`, margin);

const gapTo = ({ gauge, element }: Site, follower: Element): number =>
  gauge.edges(follower)[0] - gauge.edges(element)[1];

export const gapToEnd = ({ gauge, element, parent }: Site): number =>
  gauge.contentEnd(parent) - gauge.edges(element)[1];

/** The start margin that makes `gap` together with the end margin before it. */
function marginFor({ flow }: Site, gap: number, before: number): number {
  // Of two collapsing margins with the same sign, only the larger counts.
  const hidesOther = flow === 'blocks' && (before >= 0 ? gap > before : gap < before);
  return hidesOther ? gap : gap - before;
}

/** In the start margin of `follower`. `witness` is the first box after the element that has a size. */
export function roomBefore(site: Site, follower: Element, witness: Element): Room {
  const { gauge, flow, length, ownMargin } = site;
  const name = `margin-${gauge.near}`;
  const gap = gapTo(site, witness) + length;
  const ownStart = gauge.read(follower, name);
  const margins = flow === 'blocks' ? gap : ownMargin + ownStart + length;
  let margin = 0;

  function write(next: number): void {
    margin = next;
    setLength(site, follower, name, margin);
  }

  return {
    canStick: true,
    make(before = ownMargin) {
      setMargin(site, before);
      write(marginFor(site, margins, before));
    },
    readError: () => gap - gapTo(site, witness),
    correct: (error) => write(margin + error),
  };
}

/** In a spacer after a last child, so that its parent grows. */
export function roomAtEnd(site: Site): Room {
  const { gauge, parent, flow, length, ownMargin } = site;
  const spacer = createCleanup();
  const gap = gapToEnd(site);
  /** The element's end margin, or a child's, may collapse through the parent. It then has to follow the spacer. */
  const isFlush = flow === 'blocks' && Math.abs(gap) < 0.5;
  let outerMargin = isFlush ? ownMargin : 0;
  let parentGrows = true;
  let margin = 0;
  site.styles.add(spacer.run);

  function write(next: number, after = outerMargin): void {
    margin = next;
    spacer.run();
    const declarations = {
      [gauge.size]: gauge.spell(parent, length + Math.max(0, gap)),
      [`margin-${gauge.near}`]: gauge.spell(parent, margin),
      [`margin-${gauge.far}`]: gauge.spell(parent, after),
    };
    spacer.add(addSpacer(parent, declarations));
  }

  return {
    canStick: true,
    tryOut() {
      write(0, 0);
      return () => {
        const growth = gapToEnd(site) - gap;
        parentGrows = !length || Math.abs(growth) > 0.5;
        if (length && parentGrows && isFlush) outerMargin = growth - length;
      };
    },
    make(before = ownMargin) {
      setMargin(site, before);
      write(marginFor(site, 0, before));
    },
    readError: () => (parentGrows ? gap + length - gapToEnd(site) : 0),
    correct: (error) => write(margin + error),
  };
}

/** In the element's row of a grid, which gets a fixed size, so that no margin counts towards it. */
export function roomInRow(site: Site, isBeside: boolean): Room {
  const { gauge, element, parent, length, ownMargin } = site;
  const name = gauge.axis === 'y' ? 'grid-template-rows' : 'grid-template-columns';
  const zoom = zoomIn(gauge.page, parent);
  const readRows = (): string[] =>
    getComputedStyle(parent)
      .getPropertyValue(name)
      .match(/[\d.]+px/g) ?? [];
  const rows = readRows().map((row) => parseFloat(row) * zoom);
  const gap = gauge.read(parent, gauge.axis === 'y' ? 'row-gap' : 'column-gap');
  const [start, end] = gauge.edges(element);
  const cellStart = start - gauge.read(element, `margin-${gauge.near}`);
  let index = 0;
  let rowEnd = gauge.contentStart(parent) + rows[0]!;
  while (index < rows.length - 1 && rowEnd + gap < cellStart + 1) {
    index++;
    rowEnd += gap + rows[index]!;
  }
  const growth = isBeside ? Math.max(0, end + ownMargin + length - rowEnd) : length;

  function write(sizeOf: (size: string, row: number) => string): void {
    const { style } = parent as HTMLElement;
    // Other pins in this grid have their rows in it too.
    const sofar = style.getPropertyPriority(name) ? style.getPropertyValue(name).split(' ') : [];
    const template = rows.map((_, row) => sizeOf(sofar[row] ?? 'auto', row));
    site.styles.set(parent, name, template.join(' '));
  }

  return {
    canStick: rows.length > 0,
    make(margin = ownMargin) {
      setMargin(site, rows.length ? margin : margin + length);
      write((size, row) => (row === index ? gauge.spell(parent, rows[row]! + growth) : size));
    },
    // The other rows go on following their content, if that gives them the sizes that they had.
    readError() {
      const sizes = (parent as HTMLElement).style.getPropertyValue(name).split(' ');
      const errors = readRows().map((size, row) =>
        sizes[row] === 'auto' ? Math.abs(parseFloat(size) * zoom - rows[row]!) : 0,
      );
      return Math.max(0, ...errors);
    },
    correct: () => write((size, row) => (size === 'auto' ? gauge.spell(parent, rows[row]!) : size)),
  };
}

/** In the parent's least size, where nothing in it comes after the element. */
export function roomInParent(site: Site, growth: number): Room {
  const { gauge, parent, flow, ownMargin } = site;
  const size = gauge.read(parent, gauge.size) + growth;
  const name = `margin-${gauge.far}`;
  const isFlush = flow === 'blocks' && Math.abs(gapToEnd(site)) < 0.5;
  const outerMargin = Math.max(gauge.read(parent, name), ownMargin);
  return {
    canStick: true,
    make(margin = ownMargin) {
      setMargin(site, margin);
      setLength(site, parent, `min-${gauge.size}`, size);
      if (isFlush) setLength(site, parent, name, outerMargin);
    },
    readError: () => 0,
    correct() {},
  };
}

/** In the element's own margin. That leaves it free to be sticky only if the room has no length. */
export function roomInMargin(site: Site, canStick: boolean, witness?: Element): Room {
  const gap = witness ? gapTo(site, witness) + site.length : 0;
  let margin = 0;
  function write(next: number): void {
    margin = next;
    setMargin(site, margin);
  }
  return {
    canStick,
    make: (given) => write(given ?? site.ownMargin + site.length),
    readError: () => (witness ? gap - gapTo(site, witness) : 0),
    correct: (error) => write(margin + error),
  };
}
