// What the entry points export, with its types. A change in the snapshot is a change of the API.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { type Declaration, declarePackages } from './support/declarations.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const exportsOf = declarePackages(folder);
const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => [join('tessera-tui', path), exportsOf(path === '.' ? 'react' : basename(path))] as const);
const everyExport = new Set(entries.flatMap(([, exported]) => [...exported.values()]));
const docs = readdirSync('docs', { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => readFileSync(join('docs', file), 'utf8'));
const wordsInDocs = new Set(docs.join('\n').match(/\w+/g));

/** The declarations that no entry point exports, but that these are made of. */
function partsOf(declarations: Iterable<Declaration>): Declaration[] {
  const reached = new Set(declarations);
  for (const { uses } of reached) for (const used of uses()) if (!everyExport.has(used)) reached.add(used);
  return [...reached].filter((declaration) => !everyExport.has(declaration));
}

const inOrder = (texts: [name: string, text: string][]): string[] =>
  texts.sort(([a], [b]) => Number(a > b) - Number(a < b)).map(([, text]) => text);

describe.each(entries)('%s', (_path, exported) => {
  const parts = partsOf(exported.values());
  const namesWhere = (test) => [...exported].filter(([, declaration]) => test(declaration)).map(([name]) => name);

  test('every export has a doc comment', () => {
    expect(namesWhere(({ isDocumented }) => !isDocumented)).toEqual([]);
  });

  test('no type has any in it', () => {
    expect([...exported.values(), ...parts].filter(({ text }) => /\bany\b(?![(?:'])/.test(text))).toEqual([]);
  });

  test('the docs mention every function, class and constant', () => {
    const isValue = (text) => /^(function|const|class)/m.test(text);
    expect(namesWhere(({ name, text }) => isValue(text) && !wordsInDocs.has(name))).toEqual([]);
  });

  test('the exports and their types are as they were', () => {
    const lines = [
      ...inOrder(
        [...exported].map(([path, { name, text }]) => [path, `export ${text.replace(` ${name}`, ` ${path}`)}`]),
      ),
      ...inOrder(parts.map(({ name, text }) => [`${name} ${text}`, text])),
    ];
    expect(lines.join('\n')).toMatchSnapshot();
  });
});
