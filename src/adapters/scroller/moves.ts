import type { GoToResult } from '../../machines/events';
import { isStopped } from '../../machines/xstate/lifecycle';
import { mainAxis, resolvePoint, resolveRange, scrollsAlong } from '../../machines/options';
import { clamp, clampToRange, FAR } from '../../machines/motion/range';
import { BOOLEAN, checkFields, POINT, reject, type Rules } from '../../machines/checks/rules';
import type { ScrollActor } from '../../machines/scrollMachine';
import { ZERO, type Vector } from '../../machines/motion/vector';
import { ALIGN, positionFor, revealInBoxes } from '../page/alignment';
import { findElement, isElement } from '../page/findElement';
import type { Geometry } from '../page/geometry';
import type { Chart } from './chart';
import type { Socket, Sync } from './connection';
import type { Measurers } from './measurers';
import { PACE_RULES, toPace } from './pace';
import type { Destination, GoToOptions } from './types';

/** Sends goTo events, keeps their destinations up with the layout, and resolves their promises. */
export interface Moves {
  goTo(destination: Destination, options?: GoToOptions): Promise<GoToResult>;
  /** A goTo to wherever `locate` says, whenever it is asked. */
  follow(locate: Locate, options: GoToOptions, direction?: number): Promise<GoToResult>;
  settle(id: number | null, result: GoToResult): void;
  interruptAll(): void;
}

type Locate = (geometry: Geometry) => Partial<Vector>;

export const goToRules = (): Rules => ({
  ...PACE_RULES,
  animated: BOOLEAN,
  lock: BOOLEAN,
  offset: POINT,
  align: ALIGN,
});

interface MoveParts {
  actor: ScrollActor;
  chart: Chart;
  measurers: Measurers;
  socket: Socket;
  sync: Sync;
  isDestroyed(): boolean;
}

export function createMoves({ actor, chart, measurers, socket, sync, isDestroyed }: MoveParts): Moves {
  const pending = new Map<number | null, { resolve(result: GoToResult): void; locate: Locate }>();
  let lastId = 0;

  function locator(destination: Destination, { offset, align }: GoToOptions): Locate {
    const { options } = chart.context();
    const place =
      typeof destination === 'string' || isElement(destination)
        ? findElement('the destination', destination, socket.connection?.page)
        : POINT[0](destination)
          ? resolvePoint(destination, options, { x: NaN, y: NaN })
          : reject('the destination', 'a number, { x, y }, an element or a selector', destination);
    const shift = resolvePoint(offset ?? 0, options, ZERO);
    // In virtual mode the app moves the content with transforms of its own, which are no part of its place.
    const isReal = options.mode !== 'virtual';
    const { connection } = socket;
    if (isReal && isElement(place) && chart.snapshot().value !== 'disabled') {
      connection?.excursion(() => revealInBoxes(connection.page, place, mainAxis(options), align));
    }

    return ({ page }) => {
      const point: { x?: number; y?: number } = {};
      for (const axis of ['x', 'y'] as const) {
        const at = !isElement(place)
          ? place[axis]
          : page && scrollsAlong(options, axis)
            ? positionFor(page, place, axis, isReal ? 'drawn' : 'laidOut', align)
            : NaN;
        // NaN marks an axis that stays as it is.
        if (!isNaN(at)) point[axis] = clamp(at + shift[axis], -FAR, FAR);
      }
      const whole = { ...chart.context().target, ...point };
      return (isReal && socket.connection?.cssSnapped(whole)) || (POINT[0](point) ? point : whole);
    };
  }

  function settle(id: number | null, result: GoToResult): void {
    pending.get(id)?.resolve(result);
    pending.delete(id);
  }

  measurers.add((geometry) => {
    const move = pending.get(chart.context().moveId);
    return move ? { destination: move.locate(geometry) } : {};
  });

  function follow(locate: Locate, options: GoToOptions, direction?: number): Promise<GoToResult> {
    const { animated = true, lock = false } = options;
    const pace = toPace(options);
    return new Promise((resolve) => {
      function start(): void {
        // A stopped actor would keep the event, and take it if React ever starts it again.
        if (isDestroyed() || isStopped(actor)) return resolve('interrupted');
        lastId++;
        const id = lastId;
        pending.set(id, { resolve, locate });
        const to = locate(measurers.geometry());
        chart.send({
          type: 'goTo',
          id,
          to,
          time: chart.stamp(),
          animated,
          lock,
          ...pace,
          ...(direction && { direction }),
        });
      }
      // A router's jump, or the one that undoes a lock, has to reach zones together with the new layout.
      const { connection } = socket;
      const { value, context } = chart.snapshot();
      const isJump =
        (!animated || context.reducedMotion) && value !== 'disabled' && context.options.mode !== 'virtual';
      if (isJump && (connection?.page.frozenBy || connection?.isBetweenPages())) {
        connection.page.write(
          clampToRange(
            { ...context.position, ...locate(measurers.geometry()) },
            resolveRange(context.options, null),
          ),
        );
      }
      // Content that was added a moment ago has not been reported by any observer yet.
      sync('sizes');
      // StrictMode runs a child's effects again before the one that restarts the actor.
      if (isStopped(actor) && !isDestroyed()) queueMicrotask(start);
      else start();
    });
  }

  return {
    settle,
    follow,
    interruptAll() {
      pending.forEach((_, id) => settle(id, 'interrupted'));
    },
    goTo(destination, options = {}) {
      checkFields(options, goToRules(), actor);
      return follow(locator(destination, options), options);
    },
  };
}
