import { act, Fragment, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { useScroller } from 'scroll-statechart/react';
import { afterEach, beforeEach, describe, expect, vi } from 'vitest';

export const VIRTUAL = { mode: 'virtual', range: [0, 5000] };

/** Runs `change` and everything that React and the zones do about it in microtasks. */
export const step = (change = () => {}) => act(async () => void change());

/** Runs the tests with and without StrictMode. Anything that React logs fails a test. */
export function describeBothModes(name, tests) {
  describe.each([
    ['plain', Fragment],
    ['StrictMode', StrictMode],
  ])(`${name}, %s`, (_, Mode) => {
    const apps = [];
    const frames = new Map();
    const reported = [];
    let logged;
    let time = 0;
    let lastFrame = 0;

    beforeEach(() => {
      logged = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
      vi.stubGlobal('reportError', (error) => reported.push(error));
      vi.stubGlobal('requestAnimationFrame', (callback) => frames.set(++lastFrame, callback) && lastFrame);
      vi.stubGlobal('cancelAnimationFrame', (id) => frames.delete(id));
    });
    afterEach(async () => {
      for (const app of apps.splice(0)) await app.unmount();
      await frame(2);
      const left = {
        frames: frames.size,
        reported: reported.splice(0),
        logs: logged.flatMap((spy) => spy.mock.calls),
      };
      document.body.replaceChildren();
      vi.restoreAllMocks();
      vi.unstubAllGlobals();
      expect(left).toEqual({ frames: 0, reported: [], logs: [] });
    });

    async function frame(count = 1) {
      while (count--) {
        time = Math.max(time, performance.now()) + 1000 / 60;
        const due = [...frames.values()];
        frames.clear();
        await step(() => due.forEach((callback) => callback(time)));
      }
    }

    async function render(tree) {
      const container = document.body.appendChild(document.createElement('div'));
      const root = createRoot(container);
      const app = {
        container,
        rerender: (next) => step(() => root.render(<Mode>{next}</Mode>)),
        unmount: () => step(() => root.unmount()),
      };
      apps.push(app);
      await app.rerender(tree);
      return app;
    }

    /** The message of the error with which rendering fails. */
    async function failure(tree) {
      const silence = (event) => event.preventDefault();
      logged[0].mockImplementation(() => {});
      addEventListener('error', silence);
      try {
        await render(tree);
      } catch (error) {
        return (error.errors?.[0] ?? error).message;
      } finally {
        removeEventListener('error', silence);
        logged[0].mockClear();
      }
    }

    async function jump(scroller, to) {
      await step(() => scroller.goTo(to, { animated: false }));
      await frame();
    }

    tests({ render, failure, frame, jump, frames, reported, Mode });
  });
}

/** Puts the nearest scroller into `into.scroller`. */
export function Grab({ into }) {
  into.scroller = useScroller();
  return null;
}

/** Calls `use` as a hook. */
export function Hook({ use, children = null }) {
  use();
  return children;
}

export const zoneActors = (scroller) => Object.keys(scroller.actor.getSnapshot().children);

/** Counts the calls with which a scroller takes hold of an element or the window. */
export function countConnections(target = window) {
  const spy = vi.spyOn(target, 'addEventListener');
  return () => spy.mock.calls.filter(([type]) => type === 'scroll').length;
}
