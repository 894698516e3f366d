import { mainAxis, OPTION_RULES, pickSettings } from '../../machines/options';
import { FAR } from '../../machines/range';
import { BOOLEAN, check, checkFields, FUNCTION, NUMBER, reject, type Rules } from '../../machines/rules';
import type { ScrollActor } from '../../machines/scrollMachine';
import { magnitude, ZERO } from '../../machines/vector';
import { createParts, type Parts } from './parts';
import { createShorthands } from './shorthands';
import type { Scroller } from './types';

export const SCROLLER_RULES: Rules = {
  ...OPTION_RULES,
  middlewares: [(value) => Array.isArray(value) && value.every(FUNCTION[0]), 'an array of functions'],
  autoUpdate: BOOLEAN,
};

const scrollers = new WeakMap<ScrollActor, Scroller>();
const partsByScroller = new WeakMap<Scroller, Parts>();

export const partsOf = (scroller: Scroller): Parts =>
  partsByScroller.get(scroller) ?? reject('the scroller', 'from createScroller or scrollerFor', scroller);

/** The scroller for an actor of `scrollMachine` that you own. The same actor gives the same scroller. */
export function scrollerFor(actor: ScrollActor): Scroller {
  const existing = scrollers.get(actor);
  if (existing) return existing;
  if (!actor?.getSnapshot?.().context?.gesture)
    reject('the actor', 'a working actor of scrollMachine', actor);

  const parts = createParts(actor);
  const { chart, announcer, pipeline, frames, socket, sync } = parts;
  const { context, send } = chart;

  const scroller: Scroller = {
    ...createShorthands(
      () => scroller,
      () => announcer.scrollEvent(context()),
    ),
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
      return socket.connection?.page.element ?? null;
    },

    on: parts.emitter.on,
    goTo: parts.moves.goTo,
    zone: parts.zones.add,
    destroy: parts.destroy,
    stop: () => send({ type: 'stop' }),
    disable(options = {}) {
      checkFields(options, { lock: BOOLEAN });
      send({ type: 'disable', lock: !!options.lock });
    },
    enable() {
      sync('sizes');
      send({ type: 'enable' });
    },
    configure(options) {
      checkFields(options, SCROLLER_RULES);
      if ('middlewares' in options) pipeline.replace(options.middlewares);
      if ('autoUpdate' in options) frames.setAutomatic(options.autoUpdate ?? true);
      const settings = pickSettings(options);
      if (Object.keys(settings).length) send({ type: 'configure', options: settings });
      frames.schedule();
    },
    use(middleware, options = {}) {
      check('the middleware', middleware, FUNCTION);
      checkFields(options, { order: NUMBER });
      return pipeline.use(middleware, options.order ?? Number.MAX_VALUE);
    },
    trigger(value) {
      if (parts.isDestroyed() || scroller.state === 'disabled') return;
      sync();
      const delta = pipeline.run(context(), 'custom', value, ZERO) ?? ZERO;
      if (magnitude(delta)) chart.sendInput({ source: 'custom', delta });
    },
    update(time = performance.now()) {
      check('the time', time, [
        (value) => NUMBER[0](value) && Math.abs(time) < FAR,
        'a number of milliseconds',
      ]);
      frames.update(time);
    },
    refresh() {
      sync('everything');
      announcer.forceScroll();
      frames.schedule();
    },
  };

  scrollers.set(actor, scroller);
  partsByScroller.set(scroller, parts);
  return scroller;
}
