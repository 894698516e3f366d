import { Linter } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { codeBlocks } from '../package/type-check';
import { PAGES } from './pages';

/** The rules that a new Vite or Next.js project has. */
const CONFIG = {
  ...reactHooks.configs.flat.recommended,
  files: ['**/*.tsx'],
  languageOptions: { parser: tseslint.parser },
};

const reactExamples = (file, markdown) =>
  codeBlocks(file, markdown).filter(({ extension }) => extension === 'tsx');

const complaintsOf = ({ code, file, firstLine }) =>
  new Linter()
    .verify(code, CONFIG, 'example.tsx')
    .map(({ line, ruleId, message }) => `${file}:${firstLine + line - 1}: ${ruleId ?? message}`);

test("the manual's React examples pass React's own lint rules", () => {
  const examples = [...PAGES].flatMap(([file, markdown]) => reactExamples(file, markdown));
  expect(examples.map(({ file }) => file)).toContain('docs/react.md');
  expect(examples.flatMap(complaintsOf)).toEqual([]);
});

test('an example that does not destructure a hook is reported by file and line', () => {
  const page = [
    '```tsx',
    'export function Chapter() {',
    '  const zone = useZone();',
    '  return <p ref={zone.ref} className={zone.state} />;',
    '}',
    '```',
  ];
  const [example] = reactExamples('page.md', page.join('\n'));
  expect(complaintsOf(example)).toContain('page.md:4: react-hooks/refs');
});
