import type { Scroller } from 'scroll-statechart';
import { inspector, type InspectorPlacement } from 'scroll-statechart/inspector';

interface Scene {
  /** Fills `root`. Destroying the scroller ends the scene. */
  mount(root: HTMLElement): Scroller | Promise<Scroller>;
}

const SCENES = new Map<string, () => Promise<Scene>>([
  ['article', () => import('./scenes/article')],
  ['landing', () => import('./scenes/landing')],
  ['canvas', () => import('./scenes/canvas')],
  ['slides', () => import('./scenes/slides')],
  ['react', () => import('./scenes/react')],
]);

const stage = document.getElementById('stage')!;
const links = document.querySelectorAll<HTMLAnchorElement>('#scenes a');
let placement: InspectorPlacement = { dock: 'left', folded: false };
let scroller: Scroller | undefined;
let showing = Promise.resolve();

function sceneIn(search: string): string {
  const name = new URLSearchParams(search).get('scene') ?? '';
  return SCENES.has(name) ? name : 'article';
}

/** The inspector only lies over a page. This one moves aside for it. */
function makeRoom(next: InspectorPlacement): void {
  placement = next;
  document.documentElement.dataset.inspector = next.folded ? 'folded' : next.dock;
}

async function show(name: string): Promise<void> {
  if (name === stage.dataset.scene) return;
  const { mount } = await SCENES.get(name)!();
  scroller?.destroy();
  const root = document.createElement('div');
  stage.replaceChildren(root);
  scrollTo(0, 0);
  scroller = await mount(root);
  // It goes when its scroller is destroyed.
  inspector(scroller, { ...placement, onPlace: makeRoom });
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
makeRoom(placement);
followAddress();
