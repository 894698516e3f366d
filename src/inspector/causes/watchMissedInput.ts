import type { Scroller } from '../../index';
import { partsOf } from '../../internals';
import type { Page } from '../../page/page';
import { elementsOn, onAbort } from '../dom';
import { labelOfElement } from '../format';
import { hasRoomToScroll, onScrollInput, overflowOf, type Heading, type ScrollInput } from '../heading';
import type { Trace } from '../trace/createTrace';
import { acrossAxis, atEndOfRange, inputName } from './words';

const SOURCES: Record<string, string> = { wheel: 'wheel', touchmove: 'touch', keydown: 'key' };

/** The chart leaves these to the browser, and nobody expects otherwise. */
const isShortcut = (event: ScrollInput): boolean =>
  'key' in event && (event.altKey || event.metaKey || event.ctrlKey || (event.shiftKey && event.key !== ' '));

function takenBy(box: Element, heading: Heading): string | undefined {
  if (box.hasAttribute('data-scroll-ignore'))
    return `It is over ${labelOfElement(box)}, which has data-scroll-ignore.`;
  if (box === box.ownerDocument.body) return undefined;
  if (hasRoomToScroll(box, heading)) return `It went to ${labelOfElement(box)}, which scrolls by itself.`;
  const overscroll = getComputedStyle(box).getPropertyValue(`overscroll-behavior-${heading.axis}`);
  const keepsIt = /contain|none/.test(overscroll) && overflowOf(box, heading.axis) !== 'visible';
  return keepsIt
    ? `It stays in ${labelOfElement(box)}, which has overscroll-behavior: ${overscroll}.`
    : undefined;
}

function keptByTouchAction(box: Element, { axis, sign }: Heading): string | undefined {
  const { touchAction } = getComputedStyle(box);
  const ways = axis === 'x' ? ['left', 'right'] : ['up', 'down'];
  const allows = new RegExp(`auto|manipulation|pan-(${axis}|${ways[sign > 0 ? 1 : 0]})`);
  if (touchAction && !allows.test(touchAction))
    return `It is over ${labelOfElement(box)}, which has touch-action: ${touchAction}.`;
}

function lockedByCss(page: Page, { axis }: Heading): string | undefined {
  const owner = page.overflowOwner();
  const overflow = overflowOf(owner, axis);
  const isLocked = /hidden|clip/.test(overflow) || (!page.isRoot && overflow === 'visible');
  return isLocked
    ? `A lock in the page's CSS: ${labelOfElement(owner)} has overflow: ${overflow}.`
    : undefined;
}

/** `inner` is the elements between the event's target and the scroller's own. */
function reasonFor(scroller: Scroller, event: ScrollInput, heading: Heading, inner: Element[]): string {
  const { context } = scroller.actor.getSnapshot();
  const { options, position, range } = context;
  const { axis, sign } = heading;
  const isPan = event.type === 'touchmove' && options.mode !== 'virtual';
  for (const box of inner) {
    const reason = takenBy(box, heading) ?? (isPan ? keptByTouchAction(box, heading) : undefined);
    if (reason) return reason;
  }
  if (context.frozen) return 'A scroll lock has collapsed the page.';
  if (event.defaultPrevented)
    return 'A listener of the page, or a scroller further in, called preventDefault().';
  if (options.axis !== 'both' && options.axis !== axis) return acrossAxis(context);
  const lock = options.mode !== 'virtual' && lockedByCss(partsOf(scroller).source.page()!, heading);
  if (lock) return lock;
  const forward = axis === 'x' && getComputedStyle(scroller.element!).direction === 'rtl' ? -sign : sign;
  if (position[axis] === range[axis][forward > 0 ? 1 : 0]) return atEndOfRange(context, axis, forward);
  return 'Something on the way kept it: a control, a scroller further in, or stopPropagation().';
}

/** Notes why input over the scroller's element never came to its chart. It only listens, passively. */
export function watchMissedInput(
  scroller: Scroller,
  trace: Trace,
  layer: Element,
  signal: AbortSignal,
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  onScrollInput(window, { capture: true, passive: true, signal }, (event, heading) => {
    const { element } = scroller;
    const path = elementsOn(event);
    if (timer || !element || !path.includes(element) || path.includes(layer)) return;
    if (isShortcut(event)) return;
    const heard = trace.inputCount;
    // By then the event has been everywhere that it will go.
    timer = setTimeout(() => {
      timer = undefined;
      if (trace.inputCount !== heard || scroller.element !== element) return;
      const why = reasonFor(scroller, event, heading, path.slice(0, path.indexOf(element)));
      const isRoutine = why === acrossAxis(scroller.actor.getSnapshot().context);
      trace.note({ what: `${inputName(SOURCES[event.type])} did not reach the chart.`, why, isRoutine });
    });
  });
  onAbort(signal, () => clearTimeout(timer));
}
