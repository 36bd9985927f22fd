// `tessera build` leaves this to esbuild, so the order here is esbuild's. A test compares the two.
import { isBuiltin } from 'node:module';
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { contentOf, realFile } from './files.js';
import { Tsconfigs } from './tsconfig.js';

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.css', '.json'];

/** TypeScript has an import name the compiled file. */
const SOURCES: Readonly<Record<string, string[]>> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.ts', '.tsx'],
  '.mjs': ['.mts'],
};

export interface Resolution {
  /** Missing if it is no file of the project, and so is Node's to find or to refuse. */
  readonly url?: string;
  /** The paths that were tried. While each leads where it did, the answer holds. */
  readonly tried: [path: string, found: string | undefined][];
}

function* asFile(path: string): Generator<string> {
  yield path;
  for (const extension of EXTENSIONS) yield path + extension;
  const named = extname(path);
  for (const extension of SOURCES[named] ?? []) yield path.slice(0, -named.length) + extension;
}

const indexesOf = (folder: string): string[] => EXTENSIONS.map((extension) => join(folder, `index${extension}`));

function* asFolder(folder: string): Generator<string> {
  let manifest: Record<string, unknown> = {};
  try {
    manifest = Object(JSON.parse(contentOf(join(folder, 'package.json')) ?? '{}'));
  } catch {
    // Node reports it, when it reads the module's type from there.
  }
  for (const main of [manifest.main, manifest.module]) {
    if (typeof main === 'string') yield* [...asFile(join(folder, main)), ...indexesOf(join(folder, main))];
  }
  yield* indexesOf(folder);
}

/** @param path With a slash at its end, only a folder. */
function* candidatesFor(path: string): Generator<string> {
  if (!path.endsWith('/')) yield* asFile(path);
  yield* asFolder(path);
}

/** esbuild finds none of these, but programs that run rely on them. So they come after all that it does find. */
function* lastResortsFor(path: string): Generator<string> {
  const stem = path.replace(/\.jsx?$/, '');
  if (stem !== path) yield* [`${stem}.jsx`, `${stem}.js`, ...indexesOf(stem)];
}

/** Finds the file that an import means, as a bundler does. */
export class Resolver {
  constructor(readonly tsconfigs = new Tsconfigs()) {}

  /** @param importer A file's URL. */
  resolve(specifier: string, importer: string): Resolution {
    const tried: Resolution['tried'] = [];
    for (const list of [candidatesFor, lastResortsFor]) {
      for (const [path, suffix] of this.#meanings(specifier, importer)) {
        for (const candidate of list(path)) {
          const found = realFile(candidate);
          tried.push([candidate, found]);
          if (found) return { url: pathToFileURL(found).href + suffix, tried };
        }
      }
    }
    return { tried };
  }

  *#meanings(specifier: string, importer: string): Generator<[path: string, suffix: string]> {
    if (isBuiltin(specifier)) return;
    const folder = dirname(fileURLToPath(importer));
    const isPath = /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
    if (isPath) yield [resolve(folder, specifier) + (/(^|\/)\.{0,2}$/.test(specifier) ? '/' : ''), ''];
    if (specifier.startsWith('file:') || (isPath && /[%?#]/.test(specifier))) {
      const url = new URL(specifier, importer);
      // A `%` that starts no escape is only a character, which has been tried.
      if (!/%(?![\da-f]{2})/i.test(url.pathname)) yield [fileURLToPath(url), url.search + url.hash];
    } else if (!isPath) for (const path of this.tsconfigs.expand(specifier, folder)) yield [path, ''];
  }
}
