// What the entry points export, with its types, as the built declarations give it. A change here is a change of the API.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Declaration {
  readonly text: string;
  readonly isDocumented: boolean;
}

const DECLARATION =
  /^(\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?(export (?:declare )?(?:abstract )?(?:function|const|class|interface|type) (\w+).*(?:\n(?:[ }\])>]).*)*)/gm;
const RE_EXPORT = /^export (?:type )?(\*|\{[^}]*\})(?: from ['"](.*)['"])?;/gm;
const withoutComments = (text: string): string => text.replace(/ *\/\*\*[\s\S]*?\*\/\n/g, '');

function exportsOf(file: string): Map<string, Declaration> {
  const source = readFileSync(file, 'utf8');
  const found = new Map<string, Declaration>();
  for (const [, comment, text, name] of source.matchAll(DECLARATION)) {
    const overload = found.get(name);
    found.set(name, {
      text: (overload ? `${overload.text}\n` : '') + withoutComments(text),
      isDocumented: Boolean(overload?.isDocumented || comment),
    });
  }
  for (const [, list, from] of source.matchAll(RE_EXPORT)) {
    const names = list.match(/\w+(?= *[,}])/g) ?? [];
    for (const name of list === '*' ? ['*'] : names) {
      const path = from ?? new RegExp(`^import .*\\b${name}\\b.* from ['"](.*)['"]`, 'm').exec(source)?.[1];
      const inner = path.startsWith('.') ? exportsOf(join(dirname(file), path.replace(/\.js$/, '.d.ts'))) : undefined;
      if (name === '*') for (const entry of inner) found.set(...entry);
      else
        found.set(name, inner ? inner.get(name) : { text: `export { ${name} } from '${path}';`, isDocumented: true });
    }
  }
  return found;
}

const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  ([, target]) => target.types,
);

describe.each(entries)('%s', (_path, { types }) => {
  const declarations = [...exportsOf(types)].sort(([a], [b]) => (a < b ? -1 : 1));
  const namesWhere = (test) => declarations.filter(([, declaration]) => test(declaration)).map(([name]) => name);

  test('every export has a doc comment, and none has the type any', () => {
    expect(namesWhere((declaration) => !declaration?.isDocumented)).toEqual([]);
    expect(namesWhere(({ text }) => /\bany\b(?![(?:])/.test(text))).toEqual([]);
  });

  test('the exports and their types are as they were', () => {
    expect(declarations.map(([, { text }]) => text).join('\n')).toMatchSnapshot();
  });
});
