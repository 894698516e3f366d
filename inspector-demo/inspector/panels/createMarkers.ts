import type { ScrollContext } from 'scroll-statechart';
import { find, html, setAttribute, setText, syncRows } from '../dom';
import type { View, ZoneView } from '../trace/types';

export interface Markers {
  render(view: View): void;
  /** Called with each step, not a frame later, so that the markers stick to the page. */
  follow(context: ScrollContext): void;
}

const AXES = ['x', 'y'] as const;

const createPair = (): Element =>
  html('div', {}, html('span', { class: 'from' }), html('span', { class: 'to' }));

function updatePair(pair: Element, { name, from, to, state }: ZoneView): void {
  setText(pair.firstChild!, `↓ ${name}`);
  setText(pair.lastChild!, `↑ ${name}`);
  setAttribute(pair, 'style', `--from: ${from}px; --to: ${to}px`);
  setAttribute(pair, 'data-zone', state);
}

/** A ruler along the scene. Each zone's edges ride on it, and are crossed as they pass the pointer. */
export function createMarkers(ruler: HTMLElement): Markers {
  const tracks = { x: find(ruler, '.track.x'), y: find(ruler, '.track.y') };
  return {
    render({ zones }) {
      for (const axis of AXES) {
        syncRows(
          tracks[axis],
          zones.filter((zone) => zone.axis === axis),
          createPair,
          updatePair,
        );
      }
    },
    follow({ position }) {
      for (const axis of AXES) setAttribute(tracks[axis], 'style', `translate: 0 ${-position[axis]}px`);
    },
  };
}
