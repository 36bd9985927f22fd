import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { contentOf, realFile } from './files.js';

/** What a `tsconfig.json` and those that it extends say of imports. Folders are absolute. */
interface Aliases {
  readonly baseUrl?: string;
  readonly paths?: Readonly<Record<string, unknown>>;
  /** The folder of the file that has `paths`, which they start from if there is no `baseUrl`. */
  readonly pathsFolder?: string;
}

const NAMES = ['tsconfig.json', 'jsconfig.json'];
const COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[\s\S]*?\*\//g;
const TRAILING_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;
const CONFIG_DIR = /^\$\{configDir\}/;

/** The targets of the pattern that fits best: the very name, or else the one with the most before its `*`. */
function targetsOf(specifier: string, paths: NonNullable<Aliases['paths']>): string[] {
  const strings = (key: string): string[] => [paths[key]].flat().filter((each) => typeof each === 'string');
  if (Object.hasOwn(paths, specifier)) return strings(specifier);
  const [best] = Object.keys(paths)
    .map((key) => key.split('*'))
    .filter((parts) => parts.length === 2 && specifier.length >= parts.join('').length)
    .filter(([start, end]) => specifier.startsWith(start) && specifier.endsWith(end))
    .sort((a, b) => b[0].length - a[0].length || b[1].length - a[1].length);
  if (!best) return [];
  const middle = specifier.slice(best[0].length, specifier.length - best[1].length);
  return strings(best.join('*')).map((target) => target.replace('*', () => middle));
}

/** Reads `paths` and `baseUrl` from the configuration that is nearest to each importer, once. */
export class Tsconfigs {
  readonly #byFolder = new Map<string, (Aliases & { folder: string }) | undefined>();

  /** @param onRead Told of each file that is read or looked for. */
  constructor(readonly onRead: (path: string, content: string | undefined) => void = () => {}) {}

  /** The paths that a bare import in a folder may stand for, best first. */
  expand(specifier: string, from: string): string[] {
    const config = this.#nearest(from);
    if (!config) return [];
    const { folder, baseUrl, paths = {}, pathsFolder = folder } = config;
    const targets = targetsOf(specifier, paths)
      .filter((target) => !/\.d\.ts$/i.test(target))
      .map((target) => target.replace(CONFIG_DIR, () => folder))
      .map((target) => (isAbsolute(target) ? target : resolve(baseUrl ?? pathsFolder, target)));
    return baseUrl === undefined ? targets : [...targets, resolve(baseUrl, specifier)];
  }

  #nearest(folder: string): (Aliases & { folder: string }) | undefined {
    if (this.#byFolder.has(folder)) return this.#byFolder.get(folder);
    let own: Aliases | undefined;
    for (const name of NAMES) own ??= this.#read(join(folder, name), folder, []);
    const parent = dirname(folder);
    const config = own ? { ...own, folder } : parent === folder ? undefined : this.#nearest(parent);
    this.#byFolder.set(folder, config);
    return config;
  }

  #read(path: string, configDir: string, extending: string[]): Aliases | undefined {
    const content = contentOf(path);
    this.onRead(path, content);
    if (content === undefined) return undefined;
    if (extending.includes(path)) return {};
    let config: { extends?: unknown; compilerOptions?: { baseUrl?: unknown; paths?: unknown } };
    try {
      config = Object(JSON.parse(content.replace(COMMENT, '$1').replace(TRAILING_COMMA, '$1').trim() || '{}'));
    } catch (error) {
      // A program that needs no alias still runs.
      process.emitWarning(`${relative('.', path)} is ignored, as it is not valid: ${(error as Error).message}`);
      return {};
    }
    const bases = [config.extends].flat().flatMap((name) => {
      const base = typeof name === 'string' && findBase(name, path);
      return base ? [this.#read(base, configDir, [...extending, path])] : [];
    });
    const { baseUrl, paths } = config.compilerOptions ?? {};
    const folder = dirname(path);
    return Object.assign(
      {},
      ...bases,
      typeof baseUrl === 'string' && {
        baseUrl: resolve(
          folder,
          baseUrl.replace(CONFIG_DIR, () => configDir),
        ),
      },
      paths !== undefined && { paths: Object(paths), pathsFolder: folder },
    );
  }
}

/** The file that `extends` names: by its path, or in a package. */
function findBase(name: string, from: string): string | undefined {
  if (/^\.\.?$/.test(name)) return join(dirname(from), name, NAMES[0]);
  if (/^\.\.?[/\\]/.test(name) || isAbsolute(name)) {
    const path = resolve(dirname(from), name);
    return realFile(path) ?? (path.endsWith('.json') ? path : `${path}.json`);
  }
  for (const request of [name, `${name}.json`, `${name}/${NAMES[0]}`]) {
    try {
      const path = createRequire(from).resolve(request);
      if (path.endsWith('.json')) return path;
    } catch {
      // The package has no such file, or is not installed.
    }
  }
  return undefined;
}
