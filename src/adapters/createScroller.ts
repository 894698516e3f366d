import { createActor, type ActorOptions } from 'xstate';
import { pickSettings } from '../machines/options';
import { checkFields } from '../machines/rules';
import { scrollMachine } from '../machines/scrollMachine';
import { scrollSteps } from '../machines/scrollSetup';
import { withShortcut } from '../machines/shortcut';
import { connect, type ConnectOptions } from './connect';
import { SCROLLER_RULES, scrollerFor } from './scroller/scrollerFor';
import type { Scroller } from './scroller/types';

export interface CreateScrollerOptions extends ConnectOptions {
  /** XState's own option, for an inspector. */
  inspect?: ActorOptions<typeof scrollMachine>['inspect'];
}

const quickMachine = withShortcut(scrollMachine, scrollSteps);

/** Creates an actor of `scrollMachine` and connects it to the window or an element. */
export function createScroller(options: CreateScrollerOptions = {}): Scroller {
  checkFields(options, SCROLLER_RULES);
  const { target, middlewares, autoUpdate, inspect } = options;
  const actor = createActor(quickMachine, { input: pickSettings(options), inspect }).start();
  const scroller = scrollerFor(actor);
  scroller.configure({ middlewares, autoUpdate });
  scroller.on('destroy', () => {
    // Inside a callback the zones' removal is still queued, and stopping them one by one is slow.
    if (actor.getSnapshot().context.zones.list.length) queueMicrotask(() => actor.stop());
    else actor.stop();
  });
  // Without a DOM there is nothing to connect, and `update` drives the scroller.
  if (target !== undefined || typeof window !== 'undefined') connect(actor, { target });
  return scroller;
}
