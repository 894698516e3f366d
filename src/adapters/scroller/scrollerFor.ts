import { mainAxis, OPTION_RULES, pickSettings } from '../../machines/options';
import { FAR } from '../../machines/range';
import { BOOLEAN, check, checkFields, FUNCTION, NUMBER, reject, type Rules } from '../../machines/rules';
import type { ScrollActor } from '../../machines/scrollMachine';
import { magnitude, ZERO } from '../../machines/vector';
import { createCore, type Core } from './core';
import { createShorthands } from './shorthands';
import type { Scroller } from './types';

export const SCROLLER_RULES: Rules = {
  ...OPTION_RULES,
  middlewares: [(value) => Array.isArray(value) && value.every(FUNCTION[0]), 'an array of functions'],
  autoUpdate: BOOLEAN,
};

const scrollers = new WeakMap<ScrollActor, Scroller>();
const cores = new WeakMap<Scroller, Core>();

export const coreOf = (scroller: Scroller): Core =>
  cores.get(scroller) ?? reject('the scroller', 'from createScroller or scrollerFor', scroller);

/** The scroller for an actor of `scrollMachine` that you own. The same actor gives the same scroller. */
export function scrollerFor(actor: ScrollActor): Scroller {
  const existing = scrollers.get(actor);
  if (existing) return existing;
  if (!actor?.getSnapshot?.().context?.gesture)
    reject('the actor', 'a working actor of scrollMachine', actor);

  const core = createCore(actor);
  const { context, send, pipeline } = core;

  const scroller: Scroller = {
    ...createShorthands(core, () => scroller),
    actor,
    get state() {
      return actor.getSnapshot().value;
    },
    get position() {
      return context().position;
    },
    get progress() {
      return context().progress[mainAxis(context().options)];
    },
    get range() {
      return context().range;
    },
    get viewport() {
      return context().viewport;
    },
    get options() {
      return context().options;
    },
    get middlewares() {
      return pipeline.list();
    },
    get element() {
      return core.connection?.page.element ?? null;
    },

    on: core.emitter.on,
    goTo: core.moves.goTo,
    zone: core.zones.add,
    destroy: core.destroy,
    stop: () => send({ type: 'stop' }),
    disable(options = {}) {
      checkFields(options, { lock: BOOLEAN });
      send({ type: 'disable', lock: !!options.lock });
    },
    enable() {
      core.connection?.sync(true);
      send({ type: 'enable' });
    },
    configure(options) {
      checkFields(options, SCROLLER_RULES);
      if ('middlewares' in options) pipeline.replace(options.middlewares);
      if ('autoUpdate' in options) core.autoUpdate = options.autoUpdate ?? true;
      const settings = pickSettings(options);
      if (Object.keys(settings).length) send({ type: 'configure', options: settings });
      core.schedule();
    },
    use(middleware, options = {}) {
      check('the middleware', middleware, FUNCTION);
      checkFields(options, { order: NUMBER });
      return pipeline.use(middleware, options.order ?? Number.MAX_VALUE);
    },
    trigger(value) {
      if (core.isDestroyed || scroller.state === 'disabled') return;
      core.connection?.sync();
      const delta = pipeline.run(context(), 'custom', value, ZERO) ?? ZERO;
      if (magnitude(delta)) core.sendInput({ source: 'custom', delta });
    },
    update(time = performance.now()) {
      check('the time', time, [
        (value) => NUMBER[0](value) && Math.abs(time) < FAR,
        'a number of milliseconds',
      ]);
      core.runFrame(core.clock.frame(time, true));
    },
    refresh() {
      core.measure();
      core.announcer.forceScroll();
      core.schedule();
    },
  };

  scrollers.set(actor, scroller);
  cores.set(scroller, core);
  return scroller;
}
