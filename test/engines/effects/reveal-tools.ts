/** For the page's script. `looks` has a `0` for each hidden element, a `1` for each shown one, and `~` while it plays. */
export const TOOLS = `
  window.frame = async () => { for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame); };
  window.at = (position) => scroller.goTo(position, { animated: false }).then(frame);
  window.all = (selector) => [...document.querySelectorAll(selector)];
  window.playing = (root = document) => root.getAnimations().filter((each) => each.playState === 'running' && each.timeline === document.timeline);
  window.look = (each) => (playing(each).length ? '~' : +(getComputedStyle(each).opacity > 0));
  window.looks = (selector = '.card') => all(selector).map(look).join('');
  window.finish = () => (playing().forEach((each) => each.finish()), frame());
  window.seek = (time) => playing().forEach((each) => (each.currentTime = time));
  window.start = (options) => {
    window.effect = lib.reveal(scroller, { elements: '.card', duration: 60000, ...options });
    return frame();
  };`;

export const gap = (height) => `<div style="height: ${height}px"></div>`;
