import type { GoToResult } from '../../../machines/events';
import { nearestLap } from '../../../machines/motion/loop';
import { mainAxis, resolvePoint } from '../../../machines/options';
import { clamp } from '../../../machines/motion/range';
import { AMOUNT, AXIS, check, checkFields, KNOWN, oneOf } from '../../../machines/checks/rules';
import { covers, nearest, pageAhead, reachablePoints } from '../../../machines/motion/snapPoints';
import type { SnapType } from '../../../machines/motion/snapSettings';
import { ZERO, type Axis, type Vector } from '../../../machines/motion/vector';
import { createCleanup } from '../../common/cleanup';
import { ALIGN, type Align } from '../../page/alignment';
import { findElement } from '../../page/findElement';
import type { Geometry } from '../../page/geometry';
import { createEmitter } from '../../scroller/emitter';
import { goToRules } from '../../scroller/moves';
import { PACE_RULES, toPace } from '../../scroller/pace';
import { partsOf } from '../../scroller/scrollerFor';
import type { GoToOptions, PaceOptions, Scroller } from '../../scroller/types';
import { createSnapLocator, type Places, type SnapPoints } from './snapLocator';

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
  /** Snaps only among the points inside this element. Before and after them, scrolling is free. */
  within?: Element | string;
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

const current = /* @__PURE__ */ new WeakMap<Scroller['actor'], SnapController>();

/** Makes the scroller rest on `points`. A scroller has one snap at a time, so this replaces any other. */
export function snap(scroller: Scroller, options: SnapOptions): SnapController {
  const { actor, chart, measurers, moves, sync, watch } = partsOf(scroller);
  const type = oneOf('proximity', 'mandatory', 'page');
  checkFields(
    options,
    { ...PACE_RULES, points: KNOWN, within: KNOWN, type, align: ALIGN, axis: AXIS, distance: AMOUNT },
    actor,
  );
  const axis = options.axis ?? mainAxis(scroller.options);
  const { page } = measurers.geometry();
  const within = options.within == null ? undefined : findElement('within', options.within, page);
  const locate = createSnapLocator(options.points, axis, options.align, page, within);
  const pace = toPace(options);
  current.get(actor)?.remove();

  sync('sizes');
  let places = locate(measurers.geometry());
  const settings = {
    ...pace,
    type: options.type ?? 'mandatory',
    axis,
    distance: options.distance,
    ...(within && { within: true }),
  };
  const emitter = createEmitter<{ change: SnapChange }>(['change']);
  const cleanup = createCleanup();

  const reachable = (): number[] => reachablePoints(chart.context(), { ...settings, ...places });
  function findIndex(at = chart.context().target[axis]): number {
    const points = reachable().map((point) => nearestLap(chart.context(), axis, point, at));
    const span = places.spans.find((each) => covers(each, at));
    const place = points.find((point) => span && covers(span, point)) ?? nearest(points, at);
    // Several points past the end all come to lie on it; the first of them stands for the rest.
    return place === undefined ? -1 : points.indexOf(place);
  }

  let index = findIndex();
  function announce(): void {
    const previous = index;
    index = findIndex();
    if (index !== previous) emitter.emit('change', { index, previous });
  }

  function measure(geometry: Geometry): Partial<Places> {
    const last = places;
    places = locate(geometry);
    return JSON.stringify(places) === JSON.stringify(last) ? {} : places;
  }

  function move(to: number, given: GoToOptions = {}, direction?: number): Promise<GoToResult> {
    check('the index', to, [Number.isInteger, 'an integer']);
    checkFields(given, goToRules(), actor);
    const { lerp, duration, easing } =
      (given.lerp ?? given.duration ?? given.easing) == null ? options : given;
    const offset = resolvePoint(given.offset ?? 0, scroller.options, ZERO)[axis];
    function place(geometry: Geometry): Partial<Vector> {
      const point = locate(geometry).points[clamp(to, 0, places.points.length - 1)];
      return { [axis]: point === undefined ? chart.context().target[axis] : point + offset };
    }
    return moves.follow(place, { ...given, lerp, duration, easing }, direction);
  }

  // From between two points, or from several that lie on one end, the neighbour is not at index ± 1.
  function step(direction: number, given?: GoToOptions): Promise<GoToResult> {
    sync('sizes');
    const context = chart.context();
    // Anywhere in a large slide counts as on its point.
    const isInSlide = places.spans.some((span) => covers(span, context.target[axis]));
    const target = isInSlide ? { ...context.target, [axis]: reachable()[findIndex()] } : context.target;
    const place = pageAhead({ ...context, target, snap: { ...settings, points: places.points } }, direction);
    // With no slide left that way, going to the deck's nearest would be going the other way.
    if (place === undefined && within) return moves.goTo(context.target, given);
    return move(findIndex(place), given, direction);
  }

  const controller: SnapController = {
    get index() {
      return findIndex();
    },
    get points() {
      return places.points;
    },
    goTo: (to, moveOptions) => move(to, moveOptions),
    next: (moveOptions) => step(1, moveOptions),
    previous: (moveOptions) => step(-1, moveOptions),
    on: emitter.on,
    remove: cleanup.run,
  };

  current.set(actor, controller);
  cleanup.add(measurers.add(measure));
  cleanup.add(watch(announce));
  cleanup.add(scroller.on('destroy', cleanup.run));
  cleanup.add(() => {
    current.delete(actor);
    emitter.clear();
    chart.send({ type: 'snap', snap: null });
  });
  chart.send({ type: 'snap', snap: { ...settings, ...places } });
  return controller;
}
