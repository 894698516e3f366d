/** jsdom has no layout. This box is 400 by 500, and scrolls 5000 px down until `scrollHeight` is set. */
export function scrollBox() {
  const box = document.body.appendChild(document.createElement('div'));
  const sizes = { clientWidth: 400, clientHeight: 500, scrollWidth: 400, scrollHeight: 5500 };
  for (const [name, value] of Object.entries(sizes))
    Object.defineProperty(box, name, { value, writable: true });
  return Object.assign(box, {
    scrollTo: ({ left, top }) => Object.assign(box, { scrollLeft: left, scrollTop: top }),
  });
}

function dispatch<E extends Event>(target: EventTarget, event: E) {
  Object.defineProperty(event, 'timeStamp', { value: performance.now() });
  target.dispatchEvent(event);
  return event;
}

const BUBBLING = { bubbles: true, cancelable: true };

/** Scrolls the box as the browser or another script would. */
export function scrollNatively(box: Element, top: number) {
  box.scrollTop = top;
  dispatch(box, new Event('scroll'));
}

export const turnWheel = (deltaY: number, init: WheelEventInit = {}, target: EventTarget = document.body) =>
  dispatch(target, new WheelEvent('wheel', { ...BUBBLING, deltaY, ...init }));

export const pressKey = (key: string) =>
  dispatch(document.body, new KeyboardEvent('keydown', { ...BUBBLING, key }));

/** Fingers on a screen. Each method takes the fingers that change, as `{ id: y }`. */
export function touchScreen(target: EventTarget = document.body) {
  const down = new Map();
  function send(type: string, fingers: Record<number, number>) {
    const changedTouches = Object.entries(fingers).map(([id, clientY]) => ({
      identifier: +id,
      clientX: 0,
      clientY,
    }));
    for (const touch of changedTouches) {
      if (/end|cancel/.test(type)) down.delete(touch.identifier);
      else down.set(touch.identifier, touch);
    }
    return dispatch(
      target,
      Object.assign(new Event(type, BUBBLING), { changedTouches, touches: [...down.values()] }),
    );
  }
  const lifted = (ids: number[]) => Object.fromEntries(ids.map((id) => [id, down.get(id).clientY]));
  return {
    land: (fingers) => send('touchstart', fingers),
    move: (fingers) => send('touchmove', fingers),
    lift: (...ids: number[]) => send('touchend', lifted(ids)),
    cancel: (...ids: number[]) => send('touchcancel', lifted(ids)),
  };
}
