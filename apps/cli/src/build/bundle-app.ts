import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { build, formatMessages, type Metafile } from 'esbuild';
import { isPackageRequest, requireExternals } from './externals.js';
import { findInCode } from './find-in-code.js';
import type { Built } from './launcher/start.js';
import { LazyParts } from './lazy-parts.js';
import { bundleLibrary, PRODUCTION } from './library.js';
import { OwnFileFinder } from './own-files.js';
import { LIBRARY, noticesFor, packageAround, packageNameOf } from './packages.js';

export interface BuildRequest {
  readonly entry: string;
  readonly name: string;
  readonly out: string;
  readonly languages: readonly string[] | undefined;
  readonly external: readonly string[];
  readonly include: readonly string[];
}

export interface Bundle {
  /** The contents of the app's folder, by path. */
  readonly files: ReadonlyMap<string, Uint8Array | string>;
  /** The modules that it was made from. */
  readonly modules: readonly string[];
  /** The app's own files that are copied. */
  readonly copied: readonly string[];
  /** The packages that have to be installed where it runs. */
  readonly external: readonly string[];
  readonly warnings: readonly string[];
}

/** As long as `import`, so that the source map stays true. */
const IMPORT = '$mport';

/**
 * Only a script can be compiled from a cache on every Node, so the bundle is the body of a function: an asynchronous one,
 * for an app's top-level await.
 */
const WRAPPER = { banner: { js: `(async function(require,${IMPORT},__tessera){"use strict";` }, footer: { js: '})' } };

/** `import()` does not work in a script that comes from a cache, so the launcher does it. */
async function withoutImport(script: string): Promise<string> {
  const call = /(?<![\w$])import(?=\()/g;
  if (script.search(call) < 0) return script;
  const { places } = await findInCode(script, call, 'js');
  return script.replace(call, (word, at) => (places.has(at) ? IMPORT : word));
}

/** The files of which some code is left. */
const modulesOf = ({ outputs }: Metafile, folder: string): string[] =>
  Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([path, { bytesInOutput }]) => bytesInOutput > 0 && !/^[a-z-]{2,}:|^</.test(path))
    .map(([path]) => resolve(folder, path));

const packagesOf = ({ outputs }: Metafile): string[] =>
  Object.values(outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ path, external }) => external && isPackageRequest(path) && !isBuiltin(path))
    .map(({ path }) => packageNameOf(path));

/** Names the sources from the project's root, which is the same wherever the app is built or installed. */
function withShortPaths(map: string, folder: string, root: string): string {
  const { sources, ...rest }: { sources: string[] } = JSON.parse(map);
  const shorten = (source: string): string => {
    const path = resolve(folder, decodeURI(source));
    if (dirname(path) === LIBRARY) return `tessera-tui/${relative(dirname(LIBRARY), path)}`;
    return /^[a-z-]{2,}:/.test(source) ? source : relative(root, path).replace(/^.*(?=node_modules)/, '');
  };
  return JSON.stringify({ ...rest, sources: sources.map((source) => shorten(source).replaceAll('\\', '/')) });
}

/** Makes all that goes in an app's folder, and writes nothing. */
export async function bundleApp({ entry, name, out, languages, external, include }: BuildRequest): Promise<Bundle> {
  const folder = join(out, `${name}.files`);
  const files = new Map<string, Uint8Array | string>();
  const [lazyParts, finder] = [new LazyParts(), new OwnFileFinder(entry)];
  const { outputFiles, metafile, warnings } = await build({
    // Through an import, so that the entry file's exports do not become the script's.
    stdin: { contents: `import ${JSON.stringify(entry)};`, resolveDir: dirname(entry) },
    outfile: join(folder, 'main.js'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    jsx: 'automatic',
    loader: { '.css': 'text', '.module.css': 'text', '.toml': 'text', '.md': 'text' },
    define: { ...PRODUCTION, 'import.meta': '__tessera.command' },
    minifySyntax: true,
    minifyWhitespace: true,
    // Node prints the line that throws.
    lineLimit: 120,
    // V8 builds the Unicode tables of a literal with \p as it parses the file. As `new RegExp` they wait for their use.
    supported: { 'regexp-sticky-and-unicode-flags': false },
    legalComments: 'none',
    sourcemap: 'external',
    sourcesContent: false,
    ...WRAPPER,
    plugins: [
      // A project's `"sideEffects": false` is not about its program.
      {
        name: 'entry',
        setup: (bundler) =>
          bundler.onResolve({ filter: /./ }, ({ importer, path }) =>
            importer === '<stdin>' ? { path, sideEffects: true } : undefined,
          ),
      },
      bundleLibrary(files),
      lazyParts.plugin(),
      requireExternals(external),
      finder.plugin,
    ],
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  const [script, parts] = await Promise.all([
    withoutImport(textOf('.js')),
    lazyParts.build(metafile, folder, languages),
  ]);
  const modules = modulesOf(metafile, '.');
  const own = finder.collect(modules, include, out);
  const root = packageAround(dirname(entry))?.folder ?? dirname(entry);
  const version = createHash('sha1').update(script).digest('hex');
  const built: Built = { name, version, characters: script.length, base: own.base };

  files.set('main.js', script);
  files.set('main.js.map', withShortPaths(textOf('.map'), folder, root));
  const launcher = readFileSync(join(LIBRARY, 'launcher.cjs'), 'utf8');
  files.set(
    'start.cjs',
    `${launcher}module.exports.start(__dirname, require, (name, options) => import(name, options), ${JSON.stringify(built)});\n`,
  );
  for (const { path, contents } of parts.flatMap((part) => part.outputFiles))
    files.set(relative(folder, path), contents);
  for (const [path, original] of own.copies) files.set(path, readFileSync(original));
  files.set(
    'THIRD-PARTY-NOTICES',
    noticesFor([...modules, ...parts.flatMap((part) => modulesOf(part.metafile, LIBRARY))]),
  );
  return {
    files,
    modules: [entry, ...modules],
    copied: [...own.copies.values()],
    external: [...new Set([...packagesOf(metafile), ...own.packages])].sort(),
    warnings: [...(await formatMessages(warnings, { kind: 'warning' })).map((text) => text.trim()), ...own.warnings],
  };
}
