import { writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { NAME } from './install';

export interface Snippet {
  code: string;
  extension: string;
  /** Where errors are said to be. */
  file: string;
  firstLine: number;
}

/** The `ts` and `tsx` blocks of a Markdown page, also those in lists. */
export function codeBlocks(file: string, markdown: string): Snippet[] {
  return [...markdown.matchAll(/^[ \t]*(`{3,})(\w*).*\r?\n([^]*?)^[ \t]*\1\s*$/gm)]
    .filter(([, , language]) => /^(tsx?|typescript)$/.test(language))
    .map(({ 2: language, 3: code, index }) => ({
      code,
      extension: language === 'tsx' ? 'tsx' : 'ts',
      file,
      firstLine: markdown.slice(0, index).split('\n').length + 1,
    }));
}

/** A snippet that starts with a path, such as `// src/effects.ts`, can be imported by the others. */
const fileNameOf = ({ code, extension }: Snippet, index: number): string =>
  /^\/\/ src\/(\w+\.tsx?)\n/.exec(code)?.[1] ?? `${index}.${extension}`;

/**
 * Checks each snippet strictly, as a module of its own in `app`, with `scroller` as the only ambient name.
 * The package's declarations are checked too; other libraries' are not.
 */
export function typeErrors(app: string, snippets: Snippet[], compilerOptions = {}): string[] {
  const byPath = new Map(snippets.map((snippet, index) => [join(app, fileNameOf(snippet, index)), snippet]));
  for (const [path, { code }] of byPath) writeFileSync(path, code);
  const ambient = join(app, 'ambient.d.ts');
  writeFileSync(ambient, `declare const scroller: import('${NAME}').Scroller;`);

  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      noEmit: true,
      target: 'es2022',
      lib: ['es2022', 'dom', 'dom.iterable'],
      module: 'esnext',
      moduleResolution: 'bundler',
      moduleDetection: 'force',
      jsx: 'react-jsx',
      types: [],
      ...compilerOptions,
    },
    app,
  );
  const program = ts.createProgram([ambient, ...byPath.keys()], options);
  const diagnostics = program
    .getSourceFiles()
    .filter(({ fileName }) => resolve(fileName).startsWith(app))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);

  return diagnostics.map(({ file, start, messageText }) => {
    const path = resolve(file!.fileName);
    const origin = byPath.get(path) ?? { file: relative(app, path), firstLine: 1 };
    const line = origin.firstLine + file!.getLineAndCharacterOfPosition(start!).line;
    return `${origin.file}:${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

/** Every name that a declaration file exports, types included. */
export function declaredNames(path: string): string[] {
  const program = ts.createProgram([path], { noResolve: true, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
  return checker
    .getExportsOfModule(module)
    .map(({ name }) => name)
    .sort();
}
