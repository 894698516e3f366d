import type { InputSource } from '../../machines/events';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { mayPreventInput } from '../../machines/selectors';
import { createCleanup, type Cleanup } from '../common/cleanup';
import type { Core } from '../scroller/core';
import { createKeyInput } from './keyInput';
import type { Page } from '../page/page';
import { poseAsScroller } from './poseAsScroller';
import { createSteering } from './steering';
import { createTouchInput } from './touchInput';
import { createWheelInput } from './wheelInput';

/**
 * Listens for wheel, touch and keys. A listener is passive unless the chart may need to prevent
 * its events, so the result is to be called with each snapshot.
 */
export function bindInput(core: Core, page: Page, cleanup: Cleanup): (snapshot: ScrollSnapshot) => void {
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

  return (snapshot) => {
    const wheel = mayPreventInput(snapshot, 'wheel');
    const touch = mayPreventInput(snapshot, 'touch');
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
      if (isVirtual) poseAsScroller(core, page, virtual);
      else virtual.run();
    }
  };
}
