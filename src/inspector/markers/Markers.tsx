/** @jsxImportSource preact */
import { createPortal, type CSSProperties, type VNode } from 'preact';
import type { Page } from '../../page/page';
import { elementsOf } from '../effects/animatedBy';
import type { Effect } from '../effects/types';
import type { LiveEffects } from '../effects/watchEffects';
import { groupBy } from '../groupBy';
import { useOverlay, useRenderOn } from '../panel/hooks';
import { isInView, marksOf, mergeMarks, type Mark } from './marksOf';
import { placeLabels, type Rect } from './placeLabels';

interface MarkersProps {
  /** Whether to mark all that is in view while nothing is highlighted. */
  marksAll: boolean;
  /** Their elements are outlined too. */
  highlighted: readonly Effect[];
  /** The element that is about to be picked. */
  pointedAt?: Element;
}

const MAX_OUTLINES = 40;
const MAX_EFFECTS = 60;
/** Labels are given their size, so that none has to be measured. These go with the styles. */
const LABEL = { height: 18, character: 6.7, padding: 12, maxWidth: 260, margin: 8 };

function viewportOf({ isRoot, element, viewport }: Page): Rect {
  if (isRoot) return { x: 0, y: 0, width: viewport.x, height: viewport.y };
  const { x, y } = element.getBoundingClientRect();
  return { x: x + element.clientLeft, y: y + element.clientTop, width: viewport.x, height: viewport.y };
}

/** A line at the very end of the viewport is moved into it. */
function lineOf({ axis, offset }: Mark, page: Page, view: Rect): Rect {
  const size = page.viewport[axis];
  const at = Math.min(size - 1, Math.round(page.isReversed[axis] ? size - offset : offset));
  return axis === 'y' ? { ...view, y: view.y + at, height: 0 } : { ...view, x: view.x + at, width: 0 };
}

/** An edge's label hangs below its line, and that of a viewport's line stands on it, so that they can meet. */
function labelAt({ kind, axis, text }: Mark, line: Rect): Rect {
  const width = Math.min(LABEL.maxWidth, Math.ceil(text.length * LABEL.character + LABEL.padding));
  const [x, y] = axis === 'y' ? [line.x + LABEL.margin, line.y] : [line.x, line.y + line.height / 2];
  return { x, y: kind === 'edge' ? y : y - LABEL.height, width, height: LABEL.height };
}

function linesOf(live: LiveEffects, effects: readonly Effect[]): { mark: Mark; line: Rect }[] {
  return [...groupBy(effects.slice(0, MAX_EFFECTS), ({ source }) => source.page())].flatMap(
    ([page, onPage]) => {
      if (!page) return [];
      const view = viewportOf(page);
      return mergeMarks(onPage.flatMap((effect) => marksOf(live, effect)))
        .filter(({ axis, offset }) => offset >= -1 && offset <= page.viewport[axis] + 1)
        .map((mark) => ({ mark, line: lineOf(mark, page, view) }));
    },
  );
}

const styleOf = ({ x, y, width, height }: Rect): CSSProperties => ({
  translate: `${x}px ${y}px`,
  width: `${width}px`,
  height: `${height}px`,
});

const classOf = ({ kind, role }: Mark): string => `${kind} ${role} clipped`;

/** Outlines, edges and lines over the page. Labels keep clear of each other and of the panel. */
export function Markers({ marksAll, highlighted, pointedAt }: MarkersProps): VNode {
  const { layer, live } = useOverlay();
  useRenderOn(live.onMove);

  /** The layer is not at the origin of the window on a page that is wider than the phone. */
  function rectInLayer(element: Element): Rect {
    const { x, y, width, height } = element.getBoundingClientRect();
    const origin = layer.getBoundingClientRect();
    return { x: x - origin.x, y: y - origin.y, width, height };
  }

  const candidates = marksAll && !highlighted.length ? live.effects : highlighted;
  // One effect always shows its lines, even while its edges are far away.
  const marked = candidates.filter((effect) => highlighted.length === 1 || isInView(live, effect));
  const outlined = highlighted.length ? marked.slice(0, MAX_OUTLINES).flatMap(elementsOf) : [];
  const outlines = (pointedAt ? [pointedAt] : outlined.slice(0, MAX_OUTLINES)).map(rectInLayer);
  const lines = linesOf(live, marked);
  const wanted = lines.map(({ mark, line }) => labelAt(mark, line));
  const labels = lines.length
    ? placeLabels(wanted, rectInLayer(layer), [...layer.querySelectorAll('#panel')].map(rectInLayer))
    : [];

  return createPortal(
    <div id="effect-markers" aria-hidden="true">
      <div id="outlines">
        {outlines.map((rect) => (
          <div style={styleOf(rect)} />
        ))}
      </div>
      <div id="lines">
        {lines.map(({ mark, line }) => (
          <div class={classOf(mark)} style={styleOf(line)} />
        ))}
      </div>
      <div id="labels">
        {lines.map(
          ({ mark }, index) =>
            labels[index] && (
              <div class={classOf(mark)} style={styleOf(labels[index])}>
                {mark.text}
              </div>
            ),
        )}
      </div>
    </div>,
    layer,
  );
}
