import { createSwitch, type Cleanup } from '../../common/cleanup';
import type { ScrollSnapshot } from '../../machines/scrollMachine';
import { mayPreventInput } from '../../machines/selectors';
import { createKeyInput } from './keyInput';
import { poseAsScroller } from './poseAsScroller';
import { createSteering, type Steer, type SteeringParts } from './steering';
import { createTouchInput } from './touchInput';
import { createWheelInput } from './wheelInput';

/**
 * Listens for wheel, touch and keys. A listener is passive unless the chart may need to prevent
 * its events, so the result is to be called with each snapshot.
 */
export function bindInput(parts: SteeringParts, cleanup: Cleanup): (snapshot: ScrollSnapshot) => void {
  const { chart, page } = parts;
  const blocks = { wheel: false, touch: false };
  const steerFor = (source: keyof typeof blocks): Steer => createSteering(parts, () => blocks[source]);
  const onWheel = createWheelInput(chart, page, steerFor('wheel'));
  const onTouchMove = createTouchInput(chart, page, cleanup, steerFor('touch'));
  const onKey = createKeyInput(chart, page, cleanup, steerFor('wheel'));

  const listenAs = createSwitch(cleanup, (listening) => {
    listening.listen(page.events, 'wheel', onWheel, { passive: !blocks.wheel });
    listening.listen(page.events, 'touchmove', onTouchMove, { passive: !blocks.touch });
    // On the window, so that the app's own handlers, React's too, get to prevent a key first.
    listening.listen(page.view, 'keydown', onKey, { passive: !blocks.wheel });
  });
  const setVirtual = createSwitch(cleanup, (virtual) => poseAsScroller(chart, page, virtual));

  return (snapshot) => {
    blocks.wheel = mayPreventInput(snapshot, 'wheel');
    blocks.touch = mayPreventInput(snapshot, 'touch');
    listenAs(`${blocks.wheel} ${blocks.touch}`);
    setVirtual(snapshot.context.options.mode === 'virtual');
  };
}
