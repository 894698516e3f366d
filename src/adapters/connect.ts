import { reject } from '../machines/rules';
import type { ScrollActor } from '../machines/scrollMachine';
import { createCleanup } from './common/cleanup';
import { followAnchors } from './sync/anchors';
import { bindInput } from './input/bindInput';
import { createPage, type ScrollTarget } from './page/page';
import { createPageStyles } from './sync/pageStyles';
import { createPageSync } from './sync/pageSync';
import { watchLayout } from './sync/watchLayout';
import type { Connection } from './scroller/core';
import { coreOf, scrollerFor } from './scroller/scrollerFor';
import type { ScrollerOptions } from './scroller/types';

export interface ConnectOptions extends ScrollerOptions {
  /** The window (the default), an element or a selector. */
  target?: ScrollTarget;
}

/** Connects an actor of `scrollMachine` to the DOM, and returns the function that disconnects it. */
export function connect(actor: ScrollActor, options: ConnectOptions = {}): () => void {
  const scroller = scrollerFor(actor);
  const core = coreOf(scroller);
  if (core.connection || core.isDestroyed)
    reject('the actor', 'one that is neither connected nor destroyed', actor.id);
  const page = createPage(options.target);
  core.subscribe();
  scroller.configure(options);

  const cleanup = createCleanup();
  const styles = createPageStyles(page, cleanup);
  const pageSync = createPageSync(core, page, cleanup, followAnchors(core, page, cleanup));
  const updateInput = bindInput(core, page, cleanup);
  const updateWatcher = watchLayout(core, page, cleanup, pageSync.measure);

  const connection: Connection = {
    page,
    sync: pageSync.sync,
    measure: pageSync.measure,
    cssSnapped: (position) =>
      core.context().options.mode === 'virtual' ? undefined : styles.cssSnapped(position),
    render(snapshot) {
      styles.render(snapshot);
      pageSync.write(snapshot);
      updateInput(snapshot);
      updateWatcher(snapshot);
    },
    disconnect() {
      if (core.connection !== connection) return;
      core.connection = undefined;
      cleanup.run();
      core.zones.suspend(true);
      if (actor.getSnapshot().status === 'active') actor.send({ type: 'stop' });
      core.moves.interruptAll();
    },
  };
  core.connection = connection;
  pageSync.start();
  core.zones.suspend(false);
  connection.render(actor.getSnapshot());
  return connection.disconnect;
}
