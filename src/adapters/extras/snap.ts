import type { GoToResult } from '../../machines/events';
import { mainAxis, resolvePoint } from '../../machines/options';
import { clamp } from '../../machines/range';
import { AMOUNT, AXIS, check, checkFields, oneOf } from '../../machines/rules';
import { nearest, pageAhead, reachablePoints, type SnapType } from '../../machines/snapPoints';
import { ZERO, type Axis, type Vector } from '../../machines/vector';
import { createCleanup } from '../common/cleanup';
import { ALIGN, type Align } from '../page/elementPosition';
import type { Geometry } from '../scroller/core';
import { createEmitter } from '../scroller/emitter';
import { GO_TO_RULES } from '../scroller/moves';
import { PACE_RULES, toPace } from '../scroller/pace';
import { coreOf } from '../scroller/scrollerFor';
import type { GoToOptions, PaceOptions, Scroller } from '../scroller/types';
import { createSnapLocator, type SnapPoints } from './snapLocator';

export interface SnapOptions extends PaceOptions {
  /** Defaults to `'mandatory'`. */
  type?: SnapType;
  points: SnapPoints;
  /** Which part of an element meets the same part of the viewport. Defaults to `'start'`. */
  align?: Align;
  /** Defaults to the scroller's main axis. */
  axis?: Axis;
  /** How near, in pixels, a point has to be for `'proximity'`. Defaults to 30% of the viewport. */
  distance?: number;
}

export interface SnapChange {
  index: number;
  previous: number;
}

export interface SnapController {
  /** The point that the scroller is at, or is heading for. -1 if there are no points. */
  readonly index: number;
  /** The points' positions, in ascending order. */
  readonly points: readonly number[];
  next(options?: GoToOptions): Promise<GoToResult>;
  previous(options?: GoToOptions): Promise<GoToResult>;
  goTo(index: number, options?: GoToOptions): Promise<GoToResult>;
  on(type: 'change', listener: (event: SnapChange) => void): () => void;
  remove(): void;
}

const current = /* @__PURE__ */ new WeakMap<Scroller, SnapController>();

/** Makes the scroller rest on `points`. A scroller has one snap at a time, so this replaces any other. */
export function snap(scroller: Scroller, options: SnapOptions): SnapController {
  const core = coreOf(scroller);
  const type = oneOf('proximity', 'mandatory', 'page');
  checkFields(options, { ...PACE_RULES, type, align: ALIGN, axis: AXIS, distance: AMOUNT });
  const axis = options.axis ?? mainAxis(scroller.options);
  const locate = createSnapLocator(options.points, axis, options.align, core.connection?.page);
  const pace = toPace(options);
  current.get(scroller)?.remove();

  core.connection?.sync(true);
  let points = locate(core.geometry());
  const settings = { ...pace, type: options.type ?? 'mandatory', axis, distance: options.distance };
  const emitter = createEmitter<{ change: SnapChange }>(['change']);
  const cleanup = createCleanup();

  const reachable = (): number[] => reachablePoints(core.context(), { ...settings, points });
  function findIndex(): number {
    const places = reachable();
    const place = nearest(places, core.context().target[axis]);
    // Several points past the end all come to lie on it; the first of them stands for the rest.
    return place === undefined ? -1 : places.indexOf(place);
  }

  let index = findIndex();
  function announce(): void {
    const previous = index;
    if (previous !== (index = findIndex())) emitter.emit('change', { index, previous });
  }

  function measure(geometry: Geometry): { points?: number[] } {
    const next = locate(geometry);
    return `${next}` === `${points}` ? {} : { points: (points = next) };
  }

  function goTo(to: number, given: GoToOptions = {}): Promise<GoToResult> {
    check('the index', to, [Number.isInteger, 'an integer']);
    checkFields(given, GO_TO_RULES);
    const { lerp, duration, easing } =
      (given.lerp ?? given.duration ?? given.easing) == null ? options : given;
    const offset = resolvePoint(given.offset ?? 0, scroller.options, ZERO)[axis];
    function place(geometry: Geometry): Partial<Vector> {
      const point = locate(geometry)[clamp(to, 0, points.length - 1)];
      return { [axis]: point === undefined ? core.context().target[axis] : point + offset };
    }
    return core.moves.follow(place, { ...given, lerp, duration, easing });
  }

  // From between two points, or from several that lie on one end, the neighbour is not at index ± 1.
  function step(direction: number, given?: GoToOptions): Promise<GoToResult> {
    core.connection?.sync(true);
    const place = pageAhead({ ...core.context(), snap: { ...settings, points } }, direction);
    return goTo(place === undefined ? findIndex() : reachable().indexOf(place), given);
  }

  const controller: SnapController = {
    get index() {
      return findIndex();
    },
    get points() {
      return points;
    },
    goTo,
    next: (moveOptions) => step(1, moveOptions),
    previous: (moveOptions) => step(-1, moveOptions),
    on: emitter.on,
    remove: cleanup.run,
  };

  current.set(scroller, controller);
  core.measurers.add(measure);
  core.watchers.add(announce);
  cleanup.add(scroller.on('destroy', cleanup.run));
  cleanup.add(() => {
    current.delete(scroller);
    core.measurers.delete(measure);
    core.watchers.delete(announce);
    emitter.clear();
    core.send({ type: 'snap', snap: null });
  });
  core.send({ type: 'snap', snap: { ...settings, points } });
  return controller;
}
