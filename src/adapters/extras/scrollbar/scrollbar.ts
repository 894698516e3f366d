import { AMOUNT, checkFields, isObject, oneOf, TEXT } from '../../../machines/checks/rules';
import type { ScrollSnapshot } from '../../../machines/scrollMachine';
import { isFiniteNumber } from '../../../machines/motion/vector';
import { createCleanup } from '../../common/cleanup';
import type { Page } from '../../page/page';
import { partsOf } from '../../scroller/scrollerFor';
import type { Scroller } from '../../scroller/types';
import { bindDrag } from './bindDrag';
import { bindKeys } from './bindKeys';
import { createBar, setStyle } from './createBar';
import { createPainter } from './createPainter';
import { fadeAtRest } from './fadeAtRest';
import { forwardWheel } from './forwardWheel';
import { lendId } from './lendId';
import { mountBar } from './mountBar';
import type { Scrollbar, ScrollbarOptions } from './types';

function checkOptions(options: ScrollbarOptions): void {
  const isPart = ([name, style]: [string, unknown]): boolean =>
    /^(track|handle)$/.test(name) && (style == null || isObject(style));
  checkFields(options, {
    position: oneOf('top', 'right', 'bottom', 'left'),
    width: [(value) => isFiniteNumber(value) && value > 0, 'a number above 0'],
    distanceFromEdge: AMOUNT,
    handleSize: [(value) => isFiniteNumber(value) && value > 0 && value < 1, 'a number between 0 and 1'],
    fadeOutDelay: [(value) => value === false || AMOUNT[0](value), 'false or a number, 0 or more'],
    styles: [
      (value) => isObject(value) && Object.entries(value).every(isPart),
      '{ track, handle }, each an object of CSS properties',
    ],
    className: TEXT,
    label: TEXT,
  });
}

/** Draws a scrollbar for the scroller. It is in the page for as long as the scroller is connected. */
export function scrollbar(scroller: Scroller, options: ScrollbarOptions = {}): Scrollbar {
  const { chart, socket, sync, watch, isDestroyed } = partsOf(scroller);
  checkOptions(options);
  const { position, handleSize, fadeOutDelay, styles } = options;
  const document = scroller.element?.ownerDocument ?? globalThis.document;
  if (!document) throw new Error('scroll-statechart: scrollbar needs a document, so call it in the browser');

  const bar = createBar(document, position ?? (scroller.options.axis === 'x' ? 'bottom' : 'right'), options);
  const { track, handle } = bar;
  const trackStyle = styles?.track ?? undefined;
  setStyle(track, trackStyle);
  setStyle(handle, styles?.handle ?? undefined);
  const paint = createPainter(bar, handleSize);

  const cleanup = createCleanup();
  const mounted = createCleanup();
  let page: Page | undefined;
  let align: (() => void) | undefined;
  let fade: ((snapshot: ScrollSnapshot) => void) | undefined;
  let last: ScrollSnapshot | undefined;

  function mount(next: Page | undefined): void {
    page = next;
    align = undefined;
    fade = undefined;
    mounted.run();
    if (!next) return;
    mounted.add(lendId(next.element));
    track.setAttribute('aria-controls', next.element.id);
    align = mountBar(chart, next, bar, mounted, trackStyle);
    if (typeof fadeOutDelay === 'number') fade = fadeAtRest(track, fadeOutDelay, mounted);
    if (!next.isRoot) forwardWheel(chart, next, bar, mounted);
    bindKeys(chart, sync, next, bar, mounted);
    const letGo = bindDrag(chart, sync, next, bar, mounted);
    mounted.add(scroller.on('state', ({ state }) => state === 'disabled' && letGo()));
  }

  function render(snapshot: ScrollSnapshot): void {
    const current = socket.connection?.page;
    paint(snapshot, current?.isReversed);
    if (current !== page) mount(current);
    // Measuring is left out of the frames of a movement.
    else if (snapshot.value !== last?.value || snapshot.context.range !== last.context.range) align?.();
    fade?.(snapshot);
    last = snapshot;
  }

  if (!isDestroyed()) {
    cleanup.add(mounted.run);
    cleanup.add(scroller.on('destroy', cleanup.run));
    cleanup.add(watch(render));
    render(chart.snapshot());
  }
  return { elements: { track, handle }, remove: cleanup.run };
}
