import type { ScrollPage } from '../support/scroll-page';

/** A page that does all it can to an element that is added to it, under the strictest policy. */
export const HOSTILE_PAGE = {
  body: '<main class="column"><h1>Hostile</h1></main>',
  css: `
    *:not(html, head, head *, body, main), *::before, *::after { all: unset !important }
    * { font: 60px/3 serif !important; color: red !important; letter-spacing: 1em !important; direction: rtl !important }
    html { transform: translateZ(0); filter: blur(0); --ssi-panel: red; --panel: red }
    body { transform: rotate(0.01deg); contain: paint }
    html > :not(body), :not(:defined), div, aside, [popover] {
      display: none !important; opacity: 0 !important; visibility: hidden !important; pointer-events: none !important;
    }
    :not(:defined)::after { content: 'x' !important; display: block !important; height: 500px !important }
    main { position: relative; z-index: 2147483647 }
    @property --state { syntax: '<length>'; inherits: false; initial-value: 0px }`,
  headers: {
    'content-security-policy':
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; form-action 'none'; " +
      "require-trusted-types-for 'script'; trusted-types 'none'",
  },
};

export const layoutOf = (user: ScrollPage) =>
  user.run(() => {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = document.documentElement;
    const { width, height } = document.body.getBoundingClientRect();
    return [scrollWidth, scrollHeight, clientWidth, clientHeight, Math.round(width), Math.round(height)];
  });

/** All that something could leave behind on a page. */
export async function tracesOn(user: ScrollPage) {
  const listeners: string[] = [];
  for (const expression of ['window', 'document', 'document.documentElement', 'document.body']) {
    const { result } = await user.cdp.send('Runtime.evaluate', { expression });
    const found = await user.cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId! });
    listeners.push(...found.listeners.map(({ type }) => `${expression} ${type}`));
  }
  return {
    listeners: listeners.sort(),
    layout: await layoutOf(user),
    ...(await user.run(() => ({
      markup: document.documentElement.outerHTML,
      sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
      globals: Object.keys(window),
      stored: localStorage.length + sessionStorage.length + document.cookie.length,
    }))),
  };
}
