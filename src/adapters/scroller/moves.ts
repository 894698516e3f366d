import type { GoToResult } from '../../machines/events';
import { resolvePoint, scrollsAlong } from '../../machines/options';
import { clamp, FAR } from '../../machines/range';
import { BOOLEAN, checkFields, POINT, reject, type Rules } from '../../machines/rules';
import { ZERO, type Vector } from '../../machines/vector';
import { ALIGN, alignedPosition } from '../page/elementPosition';
import { findElement, isElement } from '../page/findElement';
import { whileUnstuck } from '../page/whileUnstuck';
import type { Core, Geometry } from './core';
import { PACE_RULES, toPace } from './pace';
import type { Destination, GoToOptions } from './types';

/** Sends goTo events, keeps their destinations up with the layout, and resolves their promises. */
export interface Moves {
  goTo(destination: Destination, options?: GoToOptions): Promise<GoToResult>;
  /** A goTo to wherever `locate` says, whenever it is asked. */
  follow(locate: Locate, options: GoToOptions): Promise<GoToResult>;
  settle(id: number | null, result: GoToResult): void;
  interruptAll(): void;
}

type Locate = (geometry: Geometry) => Partial<Vector>;

export const GO_TO_RULES: Rules = {
  ...PACE_RULES,
  animated: BOOLEAN,
  lock: BOOLEAN,
  offset: POINT,
  align: ALIGN,
};

export function createMoves(core: Core): Moves {
  const pending = new Map<number | null, { resolve(result: GoToResult): void; locate: Locate }>();
  let lastId = 0;
  let wasCutOff = false;

  function locator(destination: Destination, { offset, align }: GoToOptions): Locate {
    const { options } = core.context();
    const place =
      typeof destination === 'string' || isElement(destination)
        ? findElement('the destination', destination, core.connection?.page)
        : POINT[0](destination)
          ? resolvePoint(destination, options, { x: NaN, y: NaN })
          : reject('the destination', 'a number, { x, y }, an element or a selector', destination);
    const shift = resolvePoint(offset ?? 0, options, ZERO);

    return ({ page }) => {
      const point: { x?: number; y?: number } = {};
      for (const axis of ['x', 'y'] as const) {
        const at = !isElement(place)
          ? place[axis]
          : page && scrollsAlong(options, axis)
            ? whileUnstuck([place], () => alignedPosition(page, place, axis, align))
            : NaN;
        // NaN marks an axis that stays as it is.
        if (!isNaN(at)) point[axis] = clamp(at + shift[axis], -FAR, FAR);
      }
      const whole = { ...core.context().target, ...point };
      return core.connection?.cssSnapped(whole) ?? (POINT[0](point) ? point : whole);
    };
  }

  function settle(id: number | null, result: GoToResult): void {
    pending.get(id)?.resolve(result);
    pending.delete(id);
  }

  core.measurers.add((geometry) => {
    const move = pending.get(core.context().moveId);
    return move ? { destination: move.locate(geometry) } : {};
  });

  function follow(locate: Locate, options: GoToOptions): Promise<GoToResult> {
    const { animated = true, lock = false } = options;
    const pace = toPace(options);
    const id = ++lastId;
    return new Promise((resolve) => {
      // Content that was added a moment ago has not been reported by any observer yet.
      core.connection?.sync(true);
      if (core.isDestroyed) return resolve('interrupted');
      pending.set(id, { resolve, locate });
      core.send({
        type: 'goTo',
        id,
        to: locate(core.geometry()),
        time: core.clock.stamp(),
        animated,
        lock,
        ...pace,
      });
      // @xstate/react stops an actor without a word, and it then queues events that it may never take.
      if (wasCutOff && !core.connection)
        queueMicrotask(() => core.context().moveId === id || settle(id, 'interrupted'));
    });
  }

  return {
    settle,
    follow,
    interruptAll() {
      wasCutOff = true;
      pending.forEach((_, id) => settle(id, 'interrupted'));
    },
    goTo(destination, options = {}) {
      checkFields(options, GO_TO_RULES);
      return follow(locator(destination, options), options);
    },
  };
}
