import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/example-app.mjs';
import { PAGES } from './pages';

const withoutCode = (markdown) => markdown.replace(/^ *```[^]*?^ *```/gm, '');

/** As GitHub makes them from headings. */
const anchorsOf = (markdown) =>
  [...withoutCode(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (markdown) =>
  [...withoutCode(markdown).matchAll(/\]\((.*?)\)/g)]
    .map(([, link]) => link)
    .filter((link) => !/^https?:/.test(link));

function brokenLinks(file, markdown) {
  return linksOf(markdown).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? posix.join(posix.dirname(file), path) : file;
    return anchor ? !anchorsOf(PAGES.get(target) ?? '').includes(anchor) : !existsSync(fromRoot(target));
  });
}

test.each([...PAGES])('each link in %s leads to a file and a heading', (file, markdown) => {
  expect(brokenLinks(file, markdown)).toEqual([]);
});

test('a missing file or heading is found', () => {
  const markdown = '[a](terms.md#glide) [b](terms.md#slide) ![c](images/none.png) [d](#zones) [e](#none)';
  expect(brokenLinks('docs/guide.md', markdown)).toEqual(['terms.md#slide', 'images/none.png', '#none']);
});

test('the README leads to each page of the manual', () => {
  const linked = linksOf(PAGES.get('README.md'));
  expect([...PAGES.keys()].filter((file) => !linked.includes(file))).toEqual(['README.md']);
});
