import { mainAxis } from '../../../machines/options';
import { AXIS, checkFields, KNOWN, TEXT } from '../../../machines/checks/rules';
import type { Axis } from '../../../machines/motion/vector';
import { createEmitter } from '../../scroller/emitter';
import { partsOf } from '../../scroller/scrollerFor';
import type { Scroller } from '../../scroller/types';
import type { Line, Zone } from '../../zones/types';
import { LINE } from '../../zones/zoneEdges';
import type { ZoneEntry } from '../../zones/zoneEntry';
import { startEffect } from '../lifeCycle';
import { createLister, type Elements } from './createLister';
import { createLinkMarker } from './createLinkMarker';

export interface StepsOptions {
  /** A selector, which is looked up again as the page changes, or a list of elements. */
  points: Elements;
  /** A step becomes current when its start reaches this line. Defaults to `'50%'`. */
  line?: Line;
  /** The one that leads to the current step gets `aria-current`. */
  links?: Elements;
  /** Defaults to the scroller's main axis. */
  axis?: Axis;
  /** For inspectors. */
  name?: string;
}

export interface StepChange {
  index: number;
  previous: number;
  element: Element | null;
}

export interface Steps {
  /** The current step's place among `points`. -1 before the first. */
  readonly index: number;
  readonly element: Element | null;
  on(type: 'change', listener: (event: StepChange) => void): () => void;
  remove(): void;
}

/** Says which of many elements is current at a line across the viewport. */
export function steps(scroller: Scroller, options: StepsOptions): Steps {
  const parts = partsOf(scroller);
  checkFields(options, { points: KNOWN, links: KNOWN, line: LINE, axis: AXIS, name: TEXT }, parts.actor);
  const { axis, name = 'step' } = options;
  const line = options.line ?? '50%';
  const listPoints = createLister('points', options.points, scroller);
  const markLink = createLinkMarker(createLister('links', options.links ?? [], scroller));
  const emitter = createEmitter<{ change: StepChange }>(['change']);
  const zones = new Map<Element, Zone>();
  let points: Element[] = [];
  let index = -1;
  let element: Element | null = null;

  function setPoints(next: Element[]): void {
    const kept = new Set(next);
    points = next;
    for (const [point, zone] of zones) {
      if (kept.has(point)) continue;
      zone.remove();
      zones.delete(point);
    }
    for (const point of points) {
      if (!zones.has(point))
        zones.set(point, scroller.zone({ element: point, band: [line, line], axis, name }));
    }
  }

  function update(): void {
    const { position, range, options: settings } = parts.chart.context();
    const along = axis ?? mainAxis(settings);
    const [min, max] = range[along];
    // The last steps may be too short ever to reach the line.
    const reach = !settings.loop && max > min && position[along] > max - 1 ? Infinity : position[along];
    let latest = -Infinity;
    let found = -1;
    for (const [at, point] of points.entries()) {
      const zone = zones.get(point) as ZoneEntry;
      // The chart is about to get it, and we are called again then.
      if (!zone.spec) return;
      const start = zone.edges?.from ?? NaN;
      if (start >= latest && start <= reach) {
        latest = start;
        found = at;
      }
    }
    const previous = index;
    if (found === index && (points[found] ?? null) === element) return;
    index = found;
    element = points[found] ?? null;
    markLink(element, index);
    emitter.emit('change', { index, previous, element });
  }

  const remove = startEffect(parts, {}, (cleanup) => {
    let isOver = false;
    const updateIfActive = (): unknown => isOver || parts.chart.snapshot().value === 'disabled' || update();
    function relist(): object {
      setPoints(listPoints());
      markLink(element, index);
      // Steps can change places in the list with no news for the chart.
      queueMicrotask(updateIfActive);
      return {};
    }

    cleanup.add(() => {
      isOver = true;
      emitter.clear();
      setPoints([]);
      markLink();
    });
    cleanup.add(parts.measurers.add(relist));
    cleanup.add(parts.watch(updateIfActive));
    relist();
    parts.zones.flush();
    update();
  });

  return {
    get index() {
      return index;
    },
    get element() {
      return element;
    },
    on: emitter.on,
    remove,
  };
}
