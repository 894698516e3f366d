import { attempt, callEach } from '../common/attempt';
import { createCleanup } from '../common/cleanup';
import { check, OBJECT, reject } from '../common/rules';
import { magnitude } from '../common/vector';
import type { ScrollActor } from '../machines/scrollMachine';
import { drivesPage } from '../machines/selectors';
import { isRestored } from '../machines/xstate/lifecycle';
import { findElementNow } from '../page/findElements';
import { isElement } from '../page/isElement';
import { scrollingElementOf } from '../page/page';
import { createClassifier } from '../page/sync/position/createClassifier';
import type { PageScroller } from '../page/sync/types';
import { watcherOf } from '../page/sync/watcher';
import { matchAgain } from '../page/watchMatches';
import { writePosition } from '../page/writePosition';
import { glideToLinks } from './connection/glideToLinks';
import { mergeScrollEnds } from './connection/mergeScrollEnds';
import { createPageStyles } from './connection/pageStyles';
import { createChartSender } from './connection/sendToChart';
import { yieldToSmoothScrolls } from './connection/yieldToSmoothScrolls';
import { bindInput } from './input/bindInput';
import type { Connection } from './scroller/connection';
import { partsOf, scrollerFor } from './scroller/scrollerFor';
import type { ScrollerOptions } from './scroller/types';

export interface ConnectOptions extends ScrollerOptions {
  /** The window (the default), an element or a selector. */
  target?: Window | Element | string;
}

function findTarget(target: Window | Element | string = window): Element {
  const isWindow = (target as Window | null)?.window === target && !!target;
  if (isWindow) return (target as Window).document.documentElement;
  return scrollingElementOf(findElementNow('target', target as Element | string));
}

/** Connects an actor of `scrollMachine` to the DOM, and returns the function that disconnects it. */
export function connect(given: ScrollActor, options: ConnectOptions = {}): () => void {
  const scroller = scrollerFor(given);
  check('options', options, OBJECT);
  const { target, ...settings } = options;
  const {
    actor,
    chart,
    source,
    moveListeners,
    connectionRef,
    pipeline,
    frames,
    measurers,
    zones,
    moves,
    isDestroyed,
  } = partsOf(scroller);
  if (connectionRef.current || isDestroyed())
    reject('the actor', 'one that is neither connected nor destroyed', actor.id);
  const element = findTarget(target);
  scroller.configure(settings);

  const cleanup = createCleanup();
  const watcher = watcherOf(element, cleanup);
  const { page, real, sync } = watcher;
  // Effects may have had the page watched already. They hear what has happened until now before the chart has a say.
  sync('wholeLayout');
  const takeLinkJump = glideToLinks({ chart, page, sync, goTo: moves.goTo }, cleanup);
  const sender = createChartSender({ chart, page, measurers, takeLinkJump });
  const pageScroller: PageScroller = {
    motion: source.motion,
    ownsFrames: frames.isAutomatic,
    classify: createClassifier(watcher, source.motion),
    write: (position) => writePosition(page, position),
    follow(move, measure) {
      sender.sendMove(move, measure);
      // What moves only the zones of effects is no news to the chart, so no snapshot tells them.
      if (move.change !== 'nothing') callEach(moveListeners);
    },
    freeze: sender.sendFrozen,
    goTo(destination, animated) {
      if (isElement(destination)) moves.goTo(destination, { animated });
      else moves.follow(destination, { animated });
    },
  };
  watcher.attach(pageScroller, cleanup);
  const styles = createPageStyles(watcher, cleanup);
  const updateInput = bindInput({ chart, page, sync, runMiddlewares: pipeline.run }, cleanup);
  const updateScrollEnds = mergeScrollEnds(page, cleanup);

  const updateSmoothScrolls = yieldToSmoothScrolls(watcher, chart, cleanup);
  const connection: Connection = {
    watcher,
    cssSnapped: styles.cssSnapped,
    render(snapshot) {
      const { limit, position } = snapshot.context;
      attempt(styles.render, snapshot);
      updateInput(snapshot);
      updateScrollEnds(snapshot);
      updateSmoothScrolls(snapshot);
      // Last, since effects hear of it, and one of their callbacks may disconnect us.
      watcher.update(pageScroller, limit && drivesPage(snapshot) ? position : undefined);
    },
    disconnect() {
      if (connectionRef.current !== connection) return;
      connectionRef.current = undefined;
      cleanup.run();
      zones.suspend(true);
      if (actor.getSnapshot().status === 'active') actor.send({ type: 'stop' });
      moves.interruptAll();
      callEach(moveListeners);
      matchAgain();
    },
  };
  connectionRef.current = connection;

  const { driver, limit, options: known } = chart.context();
  // `start`, a goTo or a saved position moves a page that we have not met. The last yields to the browser's own.
  const isBrowsers = driver === 'browser' || !!limit || (isRestored(actor) && magnitude(real.seen) > 0);
  const position = isBrowsers && known.mode !== 'virtual' && { position: watcher.motion().position };
  sender.sendLayout({ ...measurers.measure(), ...position });
  if (page.frozenBy) sender.sendFrozen();
  zones.suspend(false);
  connection.render(chart.snapshot());
  matchAgain();
  return connection.disconnect;
}
