import { createCleanup, type Cleanup } from '../../common/cleanup';
import { clamp, lengthOf, type Span } from '../../common/range';
import type { Axis } from '../../common/vector';
import { inNextFrame } from '../../page/frame';
import { holdsOf } from '../../page/holds';
import type { Page } from '../../page/page';
import { createRuler, positionOf, selfAndAncestors } from '../../page/ruler';
import type { ScrollSource } from '../../page/source';
import { movePageTo } from '../../page/sync/movePageTo';
import type { Watcher } from '../../page/sync/types';
import { watchFocus } from '../../page/sync/watchFocus';
import { framesOf, propertiesOf, stylesAt } from '../keyframes';
import { spanOf, type Clip } from './clip';

/** Below this opacity, the focus counts as invisible. */
const FAINT = 0.5;

/** The opacity that a clip gives its target at each of its keyframes. */
function opacitiesOf(clip: Clip): { position: number; opacity: number }[] {
  const span = spanOf(clip);
  const frames = clip.frames ?? framesOf(clip.animation.effect as KeyframeEffect);
  if (!span || !propertiesOf(frames).includes('opacity')) return [];
  const offsets = frames.flatMap(({ offset, styles }) => (styles.opacity ? offset : []));
  return [0, ...offsets, 1].map((offset) => ({
    position: span[0] + offset * lengthOf(span),
    opacity: +(stylesAt(frames, offset).opacity ?? 1),
  }));
}

/** The positions at which the element is in view. One that does not scroll along may be so at any. */
function spanInView(page: Page, element: Element, axis: Axis): Span {
  const isStill = (node: Element): boolean =>
    holdsOf(node).length > 0 || /sticky|fixed/.test(positionOf(node));
  if (selfAndAncestors(element).some(isStill)) return [-Infinity, Infinity];
  const [start, size] = createRuler(page, axis).laidOut(element);
  const alignedAtEnd = start + size - page.viewport[axis];
  return [Math.min(start, alignedAtEnd), Math.max(start, alignedAtEnd)];
}

/** The browser scrolls to what takes the focus, but not to where a scrub has faded that in. This goes on to there. */
export function showFocusedScene(
  watcher: Watcher,
  source: ScrollSource,
  clips: ReadonlySet<Clip>,
  cleanup: Cleanup,
): void {
  const { page } = watcher;
  const waiting = createCleanup();

  function show(element: Element): void {
    const around = selfAndAncestors(element);
    const isFaint = (node: Element | null): boolean =>
      around.includes(node!) && +getComputedStyle(node!).opacity < FAINT;
    const fading = [...clips].filter(({ target }) => isFaint(target));
    const axis = fading[0]?.zone.edges?.axis;
    if (!axis || !element.matches(':focus-visible')) return;
    const distanceTo = (position: number): number => Math.abs(position - source.motion().position[axis]);
    const [best] = fading
      .flatMap(opacitiesOf)
      .sort((a, b) => b.opacity - a.opacity || distanceTo(a.position) - distanceTo(b.position));
    if (best && best.opacity >= FAINT)
      movePageTo(
        watcher,
        () => ({ [axis]: clamp(best.position, ...spanInView(page, element, axis)) }),
        false,
      );
  }

  /** The browser's own scroll goes first, and may be a smooth one. */
  function showAtRest(element: Element): void {
    function showUnlessMoving(): void {
      if (source.motion().mover) return;
      waiting.run();
      show(element);
    }
    waiting.add(source.onMove(showUnlessMoving));
    showUnlessMoving();
  }

  cleanup.add(waiting.run);
  watchFocus(page, cleanup, (element) => {
    waiting.run();
    waiting.add(inNextFrame('animate', () => showAtRest(element)));
  });
}
