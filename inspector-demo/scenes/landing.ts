// A landing page with all six effects: scrub, pin, steps, a deck, and a loop that can be dragged.
import { createScroller, drag, pin, scrub, snap, steps, type Scroller } from 'scroll-statechart';
import './landing.css';
import markup from './landing.html?raw';
import { landscape, viaduct, type Light } from './landscapes';

/** What happens on the first screen while it is held. */
const NIGHTFALL: Record<string, PropertyIndexedKeyframes> = {
  '.nightfall': { opacity: [0, 1] },
  '.stars': { opacity: [0, 0, 1] },
  '.sun': { translate: ['0 0', '0 300px'] },
  '.far': { fill: ['#b2688a', '#34427f'] },
  '.middle': { fill: ['#69457a', '#283064'] },
  '.train': { translate: ['280px', '900px'] },
  '.greeting': {
    opacity: [1, 0, 0],
    translate: ['0 0', '0 -80px'],
    visibility: ['visible', 'hidden', 'hidden'],
  },
  '.promise': { opacity: [0, 0, 1, 1], translate: ['0 80px', '0 0'], offset: [0, 0.45, 0.85] },
};

/** A second scroller: a virtual one, in which each postcard is 300 px of an endless range. */
function mountPostcards(section: Element): Scroller {
  const STEP = 300;
  const strip = section.querySelector<HTMLElement>('.postcards')!;
  const cards = [...strip.children] as HTMLElement[];
  const lap = cards.length * STEP;
  const scroller = createScroller({ target: strip, mode: 'virtual', axis: 'x', range: [0, lap], loop: true });
  const stops = snap(scroller, { points: cards.map((_, index) => index * STEP) });
  drag(scroller);

  function place(): void {
    cards.forEach((card, index) => {
      const fromMiddle = ((index * STEP - scroller.position.x + 1.5 * lap) % lap) - lap / 2;
      card.style.translate = `${fromMiddle}px ${fromMiddle ** 2 / 9000}px`;
      card.style.rotate = `${fromMiddle / 80}deg`;
    });
  }
  scroller.on('scroll', place);
  place();

  const [previous, next] = section.querySelectorAll('button');
  previous!.addEventListener('click', () => void stops.previous());
  next!.addEventListener('click', () => void stops.next());
  return scroller;
}

export function mount(root: HTMLElement): Scroller {
  root.className = 'landing';
  root.innerHTML = markup;
  root.querySelector('.viaduct')!.innerHTML = viaduct();
  root.querySelectorAll<HTMLElement>('[data-light]').forEach((element, index) => {
    element.insertAdjacentHTML('afterbegin', landscape(element.dataset.light as Light, index + 1));
  });

  const scroller = createScroller({ mode: 'smooth' });

  const hero = pin(scroller, { name: 'hero', element: '.hero', distance: '120vh' });
  for (const [target, keyframes] of Object.entries(NIGHTFALL)) {
    scrub(scroller, { zone: hero.zone, target, keyframes, lag: target === '.train' ? 500 : 0 });
  }

  // Each ends a little later than the one before.
  root.querySelectorAll('.facts li').forEach((element, index) => {
    scrub(scroller, {
      name: `fact ${index + 1}`,
      element,
      to: { line: `${80 - 6 * index}%` },
      keyframes: { opacity: [0, 1], translate: ['0 48px', '0 0'] },
      easing: 'ease-out',
    });
  });

  const route = pin(scroller, { name: 'route', element: '.route', track: '.track' });
  scrub(scroller, { zone: route.zone, target: '.rail i', keyframes: { scale: ['0 1', '1 1'] } });

  const night = steps(scroller, { points: '.night article', line: '60%', links: '.night nav a' });
  const views = root.querySelectorAll('.window > *');
  night.on('change', ({ index }) => views.forEach((view, at) => view.classList.toggle('shown', at <= index)));

  snap(scroller, { type: 'page', points: '.screen', within: '#cabins', duration: 800 });

  scroller.on('destroy', mountPostcards(root.querySelector('.onward')!).destroy);
  return scroller;
}
