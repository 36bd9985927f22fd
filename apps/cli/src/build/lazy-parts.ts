// The packages that Tessera loads at their first use. Each becomes files of its own, which a start never reads.
import { createRequire, isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { type BuildOptions, type BuildResult, build, type Metafile, type Plugin } from 'esbuild';
import { isPackageRequest, staysExternal } from './externals.js';
import { limitLanguages } from './languages.js';
import { PRODUCTION } from './library.js';
import { isInLibrary, LIBRARY } from './packages.js';

const FOLDER = 'lazy';
const WORKER = 'highlight-worker.cjs';

/** Every start needs the first. The app imports the second too, and must get the same copy. */
const BUNDLED = /^(react-reconciler|three)(\/|$)/;

type Result = BuildResult<{ write: false; metafile: true }>;

export class LazyParts {
  /** What each file is made from, by its name. */
  readonly #sources = new Map([[WORKER, join(LIBRARY, WORKER)]]);

  /** @param folder The way to the lazy parts from the file that is being built. */
  plugin(folder = `./${FOLDER}`): Plugin {
    return {
      name: 'lazy-parts',
      setup: (bundler) => {
        bundler.onResolve({ filter: /highlight-worker\.cjs$/ }, ({ path, importer, namespace }) => {
          if (namespace === 'worker') return { path, external: true };
          return isInLibrary(importer) ? { path, namespace: 'worker', sideEffects: false } : undefined;
        });
        bundler.onLoad({ filter: /./, namespace: 'worker' }, () => ({
          contents: `export default { start: (theme) => require("${folder}/${WORKER}").start(theme) };`,
        }));
        bundler.onResolve({ filter: /^[@\w]/ }, ({ path, kind, importer }) => {
          if (!isInLibrary(importer) || kind === 'import-statement' || !isPackageRequest(path)) return undefined;
          if (isBuiltin(path) || BUNDLED.test(path) || staysExternal(path, LIBRARY, [])) return undefined;
          const file = `${path.replace(/^@/, '').replace(/\W/g, '-')}.${kind === 'dynamic-import' ? 'mjs' : 'cjs'}`;
          this.#sources.set(file, path);
          return { path: `${folder}/${file}`, external: true };
        });
      },
    };
  }

  /** Those of the parts with this ending that are still asked for, now that unused code is gone. */
  #entryPoints(metafiles: readonly Metafile[], ending: string): { in: string; out: string }[] {
    const imports = metafiles.flatMap(({ outputs }) => Object.values(outputs)).flatMap((output) => output.imports);
    const used = new Set(imports.map(({ path }) => basename(path)));
    return [...this.#sources]
      .filter(([file]) => file.endsWith(ending) && used.has(file))
      .map(([file, source]) => ({ in: source, out: basename(file, ending) }));
  }

  /** Builds the parts that an app uses, for its `folder`. Without `languages`, all the grammars are among them. */
  async build(app: Metafile, folder: string, languages: readonly string[] | undefined): Promise<Result[]> {
    const options = {
      absWorkingDir: LIBRARY,
      outdir: join(folder, FOLDER),
      bundle: true,
      platform: 'node',
      target: 'node20',
      minify: true,
      define: PRODUCTION,
      // ws works without its native helpers.
      external: ['bufferutil', 'utf-8-validate'],
      tsconfigRaw: {},
      write: false,
      metafile: true,
      logLevel: 'silent',
    } satisfies BuildOptions;
    const { resolve } = createRequire(join(LIBRARY, WORKER));
    const required = await build({
      ...options,
      entryPoints: this.#entryPoints([app], '.cjs').map((entry) => ({ ...entry, in: resolve(entry.in) })),
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
      plugins: [this.plugin('.')],
    });
    const imported = await build({
      ...options,
      entryPoints: this.#entryPoints([app, required.metafile], '.mjs'),
      format: 'esm',
      splitting: true,
      outExtension: { '.js': '.mjs' },
      banner: {
        js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
      },
      plugins: languages ? [limitLanguages(languages)] : [],
    });
    return [required, imported];
  }
}
