import type { Scroller } from 'scroll-statechart';
import type { InspectionEvent } from 'xstate';
import { createInspector } from './inspector/createInspector';

interface Scene {
  /** Fills `root`. Destroying the scroller ends the scene. */
  mount(root: HTMLElement, inspect: (event: InspectionEvent) => void): Scroller | Promise<Scroller>;
}

const SCENES = new Map<string, () => Promise<Scene>>([
  ['article', () => import('./scenes/article')],
  ['canvas', () => import('./scenes/canvas')],
  ['slides', () => import('./scenes/slides')],
  ['react', () => import('./scenes/react')],
]);

const stage = document.getElementById('stage')!;
const links = document.querySelectorAll<HTMLAnchorElement>('#scenes a');
const inspector = createInspector(document.getElementById('inspector')!);
let scroller: Scroller | undefined;
let showing = Promise.resolve();

function sceneIn(search: string): string {
  const name = new URLSearchParams(search).get('scene') ?? '';
  return SCENES.has(name) ? name : 'article';
}

async function show(name: string): Promise<void> {
  if (name === stage.dataset.scene) return;
  const { mount } = await SCENES.get(name)!();
  scroller?.destroy();
  const root = document.createElement('div');
  stage.replaceChildren(root);
  scrollTo(0, 0);
  scroller = await inspector.watch((inspect) => mount(root, inspect));
  // For trying things in the console.
  Object.assign(window, { scroller });
  stage.dataset.scene = name;
  for (const link of links) link.ariaCurrent = sceneIn(link.search) === name ? 'page' : null;
}

// One after another, so that quick clicks cannot leave two scenes running.
function followAddress(): void {
  showing = showing.then(() => show(sceneIn(location.search))).catch(reportError);
}

for (const link of links) {
  link.addEventListener('click', (event) => {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    if (link.search !== location.search) history.pushState(null, '', link.href);
    followAddress();
  });
}
addEventListener('popstate', followAddress);
followAddress();
