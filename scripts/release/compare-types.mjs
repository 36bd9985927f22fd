import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { API, SymbolFlags } from 'typescript/sync';
import { TypeComparer } from './type-comparer.mjs';

/** @typedef {import('typescript/sync').Symbol} Declared */

/** Its type spells out the default theme's colours, which may change. The themes' probe keeps its names. */
const DEFAULT_COLORS = 'tessera-tui: defaultTokens';

/**
 * Compares the declarations of each of a release's entry points with today's.
 * @param {import('./releases.mjs').Release} release
 * @returns {import('../check-release.mjs').Result}
 */
export function compareTypes({ folder, scratch }) {
  const project = join(scratch, 'types');
  mkdirSync(project);
  // From here the released declarations find the same React and Node types as today's.
  cpSync(join(folder, 'dist/types'), join(project, 'dist/types'), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports).filter(([, target]) => target.types);
  const index = join(project, 'index.ts');
  writeFileSync(
    index,
    entries
      .flatMap(([path, { types }], at) => [
        `export * as released${at} from '${types.replace(/\.d\.ts$/, '.js')}';`,
        `export * as today${at} from '${posix.join(manifest.name, path)}';`,
      ])
      .join('\n'),
  );
  const config = join(project, 'tsconfig.json');
  const compilerOptions = { module: 'nodenext', lib: ['esnext'], types: ['node'], strict: true };
  writeFileSync(config, JSON.stringify({ compilerOptions, files: ['index.ts'] }));

  const api = new API({ cwd: project });
  try {
    const checker = api.createSnapshot({ openProjects: [config] }).getProjects()[0].checker;
    /** @type {(module: Declared | undefined) => Map<string, Declared>} */
    const exportsOf = (module) =>
      new Map(
        (module ? checker.getExportsOfModule(module) : []).map((each) => [
          each.name,
          each.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
        ]),
      );
    /** @type {(prefix: string, released?: Declared, today?: Declared) => Export[]} */
    const pairUp = (prefix, released, today) => {
      const now = exportsOf(today);
      return [...exportsOf(released)].flatMap(([name, old]) =>
        old.flags & SymbolFlags.ValueModule
          ? pairUp(`${prefix}${name}.`, old, now.get(name))
          : [{ name: prefix + name, old, now: now.get(name) }],
      );
    };
    const modules = exportsOf(checker.getSymbolOfSourceFile(index));
    const exported = entries.flatMap(([path], at) => {
      const name = posix.join(manifest.name, path);
      const found = pairUp(`${name}: `, modules.get(`released${at}`), modules.get(`today${at}`));
      if (found.length === 0) throw new Error(`No types were found in the released ${name}.`);
      return found;
    });
    return { count: exported.length, problems: compareExports(checker, exported) };
  } finally {
    api.close();
  }
}

/** @typedef {{ name: string, old: Declared, now: Declared | undefined }} Export */

/**
 * @param {import('typescript/sync').Checker} checker
 * @param {Export[]} exported
 */
function compareExports(checker, exported) {
  const comparer = new TypeComparer(checker);
  /** @type {string[]} */
  const gone = [];
  /** @type {(kind: string, flag: number) => { name: string, old: Declared, now: Declared }[]} */
  const kept = (kind, flag) =>
    exported.flatMap(({ name, old, now }) => {
      if (!(old.flags & flag)) return [];
      if (now && now.flags & flag) return [{ name, old, now }];
      gone.push(`${name} is no longer exported as a ${kind}.`);
      return [];
    });

  // The values come first, since they show which way each type travels.
  for (const { name, old, now } of kept('value', SymbolFlags.Value))
    if (name !== DEFAULT_COLORS)
      comparer.compareValue(name, checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now));
  for (const { name, old, now } of kept('type', SymbolFlags.Type))
    comparer.compareType(name, checker.getDeclaredTypeOfSymbol(old), checker.getDeclaredTypeOfSymbol(now));
  return [...gone, ...comparer.problems()];
}
