import type { InputSource } from '../../machines/events';
import { scrollsAlong } from '../../machines/options';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { shutsOutInput, takesInput } from '../../machines/selectors';
import { dominantAxis } from '../../machines/vector';
import { createCleanup, type Cleanup } from '../cleanup';
import type { Core } from '../scroller/core';
import { createKeyInput } from './keyInput';
import type { Page } from './page';
import { virtualScrollers } from './routing';
import { createSteering, hasRoom } from './steering';
import { createTouchInput } from './touchInput';
import { createWheelInput } from './wheelInput';

/**
 * Listens for wheel, touch and keys. A listener is passive unless the chart may need to prevent
 * its events, so the result is to be called with each snapshot.
 */
export function bindInput(core: Core, page: Page, cleanup: Cleanup): (snapshot: ScrollSnapshot) => void {
  const { element } = page;
  const blocking = createCleanup();
  const virtual = createCleanup();
  let blocks: Partial<Record<InputSource, boolean>> = {};
  let isVirtual = false;

  const steerFor = (source: InputSource) => createSteering(core, page, () => !!blocks[source]);
  const onWheel = createWheelInput(core, page, steerFor('wheel'));
  const onTouchMove = createTouchInput(core, page, cleanup, steerFor('touch'));
  const onKey = createKeyInput(core, page, cleanup, steerFor('key'));
  cleanup.add(blocking.run);
  cleanup.add(virtual.run);

  // A real scroller is found by its overflow and can be focused; a virtual one has to be given both.
  function actAsScroller(): void {
    virtualScrollers.set(element, (screenDelta) => {
      const delta = page.flip(screenDelta);
      const axis = dominantAxis(delta);
      const snapshot = core.actor.getSnapshot();
      return (
        takesInput(snapshot, 'key') &&
        scrollsAlong(snapshot.context.options, axis) &&
        hasRoom(core, page, axis, delta[axis])
      );
    });
    virtual.add(() => virtualScrollers.delete(element));
    if (element.hasAttribute('tabindex')) return;
    element.tabIndex = 0;
    virtual.add(() => element.removeAttribute('tabindex'));
  }

  return (snapshot) => {
    const shutsOut = shutsOutInput(snapshot);
    const wheel = shutsOut || takesInput(snapshot, 'wheel');
    const touch = takesInput(snapshot, 'touch') || (shutsOut && snapshot.context.locked);
    if (wheel !== blocks.wheel || touch !== blocks.touch) {
      blocks = { wheel, touch, key: wheel };
      blocking.run();
      blocking.listen(page.events, 'wheel', onWheel, { passive: !wheel });
      blocking.listen(page.events, 'touchmove', onTouchMove, { passive: !touch });
      // On the window, so that the app's own handlers, React's too, get to prevent a key first.
      blocking.listen(page.view, 'keydown', onKey, { passive: !wheel });
    }
    if (isVirtual !== (!page.isRoot && snapshot.context.options.mode === 'virtual')) {
      isVirtual = !isVirtual;
      if (isVirtual) actAsScroller();
      else virtual.run();
    }
  };
}
