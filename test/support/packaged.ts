import { readFileSync } from 'node:fs';

/** The text of a script in an installed package, to be run in a page. */
export const packaged = (path) =>
  `${readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8')}\n;`;
