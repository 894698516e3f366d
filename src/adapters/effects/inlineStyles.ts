import { createCleanup, type Cleanup, type Undo } from '../common/cleanup';
import { unobserved } from '../page/mutations';
import { cssName, type Styles } from './keyframes';

// An animation of a transform, an opacity or a filter gives its element a layer, even while it stands still far out
// of view, and hundreds of layers make each frame slow. So an element that only waits has inline styles instead.

/** A reveal and a scrub may style one element, and need not take their styles off in order. */
const stacks = /* @__PURE__ */ new WeakMap<Element, { layers: Set<Styles>; written: Cleanup }>();

/** Sets inline styles, and returns what puts the old ones back, but for any that the app has set since. */
function setStyles(element: Element, styles: Styles): Undo {
  const { style } = element as HTMLElement;
  const textBefore = style.cssText;
  const changes = Object.entries(styles).map(([property, value]) => {
    const name = cssName(property);
    const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
    style.setProperty(name, value);
    return { name, before, written: style.getPropertyValue(name) };
  });
  const textAfter = style.cssText;

  return () => {
    // All at once where that can be done, since a shorthand cannot give back a part of itself.
    if (style.cssText === textAfter) style.cssText = textBefore;
    else {
      for (const { name, before, written } of changes) {
        if (style.getPropertyValue(name) === written) style.setProperty(name, ...before);
      }
    }
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  };
}

/** Gives an element styles, and returns what takes it off. Do both inside `restyle`. */
export function applyStyles(element: Element, styles: Styles): Undo {
  const stack = stacks.get(element) ?? { layers: new Set<Styles>(), written: createCleanup() };
  const own = { ...styles };

  function write(): void {
    stack.written.run();
    if (stack.layers.size) stack.written.add(setStyles(element, Object.assign({}, ...stack.layers)));
  }

  stacks.set(element, stack);
  stack.layers.add(own);
  write();
  return () => {
    if (stack.layers.delete(own)) write();
  };
}

/** Lets `work` change the styles of `elements` without starting any of the page's CSS transitions. */
export function withoutTransitions(elements: readonly Element[], work: () => void): void {
  const hasTransition = (element: Element): boolean =>
    /[1-9]/.test(getComputedStyle(element).transitionDuration);
  const roots = new Set(elements.filter(hasTransition).map((element) => element.getRootNode() as Document));
  // Asking brings the styles up to date, which is when transitions start.
  const animations = (): Animation[] => [...roots].flatMap((root) => root.getAnimations());
  const earlier = new Set(animations());
  work();
  for (const animation of animations()) {
    if ('transitionProperty' in animation && !earlier.has(animation)) animation.cancel();
  }
}

/** For trading an animation for the same values in inline styles, or back: nothing in the layout changes. */
export function restyle(elements: readonly Element[], work: () => void): void {
  if (elements.length) unobserved(() => withoutTransitions(elements, work));
}
