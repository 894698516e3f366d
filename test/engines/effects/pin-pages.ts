import { EFFECT_MODES, NO_SCROLLER } from '../../support/effect-modes';
import { engine } from '../../support/engine';

/** Globals for the page. */
export const TOOLS = `
  window.box = (element) => {
    const { left, top, right, height } = element.getBoundingClientRect();
    return { left: Math.round(left), top: Math.round(top), right: Math.round(right), height: Math.round(height) };
  };
  window.frame = async () => { for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame); };
  window.at = (position, options) => scroller.goTo(position, { animated: false, ...options }).then(frame);
  window.along = async (positions, element, side = 'top') => {
    const values = [];
    for (const position of positions) values.push(await at(position).then(() => box(element)[side] + 0));
    return values;
  };
  window.scriptedTranslates = (element) => {
    const translates = element.getAnimations().filter(({ effect }) => 'translate' in effect.getKeyframes()[0]);
    // Beside one on a scroll timeline, a paused one only stands in until that timeline's first frame.
    const isOnTimeline = translates.some(({ id, timeline }) => id.endsWith('-pin') && timeline !== document.timeline);
    return isOnTimeline ? 0 : translates.filter(({ playState }) => playState === 'paused').length;
  };
  window.placeOf = (element) => Math.round(element.getBoundingClientRect().top + scrollY);
  window.edges = (zone) => Math.round(zone.from) + ' ' + Math.round(zone.to);`;

export const CSS = `html { scrollbar-width: none } html::-webkit-scrollbar { display: none }
  #above { height: 1000px } #inner { height: 400px } #below { height: 2000px }
  #track { display: flex } #track > * { flex: 0 0 400px; height: 300px }`;

export const NO_TIMELINE = 'delete window.ScrollTimeline; delete window.ViewTimeline;';

/** Each of the effects' modes, and in Chromium three more as a browser with no `ScrollTimeline`. */
export const SETTINGS = [
  ...EFFECT_MODES.map((mode) => ({ name: mode, mode, prelude: '' })),
  ...(engine === 'chromium' ? ['native', 'smooth', NO_SCROLLER] : []).map((mode) => ({
    name: `${mode}, no ScrollTimeline`,
    mode,
    prelude: NO_TIMELINE,
  })),
];
