import { createCleanup, type Cleanup, type Undo } from '../common/cleanup';
import { unobserved } from '../page/mutations';
import { cssName, type Look } from './keyframes';

// An animation of a transform, an opacity or a filter gives its element a layer, even while it stands still far out
// of view, and hundreds of layers make each frame slow. So an element that only waits wears inline styles instead.

/** A reveal and a scrub may dress one element, and need not take their looks off in order. */
const outfits = /* @__PURE__ */ new WeakMap<Element, { looks: Set<Look>; styles: Cleanup }>();

/** Sets inline styles, and returns what puts the old ones back, but for any that the app has set since. */
function setStyles(element: Element, look: Look): Undo {
  const { style } = element as HTMLElement;
  const textBefore = style.cssText;
  const changes = Object.entries(look).map(([property, value]) => {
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

/** Gives an element a look, and returns what takes it off. Do both inside `restyle`. */
export function wear(element: Element, look: Look): Undo {
  const outfit = outfits.get(element) ?? { looks: new Set<Look>(), styles: createCleanup() };
  const own = { ...look };

  function dress(): void {
    outfit.styles.run();
    if (outfit.looks.size) outfit.styles.add(setStyles(element, Object.assign({}, ...outfit.looks)));
  }

  outfits.set(element, outfit);
  outfit.looks.add(own);
  dress();
  return () => {
    if (outfit.looks.delete(own)) dress();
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

/** For trading an animation for the same look in inline styles, or back: nothing in the layout changes. */
export function restyle(elements: readonly Element[], work: () => void): void {
  if (elements.length) unobserved(() => withoutTransitions(elements, work));
}
