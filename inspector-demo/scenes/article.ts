// A smooth article on the real window. Zones write their state and progress to the page; CSS does the rest.
import { connect, scrollerFor, scrollMachine, type Scroller } from 'scroll-statechart';
import { createActor } from 'xstate';
import './article.css';
import markup from './article.html?raw';

export function mount(root: HTMLElement): Scroller {
  root.innerHTML = markup;

  const actor = createActor(scrollMachine, { input: { mode: 'smooth' } }).start();
  connect(actor, { target: window });
  const scroller = scrollerFor(actor);
  scroller.on('destroy', () => actor.stop());

  // Parallax: `--zone-progress` goes from 0 to 1 as the cover leaves the top of the window.
  scroller.zone({ name: 'cover', element: '.cover', band: [0, 0], reflect: true });

  // Reveals: `data-zone` is 'before' until a chapter has come up to the lower line of the band.
  for (const element of root.querySelectorAll('.chapter')) {
    scroller.zone({ name: element.id, element, band: ['30%', '85%'], reflect: true });
  }
  return scroller;
}
