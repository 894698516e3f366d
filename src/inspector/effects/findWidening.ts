import type { Undo } from '../../common/cleanup';
import type { Page } from '../../page/page';
import { labelOfElement, pixels } from '../format';
import { animatedBy } from './animatedBy';
import type { Effect } from './types';

type Styles = Record<string, string>;

/** The properties that move an element sideways and leave the layout alone, with the values that do nothing. */
const NEUTRAL: Styles = {
  translate: 'none',
  scale: 'none',
  rotate: 'none',
  transform: 'none',
  left: 'auto',
  right: 'auto',
};
/** Most scrubs only rise or sink. */
const ONLY_VERTICAL = /^(none$|0(px|%)?( |$)|translateY\([^()]*\)$)/;
/** Each costs a layout. */
const MAX_KEYFRAMES = 8;

interface Suspect {
  effect: Effect;
  target: Element;
  /** Those of each keyframe that may move it sideways. */
  looks: Styles[];
}

function isKeptIn(page: Page, target: Element): boolean {
  for (let node: Element | null = target; node && node !== page.element; node = node.parentElement) {
    const { overflowX, position, contain } = getComputedStyle(node);
    const clips =
      node !== page.overflowOwner() && (overflowX !== 'visible' || /paint|strict|content/.test(contain));
    if (position === 'fixed' || (clips && node !== target)) return true;
  }
  return false;
}

function suspectsOf(page: Page, effect: Effect): Suspect[] {
  return animatedBy(effect).flatMap(({ target, frames }) => {
    const looks = frames
      .map(({ styles }) => Object.entries(styles).filter(([property]) => property in NEUTRAL))
      .filter((styles) => styles.some(([, value]) => !ONLY_VERTICAL.test(value)))
      .map((styles) => Object.fromEntries(styles));
    return looks.length && !isKeptIn(page, target) ? [{ effect, target, looks }] : [];
  });
}

/** Gives each suspect a look, and returns what undoes that. Nothing is painted in between. */
function tryLooks(suspects: readonly Suspect[], lookOf: (suspect: Suspect) => Styles): Undo {
  const trials = suspects.map((each) => each.target.animate([lookOf(each), lookOf(each)], { fill: 'both' }));
  return () => trials.forEach((trial) => trial.cancel());
}

const neutralLook = ({ looks }: Suspect): Styles =>
  Object.fromEntries(looks.flatMap(Object.keys).map((property) => [property, NEUTRAL[property]!]));

/** The scrubs that make the page scroll sideways at some point, each with what to do. */
export function findWidening(page: Page, effects: readonly Effect[]): Map<Effect, string> {
  const found = new Map<Effect, string>();
  const box = page.isRoot ? page.element.ownerDocument.scrollingElement : page.element;
  if (!box || /hidden|clip/.test(getComputedStyle(page.overflowOwner()).overflowX)) return found;
  const suspects = effects.filter(({ axis }) => axis === 'y').flatMap((effect) => suspectsOf(page, effect));
  if (!suspects.length) return found;

  const { scrollLeft, scrollTop } = box;
  const undoNeutral = tryLooks(suspects, neutralLook);
  const ownWidth = box.scrollWidth;
  undoNeutral();

  function noteOverhang({ effect, target }: Suspect): void {
    const { left, right } = target.getBoundingClientRect();
    const start = (page.isRoot ? 0 : box!.getBoundingClientRect().left) + box!.clientLeft - box!.scrollLeft;
    const overhang = page.isReversed.x
      ? start + box!.clientWidth - ownWidth - left
      : right - start - ownWidth;
    if (overhang < 1 || found.has(effect)) return;
    found.set(
      effect,
      `It takes ${labelOfElement(target)} ${pixels(overhang)} past the side of the page, which then scrolls sideways. ` +
        'Give an element around it overflow-x: clip, or move it less.',
    );
  }

  for (let index = 0; index < MAX_KEYFRAMES; index++) {
    const some = suspects.filter(({ looks }) => looks[index]);
    const undo = tryLooks(some, ({ looks }) => looks[index]!);
    if (some.length && box.scrollWidth > ownWidth) some.forEach(noteOverhang);
    undo();
  }
  // A page that was shorter or narrower for a moment has been scrolled back.
  if (box.scrollLeft !== scrollLeft || box.scrollTop !== scrollTop)
    box.scrollTo({ left: scrollLeft, top: scrollTop, behavior: 'instant' });
  return found;
}
