import { dominantAxis, type Axis, type Vector } from '../common/vector';

/** The way on the screen that an input asks to scroll. */
export interface Heading {
  axis: Axis;
  /** 1 is down or right. */
  sign: number;
}

export type ScrollInput = WheelEvent | TouchEvent | KeyboardEvent;

/** The keys that a focused control takes for itself, by its type or tag. */
const OWN_KEYS: [control: RegExp, keys: RegExp][] = [
  [/^(button|summary|submit|reset|checkbox|file)$/, /^ $/],
  [/^radio$/, /^(Arrow| $)/],
  [/^range$/, /\w/],
  [/^number$/, /^(Arrow|Home|End)/],
  [/^(input|text|textarea|select|select-one|audio|video)$/, /./],
];

export function headingOf(delta: Vector): Heading | undefined {
  const axis = dominantAxis(delta);
  return delta[axis] ? { axis, sign: Math.sign(delta[axis]) } : undefined;
}

function keyHeading(event: KeyboardEvent): Heading | undefined {
  const { key, shiftKey } = event;
  const control = event.composedPath()[0] as HTMLInputElement;
  const [, ownKeys] =
    OWN_KEYS.find(([kind]) => kind.test(control.type) || kind.test(control.localName)) ?? [];
  if (!/^(Arrow|Page|Home$|End$| $)/.test(key) || control.isContentEditable || ownKeys?.test(key)) return;
  // With Alt or Meta, the sideways arrows go through the browser's history.
  const axis = /Left|Right/.test(key) ? 'x' : 'y';
  if (axis === 'x' && (event.altKey || event.metaKey)) return;
  if (event.ctrlKey && key.startsWith('Page')) return;
  return { axis, sign: /Up|Left|Home/.test(key) || (key === ' ' && shiftKey) ? -1 : 1 };
}

function wheelHeading({ deltaX, deltaY, ctrlKey, shiftKey }: WheelEvent): Heading | undefined {
  // A pinch comes as ctrl+wheel.
  if (ctrlKey) return undefined;
  return headingOf(shiftKey && !deltaX ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY });
}

/** Calls `listener` with each wheel event, move of one finger and key press that asks to scroll. */
export function onScrollInput(
  target: EventTarget,
  options: AddEventListenerOptions,
  listener: (event: ScrollInput, heading: Heading) => void,
): void {
  let finger: Touch | undefined;

  function touchHeading({ type, touches }: TouchEvent): Heading | undefined {
    const from = finger;
    finger = touches.length === 1 ? touches[0] : undefined;
    if (type === 'touchstart' || !from || !finger) return undefined;
    return headingOf({ x: from.clientX - finger.clientX, y: from.clientY - finger.clientY });
  }

  const readers = {
    wheel: wheelHeading,
    touchstart: touchHeading,
    touchmove: touchHeading,
    keydown: keyHeading,
  };
  for (const [type, read] of Object.entries(readers)) {
    const onEvent = (event: Event): void => {
      const heading = read(event as never);
      if (heading) listener(event as ScrollInput, heading);
    };
    target.addEventListener(type, onEvent, options);
  }
}

export const overflowOf = (element: Element, axis: Axis): string =>
  getComputedStyle(element)[axis === 'x' ? 'overflowX' : 'overflowY'];

/** Whether the user can scroll this box any further that way. */
export function hasRoomToScroll(box: Element, { axis, sign }: Heading): boolean {
  if (!/auto|scroll/.test(overflowOf(box, axis))) return false;
  const limit = axis === 'x' ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
  const isFromRight = axis === 'x' && getComputedStyle(box).direction === 'rtl';
  const position = axis === 'x' ? box.scrollLeft + (isFromRight ? limit : 0) : box.scrollTop;
  return (sign > 0 ? limit - position : position) >= 1;
}
