import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { buildCommands, TEMPLATES } from './build-commands.mjs';
import { INLINED, loadYogaAtOnce, notices } from './inlined.mjs';
import { writeManualIndex } from './manual-index.mjs';
import { members, root, run, sources, unlessFresh } from './task.mjs';

const code = () => members('packages').flatMap((folder) => sources(join(folder, 'src')));

/**
 * An `import` of a built-in module reads all its exports, and so loads all that it had meant to load lazily: about
 * 15 ms for these. This has the bundle `require` them instead, and read only the exports that it uses.
 * @type {import('esbuild').Plugin}
 */
const requireBuiltins = {
  name: 'require-builtins',
  setup(build) {
    build.onResolve(
      { filter: /^node:(buffer|console|diagnostics_channel|events|fs|path|stream|string_decoder|tty|util)$/ },
      ({ path, kind }) =>
        // With splitting, each `import()` would become a file of its own.
        kind === 'dynamic-import' && build.initialOptions.splitting ? undefined : { path, namespace: 'builtin' },
    );
    build.onResolve({ filter: /^load-builtin$/ }, ({ path }) => ({ path, namespace: 'load-builtin' }));
    // Any path will do for a built-in module, and an app that is bundled as CommonJS has no `import.meta`.
    build.onLoad({ filter: /./, namespace: 'load-builtin' }, () => ({
      contents: `import { createRequire } from 'node:module'; export const loadBuiltin = createRequire(process.execPath);`,
    }));
    build.onLoad({ filter: /./, namespace: 'builtin' }, async ({ path }) => ({
      contents: [
        `import { loadBuiltin } from 'load-builtin';`,
        `const builtin = loadBuiltin('${path}');`,
        ...Object.keys(await import(path))
          .filter((name) => name !== 'default')
          .map((name) =>
            // Reading this one loads another dozen of Node's files.
            name === 'promises'
              ? 'export const promises = /* @__PURE__ */ new Proxy({}, { get: (_, key) => builtin.promises[key] });'
              : `export const ${name} = /* @__PURE__ */ (() => builtin.${name})();`,
          ),
      ].join('\n'),
    }));
  },
};

/** The values that the packages import from React. */
function usedOfReact() {
  const lists = code().flatMap(
    (file) => readFileSync(join(root, file), 'utf8').match(/(?<=^import \{)[^}]*(?=\} from 'react')/gm) ?? [],
  );
  const names = lists.flatMap((list) => list.split(',')).map((name) => name.trim().split(' ')[0]);
  return [...new Set(names)].filter((name) => name !== '' && name !== 'type');
}

/**
 * Has the bundle `require` React, through `load-react.cjs`, which says why.
 * @type {import('esbuild').Plugin}
 */
const requireReact = {
  name: 'require-react',
  setup(build) {
    build.onResolve({ filter: /^react(\/jsx-runtime)?$/ }, ({ path }) => ({ path, namespace: 'react' }));
    build.onLoad({ filter: /./, namespace: 'react' }, ({ path }) => {
      const [load, names] =
        path === 'react' ? ['loadReact', usedOfReact()] : ['loadJsxRuntime', ['Fragment', 'jsx', 'jsxs']];
      const lines = [
        `import { loadPackage } from '../../support/src/load-package.ts';`,
        `import loaders from './load-react.cjs';`,
        `const react = /* @__PURE__ */ loadPackage(() => loaders.${load}());`,
        ...names.map((name) => `export const ${name} = /* @__PURE__ */ (() => react.${name})();`),
      ];
      return { contents: lines.join('\n'), resolveDir: join(root, 'packages/react/src') };
    });
  },
};

/**
 * The `.cjs` files load a dependency when it is first used, which only CommonJS can do without waiting. They are
 * copied beside the bundle as they are.
 * @type {import('esbuild').Plugin}
 */
const keepLoaders = {
  name: 'keep-loaders',
  setup: (build) =>
    build.onResolve({ filter: /\.cjs$/ }, ({ path }) => ({
      path: `./${basename(path)}`,
      external: true,
      sideEffects: false,
    })),
};

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const dependencies = Object.keys({
  ...manifest.dependencies,
  ...manifest.peerDependencies,
  ...manifest.optionalDependencies,
});

