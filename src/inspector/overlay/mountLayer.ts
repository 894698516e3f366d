import { ancestorsOf, zoomOf } from '../../internals';
import { focusedElement, onAbort } from '../dom';
import { STYLES } from '../styles/index';

/** The modal dialog around a node, through shadow roots and slots. */
const modalAround = (node: Element | null): Element | undefined =>
  node ? [node, ...ancestorsOf(node)].find((each) => each.matches('dialog:modal')) : undefined;

/**
 * A modal dialog makes all that is outside it inert, so the host moves into the one on top, which has the focus.
 * Otherwise it is beside the body, where no selector or framework of the page counts it as a child.
 */
function keepOnTop(host: HTMLElement, layer: HTMLElement, signal: AbortSignal): void {
  let frame = 0;

  function place(): void {
    const parent =
      modalAround(focusedElement()) ??
      modalAround(host) ??
      [...document.querySelectorAll('dialog:modal')].at(-1) ??
      document.documentElement;
    if (parent === host.parentNode) return;
    parent.append(host);
    // The top layer is above any z-index, and free of the transforms, filters and clipping of ancestors.
    // Only their zoom still reaches it.
    layer.showPopover?.();
    layer.style.zoom = `${1 / zoomOf(parent)}`;
    // A dialog in a shadow root closes unseen by the observer.
    parent.addEventListener('close', place, { signal });
  }

  const changes = new MutationObserver((records) => {
    if (host.isConnected && !records.some(({ attributeName }) => attributeName)) return;
    // Not at once, or a page that throws out every strange element would hang.
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(place);
  });
  changes.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] });
  addEventListener('focusin', place, { capture: true, signal });
  onAbort(signal, () => {
    changes.disconnect();
    cancelAnimationFrame(frame);
    host.remove();
  });
  place();
}

/**
 * Adds one element to the page, and returns the layer in it that covers the window. The element has no box and never
 * changes. A scroller does not see into its shadow root, so drawing there causes no measuring.
 */
export function mountLayer(signal: AbortSignal): HTMLElement {
  const host = document.createElement('scroll-statechart-inspector');
  const root = host.attachShadow({ mode: 'open' });
  // A constructed sheet needs no `unsafe-inline`.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  const layer = root.appendChild(document.createElement('div'));
  Object.assign(layer, { id: 'layer', popover: 'manual', lang: 'en', translate: false });
  keepOnTop(host, layer, signal);
  return layer;
}
