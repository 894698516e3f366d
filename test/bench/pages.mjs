// Runs in the page. Each kind of page builds itself, and returns:
//   zones      what the contender is to add
//   eachFrame  what the page itself does in a frame, if anything
//   isRight    whether the zones have had their effect, asked at the end
const ZONE_LENGTH = 300;
const ZONE_STEP = 100;
const CARD_STEP = 300;
const SHIFT = 100;
/** A library may be a frame or two behind the scroll position. */
const PROGRESS_SLACK = 0.1;

function append(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  return document.body.lastElementChild;
}

/** What the page does beside scrolling. */
const ACTIVITIES = {
  counter() {
    const counter = append('<div style="position: fixed; top: 10px; right: 10px"></div>');
    return (frame) => (counter.innerHTML = `<b>${frame}</b> frames`);
  },
  cursor() {
    const cursor = append(
      '<div style="position: fixed; top: 0; width: 20px; height: 20px; background: red"></div>',
    );
    return (frame) => (cursor.style.transform = `translate(${(frame * 3) % 700}px, ${(frame * 2) % 500}px)`);
  },
};

/** Reads how far the child has really moved, so it does not matter what moved it. */
function hasMovedChild(card) {
  const { top, height } = card.getBoundingClientRect();
  const progress = Math.min(1, Math.max(0, (innerHeight - top) / (innerHeight + height)));
  const shift = card.firstChild.getBoundingClientRect().top - top;
  return Math.abs(shift / SHIFT - progress) < PROGRESS_SLACK;
}

export const PAGES = {
  /** An empty column, with zones between numbers. */
  column({ count }) {
    append('<div style="height: 1001000px"></div>');
    let calls = 0;
    const onProgress = () => void calls++;
    const zones = Array.from({ length: count }, (_, index) => ({
      from: index * ZONE_STEP,
      to: index * ZONE_STEP + ZONE_LENGTH,
      onProgress,
    }));
    return { zones, isRight: (frames) => !count || calls >= 2 * frames };
  },

  /** Each card has a zone, or a scrubbed tween, that moves its child while the card crosses the viewport. */
  cards({ count, activity, isScrubbed }) {
    const card = (_, index) =>
      `<section style="height: ${CARD_STEP}px"><div style="height: 150px; background: #cde">Card ${index}</div></section>`;
    const cards = [...append(`<main>${Array.from({ length: count }, card).join('')}</main>`).children];
    const zones = cards.map((element) => {
      if (isScrubbed) return { element, target: element.firstChild, shift: SHIFT };
      const { style } = element.firstChild;
      return {
        element,
        onProgress: (progress) => void (style.transform = `translateY(${progress * SHIFT}px)`),
      };
    });
    return { zones, eachFrame: ACTIVITIES[activity]?.(), isRight: () => cards.every(hasMovedChild) };
  },
};
