// Paged slides in a scrolling element: one gesture turns one page, however long its momentum lasts.
import { createScroller, snap, type Scroller } from 'scroll-statechart';
import './slides.css';

const SLIDES = [
  ['One swipe, one slide.', 'Flick as hard as you like. The deck moves by exactly one.'],
  ['The tail is used up.', 'The rest of a gesture that turned a page moves nothing. It cannot skip a slide.'],
  [
    'No waiting, either.',
    'Swipe again while the last one still coasts. That is a new gesture, and it counts at once.',
  ],
  [
    'Keys turn pages too.',
    'Try the arrows, Space, Home and End. A mouse wheel that keeps turning keeps paging.',
  ],
  ['It takes one call.', "<code>snap(scroller, { type: 'page', points })</code>"],
];

export function mount(root: HTMLElement): Scroller {
  root.className = 'slides';
  root.innerHTML = `
    <div class="deck" tabindex="0" role="group" aria-label="Slides">
      ${SLIDES.map(([title, text]) => `<section><h2>${title}</h2><p>${text}</p></section>`).join('')}
    </div>
    <nav aria-label="Pages">
      ${SLIDES.map((_, index) => `<button aria-label="Slide ${index + 1}"></button>`).join('')}
    </nav>`;
  const deck = root.querySelector<HTMLElement>('.deck')!;
  const slides = [...deck.children];
  const dots = root.querySelectorAll('button');

  const scroller = createScroller({ target: deck, mode: 'smooth' });
  const pages = snap(scroller, { type: 'page', points: slides, duration: 700 });

  const markDot = (): void => dots.forEach((dot, index) => (dot.ariaCurrent = `${index === pages.index}`));
  pages.on('change', markDot);
  markDot();
  // Keys go to the element that has the focus, so a dot hands it on.
  dots.forEach((dot, index) =>
    dot.addEventListener('click', () => {
      deck.focus({ preventScroll: true });
      void pages.goTo(index);
    }),
  );
  // The deck only takes the arrows along its own axis.
  root.addEventListener('keydown', ({ key, altKey, metaKey }) => {
    if (altKey || metaKey) return;
    if (key === 'ArrowRight') void pages.next();
    if (key === 'ArrowLeft') void pages.previous();
  });

  slides.forEach((element, index) => {
    scroller.zone({ name: `slide ${index + 1}`, element, band: ['50%', '50%'], reflect: true });
  });

  deck.focus({ preventScroll: true });
  return scroller;
}