/** The packages without an entry point. Their code goes into each entry point that uses it. */
const BUNDLED = ['engine', 'support'];

/**
 * The part of `components` that `prompts` is built on. It goes into a file that the two entry points share, so that a
 * script loads none of the other widgets, and both have the same contexts and the same queue of questions.
 */
const PROMPT_KIT = 'prompt-kit';
const SHARE_PROMPT_KIT = ['components', 'prompts'];

/**
 * Has an entry point import the others as users do, so that the core is one file, which loads faster than several.
 * @type {import('esbuild').Plugin}
 */
const linkEntries = {
  name: 'link-entries',
  setup: (build) =>
    build.onResolve({ filter: /^@tessera\// }, ({ path }) => {
      const name = basename(path);
      if (BUNDLED.includes(name) || name === PROMPT_KIT) return undefined;
      return { path: `./${name === 'react' ? 'index' : name}.js`, external: true };
    }),
};

async function bundle() {
  const { build } = await import('esbuild');
  const entryPoints = Object.entries(manifest.exports)
    .filter(([, target]) => typeof target === 'object')
    .map(([path, target]) => ({
      in: `packages/${path === '.' ? 'react' : basename(path)}/src/index.ts`,
      out: basename(target.default, '.js'),
    }));
  /** @type {import('esbuild').BuildOptions} */
  const options = {
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // Folds the cell and flag constants into the loops that use them. Names stay, for readable stacks.
    minifySyntax: true,
    // A quarter less to parse at each start. Lines stay short, as Node prints the one that throws.
    minifyWhitespace: true,
    lineLimit: 120,
    // V8 builds the Unicode tables of a literal with \p as it parses the file. As `new RegExp` they wait for their use.
    supported: { 'regexp-sticky-and-unicode-flags': false },
    plugins: [requireBuiltins, requireReact, keepLoaders, linkEntries, loadYogaAtOnce],
    external: dependencies.filter((name) => !INLINED.includes(name)),
  };
  /** @param {{ out: string }} entry */
  const sharesKit = ({ out }) => SHARE_PROMPT_KIT.includes(out);
  await Promise.all([
    build({ ...options, entryPoints: entryPoints.filter((entry) => !sharesKit(entry)) }),
    build({ ...options, entryPoints: entryPoints.filter(sharesKit), splitting: true, chunkNames: PROMPT_KIT }),
  ]);
  const { escapePatterns } = await import('./escape-patterns.mjs');
  const { markPure } = await import('./mark-pure.mjs');
  for (const file of sources('dist').map((each) => join(root, each)))
    writeFileSync(file, markPure(escapePatterns(readFileSync(file, 'utf8'))));
  writeFileSync(join(root, 'dist/THIRD-PARTY-NOTICES'), notices());

  for (const file of code().filter((name) => name.endsWith('.cjs')))
    copyFileSync(join(root, file), join(root, 'dist', basename(file)));
}

/** The workspace packages do not exist for users, so the declarations refer to each other by path. */
function declare() {
  run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'], { stdio: [0, 2, 2] });
  for (const file of sources('dist/types')) {
    const text = readFileSync(join(root, file), 'utf8').replace(
      /(?<=['"])@tessera\/(\w+)(?:\/([\w-]+))?(?=['"])/g,
      (_, name, index = 'index') => relative(dirname(file), `dist/types/${name}/src/${index}.js`).replaceAll('\\', '/'),
    );
    writeFileSync(join(root, file), text);
  }
}

/** Builds `dist/`: one entry point for each of the manifest's exports, with types. It also writes the manual's index. */
export function buildLibrary() {
  writeManualIndex();
  const inputs = [
    ...code(),
    ...members('apps').flatMap((app) => sources(join(app, 'src'))),
    ...sources('scripts'),
    ...readdirSync(join(root, TEMPLATES), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.\w+$|gitignore/.test(file))
      .map((file) => join(TEMPLATES, file)),
    'package.json',
    'pnpm-lock.yaml',
    'tsconfig.json',
  ];
  return unlessFresh({ name: 'library', inputs, output: 'dist/index.js' }, async () => {
    rmSync(join(root, 'dist'), { recursive: true, force: true });
    await bundle();
    await buildCommands(dependencies);
    declare();
  });
}
