import type { Undo } from '../common/cleanup';

/** Sets an inline style, and returns what puts it back, unless the app has changed it since. */
export function overrideStyle(element: Element, name: string, value: string, priority = 'important'): Undo {
  const { style } = element as HTMLElement;
  const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  style.setProperty(name, value, priority);
  return () => {
    if (style.getPropertyPriority(name) === priority) style.setProperty(name, ...before);
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  };
}
