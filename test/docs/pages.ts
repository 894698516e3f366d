import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/example-app.mjs';

/** The text of the README and of each page of the manual, by its path from the root. */
export const PAGES = new Map(
  ['README.md', ...readdirSync(fromRoot('docs')).map((file) => `docs/${file}`)]
    .filter((file) => file.endsWith('.md'))
    .map((file) => [file, readFileSync(fromRoot(file), 'utf8')]),
);
