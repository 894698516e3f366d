import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeAll, expect, test } from 'vitest';
import { useChromium } from '../support/chromium';
import { bundle } from '../support/site';
import { Story } from './react-pages/Story';

const open = useChromium();
let script;
beforeAll(async () => {
  script = await bundle(`import { createRoot, hydrateRoot } from 'react-dom/client';
    import { Story } from './test/browser/react-pages/Story';
    const gate = { isClosed: true };
    gate.opened = new Promise((resolve) => (window.openGate = () => resolve((gate.isClosed = false))));
    window.start = (mode) => root.firstChild
      ? hydrateRoot(root, <Story gate={gate} mode={mode} />)
      : createRoot(root).render(<Story gate={gate} mode={mode} />);`);
});

test.each([
  ['hydrates late', 'native', renderToString(createElement(Story))],
  ['hydrates late', 'smooth', renderToString(createElement(Story))],
  ['shows a fallback first', 'native', ''],
  ['shows a fallback first', 'smooth', ''],
])(
  'usePin before a boundary that %s causes no message and moves no reader, in %s mode',
  async (_, mode, html) => {
    const user = await open({ options: null, body: `<div id="root">${html}</div>`, script });
    await user.run(`void start('${mode}')`);
    // From the title's centre at the middle, 800, to the end's start at the bottom, 1,520.
    await user.until('document.body.offsetHeight === 12120 + 720');
    await user.run('scrollTo(0, 4000)');
    await user.rest();
    await user.run('openGate()');
    await user.until('window.late && Object.keys(late).length');
    expect(await user.rest()).toMatchObject({ y: 4000, pageY: 4000 });
    await user.run('scrollTo(0, 1500)');
    await user.rest();
    expect(await user.run('title.getBoundingClientRect().top')).toBe(200);
    expect(user.takeErrors()).toEqual([]);
  },
);
