import type { Vector } from '../../index';
import { elementsOn } from '../dom';
import { elementsOf } from '../effects/animatedBy';
import type { Effect } from '../effects/types';

export interface Picked {
  /** The element, and those around it. */
  path: Element[];
  /** Those that were under the pointer, also if they are hidden or ignore it. */
  underPointer: Set<Element>;
}

interface PickListeners {
  onPoint(element?: Element): void;
  onPick(path: Element[], point?: Vector): void;
  onCancel(): void;
}

const POINTING = ['pointermove', 'focusin'];
const CLICKING = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];

/** Until `signal` aborts, a click or Enter picks an element, and the page does not hear of it. It still scrolls. */
export function pickElement(
  layer: Element,
  { onPoint, onPick, onCancel }: PickListeners,
  signal: AbortSignal,
): void {
  function onEvent(event: Event): void {
    const { type, key, clientX, clientY } = event as KeyboardEvent & MouseEvent;
    const path = elementsOn(event);
    const isOnPage = !path.includes(layer);
    if (POINTING.includes(type)) return onPoint(isOnPage ? path[0] : undefined);

    const isPicking = isOnPage && (CLICKING.includes(type) || key === 'Enter');
    if (!isPicking && key !== 'Escape') return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (key === 'Escape') onCancel();
    if (key === 'Enter') onPick(path);
    if (type === 'click') onPick(path, { x: clientX, y: clientY });
  }

  for (const type of [...POINTING, ...CLICKING, 'keydown'])
    addEventListener(type, onEvent, { capture: true, signal });
}

export function toPicked(effects: readonly Effect[], path: Element[], point?: Vector): Picked {
  function isUnderPointer(element: Element): boolean {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return !!point && left <= point.x && point.x < right && top <= point.y && point.y < bottom;
  }
  return { path, underPointer: new Set(effects.flatMap(elementsOf).filter(isUnderPointer)) };
}

/** One with no element, such as a snap to plain positions, belongs to the box that it scrolls. */
function ownersOf(effect: Effect): Element[] {
  const elements = elementsOf(effect);
  const page = effect.source.page();
  return elements.length || !page || page.isRoot ? elements : [page.element];
}

/** The effects on the element, then those on what is around it, from the inside out. With neither, those inside it. */
export function effectsAround({ path, underPointer }: Picked, effects: readonly Effect[]): Effect[] {
  const element = path[0]!;
  function distanceOf(owner: Element): number {
    if (path.includes(owner)) return path.indexOf(owner);
    if (!underPointer.has(owner)) return Infinity;
    // The pointer has gone through one that is hidden. Any other only lies behind.
    return element.contains(owner) ? 0 : path.length;
  }
  const around = effects
    .map((effect) => ({ effect, distance: Math.min(...ownersOf(effect).map(distanceOf)) }))
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance);
  return around.length
    ? around.map(({ effect }) => effect)
    : effects.filter((effect) => ownersOf(effect).some((owner) => element.contains(owner)));
}
