// The files that an app finds by the location of its modules, such as stylesheets and themes. They are copied in the
// layout that they have, and each module is told that it lies where it would lie among the copies.
import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import type { Loader, OnLoadResult, Plugin } from 'esbuild';
import { findInCode } from './find-in-code.js';
import { namedPaths, requiredAtRunTime } from './named-paths.js';
import { isInLibrary, isInstalled, packageNameOf } from './packages.js';

const FOLDER = 'assets';
const CODE = /\.([cm]?[jt]s|[jt]sx)$/;
const META = /\bimport\.meta\b/g;
/** How an entry file asks whether it is the program that was started. */
const ASKS_IF_MAIN = /argv\[1\]|\b(es|is)Main\w*\(/;
/** Other uses, such as a name for the help, want the link's path. */
const COMPARES_ARGV = /argv\[1\][^;]{0,40}?[!=]=|[!=]=[^;]{0,60}?argv\[1\]/;

/** What a module says about the files around it. */
interface Needs {
  readonly paths: readonly string[];
  readonly packages: readonly string[];
  /** Whether it takes its folder, and so may make paths that cannot be seen here. */
  readonly takesFolder: boolean;
}

export interface OwnFiles {
  /** The file that each copy is of, by its path in the app's folder. */
  readonly copies: ReadonlyMap<string, string>;
  /** Where the entry file's folder is among them. */
  readonly base: string;
  /** The packages that are loaded in a way that no bundler follows. */
  readonly packages: readonly string[];
  readonly warnings: readonly string[];
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Tools that pack or copy an app leave out folders that are named `node_modules`. */
const portable = (path: string): string =>
  path
    .split(sep)
    .map((name) => (name === 'node_modules' ? '_modules' : name))
    .join('/');

const loaderOf = (file: string): Loader => extname(file).replace(/^\.[cm]?/, '') as Loader;

/** A file, or all in a folder but what is hidden or installed. */
function filesAt(path: string, out: string, seen: ReadonlySet<string> = new Set()): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() ? [path] : [];
  const real = realpathSync(path);
  if (seen.has(real) || real === out) return [];
  return readdirSync(path)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((name) => filesAt(join(path, name), out, new Set(seen).add(real)));
}

export class OwnFileFinder {
  readonly #entry: string;
  readonly #needs = new Map<string, Needs>();

  constructor(entry: string) {
    this.#entry = entry;
  }

  readonly plugin: Plugin = {
    name: 'own-files',
    setup: (build) => build.onLoad({ filter: CODE, namespace: 'file' }, ({ path }) => this.#relocate(path)),
  };

  async #relocate(file: string): Promise<OnLoadResult | undefined> {
    if (isInLibrary(file)) return undefined;
    const isEntry = file === this.#entry;
    const bytes = readFileSync(file);
    // esbuild would replace each letter that it cannot read, and say nothing.
    if (!isInstalled(file) && !isUtf8(bytes))
      return { errors: [{ text: `${relative('.', file)} is not in UTF-8. Save it in that encoding.` }] };
    const source = bytes.toString().replace(/^\ufeff?#!/, '//');
    if (!/import\.meta|__dirname|__filename|require\.main/.test(source)) return undefined;
    const loader = loaderOf(file);
    // The build itself reports a syntax error.
    const found = await findInCode(source, META, loader).catch(() => undefined);
    if (found === undefined) return undefined;
    const { places, code } = found;
    this.#needs.set(file, {
      paths: namedPaths(code),
      packages: requiredAtRunTime(code).filter((request) => /^[@\w]/.test(request) && !isBuiltin(request)),
      takesFolder: /__dirname|import\.meta\.dirname|dirname\([\w.(]*import\.meta|,import\.meta\.url\)/.test(code),
    });

    const meta = `__tessera.metaOf(${JSON.stringify(portable(relative(dirname(this.#entry), file)))}, ${isEntry})`;
    const variables = ['dirname', 'filename']
      .filter(
        (name) =>
          code.includes(`__${name}`) && !new RegExp(`\\b__${name}(=(?!=)|\\}from|[\\w,]*\\}(=|from))`).test(code),
      )
      .map((name) => `var __${name} = ${meta}.${name};`);
    const asksIfMain = isEntry && ASKS_IF_MAIN.test(code);
    // The stand-ins are as long as what they replace, so that the columns in stack traces stay true.
    let text = source.replace(META, (phrase, at) => {
      if (!places.has(at)) return phrase;
      const line = source.slice(source.lastIndexOf('\n', at) + 1).split('\n', 1)[0];
      return asksIfMain && !/dirname|new URL\(|^\s*import\.meta\.url,?\s*$/.test(line) ? '__command()' : '__ownMeta()';
    });
    if (isEntry)
      text = text.replace(
        /\brequire\.main(?=\s*[!=]==?\s*module\b)|(?<=\bmodule\s*[!=]==?\s*)require\.main\b/g,
        'module      ',
      );
    // An installed command is started through a link, which the entry file would take for another program.
    if (text.includes('__command()') && COMPARES_ARGV.test(code)) variables.push('__tessera.followLink();');
    const functions = `function __ownMeta() { return ${meta}; } function __command() { return __tessera.command; }`;
    return { contents: `${variables.join('')}${text}\n${functions}`, loader };
  }

  /**
   * @param modules Those that are in the bundle.
   * @param included Files and folders that the user has named.
   */
  collect(modules: readonly string[], included: readonly string[], out: string): OwnFiles {
    const files = new Set(included.flatMap((path) => filesAt(path, out)));
    const [packages, warnings]: string[][] = [[], []];
    for (const module of modules.toSorted()) {
      const needs = this.#needs.get(module);
      if (needs === undefined) continue;
      const warn = (text: string): unknown => isInstalled(module) || warnings.push(`${relative('.', module)} ${text}`);
      packages.push(...needs.packages.map(packageNameOf));
      const paths = needs.paths.map((path) => join(dirname(module), path)).filter((path) => !isWithin(path, module));
      if (paths.length === 0 && needs.takesFolder && included.length === 0)
        warn('uses its own folder. If it reads files from there, name them with --include.');
      for (const path of paths.filter((each) => !files.has(each))) {
        const [name, found] = [relative('.', path), filesAt(path, out)];
        if (found.length === 0) warn(`refers to ${name}, where there is no file to copy.`);
        else if (basename(path).startsWith('.'))
          warn(`refers to ${name}. A hidden file may hold secrets, so only --include copies it.`);
        else {
          if (CODE.test(path)) warn(`refers to ${name}, which is copied as it is, without what it imports.`);
          for (const file of found) files.add(file);
        }
      }
    }
    let top = dirname(this.#entry);
    for (const file of files) while (!isWithin(top, file) && dirname(top) !== top) top = dirname(top);
    const copyOf = (path: string): string => portable(join(FOLDER, relative(top, path)));
    const copies = new Map([...files].map((file) => [copyOf(file), file]));
    return { copies, base: copyOf(dirname(this.#entry)), packages, warnings };
  }
}
