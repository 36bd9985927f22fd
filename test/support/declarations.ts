// Reads the declaration files that tsc writes. TypeScript 7 has no API to ask, but its output is regular.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Declaration {
  readonly name: string;
  /** Without comments, private members and the names that a parameter is destructured into. */
  readonly text: string;
  readonly isDocumented: boolean;
  /** The declarations of ours that its text refers to. */
  readonly uses: () => Declaration[];
}

const DECLARATION =
  /^(\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?(?:export )?(?:declare )?((?:abstract )?(?:function|const|class|interface|type) (\w+).*(?:\n[ }\])>].*)*)/gm;
const LIST = /^(import|export) (?:type )?\{([^}]*)\}(?: from ['"](.*)['"])?;/gm;
const STAR = /^(\/\*\*.*\n)?export (?:type )?\*(?: as (\w+))? from ['"](.*)['"];/gm;

const tidy = (text: string): string =>
  text
    .replace(/ *\/\*\*[\s\S]*?\*\/\n/g, '')
    .replace(/^ *(#private|private .*);\n/gm, '')
    .replace(/(?<=\(|, )\{[\w .,:]*\}(?=\??: )/g, 'options')
    .replace(/import\(['"][^'"]*['"]\)\./g, '');

/** Writes the packages' declarations into a folder, and gives the function that lists a package's exports. */
export function declarePackages(folder: string): (name: string) => Map<string, Declaration> {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json', '--outDir', folder];
  execFileSync(process.execPath, tsc);
  const indexOf = (path: string): string => {
    const [name, index = 'index'] = path.split('/');
    return join(folder, name, `src/${index}.d.ts`);
  };
  const modules = new Map<string, Map<string, Declaration>>();

  function exportsAt(path: string, from: string): Map<string, Declaration> | undefined {
    if (path.startsWith('@tessera/')) return exportsOf(indexOf(path.slice('@tessera/'.length)));
    return path.startsWith('.') ? exportsOf(join(dirname(from), path.replace(/\.js$/, '.d.ts'))) : undefined;
  }

  function exportsOf(file: string): Map<string, Declaration> {
    if (modules.has(file)) return modules.get(file);
    const source = readFileSync(file, 'utf8');
    const exported = new Map<string, Declaration>();
    modules.set(file, exported);
    // Looked up late, since files may import each other's types.
    const scope = new Map<string, () => Declaration | undefined>();

    for (const [whole, comment = '', body, name] of source.matchAll(DECLARATION)) {
      const overload = scope.get(name)?.();
      const text = (overload ? `${overload.text}\n` : '') + tidy(body);
      const words = text.replace(/'[^']*'/g, '').match(/\b\w+\b(?!\??:|\()/g);
      const uses = () => words.flatMap((word) => scope.get(word)?.() ?? []);
      const declaration = { name, text, uses, isDocumented: Boolean(overload?.isDocumented || comment) };
      scope.set(name, () => declaration);
      if (whole.startsWith('export', comment.length)) exported.set(name, declaration);
    }
    for (const [, keyword, list, path] of source.matchAll(LIST)) {
      for (const [, inner, name = inner] of list.matchAll(/(?:type )?(\w+)(?: as (\w+))?/g)) {
        const find = () => (path ? exportsAt(path, file)?.get(inner) : scope.get(inner)?.());
        if (keyword === 'import') scope.set(name, find);
        else if (!path || exportsAt(path, file)) exported.set(name, find());
        else exported.set(name, { name, text: `${name} from '${path}'`, isDocumented: true, uses: () => [] });
      }
    }
    for (const [, comment, space, path] of source.matchAll(STAR)) {
      if (space)
        exported.set(space, { name: space, text: `namespace ${space}`, isDocumented: !!comment, uses: () => [] });
      for (const [name, declaration] of exportsAt(path, file))
        exported.set(space ? `${space}.${name}` : name, declaration);
    }
    return exported;
  }

  return (name) => exportsOf(indexOf(name));
}
