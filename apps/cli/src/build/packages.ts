import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly description?: string;
  readonly license?: string;
  readonly gypfile?: boolean;
  readonly napi?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The folder of Tessera's built files, of which this command is one. */
export const LIBRARY = dirname(fileURLToPath(import.meta.url));

export const isInLibrary = (file: string): boolean => dirname(file) === LIBRARY;

export const isInstalled = (file: string): boolean => /(^|[\\/])node_modules[\\/]/.test(file);

/** `@scope/name` of `@scope/name/file.js`. */
export const packageNameOf = (request: string): string => /^(@[^/]+\/)?[^/]*/.exec(request)?.[0] ?? request;

/** The package that a folder belongs to. A manifest without a name only sets the type of the files beside it. */
export function packageAround(folder: string): Package | undefined {
  try {
    const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\ufeff/, ''));
    if (manifest.name) return { folder, manifest };
  } catch {
    // There is none here. esbuild reports one that is not JSON.
  }
  return dirname(folder) === folder ? undefined : packageAround(dirname(folder));
}

/** The package that Node would find by a name from a folder. */
export function findPackage(name: string, from: string): Package | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return packageAround(folder);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

/** The licences of the packages that some files are from, which have to go wherever their code goes. */
export function noticesFor(files: readonly string[]): string {
  const folders = new Set(files.filter((file) => isInstalled(file) || isInLibrary(file)).map((file) => dirname(file)));
  const notices = [...folders].flatMap((each) => {
    const { folder, manifest } = packageAround(each) ?? {};
    if (folder === undefined || manifest === undefined) return [];
    const texts = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
      .map(({ name }) => readFileSync(join(folder, name), 'utf8').trim());
    return [
      `${[`${manifest.name} ${manifest.version} (${manifest.license ?? 'no licence named'})`, ...texts].join('\n\n')}\n`,
    ];
  });
  const inlined = readFileSync(join(LIBRARY, 'THIRD-PARTY-NOTICES'), 'utf8');
  return [...[...new Set(notices)].sort(), inlined].join(`\n${'-'.repeat(80)}\n\n`);
}
